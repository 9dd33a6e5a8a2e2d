package skyroute.engine.build;

import java.util.Optional;
import skyroute.engine.BuildOptions;
import skyroute.format.IndexWriter;

/**
 * How many bytes the stages of a build may write: what the user gave, or what the graph is worth.
 */
final class SizeBudget {
  /** Kept back from the budget for the summary and for the padding of sections. */
  static final long SLACK_BYTES = 4096;

  /** With no budget given, a file stays under the greater of these two. */
  private static final long MOST_BYTES_AN_ARC = 1350;

  private static final long MOST_BYTES_FOR_ANY_GRAPH = 500_000_000;

  /**
   * Each doubling of the labels takes about the same share off a query's time. Once they outweigh
   * the rest of the file, that share costs nearly a doubling of the whole, which no longer pays.
   */
  private static final double LABEL_BYTES_FOR_EACH_OTHER = 1.15;

  /** What an index of roads with one or two costs comes to. */
  private static final long USUAL_BYTES_AN_ARC = 420;

  /** This much is not worth saving, and labels every vertex of a town. */
  private static final long LABEL_BYTES_FOR_ANY_GRAPH = 32_000_000;

  /** Some ten seconds of one core, and a little more for a larger graph. */
  private static final long DENSE_STEPS_FOR_ANY_GRAPH = 2_300_000_000L;

  private static final long DENSE_STEPS_AN_ARC = 2000;

  /**
   * Skylines grow faster than a network does, and so does the work for each byte of a label. This
   * is some minutes of one core, and for a country about half of what the other stages take.
   */
  private static final long LABEL_STEPS_FOR_ANY_GRAPH = 16_000_000_000L;

  private static final long LABEL_STEPS_AN_ARC = 900;

  private final BuildOptions options;
  private final IndexWriter writer;

  SizeBudget(BuildOptions options, IndexWriter writer) {
    this.options = options;
    this.writer = writer;
  }

  /** The bytes that may still be written, for a graph of this many arcs. */
  long room(int arcCount) {
    return cap(arcCount) - writer.length() - SLACK_BYTES;
  }

  /** The bytes that labels are worth, once the rest of the file is written. */
  long worthOfLabels(long edgeCount, int arcCount) {
    return options.sizesItself() ? usualLabelBytes(edgeCount, arcCount) : Long.MAX_VALUE;
  }

  /**
   * An edge has at most two arcs. Any more are copies for turns, which add no place to ask about,
   * and count half. Street names and other optional sections earn no labels.
   */
  private long usualLabelBytes(long edgeCount, int arcCount) {
    double counted = Math.min(1, 0.5 + (double) edgeCount / Math.max(1, arcCount));
    return Math.max(
        LABEL_BYTES_FOR_ANY_GRAPH,
        (long) (LABEL_BYTES_FOR_EACH_OTHER * counted * (double) writer.requiredLength()));
  }

  /** The work that each cost's lower bounds may take among dense vertices. */
  long denseSteps(int arcCount) {
    return options.sizesItself()
        ? DENSE_STEPS_FOR_ANY_GRAPH + DENSE_STEPS_AN_ARC * arcCount
        : Long.MAX_VALUE;
  }

  /** The work that labels may take. */
  long labelSteps(int arcCount) {
    return options.sizesItself()
        ? LABEL_STEPS_FOR_ANY_GRAPH + LABEL_STEPS_AN_ARC * arcCount
        : Long.MAX_VALUE;
  }

  /** About what the index will take, before any of it is known. */
  long expectedBytes(int arcCount, int costCount) {
    return Math.min(cap(arcCount), usualBytes(arcCount, costCount));
  }

  private long usualBytes(int arcCount, int costCount) {
    return (costCount > 2 ? MOST_BYTES_AN_ARC / 2 : USUAL_BYTES_AN_ARC) * arcCount;
  }

  /**
   * The warning for an index with no labels, if the budget is below what such a graph usually
   * takes.
   */
  Optional<String> warnIfNoRoomForLabels(int arcCount, int costCount) {
    long usual = usualBytes(arcCount, costCount);
    return options.sizesItself() || options.maxSize() >= usual
        ? Optional.empty()
        : Optional.of(warning(usual + LABEL_BYTES_FOR_ANY_GRAPH));
  }

  /** The warning for labels that are about to get under half of what they are worth. */
  Optional<String> warnIfFewLabels(long edgeCount, int arcCount) {
    return options.sizesItself() || 2 * room(arcCount) >= usualLabelBytes(edgeCount, arcCount)
        ? Optional.empty()
        : Optional.of(warning(writer.length() + usualLabelBytes(edgeCount, arcCount)));
  }

  private static String warning(long bytes) {
    return "Warning: the size budget makes this index slow. Leave out --max-size, or give about "
        + text(bytes)
        + ".";
  }

  /** A size as the command line takes it, rounded up. */
  static String text(long bytes) {
    return bytes > 10_000_000_000L
        ? (bytes - 1) / 1_000_000_000 + 1 + "G"
        : (bytes - 1) / 1_000_000 + 1 + "M";
  }

  private long cap(int arcCount) {
    if (options.labels() == BuildOptions.Labels.ALL) {
      return Long.MAX_VALUE / 2;
    }
    return options.sizesItself()
        ? Math.max(MOST_BYTES_FOR_ANY_GRAPH, MOST_BYTES_AN_ARC * arcCount)
        : options.maxSize();
  }
}
