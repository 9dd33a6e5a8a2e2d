/**
 * Queries and answers as JSON, for the query file and for HTTP. A one-off command loads this
 * package, so it touches neither gRPC, protobuf nor Netty. It is not a promised API.
 */
package skyroute.server.json;
