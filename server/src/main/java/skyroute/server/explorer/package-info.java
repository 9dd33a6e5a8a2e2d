/**
 * The explorer: one page that shows a skyline on a map and in a plot. The page itself is in this
 * package's resources. It asks its queries through the public HTTP API, and takes only its files,
 * its settings, an example trip, the map of a view and searches for names from here.
 */
package skyroute.server.explorer;
