package skyroute.engine;

/**
 * A line of a drawn map.
 *
 * @param rank from 0 for motorways through 4 for local streets to 5 for tracks and paths
 * @param polyline the shape, encoded at precision 6
 */
public record Road(int rank, String polyline) {}
