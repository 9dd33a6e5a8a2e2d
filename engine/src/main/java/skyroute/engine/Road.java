package skyroute.engine;

/**
 * A line of a drawn map.
 *
 * @param rank from 0 for motorways through 4 for local streets to 5 for tracks and paths
 * @param polyline the shape, encoded at precision 6
 * @param name its {@link Street}'s, or empty
 * @param ref its {@link Street}'s road numbers, or empty
 */
public record Road(int rank, String polyline, String name, String ref) {
  /** A road with no name and no number. */
  public Road(int rank, String polyline) {
    this(rank, polyline, "", "");
  }
}
