/**
 * OSRM's HTTP protocol: its route, table and nearest services. A request is parsed as an {@code
 * OsrmRequest}, which its service turns into the same {@code QueryRequest} as any other transport
 * gives, so this package holds no routing. Coordinates come longitude first on the wire, and
 * latitude first in arrays, as the engine has them.
 */
package skyroute.server.osrm;
