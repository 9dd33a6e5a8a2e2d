/**
 * The commands that ask requests, of an index in process or of a server. Only {@code RemoteBackend}
 * touches gRPC, so a query in process loads none of it.
 */
package skyroute.tools.query;
