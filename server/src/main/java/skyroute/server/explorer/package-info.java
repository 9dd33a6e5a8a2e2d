/**
 * The explorer: one page that shows a skyline on a map and in a plot. The page itself is in this
 * package's resources. It asks its queries through the public HTTP API, and takes only its files,
 * its settings, an example trip and the roads of a view from here.
 */
package skyroute.server.explorer;
