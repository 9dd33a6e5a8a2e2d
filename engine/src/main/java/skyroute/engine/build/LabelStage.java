package skyroute.engine.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.format.Direction;
import skyroute.format.IndexWriter;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;
import skyroute.format.LabelView;
import skyroute.format.ScratchFile;

/**
 * The label stage of a build. It shares the budget between labels for the top of the tree and
 * access sets for the cells beneath, which spare a query its upward search.
 */
final class LabelStage {
  /** The work that labels may take for each byte of their budget. */
  private static final long STEPS_A_BYTE = 100;

  /** A small graph gets less work than its budget would: at most this for each vertex. */
  private static final long STEPS_A_VERTEX = 1_000_000;

  /** The sample that sizes the access sets has about this many vertices, or else a few cells. */
  private static final int SAMPLED_VERTICES = 8000;

  private static final int LEAST_SAMPLED_CELLS = 16;

  /** Cells larger than this are too slow to sample, and their access sets too large to pay. */
  static final int LARGEST_CELL = 4096;

  /** The sample can overstate their size by about this factor. */
  private static final double NEAR_MISS = 1.25;

  private static final int CELLS_A_BATCH = 256;

  private final SkylineHierarchy hierarchy;
  private final EliminationTree tree;
  private final ScratchFile scratchFile;
  private final BuildExecutor executor;
  private final LabelScheduler scheduler;
  private final @Nullable IntView[] access;
  private LabelScheduler.Stop stop = LabelScheduler.Stop.SIZE;

  /** Whether the access sets are stored only where others depend on them. */
  private boolean lean;

  LabelStage(
      SkylineHierarchy hierarchy,
      ReusableLabels earlier,
      ScratchFile scratchFile,
      BuildExecutor executor) {
    this.hierarchy = hierarchy;
    this.scratchFile = scratchFile;
    this.executor = executor;
    tree = hierarchy.tree();
    scheduler = new LabelScheduler(hierarchy, earlier, scratchFile, executor);
    access = new IntView[tree.vertexCount()];
  }

  void labelAll() {
    executor.startStage("labels", tree.vertexCount());
    stop = scheduler.extend(Long.MAX_VALUE, Long.MAX_VALUE, () -> executor.advance(1));
    if (stop != LabelScheduler.Stop.ALL_LABELLED) {
      throw SkyrouteException.invalid(
          "not every vertex can be labelled: %s; use --labels auto".formatted(reason(false)));
    }
  }

  /**
   * Spends half the budget on labels, and then all that the access sets seem not to need. Those
   * spare a query most of its time, so they may overrun the budget.
   *
   * @param room the bytes that must not be passed
   * @param mostSteps the work that must not be passed
   */
  void labelWithin(long budget, long room, long mostSteps) {
    long worthOfBytes = Math.min(budget, STEPS_A_VERTEX / STEPS_A_BYTE * tree.vertexCount());
    long steps = Math.min(mostSteps, worthOfBytes * STEPS_A_BYTE);
    // The stage ends with its bytes or its steps, whichever run out first.
    double bytesAStep = (double) budget / (double) Math.max(1, steps);
    Runnable progress =
        () ->
            executor.reach(
                Math.max(scheduler.bytes(), (long) (bytesAStep * (double) scheduler.steps())));
    executor.startStage("labels", budget);
    stop = scheduler.extend(budget / 2, steps, progress);
    long reserve = estimateAccessBytes();
    if (reserve > budget - scheduler.bytes()) {
      lean = true;
      reserve = estimateAccessBytes();
    }
    // Where they may overrun, a near miss is better than spending all on labels as well.
    double left =
        Math.min(
            NEAR_MISS * (double) (budget - scheduler.bytes()), (double) (room - scheduler.bytes()));
    boolean affordable = reserve <= left;
    stop = scheduler.extend(affordable ? budget - reserve : budget, steps, progress);

    executor.endStage();

    makeAccessSets(room - scheduler.bytes());
  }

  private int[] cells() {
    @Nullable IntView[] labels = scheduler.labels();
    return IntStream.range(0, tree.vertexCount())
        .filter(v -> labels[v] == null && tree.parent[v] >= 0 && labels[tree.parent[v]] != null)
        .filter(v -> tree.size[v] <= LARGEST_CELL)
        .toArray();
  }

