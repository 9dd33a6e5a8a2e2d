/**
 * Queries by forest hop labeling. A route has four parts: from the source to a labelled vertex,
 * from there to a hub, from the hub to another labelled vertex, and on to the target. The outer two
 * are legs, and the inner two are read from labels in the mapped file. Hubs go by their depth.
 *
 * <p>Each hub is first bounded from the labels' rows alone. Entries are read only for the hubs,
 * legs and leg entries whose bounds could still improve the answer.
 */
package skyroute.engine.label;
