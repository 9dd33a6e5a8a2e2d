package skyroute.format;

/** The two ways that a stored route can run, as array positions. */
public final class Direction {
  /** From the vertex that stores the route to the other vertex: a source's side of a query. */
  public static final int OUT = 0;

  /** From the other vertex to the one that stores the route: a target's side of a query. */
  public static final int IN = 1;

  private Direction() {}

  public static int opposite(int direction) {
    return direction ^ 1;
  }
}
