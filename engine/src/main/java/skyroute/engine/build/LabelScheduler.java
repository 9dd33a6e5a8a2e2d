package skyroute.engine.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import skyroute.engine.collection.Buckets;
import skyroute.format.IntView;
import skyroute.format.LabelView;
import skyroute.format.ScratchFile;

/**
 * Labels vertices in order of subtree size, until a budget is spent. Threads run ahead wherever a
 * parent is done, but only the longest prefix of that order that fits is accepted.
 */
final class LabelScheduler {
  /** What ended the prefix. */
  enum Stop {
    ALL_LABELLED,
    SIZE,
    WORK,
    UNSTORABLE
  }

  private static final long NOT_DONE = -1;

  private final SkylineHierarchy hierarchy;
  private final EliminationTree tree;
  private final ReusableLabels earlier;
  private final ScratchFile scratchFile;
  private final BuildExecutor executor;
  private final int[] order;
  private final int[] places;
  private final @Nullable IntView[] made;
  private final long[] work;

  /** Places in the order of the vertices whose parents are done. */
  private final PriorityQueue<Integer> ready = new PriorityQueue<>();

  private int accepted;
  private long bytes;
  private long steps;
  private Runnable onAccept = () -> {};
  private long mostBytes;
  private long mostSteps;
  private @Nullable Stop stop;

  LabelScheduler(
      SkylineHierarchy hierarchy,
      ReusableLabels earlier,
      ScratchFile scratchFile,
      BuildExecutor executor) {
    this.earlier = earlier;
    this.hierarchy = hierarchy;
    this.scratchFile = scratchFile;
    this.executor = executor;
    tree = hierarchy.tree();
    int n = tree.vertexCount();
    order = Buckets.of(n, n, vertex -> n - tree.size[vertex]).items;
    places = Buckets.inverse(order);
    made = new IntView[n];
    work = new long[n];
    for (int vertex = 0; vertex < n; vertex++) {
      work[vertex] = NOT_DONE;
      if (tree.parent[vertex] < 0) {
        ready.add(places[vertex]);
      }
    }
  }

  /** Goes on until the accepted labels would pass either total, and reports after each of them. */
  Stop extend(long byteBudget, long stepBudget, Runnable report) {
    synchronized (this) {
      onAccept = report;
      mostBytes = byteBudget;
      mostSteps = stepBudget;
      stop = null;
      accept();
    }
    executor.run(this::work, this::wake);
    return stop == null ? Stop.ALL_LABELLED : stop;
  }

  /** The accepted label of each vertex, or null. */
  @Nullable IntView[] labels() {
    @Nullable IntView[] labels = new IntView[made.length];
    for (int place = 0; place < accepted; place++) {
      labels[order[place]] = made[order[place]];
    }
    return labels;
  }

  int count() {
    return accepted;
  }

  long bytes() {
    return bytes;
  }

  long steps() {
    return steps;
  }

  private void work() {
    LabelBuilder builder = new LabelBuilder(hierarchy, made);
    for (int vertex = take(); vertex >= 0; vertex = take()) {
      long before = builder.steps();
      IntView label = make(builder, vertex);
      finish(vertex, label, builder.steps() - before);
    }
  }

  private @Nullable IntView make(LabelBuilder builder, int vertex) {
    int[] record = earlier.reuse(vertex);
    if (record == null) {
      record = builder.make(vertex);
      if (record == null) {
        return null;
      }
      earlier.settle(vertex, record);
    }
    try {
      return scratchFile.append(record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized int take() {
    while (stop == null && ready.isEmpty() && !executor.hasFailed()) {
      BuildExecutor.await(this);
    }
    return stop != null || executor.hasFailed() ? -1 : order[ready.remove()];
  }

  private synchronized void finish(int vertex, @Nullable IntView label, long stepsTaken) {
    made[vertex] = label;
    work[vertex] = stepsTaken;
    if (label != null) {
      for (int child = vertex - 1; child >= tree.lowest(vertex); child -= tree.size[child]) {
        ready.add(places[child]);
      }
    }
    accept();
    notifyAll();
  }

  private void accept() {
    while (stop == null && (accepted == order.length || work[order[accepted]] != NOT_DONE)) {
      IntView label = accepted == order.length ? null : made[order[accepted]];
      if (label == null) {
        stop = accepted == order.length ? Stop.ALL_LABELLED : Stop.UNSTORABLE;
      } else if (LabelView.labelBytes(label) > mostBytes - bytes) {
        stop = Stop.SIZE;
      } else if (work[order[accepted]] > mostSteps - steps) {
        stop = Stop.WORK;
      } else {
        bytes += LabelView.labelBytes(label);
        steps += work[order[accepted++]];
        onAccept.run();
      }
    }
  }

  private synchronized void wake() {
    notifyAll();
  }
}
