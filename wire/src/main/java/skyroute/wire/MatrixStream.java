package skyroute.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import skyroute.engine.IndexInfo;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;

/**
 * Hands a planned matrix to a writer in order, while other threads compute a few blocks ahead. The
 * writing thread computes too, so it never depends on them to start.
 */
public final class MatrixStream {
  /** The part of the work that differs between a server and a command. */
  public interface Work {
    /** Computes a block, on any thread. */
    Matrix compute(int block);

    /** Called on the writing thread before it computes a block or waits for one. */
    default void pause() {}

    /** Called on the writing thread after each row. It may wait, or throw to stop. */
    void written(long rows, long allRows) throws InterruptedException;
  }

  private final int blockCount;
  private final Work work;
  private final Executor helpers;
  private final int ahead;

  /** The blocks that were asked for and are not yet taken, by their place in the whole stream. */
  private final Map<Integer, FutureTask<Matrix>> pending = new ConcurrentHashMap<>();

  private int asked;

  /** Keeps up to {@code ahead} blocks in progress besides the next. */
  public MatrixStream(MatrixPlan plan, Work work, Executor helpers, int ahead) {
    blockCount = plan.blockCount();
    this.work = work;
    this.helpers = helpers;
    this.ahead = ahead;
  }

  /**
   * Writes the whole matrix. If the writer makes several passes, the blocks are kept for them where
   * they fit in {@code keptBytes}, and else computed again.
   */
  public void writeTo(MatrixWriter writer, IndexInfo info, long keptBytes)
      throws IOException, InterruptedException {
    try {
      Matrix block = take(0, blockCount);
      writer.begin(info.buildId(), info.costs(), block);
      long rows = block.sources().size();
      int passes = writer.passes(info.costs());
      boolean keeps =
          passes > 1
              && Long.BYTES * rows * block.targets().size() * info.costs().size() <= keptBytes;
      List<Matrix> kept = new ArrayList<>();
      int length = passes * blockCount;
      for (int place = 0; place < length; place++) {
        int pass = place / blockCount;
        if (keeps && pass > 0) {
          block = kept.get(place % blockCount);
        } else if (place > 0) {
          block = take(place, keeps ? blockCount : length);
        }
        if (keeps && pass == 0) {
          kept.add(block);
        }
        for (int source = block.firstRow(); source < block.endRow(); source++) {
          writer.row(block, source, pass);
          work.written(pass * rows + source + 1, passes * rows);
        }
      }
      writer.end();
    } finally {
      pending.clear();
    }
  }

  private Matrix take(int place, int end) throws InterruptedException {
    work.pause();
    for (; asked < end && asked <= place + ahead; asked++) {
      int next = asked;
      pending.put(next, new FutureTask<>(() -> work.compute(next % blockCount)));
      if (next > place) {
        helpers.execute(() -> run(next));
      }
    }
    FutureTask<Matrix> wanted = Objects.requireNonNull(pending.get(place));
    for (int next = place; next < asked && !wanted.isDone(); next++) {
      run(next);
    }
    try {
      return wanted.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      pending.remove(place);
    }
  }

  /** Does nothing if another thread has started on that block. */
  private void run(int place) {
    FutureTask<Matrix> task = pending.get(place);
    if (task != null) {
      task.run();
    }
  }
}
