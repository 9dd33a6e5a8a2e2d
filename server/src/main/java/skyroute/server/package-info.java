/**
 * The server. Both front ends, gRPC and HTTP, turn a request into a {@code Call} and hand it to the
 * {@code Dispatcher}, which leases a router from the {@code Registry} and decides which thread runs
 * the query. It is not a promised API.
 */
package skyroute.server;
