/** The calls. */

import { Readable, type Writable } from "node:stream";
import { Metadata, status, type ClientReadableStream } from "@grpc/grpc-js";
import { Exchange, SkyrouteError, type CallOptions } from "./exchange";
import { join, outlineOf, share, type Matrix } from "./matrix";
import {
  checked,
  type DescribeResponse,
  type LabelsRequest,
  type LabelsResponse,
  type MatrixRequest,
  type MatrixResponse,
  type NearestRequest,
  type NearestResponse,
  type RouteBatchResponse,
  type RouterClient,
  type RouteRequest,
  type RouteResponse,
  type SkylineRequest,
  type SkylineResponse,
} from "./messages";
import { refuseOthers, Replicas, type Tls } from "./replicas";

/** What a client sets for all its calls. */
export interface ClientOptions {
  /** Milliseconds for each call, retries included. Without it the server's default applies. */
  deadlineMs?: number;
  /** How often a call is tried again after losing its server. The default is 5. */
  retries?: number;
  /** A bearer token to send with every call. */
  token?: string;
  /** Turns TLS on, even if it is empty. */
  tls?: Tls;
}

/**
 * A client of one server, or of several replicas in turn. Make one and keep it.
 *
 * A call that fails rejects with a {@link SkyrouteError}. A call whose server is down or goes away
 * is retried on the next address, within its deadline.
 */
export class Client {
  readonly #replicas: Replicas;
  readonly #headers = new Metadata();
  readonly #retries: number;
  readonly #deadlineMs: number | undefined;

