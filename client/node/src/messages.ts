/** The service and its messages, from router.proto, which the build puts beside this file. */

import { join } from "node:path";
import { loadPackageDefinition } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import type { ProtoGrpcType } from "./generated/router";

export type { Avoid } from "./generated/skyroute/v1/Avoid";
export type { DescribeResponseRead as DescribeResponse } from "./generated/skyroute/v1/DescribeResponse";
export type { LabelsRequest } from "./generated/skyroute/v1/LabelsRequest";
export type { LabelsResponseRead as LabelsResponse } from "./generated/skyroute/v1/LabelsResponse";
export type { MatrixOutlineRead as MatrixOutline } from "./generated/skyroute/v1/MatrixOutline";
export type { MatrixRequest } from "./generated/skyroute/v1/MatrixRequest";
export type { MatrixResponseRead as MatrixResponse } from "./generated/skyroute/v1/MatrixResponse";
export type { NearestRequest } from "./generated/skyroute/v1/NearestRequest";
export type { NearestResponseRead as NearestResponse } from "./generated/skyroute/v1/NearestResponse";
export type { OutcomeRead as Outcome } from "./generated/skyroute/v1/Outcome";
export type { RouteRead as Route } from "./generated/skyroute/v1/Route";
export type { RouteBatchResponseRead as RouteBatchResponse } from "./generated/skyroute/v1/RouteBatchResponse";
export type { RouterClient } from "./generated/skyroute/v1/Router";
export type { RouteRequest } from "./generated/skyroute/v1/RouteRequest";
export type { RouteResponseRead as RouteResponse } from "./generated/skyroute/v1/RouteResponse";
export type { SkylineRequest } from "./generated/skyroute/v1/SkylineRequest";
export type { SkylineResponseRead as SkylineResponse } from "./generated/skyroute/v1/SkylineResponse";
export type { StepRead as Step } from "./generated/skyroute/v1/Step";

// These options must match those of the "generate" script, which derives the types.
const options = { longs: Number, enums: String, defaults: true, oneofs: true };
const definition = loadSync(join(__dirname, "router.proto"), options);
const { v1 } = (loadPackageDefinition(definition) as unknown as ProtoGrpcType).skyroute;

export const Router = v1.Router;

interface Descriptor {
  field: { name: string; type: string; label: string }[];
  enumType: Descriptor[];
  value: { name: string; number: number }[];
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === "string";
const isNumber = (value: unknown) => typeof value === "number";
const isPlain = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

const RULES: Record<string, Rule> = {
  TYPE_STRING: ["a string", isText],
  TYPE_BOOL: ["true or false", (value) => typeof value === "boolean"],
  TYPE_DOUBLE: ["a number", isNumber],
  TYPE_UINT32: ["a whole number from 0", (value) => isNumber(value) && value >>> 0 === value],
  TYPE_INT64: ["a whole number", Number.isSafeInteger],
  avoid: ["an object of edges, ways and areas", isPlain],
  limits: ["an object of numbers", (map) => isPlain(map) && Object.values(map).every(isNumber)],
  method: oneOf(v1.Method.type as Descriptor),
  direction: oneOf(...(v1.LabelsRequest.type as Descriptor).enumType),
};

function arrayOf([expected, accepts]: Rule): Rule {
  return [`an array, each item ${expected}`, (list) => Array.isArray(list) && list.every(accepts)];
}

function oneOf(...enums: Descriptor[]): Rule {
  const values = enums.flatMap((each) => each.value);
  return [
    `one of ${values.map((each) => each.name).join(", ")}`,
    (value) => values.some((each) => each.name === value || each.number === value),
  ];
}

/**
 * Refuses what the encoder would drop or coerce in silence: a misspelt `limits` would give a route
 * that breaks them. Returns a copy, so that a retry asks the same even if the caller edits its own.
 */
export function checked<T extends object>(
  kind: `${"Route" | "Skyline" | "Matrix" | "Nearest" | "Labels"}Request` | "Avoid",
  request: T,
): T {
  const called = kind === "Avoid" ? "an Avoid" : `a ${kind}`;
  if (!isPlain(request)) {
    throw new TypeError(`${called} is a plain object`);
  }
  const fields = (v1[kind].type as Descriptor).field;
  const copy: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(request)) {
    const field = fields.find((each) => each.name === name);
    if (field === undefined) {
      const names = fields.map((each) => each.name).join(", ");
      throw new TypeError(`${called} has no field ${JSON.stringify(name)}, only ${names}`);
    }
    const plain = RULES[field.type];
    const rule =
      RULES[name] ?? (plain && field.label === "LABEL_REPEATED" ? arrayOf(plain) : plain);
    if (value !== undefined && value !== null && rule && !rule[1](value)) {
      throw new TypeError(`${name} of ${called} must be ${rule[0]}`);
    }
    if (isPlain(value)) {
      copy[name] = name === "avoid" ? checked("Avoid", value) : { ...value };
    } else {
      copy[name] = Array.isArray(value) ? value.slice() : value;
    }
  }
  return copy as T;
}
