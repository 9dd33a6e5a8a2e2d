/** A channel for each address, so that each has its own name in TLS, and their turns. */

import { readFileSync } from "node:fs";
import { connectivityState, credentials, type ChannelCredentials } from "@grpc/grpc-js";
import { Router, type RouterClient } from "./messages";

/** The paths of PEM files for TLS. */
export interface Tls {
  /** The only authorities to trust. Without it, Node's are trusted. */
  authorities?: string;
  /** A certificate chain, for mutual TLS. */
  certificate?: string;
  /** The certificate's private key. */
  key?: string;
}

const CHANNEL_OPTIONS = {
  "grpc.service_config": JSON.stringify({ loadBalancingConfig: [{ round_robin: {} }] }),
  "grpc.service_config_disable_resolution": 1,
  "grpc.use_local_subchannel_pool": 1,
  // gRPC's own retries stop at the first byte of an answer; Exchange's do not.
  "grpc.enable_retries": 0,
  "grpc.keepalive_time_ms": 30_000,
  // gRPC's default of a second would outlast most of a call's retries.
  "grpc.initial_reconnect_backoff_ms": 100,
  "grpc.max_reconnect_backoff_ms": 5_000,
  // One route with its path is never split, and may pass gRPC's default of 4 MiB.
  "grpc.max_receive_message_length": 256 << 20,
};

export class Replicas {
  readonly #stubs: RouterClient[];
  #turn = 0;
  closed = false;

  /** How to cancel each call or pause in progress: closing a channel leaves its calls running. */
  readonly open = new Set<() => void>();

  constructor(addresses: readonly string[], tls: Tls | undefined) {
    const trust = tls ? secure(tls) : credentials.createInsecure();
    this.#stubs = addresses.map((address) => new Router(address, trust, CHANNEL_OPTIONS));
  }

  /** The next replica that is connected; else one that may yet connect; else any. */
  next(): RouterClient {
    let hopeful: RouterClient | undefined;
    for (let i = 0; i < this.#stubs.length; i++) {
      // Passing over a replica uses up its turn, so its neighbour does not get both.
      const stub = this.#take();
      const state = stub.getChannel().getConnectivityState(true);
      if (state === connectivityState.READY) {
        return stub;
      }
      if (state !== connectivityState.TRANSIENT_FAILURE) {
        hopeful ??= stub;
      }
    }
    const any = this.#take();
    return hopeful ?? any;
  }

  /** The replicas that are not known to be down, starting with the next; at least one. */
  usable(): RouterClient[] {
    const any = this.#take();
    if (this.closed) {
      return [any];
    }
    const usable = this.#stubs
      .map(() => this.#take())
      .filter(
        (stub) =>
          stub.getChannel().getConnectivityState(true) !== connectivityState.TRANSIENT_FAILURE,
      );
    return usable.length > 0 ? usable : [any];
  }

  #take(): RouterClient {
    return this.#stubs[this.#turn++ % this.#stubs.length]!;
  }

  close(): void {
    this.closed = true;
    this.open.forEach((cancel) => cancel());
    this.#stubs.forEach((stub) => stub.close());
  }
}

function secure(tls: Tls): ChannelCredentials {
  refuseOthers("tls", tls, ["authorities", "certificate", "key"]);
  if ((tls.certificate === undefined) !== (tls.key === undefined)) {
    throw new TypeError("mutual TLS needs both a certificate and a key");
  }
  return credentials.createSsl(
    readPem(tls.authorities),
    readPem(tls.key),
    readPem(tls.certificate),
  );
}

function readPem(file: string | undefined): Buffer | null {
  if (file === undefined) {
    return null;
  }
  const text = readFileSync(file);
  if (!text.includes("-----BEGIN ")) {
    throw new TypeError(`${file} is not a PEM file`);
  }
  return text;
}

/** A misspelt option would leave a call with no deadline, or a connection with no TLS. */
export function refuseOthers(what: string, options: object, known: string[]): void {
  if (typeof options !== "object") {
    throw new TypeError(`the options of ${what} must be an object`);
  }
  const other = Object.keys(options).find((name) => !known.includes(name));
  if (other !== undefined) {
    throw new TypeError(`${what} has no option ${JSON.stringify(other)}, only ${known.join(", ")}`);
  }
}
