package skyroute.engine.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;

/**
 * A build's threads. Each gets its own worker from a supplier, so workers may keep scratch state.
 * The first failure stops them all and is thrown to the caller.
 */
final class BuildExecutor {
  /** A subtree up to this size is one task. */
  private static final int SMALL_SUBTREE = 256;

  private static final int REPORTS_A_STAGE = 256;

  private final int threads;
  private final Progress progress;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private String stage = "";
  private long total;
  private long done;

  BuildExecutor(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  synchronized void startStage(String name, long units) {
    stage = name;
    total = Math.max(1, units);
    done = 0;
    progress.report(stage, 0, total);
  }

  /** Starts a stage that sweeps the tree. A vertex's work grows about as its subtree does. */
  void startSweep(String name, EliminationTree tree) {
    startStage(name, IntStream.of(tree.size).asLongStream().sum());
  }

  synchronized void advance(long units) {
    long before = done;
    done = Math.min(total, done + units);
    long step = 1 + total / REPORTS_A_STAGE;
    if (done / step != before / step || (done == total && before < total)) {
      progress.report(stage, done, total);
    }
  }

  /** Advances to a total of units. */
  synchronized void reach(long units) {
    advance(Math.max(0, units - done));
  }

  void endStage() {
    advance(Long.MAX_VALUE / 2);
  }

  boolean hasFailed() {
    return failure.get() != null;
  }

  /** Runs a job on every thread, and then {@code wake} on any thread that fails. */
  void run(Runnable job, Runnable wake) {
    Runnable guarded =
        () -> {
          try {
            job.run();
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            wake.run();
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread thread = new Thread(guarded, "skyroute-build-" + i);
      thread.start();
      others.add(thread);
    }
    guarded.run();
    others.forEach(BuildExecutor::join);
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Waits even if interrupted: the others may be reading memory that the caller will unmap. */
  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits on a monitor that the caller holds, and checks again in a loop. */
  @SuppressWarnings("WaitNotInLoop")
  static void await(Object monitor) {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SkyrouteException(SkyrouteException.Code.CANCELLED, "the build was interrupted", e);
    }
  }

  /** Visits the numbers below a count, in any order. */
  void forEach(int count, Supplier<IntConsumer> workers) {
    forEach(count, threads, workers);
  }

  /** The same with a limit on the threads that take part, of which there is one at least. */
  void forEach(int count, long mostThreads, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger started = new AtomicInteger();
    run(
        () -> {
          if (started.getAndIncrement() >= Math.max(1, mostThreads)) {
            return;
          }
          IntConsumer worker = workers.get();
          for (int i = next.getAndIncrement();
              i < count && !hasFailed();
              i = next.getAndIncrement()) {
            worker.accept(i);
          }
        },
        () -> {});
  }

  /** Writes to the index. */
  interface Writing {
    void run() throws IOException;
  }

  /** Computes a value while another thread, if there is one, writes. */
  <T> T alongside(Writing writing, Supplier<T> computing) {
    AtomicReference<T> value = new AtomicReference<>();
    IntConsumer jobs =
        job -> {
          try {
            if (job == 0) {
              writing.run();
            } else {
              value.set(computing.get());
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    forEach(2, () -> jobs);
    return Objects.requireNonNull(value.get());
  }

  /** Visits every vertex after its descendants, and advances a {@link #startSweep sweep}. */
  void bottomUp(EliminationTree tree, Supplier<IntConsumer> workers) {
    new Sweep(tree, true).run(workers);
  }

  /** Visits every vertex after its ancestors, and advances a {@link #startSweep sweep}. */
  void topDown(EliminationTree tree, Supplier<IntConsumer> workers) {
    new Sweep(tree, false).run(workers);
  }

  /** Tasks are the small subtrees and, one by one, the vertices above them. */
  private final class Sweep {
    private final EliminationTree tree;
    private final boolean upwards;
    private final int[] waitingFor;
    private final PriorityQueue<Integer> ready;
    private int tasksLeft;

    Sweep(EliminationTree tree, boolean upwards) {
      this.tree = tree;
      this.upwards = upwards;
      waitingFor = new int[tree.vertexCount()];
      // Falling ranks go depth first, so the sets that are in use lie close together.
      ready = new PriorityQueue<>(Comparator.reverseOrder());
      for (int v = 0; v < tree.vertexCount(); v++) {
        int parent = tree.parent[v];
        if (parent < 0 || !isSmall(parent)) {
          tasksLeft++;
          if (upwards ? isSmall(v) : parent < 0) {
            ready.add(v);
          }
          if (parent >= 0) {
            waitingFor[parent]++;
          }
        }
      }
    }

    private boolean isSmall(int vertex) {
      return tree.size[vertex] <= SMALL_SUBTREE;
    }

    void run(Supplier<IntConsumer> workers) {
      BuildExecutor.this.run(
          () -> {
            IntConsumer worker = workers.get();
            for (int task = take(); task >= 0; task = take()) {
              int count = isSmall(task) ? tree.size[task] : 1;
              long work = 0;
              for (int i = 0; i < count; i++) {
                worker.accept(upwards ? task - count + 1 + i : task - i);
                work += tree.size[task - i];
              }
              advance(work);
              finish(task);
            }
          },
          this::wake);
    }

    private synchronized int take() {
      while (ready.isEmpty() && tasksLeft > 0 && !hasFailed()) {
        await(this);
      }
      return ready.isEmpty() || hasFailed() ? -1 : ready.remove();
    }

    private synchronized void finish(int task) {
      tasksLeft--;
      if (upwards) {
        if (tree.parent[task] >= 0 && --waitingFor[tree.parent[task]] == 0) {
          ready.add(tree.parent[task]);
        }
      } else if (!isSmall(task)) {
        for (int child = task - 1; child >= tree.lowest(task); child -= tree.size[child]) {
          ready.add(child);
        }
      }
      notifyAll();
    }

    private synchronized void wake() {
      notifyAll();
    }
  }
}
