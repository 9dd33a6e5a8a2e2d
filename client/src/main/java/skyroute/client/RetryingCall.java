package skyroute.client;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Context;
import io.grpc.Deadline;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call, with its retries: it sends some requests and collects every response. A batch goes on
 * from its first unanswered query. Any other call starts afresh, so no answer mixes two servers.
 */
final class RetryingCall<Q, R> {
  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long MAX_PAUSE_MILLIS = 2000;

  /** A client's threads never keep its JVM from ending. */
  static final ThreadFactory DAEMONS =
      task -> {
        Thread thread = new Thread(task, "skyroute-client");
        thread.setDaemon(true);
        return thread;
      };

  /**
   * Runs retries and callers' callbacks, which may block. With two cores or fewer, {@link
   * CompletableFuture}'s own executor would start a thread for each.
   */
  static final Executor CALLBACKS = Executors.newCachedThreadPool(DAEMONS);

  private final Replicas replicas;
  private final MethodDescriptor<Q, R> method;
  private final CallOptions options;
  private final List<Q> requests;
  private final int retries;
  private final boolean batch;
  private final Context context = Context.current();
  private final CompletableFuture<List<R>> result = new CompletableFuture<>();

  // Attempts follow one another, and gRPC calls one listener's methods one at a time.
  private final List<R> responses = new ArrayList<>();
  private int failures;
  private Consumer<R> watcher = response -> {};
  private volatile @Nullable Attempt current;

  RetryingCall(
      Replicas replicas,
      MethodDescriptor<Q, R> method,
      CallOptions options,
      List<Q> requests,
      int retries) {
    this.replicas = replicas;
    this.method = method;
    this.options = options;
    this.requests = requests;
    this.retries = retries;
    batch = !method.getType().clientSendsOneMessage();
  }

  /** Shows each response as it comes, on a network thread, even if it is later asked for again. */
  RetryingCall<Q, R> watchedBy(Consumer<R> watcher) {
    this.watcher = watcher;
    return this;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The stage only passes a cancellation on.
  CompletableFuture<List<R>> start(Channel first) {
    result.whenComplete(
        (answers, fault) -> {
          Attempt attempt = current;
          if (result.isCancelled() && attempt != null) {
            attempt.cancel();
          }
        });
    attempt(first);
    return result;
  }

  private void attempt(Channel channel) {
    try {
      Attempt attempt = new Attempt(channel.newCall(method, options));
      attempt.start();
      if (result.isCancelled()) {
        attempt.cancel();
      }
    } catch (RuntimeException e) {
      result.completeExceptionally(Status.fromThrowable(e).asRuntimeException());
    }
  }

  private void closed(Status status, Metadata trailers, boolean progressed) {
    boolean whole = batch ? responses.size() == requests.size() : !responses.isEmpty();
    if (whole && (batch || status.isOk())) {
      result.complete(Collections.unmodifiableList(responses));
      return;
    }
    Status fault =
        status.isOk() ? Status.INTERNAL.withDescription("the server's answer is short") : status;
    if (batch && progressed) {
      failures = 0;
    }
    // A batch past the server's cap on its length is answered as far as the cap.
    boolean cutShort = batch && progressed && fault.getCode() == Status.Code.RESOURCE_EXHAUSTED;
    long pause = pause();
    if ((cutShort || (lostServer(fault) && failures++ < retries)) && canWait(pause)) {
      if (!batch) {
        responses.clear();
      }
      if (pause > 0) {
        replicas.hurry();
      }
      CompletableFuture.delayedExecutor(pause, MILLISECONDS, CALLBACKS)
          .execute(context.wrap(() -> attempt(replicas.next())));
    } else {
      result.completeExceptionally(fault.asRuntimeException(trailers));
    }
  }

  /** A connection that breaks, here or behind a proxy, shows as any of these. */
  private static boolean lostServer(Status status) {
    return switch (status.getCode()) {
      case UNAVAILABLE, UNKNOWN, INTERNAL, CANCELLED -> true;
      default -> false;
    };
  }

  /** Nothing before the first retry, which goes to another replica; then doubling, with jitter. */
  private long pause() {
    if (failures == 0) {
      return 0;
    }
    long most = Math.min(MAX_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failures - 1, 10));
    return ThreadLocalRandom.current().nextLong(most * 3 / 4, most + 1);
  }

  private boolean canWait(long millis) {
    Deadline deadline = options.getDeadline();
    return !result.isDone()
        && !replicas.isClosed()
        && !context.isCancelled()
        && (deadline == null || deadline.timeRemaining(MILLISECONDS) > millis);
  }

  private final class Attempt extends ClientCall.Listener<R> {
    private final ClientCall<Q, R> call;
    private final int answeredBefore = responses.size();
    private int sent = answeredBefore;
    private boolean finished;

    Attempt(ClientCall<Q, R> call) {
      this.call = call;
    }

    synchronized void start() {
      current = this;
      call.start(this, new Metadata());
      call.request(Integer.MAX_VALUE);
      send();
    }

    synchronized void cancel() {
      finished = true;
      call.cancel("the caller cancelled it", null);
    }

    /** Sends as much as flow control allows; a single request does not wait. */
    private synchronized void send() {
      while (!finished && sent < requests.size() && (!batch || call.isReady())) {
        call.sendMessage(requests.get(sent++));
      }
      if (!finished && sent == requests.size()) {
        finished = true;
        call.halfClose();
      }
    }

    @Override
    public void onReady() {
      if (batch) {
        send();
      }
    }

    @Override
    public void onMessage(R response) {
      responses.add(response);
      watcher.accept(response);
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
      closed(status, trailers, responses.size() > answeredBefore);
    }
  }
}
