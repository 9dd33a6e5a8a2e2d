package skyroute.server;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Worker threads for one kind of query, behind a bounded queue. */
final class Lane implements AutoCloseable {
  private final String name;
  private final int maxQueue;
  private final int capacity;
  private final ThreadPoolExecutor pool;

  /** Tasks that run or wait. */
  private final AtomicInteger admitted = new AtomicInteger();

  Lane(String name, int threads, int maxQueue) {
    this.name = name;
    this.maxQueue = maxQueue;
    capacity = threads + maxQueue;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new DefaultThreadFactory("skyroute-" + name, true),
            // Only a closed lane rejects, and by then every call has been cancelled.
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Queues a call's work, or refuses it. A call that ends while it waits leaves the queue. */
  void submit(Call call, Runnable work) {
    if (admitted.incrementAndGet() > capacity) {
      admitted.decrementAndGet();
      throw new Refusal(
          Refusal.Reason.QUEUE_FULL,
          "the server is overloaded: its "
              + name
              + " queue of "
              + maxQueue
              + " is full; try again later");
    }
    Task task = new Task(call, work);
    pool.execute(task);
    call.whenEnded(task::withdraw);
  }

  /** Queues more work for a stream that was admitted before, whatever the queue's length. */
  void resume(Call call, Runnable work) {
    admitted.incrementAndGet();
    pool.execute(new Task(call, work));
  }

  String name() {
    return name;
  }

  int waiting() {
    return pool.getQueue().size();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private final class Task implements Runnable {
    private final Call call;
    private final Runnable work;

    /** 1 until the task gives its place back. */
    private final AtomicInteger place = new AtomicInteger(1);

    private volatile boolean started;

    Task(Call call, Runnable work) {
      this.call = call;
      this.work = work;
    }

    @Override
    public void run() {
      started = true;
      try {
        call.checkCancelled();
        work.run();
      } catch (RuntimeException | Error e) {
        call.fail(e);
      } finally {
        admitted.addAndGet(-place.getAndSet(0));
      }
    }

    /** The place is free before the client hears the outcome, and so before its next call. */
    void withdraw() {
      if (!started) {
        pool.remove(this);
      }
      admitted.addAndGet(-place.getAndSet(0));
    }
  }
}
