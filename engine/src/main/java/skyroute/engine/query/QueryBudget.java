package skyroute.engine.query;

import static skyroute.engine.SkyrouteException.Code.CANCELLED;
import static skyroute.engine.SkyrouteException.Code.RESOURCE_EXHAUSTED;

import java.util.Arrays;
import skyroute.engine.Cancellation;
import skyroute.engine.Explanation;
import skyroute.engine.QueryCaps;
import skyroute.engine.SkyrouteException;

/**
 * Counts one thread's work and memory, and stops a query that passes its caps or is cancelled.
 * Working arrays grow through {@link #fit} and are kept from query to query.
 */
public final class QueryBudget {
  private static final int STEPS_BETWEEN_POLLS = 2048;
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;
  private static final String REMEDY =
      "; add or tighten limits, ask for fewer costs or an epsilon, or raise the cap";

  private final QueryCaps caps;
  private Cancellation cancellation = Cancellation.NEVER;

  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  private long steps;
  private long nextPoll;
  private long keptBytes;
  private long answerBytes;
  private long hubs;
  private long hubsJoined;
  private long verticesFiltered;
  private long labelsExpanded;

  public QueryBudget(QueryCaps caps) {
    this.caps = caps;
  }

  /** For builds, which count their work but have limits of their own. */
  public static QueryBudget unlimited() {
    return new QueryBudget(new QueryCaps(Long.MAX_VALUE, Long.MAX_VALUE));
  }

  /** Starts a query. */
  public void begin(Cancellation cancellation) {
    this.cancellation = cancellation;
    steps = 0;
    answerBytes = 0;
    hubs = 0;
    hubsJoined = 0;
    verticesFiltered = 0;
    labelsExpanded = 0;
    poll();
  }

  /** Counts partial routes examined. */
  public void step(long count) {
    steps += count;
    if (steps > nextPoll) {
      poll();
    }
  }

  /** Takes a value that was read only to fill the cache, so that the compiler keeps the read. */
  public void keepAlive(long value) {
    prefetched = value;
  }

  public long steps() {
    return steps;
  }

  public void poll() {
    if (cancellation.isCancelled()) {
      throw new SkyrouteException(CANCELLED, "the query was cancelled");
    }
    if (steps > caps.steps()) {
      throw new SkyrouteException(
          RESOURCE_EXHAUSTED, "the query passed its cap of " + caps.steps() + " steps" + REMEDY);
    }
    nextPoll = Math.min(caps.steps(), steps + STEPS_BETWEEN_POLLS);
  }

  /** The array if it has this length, else a longer copy. */
  public long[] fit(long[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, grow(array.length, length, Long.BYTES));
  }

  public int[] fit(int[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, grow(array.length, length, Integer.BYTES));
  }

  public double[] fit(double[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, grow(array.length, length, Double.BYTES));
  }

  /** As for numbers; the new places hold null. */
  public <T> T[] fit(T[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, grow(array.length, length, Long.BYTES));
  }

  private int grow(int length, long needed, int elementBytes) {
    long grown = Math.max(needed, Math.min(MAX_ARRAY, length + length / 2L + 8));
    // The old array lives on while it is copied.
    check(grown > MAX_ARRAY ? Long.MAX_VALUE / 2 : grown * elementBytes);
    keptBytes += (grown - length) * elementBytes;
    return (int) grown;
  }

  /** Counts memory that is about to be allocated and kept between queries. */
  public void keep(long bytes) {
    check(bytes);
    keptBytes += bytes;
  }

  /** Counts memory that is let go when this query ends. */
  public void hold(long bytes) {
    check(bytes);
    answerBytes += bytes;
  }

  /** Checks that there is room for memory that is let go again at once. */
  void check(long bytes) {
    if (bytes > caps.memoryBytes() - keptBytes - answerBytes) {
      throw new SkyrouteException(
          RESOURCE_EXHAUSTED,
          "the query passed its cap of " + caps.memoryBytes() + " bytes of memory" + REMEDY);
    }
  }

  /** Whether so much is kept that it would crowd the next query. */
  public boolean isCrowded() {
    return keptBytes > caps.memoryBytes() / 2;
  }

  public void countHubs(int common) {
    hubs += common;
  }

  public void countHubJoined() {
    hubsJoined++;
  }

  public void countVertexFiltered() {
    verticesFiltered++;
  }

  public void countLabels(int expanded) {
    labelsExpanded += expanded;
  }

  public Explanation explain(long nanos) {
    // A search in rounds may join one hub several times.
    return new Explanation(
        hubs, Math.max(0, hubs - hubsJoined), verticesFiltered, labelsExpanded, nanos);
  }
}
