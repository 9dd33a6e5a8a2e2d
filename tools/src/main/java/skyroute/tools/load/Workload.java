package skyroute.tools.load;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;
import skyroute.wire.QueryRequest;
import skyroute.wire.proto.RequestMessages;

/** A trial's requests by kind, each beside its protobuf message. */
final class Workload {
  final List<QueryRequest> routeRequests;
  final List<QueryRequest> skylineRequests;
  final List<QueryRequest> otherRequests;
  final List<RouteRequest> routes;
  final List<SkylineRequest> skylines;

  Workload(List<QueryRequest> requests) {
    routeRequests = requests.stream().filter(each -> each.kind() == Query.Kind.ROUTE).toList();
    skylineRequests = requests.stream().filter(each -> each.kind() == Query.Kind.SKYLINE).toList();
    otherRequests =
        requests.stream()
            .filter(each -> each.kind() == Query.Kind.MATRIX || each.kind() == Query.Kind.NEAREST)
            .toList();
    routes = routeRequests.stream().map(RequestMessages.ROUTE::write).toList();
    skylines = skylineRequests.stream().map(RequestMessages.SKYLINE::write).toList();
  }

  void needRoutes() {
    if (routes.isEmpty()) {
      throw SkyrouteException.invalid("this trial needs route queries");
    }
  }

  void needBothKinds() {
    if (routes.isEmpty() || skylines.isEmpty()) {
      throw SkyrouteException.invalid("this trial needs both route and skyline queries");
    }
  }

  /** Asks the requests in turn, round and round. */
  CompletableFuture<?> ask(SkyrouteClient client, int turn) {
    int position = turn % (routes.size() + skylines.size());
    return position < routes.size()
        ? client.routeAsync(routes.get(position))
        : client.skylineAsync(skylines.get(position - routes.size()));
  }

  /** Keeps so many calls open while {@code goOn}, waits for the last, and returns how many. */
  @SuppressWarnings("FutureReturnValueIgnored") // Whoever makes the calls looks at their outcomes.
  static int keepOpen(int open, BooleanSupplier goOn, IntFunction<CompletableFuture<?>> call) {
    Semaphore room = new Semaphore(open);
    int turn = 0;
    while (goOn.getAsBoolean()) {
      room.acquireUninterruptibly();
      call.apply(turn++).whenComplete((answer, fault) -> room.release());
    }
    room.acquireUninterruptibly(open);
    return turn;
  }

  static BooleanSupplier during(long nanos) {
    long started = System.nanoTime();
    return () -> System.nanoTime() - started < nanos;
  }
}
