/** The client of a Skyroute server. The comments in router.proto describe every message. */

export { status } from "@grpc/grpc-js";
export { Client, type ClientOptions } from "./client";
export { SkyrouteError, type CallOptions } from "./exchange";
export type { Matrix } from "./matrix";
export type { Tls } from "./replicas";
export type {
  Avoid,
  DescribeResponse,
  LabelsRequest,
  LabelsResponse,
  MatrixOutline,
  MatrixRequest,
  MatrixResponse,
  NearestRequest,
  NearestResponse,
  Outcome,
  Route,
  RouteBatchResponse,
  RouteRequest,
  RouteResponse,
  SkylineRequest,
  SkylineResponse,
  Step,
} from "./messages";
