package skyroute.engine;

/**
 * What one query may use. Past either cap it fails with {@code RESOURCE_EXHAUSTED}.
 *
 * @param memoryBytes heap for the routes and partial routes that the query holds
 * @param steps partial routes that the query may examine
 */
public record QueryCaps(long memoryBytes, long steps) {
  public QueryCaps {
    if (memoryBytes <= 0 || steps <= 0) {
      throw SkyrouteException.invalid("a query's caps on memory and steps must be above 0");
    }
  }

  /** A quarter of the heap but at most 1 GiB, and two billion steps. */
  public static QueryCaps defaults() {
    return new QueryCaps(Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4), 2_000_000_000L);
  }
}
