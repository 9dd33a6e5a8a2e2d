/**
 * Exact answers under traffic and {@code avoid}, with no build. Both only raise costs or close
 * arcs, so they are one thing here: a query's {@link skyroute.engine.live.Changes}.
 *
 * <p>No route costs less than the index says. So an answer from the index stands if its routes use
 * no changed arc. Otherwise the query is searched again, on the graph with its changes.
 */
package skyroute.engine.live;
