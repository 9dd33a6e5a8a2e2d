/**
 * Turns users' places into the ends of a query, and a solver's walk back into users' terms.
 *
 * <p>At build, {@link skyroute.engine.place.Survey} collects a network, and vertices are split
 * where a turn or a passage is forbidden; the input's own vertices and arcs are the originals, and
 * the rest are copies. At query, {@link skyroute.engine.place.Trip} looks up ids and snaps
 * coordinates to roads. A road is all the arcs that share one line on the map.
 */
package skyroute.engine.place;