  /** Each address is `HOST:PORT`, and stands for all that its name resolves to. */
  constructor(addresses: string | readonly string[], options: ClientOptions = {}) {
    refuseOthers("a client", options, ["deadlineMs", "retries", "token", "tls"]);
    const { deadlineMs, retries = 5, token, tls } = options;
    const all = [addresses].flat();
    if (all.length === 0 || !all.every((each) => typeof each === "string" && each !== "")) {
      throw new TypeError("a client needs one or more addresses, each a HOST:PORT string");
    }
    if (!Number.isInteger(retries) || retries < 0) {
      throw new TypeError("retries must be a whole number from 0");
    }
    if (token !== undefined) {
      if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
        throw new TypeError("a token is printable ASCII with no spaces");
      }
      this.#headers.set("authorization", `Bearer ${token}`);
    }
    this.#retries = retries;
    this.#deadlineMs = milliseconds(deadlineMs);
    this.#replicas = new Replicas(all, tls);
  }

  /** The best route by a score, within limits. */
  async route(query: RouteRequest, options?: CallOptions): Promise<RouteResponse> {
    const request = checked("RouteRequest", query);
    const exchange = this.#exchange(options);
    return exchange.run((to) =>
      exchange.answer<RouteResponse>((done) =>
        to.route(request, this.#headers, exchange.options, done),
      ),
    );
  }

  /**
   * Answers many queries on one call. Each has its own answer or failure, in the same order and
   * with its position as its id. The deadline is for them all; a retry sends only those still
   * unanswered.
   */
  async routeBatch(
    queries: Iterable<RouteRequest>,
    options?: CallOptions,
  ): Promise<RouteBatchResponse[]> {
    const requests = Array.from(queries, (query, position) => ({
      id: String(position),
      query: checked("RouteRequest", query),
    }));
    const exchange = this.#exchange(options);
    const answers: RouteBatchResponse[] = [];
    while (answers.length < requests.length) {
      const before = answers.length;
      await exchange.run(async (to) => {
        const call = to.routeBatch(this.#headers, exchange.options);
        const unanswered = Readable.from(requests.slice(before));
        unanswered.pipe(call as Writable);
        try {
          for await (const answer of exchange.parts<RouteBatchResponse>(call)) {
            answers.push(answer);
          }
        } catch (error) {
          // After a lost server or the cap on a batch's length, a new call answers the rest.
          // Any other fault comes again at that call's first query.
          if (answers.length === before) {
            throw error;
          }
        } finally {
          unanswered.destroy();
        }
        if (answers.length === before) {
          throw short();
        }
      });
    }
    return answers;
  }

  /** The whole skyline, as one message. A retry starts afresh. */
  async skyline(query: SkylineRequest, options?: CallOptions): Promise<SkylineResponse> {
    const request = checked("SkylineRequest", query);
    const exchange = this.#exchange(options);
    const [parts, last] = await exchange.run((to) =>
      whole(exchange.parts(to.skyline(request, this.#headers, exchange.options))),
    );
    return { ...last, routes: parts.flatMap((part) => part.routes) };
  }

  /**
   * Yields each part of a skyline as it comes, and lets the server go no faster. Leaving the loop
   * cancels the call. It is retried only until its first part.
   */
  async *streamSkyline(
    query: SkylineRequest,
    options?: CallOptions,
  ): AsyncGenerator<SkylineResponse, void> {
    const request = checked("SkylineRequest", query);
    const exchange = this.#exchange(options);
    yield* stream(exchange, (to) => to.skyline(request, this.#headers, exchange.options));
  }

  /**
   * A whole matrix. Its rows are shared among the addresses, and the share of one that goes away is
   * asked of another.
   */
  async matrix(query: MatrixRequest, options?: CallOptions): Promise<Matrix> {
    const request = checked("MatrixRequest", query);
    const exchange = this.#exchange(options);
    const ask = (replicas: RouterClient[]) =>
      Promise.all(
        replicas.map(async (first, position) => {
          const rows = share(request, position, replicas.length);
          const [parts] = await exchange.run(
            (to) => whole(exchange.parts(to.matrix(rows, this.#headers, exchange.options))),
            first,
          );
          return parts;
        }),
      );
    const replicas = this.#replicas.usable().slice(0, request.sources?.length || 1);
    try {
      const shares = await ask(replicas);
      const origins = new Set(shares.map(outlineOf).map((of) => `${of.buildId} ${of.trafficId}`));
      // If the replicas differ in their builds or their traffic, one of them must give every row.
      return join(origins.size === 1 ? shares : await ask(replicas.slice(0, 1)));
    } finally {
      exchange.abandon();
    }
  }

  /** As {@link streamSkyline}, for a matrix too large to hold. One server gives every row. */
  async *streamMatrix(
    query: MatrixRequest,
    options?: CallOptions,
  ): AsyncGenerator<MatrixResponse, void> {
    const request = checked("MatrixRequest", query);
    const exchange = this.#exchange(options);
    yield* stream(exchange, (to) => to.matrix(request, this.#headers, exchange.options));
  }

  /** The roads near a coordinate. */
  async nearest(query: NearestRequest, options?: CallOptions): Promise<NearestResponse> {
    const request = checked("NearestRequest", query);
    const exchange = this.#exchange(options);
    return exchange.run((to) =>
      exchange.answer<NearestResponse>((done) =>
        to.nearest(request, this.#headers, exchange.options, done),
      ),
    );
  }

  /** The whole label of a vertex, as one message. */
  async labels(vertex: LabelsRequest, options?: CallOptions): Promise<LabelsResponse> {
    const request = checked("LabelsRequest", vertex);
    const exchange = this.#exchange(options);
    const [parts, last] = await exchange.run((to) =>
      whole(exchange.parts(to.labels(request, this.#headers, exchange.options))),
    );
    return { ...last, sets: parts.flatMap((part) => part.sets) };
  }

  /** The indexes served. */
  async describe(options?: CallOptions): Promise<DescribeResponse> {
    const exchange = this.#exchange(options);
    return exchange.run((to) =>
      exchange.answer<DescribeResponse>((done) =>
        to.describe({}, this.#headers, exchange.options, done),
      ),
    );
  }

  /** Closes the connections, and fails any open calls. */
  close(): void {
    this.#replicas.close();
  }

  #exchange(options: CallOptions = {}): Exchange {
    refuseOthers("a call", options, ["deadlineMs", "signal"]);
    const deadlineMs = milliseconds(options.deadlineMs) ?? this.#deadlineMs;
    return new Exchange(this.#replicas, this.#retries, { deadlineMs, signal: options.signal });
  }
}

function milliseconds(value: number | undefined): number | undefined {
  if (value !== undefined && (typeof value !== "number" || Number.isNaN(value))) {
    throw new TypeError("deadlineMs must be a number of milliseconds");
  }
  return value;
}

/** The parts of a streaming call, which is retried only until its first part. */
async function* stream<T extends { complete: boolean }>(
  exchange: Exchange,
  start: (to: RouterClient) => ClientReadableStream<T>,
): AsyncGenerator<T, void> {
  const [parts, first] = await exchange.run(async (to) => {
    const parts = exchange.parts(start(to));
    return [parts, await parts.next()] as const;
  });
  try {
    let complete = false;
    for (let part = first; !part.done; part = await parts.next()) {
      complete = part.value.complete;
      yield part.value;
    }
    if (!complete) {
      throw short();
    }
  } finally {
    await parts.return();
  }
}

async function whole<T extends { complete: boolean }>(stream: AsyncIterable<T>): Promise<[T[], T]> {
  const parts: T[] = [];
  for await (const part of stream) {
    parts.push(part);
  }
  const last = parts.at(-1);
  if (!last?.complete) {
    throw short();
  }
  return [parts, last];
}

function short(): SkyrouteError {
  return new SkyrouteError(status.INTERNAL, "the server's answer is short");
}
