/**
 * Exact distances in a graph whose costs have changed since the build: a customizable contraction
 * hierarchy (Dibbelt, Strasser and Wagner, 2016) on the heap, over the index's elimination tree.
 *
 * <p>The stored hierarchies cannot serve. They have dropped each shortcut that some other route
 * beats, and a change may spoil that route. Here nothing is dropped, so a link's value depends only
 * on the arcs beneath it. A traffic is customized once and shared. The arcs that one query avoids
 * are then patched into private copies of the few rows above them.
 *
 * <p>A <i>metric</i> gives each link the least value of a few weighted <i>sums</i> of the costs. A
 * vertex's <i>row</i> is the values of its links to higher vertices.
 */
package skyroute.engine.customize;
