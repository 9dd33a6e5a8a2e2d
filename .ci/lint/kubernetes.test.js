import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { parseAllDocuments } from "yaml";

/** The cluster's DNS may cache a list of pods for 30 s, and each client for 30 s more. */
const CACHED_DNS_SECONDS = 60;

const MANIFEST = readFileSync(new URL("../../docs/deploy/kubernetes.yaml", import.meta.url), "utf8");
const require = createRequire(import.meta.url);

function resources(text) {
  return parseAllDocuments(text).map((document) => {
    assert.deepEqual(document.errors, []);
    return document.toJS();
  });
}

/** Each field at any depth, as the object that holds it and its name. */
function* fields(parent) {
  for (const [name, value] of Object.entries(parent)) {
    yield [parent, name];
    if (value && typeof value === "object") yield* fields(value);
  }
}

function validate(resource) {
  // The package also has the schemas of alpha and beta versions that clusters no longer serve.
  assert.match(resource.apiVersion, /v\d+$/);
  const Model = require(`kubernetes-models/${resource.apiVersion}/${resource.kind}`)[resource.kind];
  const check = () => new Model(resource).validate();
  check();
  // The schemas let unknown fields pass. A known one shows itself by refusing a value of no JSON type.
  for (const [parent, name] of fields(resource)) {
    if (parent === resource && (name === "apiVersion" || name === "kind")) continue;
    const value = parent[name];
    parent[name] = Symbol();
    assert.throws(check, Error, `${resource.kind} has no field ${name}`);
    parent[name] = value;
  }
}

test("each resource fits its schema", () => {
  assert.notEqual(resources(MANIFEST).length, 0);
  resources(MANIFEST).forEach(validate);
});

test("a wrong type, a missing field, a misspelt field and a withdrawn version do not", () => {
  for (const [right, wrong, message] of [
    ['value: "8080"', "value: 8080", /value must be string/],
    [", mountPath: /tmp", "", /required property mountPath/],
    ["readinessProbe:", "readynessProbe:", /no field readynessProbe/],
    ["policy/v1", "policy/v1beta1", /policy\/v1beta1/],
  ]) {
    assert.throws(() => resources(MANIFEST.replace(right, wrong)).forEach(validate), message);
  }
});

test("an old pod stops only once every cached list of pods has its successor", () => {
  const { spec } = resources(MANIFEST).find(({ kind }) => kind === "Deployment");
  assert.equal(spec.strategy.rollingUpdate.maxUnavailable, 0);
  assert.ok(spec.minReadySeconds > CACHED_DNS_SECONDS, `minReadySeconds is ${spec.minReadySeconds}`);
});
