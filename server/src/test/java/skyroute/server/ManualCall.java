package skyroute.server;

import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A call that reads only when it is told to. */
final class ManualCall<Q, R> extends ClientCall.Listener<R> {
  final ClientCall<Q, R> call;
  final List<R> received = new CopyOnWriteArrayList<>();
  final CompletableFuture<Status> closed = new CompletableFuture<>();

  ManualCall(ManagedChannel channel, MethodDescriptor<Q, R> method) {
    call = channel.newCall(method, CallOptions.DEFAULT);
    call.start(this, new Metadata());
  }

  /** Sends the only request, and waits for nothing. */
  ManualCall<Q, R> ask(Q request) {
    call.sendMessage(request);
    call.halfClose();
    return this;
  }

  ManualCall<Q, R> readOne() throws Exception {
    int before = received.size();
    call.request(1);
    Running.eventually("a message comes", () -> received.size() > before);
    return this;
  }

  Status readAll() {
    call.request(Integer.MAX_VALUE / 2);
    return closed.join();
  }

  @Override
  public void onMessage(R message) {
    received.add(message);
  }

  @Override
  public void onClose(Status status, Metadata trailers) {
    closed.complete(status);
  }
}
