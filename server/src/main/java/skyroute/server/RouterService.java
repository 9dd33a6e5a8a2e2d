package skyroute.server;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.grpc.Context;
import io.grpc.Deadline;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.v1.DescribeRequest;
import skyroute.v1.DescribeResponse;
import skyroute.v1.LabelsRequest;
import skyroute.v1.RouteBatchRequest;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouterGrpc;
import skyroute.v1.SkylineRequest;

/** The service {@code skyroute.v1.Router}. Its handlers run on network threads and never block. */
final class RouterService {
  /** Starts to answer a call's only request, and returns what to do when more can be sent. */
  private interface Handler<Q, R> {
    Runnable start(Q request, GrpcCall<R> call);
  }

  private final Dispatcher dispatcher;
  private final ScheduledExecutorService timer;

  RouterService(Dispatcher dispatcher, ScheduledExecutorService timer) {
    this.dispatcher = dispatcher;
    this.timer = timer;
  }

  ServerServiceDefinition definition() {
    MethodDescriptor<RouteRequest, Encoded> route =
        answering(RouterGrpc.getRouteMethod(), Encoded.MARSHALLER);
    MethodDescriptor<Sized<RouteBatchRequest>, Encoded> batch =
        RouterGrpc.getRouteBatchMethod().toBuilder(
                Sized.marshaller(RouterGrpc.getRouteBatchMethod().getRequestMarshaller()),
                Encoded.MARSHALLER)
            .build();
    MethodDescriptor<SkylineRequest, Encoded> skyline =
        answering(RouterGrpc.getSkylineMethod(), Encoded.MARSHALLER);
    MethodDescriptor<LabelsRequest, LabelPart> labels =
        answering(RouterGrpc.getLabelsMethod(), LabelPart.MARSHALLER);
    ServiceDescriptor service =
        ServiceDescriptor.newBuilder(RouterGrpc.SERVICE_NAME)
            .setSchemaDescriptor(RouterGrpc.getServiceDescriptor().getSchemaDescriptor())
            .addMethod(route)
            .addMethod(batch)
            .addMethod(skyline)
            .addMethod(labels)
            .addMethod(RouterGrpc.getDescribeMethod())
            .build();
    return ServerServiceDefinition.builder(service)
        .addMethod(route, single(this::route))
        .addMethod(batch, (call, headers) -> BatchStream.open(call, askedTimeout(), dispatcher))
        .addMethod(skyline, single(this::skyline))
        .addMethod(labels, single(this::labels))
        .addMethod(RouterGrpc.getDescribeMethod(), single(this::describe))
        .build();
  }

  /** The same method, for a server that encodes its own responses. */
  private static <Q, R> MethodDescriptor<Q, R> answering(
      MethodDescriptor<Q, ?> method, MethodDescriptor.Marshaller<R> responses) {
    return method.toBuilder(method.getRequestMarshaller(), responses).build();
  }

  private Runnable route(RouteRequest request, GrpcCall<Encoded> call) {
    dispatcher.route(Messages.question(request), call, found -> call.complete(found.response()));
    return () -> {};
  }

  private Runnable skyline(SkylineRequest request, GrpcCall<Encoded> call) {
    dispatcher.skyline(
        Messages.question(request),
        call,
        (served, method) -> new SkylineParts(call, served, method));
    return call::wake;
  }

  private Runnable labels(LabelsRequest request, GrpcCall<LabelPart> call) {
    dispatcher.openStream(call);
    return LabelStream.open(request, call, dispatcher.registry, timer)::pump;
  }

  private Runnable describe(DescribeRequest request, GrpcCall<DescribeResponse> call) {
    DescribeResponse.Builder response = DescribeResponse.newBuilder();
    dispatcher.registry.current().forEach(served -> response.addIndexes(Messages.index(served)));
    call.complete(response.build());
    return () -> {};
  }

  private static @Nullable Long askedTimeout() {
    Deadline deadline = Context.current().getDeadline();
    return deadline == null ? null : deadline.timeRemaining(NANOSECONDS);
  }

  private <Q, R> ServerCallHandler<Q, R> single(Handler<Q, R> handler) {
    return (call, headers) -> {
      long timeout = dispatcher.timeout(askedTimeout());
      // Asking for two shows up a client that sends more than one.
      call.request(2);
      return new SingleRequest<>(new GrpcCall<>(call, dispatcher.metrics, timeout), handler);
    };
  }

  private static final class SingleRequest<Q, R> extends ServerCall.Listener<Q> {
    private final GrpcCall<R> call;
    private final Handler<Q, R> handler;
    private @Nullable Q request;
    private Runnable whenReady = () -> {};

    SingleRequest(GrpcCall<R> call, Handler<Q, R> handler) {
      this.call = call;
      this.handler = handler;
    }

    @Override
    public void onMessage(Q message) {
      if (request != null) {
        call.fail(SkyrouteException.invalid("this call takes one request, and it got more"));
      }
      request = message;
    }

    @Override
    public void onHalfClose() {
      try {
        if (request == null) {
          throw SkyrouteException.invalid("this call takes one request, and it got none");
        }
        call.checkCancelled();
        whenReady = handler.start(request, call);
        whenReady.run();
      } catch (RuntimeException | Error e) {
        call.fail(e);
      }
    }

    @Override
    public void onReady() {
      whenReady.run();
    }

    @Override
    public void onCancel() {
      call.cancel();
    }

    /** The call is still open here only if gRPC itself has closed it. */
    @Override
    public void onComplete() {
      call.cancel();
    }
  }
}
