package skyroute.engine.guidance;

import skyroute.format.EdgeDetailView;

/**
 * One leg of a route, as directions need it. Position {@code i} is the start of stretch {@code i},
 * and position {@link #count} is the end of the leg. It keeps nothing of the file.
 */
public final class Track {
  /** How many stretches it has. */
  public final int count;

  /** The whole line; empty where there are no coordinates. */
  final long[] points;

  /** For each position, its point in the line. */
  public final int[] firstPoints;

  /**
   * The street of each stretch, by its number in {@link Streets}. With no stretch, of the place.
   */
  public final int[] streets;

  /** For each position, the length of the leg before it, in the unit of {@link EdgeDetailView}. */
  public final long[] lengths;

  /** For each cost and each position, what is spent before it. A turn there is spent after it. */
  public final long[][] costs;

  /** The junction at each position between the two ends. */
  public final Junction[] junctions;

  public Track(int count, int costCount, long[] points) {
    this.count = count;
    this.points = points;
    firstPoints = new int[count + 1];
    streets = new int[Math.max(1, count)];
    lengths = new long[count + 1];
    costs = new long[costCount][count + 1];
    junctions = new Junction[count];
  }

  double metres(int from, int to) {
    return (double) (lengths[to] - lengths[from]) / EdgeDetailView.UNITS_PER_METRE;
  }
}
