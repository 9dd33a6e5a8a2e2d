// Each copied snippet runs as it is, with the real client, against a real server.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { promisify } from "node:util";
import { fromAddress } from "../../main/resources/skyroute/server/explorer/query.js";
import { SNIPPETS } from "../../main/resources/skyroute/server/explorer/snippets.js";
import { ENV, ROOT, serve } from "./harness.js";
import { FOLDER, QUOTED_VERTEX, TAG_COST, TAG_VERTEX, map, names, write } from "./networks.js";

/** A folder with the Python client in venv, and the Node client in node_modules. */
const CLIENTS = process.env.CLIENTS;

const NOTHING = fromAddress("");

/** Only with its limit does this query take the route of length 7777. */
const QUERY = {
  ...NOTHING,
  index: "names",
  from: TAG_VERTEX,
  to: QUOTED_VERTEX,
  minimize: "length + 2*risk",
  limits: new Map([
    [TAG_COST, 2.5],
    ["length", 3e9],
  ]),
};

/** Only with its stop, and with the northern way closed, does this query take 1,920 s. */
const JOURNEY = {
  ...NOTHING,
  index: "map",
  from: "west",
  via: ["east", ""],
  to: "west",
  avoid: [
    [
      [47.015, 8.04],
      [47.015, 8.06],
      [47.03, 8.05],
    ],
  ],
};

const CERTIFICATE = join(FOLDER, "client.pem");
const KEY = join(FOLDER, "client.key");
const TRUST_STORE = join(FOLDER, "trusted.p12");
const TRUST = `-Djavax.net.ssl.trustStore=${TRUST_STORE} -Djavax.net.ssl.trustStorePassword=public`;

/** A user's shell, in which every client trusts the server's certificate by default. */
const env = {
  ...ENV,
  PATH: ROOT + delimiter + process.env.PATH,
  no_proxy: "127.0.0.1",
  SKYROUTE_TOKEN: "secret",
  CURL_CA_BUNDLE: CERTIFICATE,
  GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: CERTIFICATE,
  NODE_EXTRA_CA_CERTS: CERTIFICATE,
  JAVA_TOOL_OPTIONS: `${TRUST} ${ENV.JAVA_OPTS}`,
};
const run = async (command, ...words) =>
  (await promisify(execFile)(command, words, { cwd: FOLDER, env, timeout: 60_000 })).stdout;

function save(name, code) {
  writeFileSync(join(FOLDER, name), code);
  return name;
}

const RUNNERS = {
  Command: (code) => run("bash", "-c", code),
  curl: (code) => run("bash", "-c", code),
  Python: (code) => run(join(CLIENTS, "venv/bin/python"), save("query.py", code)),
  Node: (code) => run(process.execPath, save("query.mjs", code)),
  Java: (code) => {
    const program = code.replace(
      /^try[^]*/m,
      "class Q { public static void main(String[] a) {$&}}",
    );
    return run("java", "-cp", join(ROOT, "tools/target/lib/*"), save("Q.java", program));
  },
};

describe("snippets", () => {
  let indexes, tokens;
  before(async () => {
    indexes = [names(), map()];
    tokens = write("token.txt", [["secret"]]);
    if (CLIENTS) symlinkSync(join(CLIENTS, "node_modules"), join(FOLDER, "node_modules"));
    // One certificate is the server's, the client's and their authority.
    await run(
      ...["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test"],
      ...["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", KEY, "-out", CERTIFICATE],
    );
    await run(
      ...["keytool", "-importcert", "-noprompt", "-file", CERTIFICATE],
      ...["-keystore", TRUST_STORE, "-storepass", "public"],
    );
  });

  for (const guarded of [false, true]) {
    describe(guarded ? "with mutual TLS and a token" : "in the clear", () => {
      let server;
      before(async () => {
        const tls = ["--tls-cert", CERTIFICATE, "--tls-key", KEY, "--tls-client-ca", CERTIFICATE];
        server = await serve(
          "serve",
          ...indexes,
          ...(guarded ? [...tls, "--token-file", tokens] : []),
        );
      });
      after(() => server?.stop());

      for (const [language, snippet] of Object.entries(SNIPPETS)) {
        const skip = !CLIENTS && /Python|Node/.test(language) && "run .ci/checks/explorer for this";
        test(language, { skip }, async () => {
          const code = snippet(guarded ? QUERY : JOURNEY, {
            address: server.address,
            url: `${server.url}v1/query`,
            tls: guarded,
            certificate: guarded,
            token: guarded,
          });
          assert.match(await RUNNERS[language](code), guarded ? /\b7777\b/ : /\b1920\b/, code);
        });
      }
    });
  }
});