  /** Cells only shrink as more is labelled, so this errs on the large side. */
  private long estimateAccessBytes() {
    int[] cells = cells();
    long vertices = IntStream.of(cells).mapToLong(cell -> tree.size[cell]).sum();
    int[] sample = sampleBySize(cells, vertices);
    long[] bytes = new long[sample.length];
    executor.forEach(
        sample.length,
        () -> {
          AccessSetBuilder builder = new AccessSetBuilder(hierarchy, lean);
          return i -> {
            AccessSetBuilder.Cell cell = builder.make(sample[i]);
            long cellBytes = cell == null ? 0 : (long) Integer.BYTES * cell.ints().length;
            bytes[i] = cellBytes * vertices / tree.size[sample[i]];
          };
        });
    return LongStream.of(bytes).sum() / Math.max(1, sample.length);
  }

  /**
   * The cells of evenly spaced vertices. Most cells are tiny, and a few large ones hold nearly all
   * the bytes, so a sample of every so many cells would hit or miss those by chance.
   */
  private int[] sampleBySize(int[] cells, long vertices) {
    if (cells.length == 0) {
      return cells;
    }
    long squares = IntStream.of(cells).mapToLong(c -> (long) tree.size[c] * tree.size[c]).sum();
    long wanted = Math.max(LEAST_SAMPLED_CELLS, SAMPLED_VERTICES * vertices / squares);
    int[] sample = new int[(int) Math.min(wanted, cells.length)];
    long passed = 0;
    for (int i = 0, at = 0; i < sample.length; i++) {
      while (passed + tree.size[cells[at]] <= (2L * i + 1) * vertices / (2L * sample.length)) {
        passed += tree.size[cells[at++]];
      }
      sample[i] = cells[at];
    }
    return sample;
  }

  /** Stores whole cells in rank order, for as long as they fit. */
  private void makeAccessSets(long budget) {
    int[] cells = cells();
    long room = budget;
    executor.startStage("access", cells.length);
    for (int start = 0; start < cells.length && room > 0; start += CELLS_A_BATCH) {
      int first = start;
      long[] bytes = new long[Math.min(CELLS_A_BATCH, cells.length - start)];
      executor.forEach(
          bytes.length,
          () -> {
            AccessSetBuilder builder = new AccessSetBuilder(hierarchy, lean);
            return i -> bytes[i] = store(cells[first + i], builder.make(cells[first + i]));
          });
      for (int i = 0; i < bytes.length; i++) {
        room -= bytes[i];
        if (room < 0) {
          Arrays.fill(access, tree.lowest(cells[first + i]), cells[first + i] + 1, null);
        }
      }
      executor.advance(bytes.length);
    }
    executor.endStage();
  }

  /** Returns the bytes stored. */
  private long store(int root, AccessSetBuilder.@Nullable Cell cell) {
    if (cell == null) {
      return 0;
    }
    try {
      IntView all = scratchFile.append(cell.ints());
      for (int i = 0, from = 0; i < cell.ends().length; from = cell.ends()[i++]) {
        access[root - i] = new IntView().point(all, from, cell.ends()[i] - from);
      }
      return (long) Integer.BYTES * all.length();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(IndexWriter writer) throws IOException {
    LabelView.write(writer, hierarchy.weights().toArray(), scheduler.labels(), access);
  }

  int count() {
    return scheduler.count();
  }

  IntPredicate labelled() {
    @Nullable IntView[] labels = scheduler.labels();
    return vertex -> labels[vertex] != null;
  }

  /** Entries in the direction OUT. */
  long entries() {
    LabelRecord record = new LabelRecord(hierarchy.costCount(), hierarchy.weights().count());
    long entries = 0;
    for (IntView label : scheduler.labels()) {
      for (int hub = 0;
          label != null && hub < record.point(label, Direction.OUT).hubCount();
          hub++) {
        entries += record.size(hub);
      }
    }
    return entries;
  }

  /** Why labelling ended, to follow a colon. */
  String reason(boolean sizesItself) {
    return switch (stop) {
      case ALL_LABELLED -> "every vertex has one";
      case SIZE -> sizesItself ? "more would buy little speed" : "more would pass the size budget";
      case WORK -> "more would take too long";
      case UNSTORABLE ->
          "a label would have a total above 32 bits, or more than "
              + ShortcutStage.LARGEST_SET
              + " routes to one hub";
    };
  }
}
