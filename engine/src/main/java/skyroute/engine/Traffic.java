package skyroute.engine;

/**
 * Raised costs and closures that are laid over an open index in memory, with no build. It comes
 * from {@link IndexUpdate#toTraffic}, and {@link Router#under} applies it. It is immutable and
 * thread-safe, and needs no closing.
 */
public interface Traffic {
  /** What answers call it. */
  String name();

  /** How many edges it closes or makes costlier. */
  int edgeCount();

  /**
   * On how many edges a change was held back: a cost below the built one, or the reopening of an
   * edge that the index has closed.
   */
  int heldCount();
}
