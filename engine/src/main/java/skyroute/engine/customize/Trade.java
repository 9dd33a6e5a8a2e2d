package skyroute.engine.customize;

/**
 * What a metric's sums are chosen for.
 *
 * @param mixed a bit for each cost that a query trades against another
 * @param unscored if it trades two, a bit for one that it only limits
 */
public record Trade(int mixed, int unscored) {
  /** For a query that needs only the costs themselves. */
  public static final Trade NONE = new Trade(0, 0);
}
