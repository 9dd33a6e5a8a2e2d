package skyroute.client;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import skyroute.v1.MatrixRequest;
import skyroute.v1.MatrixResponse;
import skyroute.v1.RouterGrpc;

/**
 * One matrix, whose rows are shared among the replicas. A share that loses its server is asked
 * again.
 */
final class MatrixCall {
  private final Replicas replicas;
  private final CallOptions options;
  private final int retries;
  private final MatrixRequest request;
  private final IntConsumer progress;
  private final Context context = Context.current();
  private final CompletableFuture<CostMatrix> result = new CompletableFuture<>();
  private final List<CompletableFuture<?>> calls = new CopyOnWriteArrayList<>();

  MatrixCall(
      Replicas replicas,
      CallOptions options,
      int retries,
      MatrixRequest request,
      IntConsumer progress) {
    this.replicas = replicas;
    this.options = options;
    this.retries = retries;
    this.request = request;
    this.progress = progress;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The stage only passes a cancellation on.
  CompletableFuture<CostMatrix> start() {
    List<Channel> usable = replicas.usable();
    ask(usable.subList(0, Math.max(1, Math.min(usable.size(), request.getSourcesCount()))));
    result.whenComplete((matrix, fault) -> calls.forEach(call -> call.cancel(false)));
    return result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome of the stages reaches the result.
  private void ask(List<Channel> channels) {
    int count = channels.size();
    AtomicIntegerArray received = new AtomicIntegerArray(count);
    List<CompletableFuture<List<MatrixResponse>>> shares = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int share = i;
      Consumer<MatrixResponse> watcher =
          part -> {
            received.set(share, part.getFirstRow() + part.getRowCount());
            progress.accept(IntStream.range(0, count).map(received::get).sum());
          };
      shares.add(
          new RetryingCall<>(
                  replicas,
                  RouterGrpc.getMatrixMethod(),
                  options,
                  List.of(share(share, count)),
                  retries)
              .watchedBy(watcher)
              .start(channels.get(share)));
    }
    calls.addAll(shares);
    shares.forEach(share -> share.exceptionally(fault -> fail(fault)));
    CompletableFuture.allOf(shares.toArray(CompletableFuture<?>[]::new))
        .thenRun(context.wrap(() -> join(shares.stream().map(CompletableFuture::join).toList())))
        .whenComplete(
            (done, fault) -> {
              if (fault != null) {
                fail(fault);
              }
            });
    if (result.isDone()) {
      shares.forEach(share -> share.cancel(false));
    }
  }

  private List<MatrixResponse> fail(Throwable fault) {
    result.completeExceptionally(fault);
    return List.of();
  }

  private MatrixRequest share(int share, int count) {
    List<String> sources = request.getSourcesList();
    long size = sources.size();
    MatrixRequest.Builder part = request.toBuilder().clearSources();
    part.addAllSources(
        sources.subList((int) (size * share / count), (int) (size * (share + 1) / count)));
    return (request.getTargetsCount() == 0 && count > 1 ? part.addAllTargets(sources) : part)
        .build();
  }

  /** If the replicas differ in their builds or their traffic, one of them must give every row. */
  private void join(List<List<MatrixResponse>> shares) {
    long origins =
        shares.stream()
            .map(parts -> parts.get(0).getOutline())
            .map(outline -> List.of(outline.getBuildId(), outline.getTrafficId()))
            .distinct()
            .count();
    if (origins > 1) {
      ask(List.of(replicas.next()));
    } else {
      result.complete(new CostMatrix(shares));
    }
  }
}
