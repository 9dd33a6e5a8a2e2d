package skyroute.tools.load;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import skyroute.client.SkyrouteClient;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.Question;
import skyroute.tools.query.RemoteMessages;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;

/** A trial's questions by kind, each beside its request. */
final class Workload {
  final List<Question> routeQuestions;
  final List<Question> skylineQuestions;
  final List<RouteRequest> routes;
  final List<SkylineRequest> skylines;

  Workload(List<Question> questions) {
    routeQuestions = questions.stream().filter(question -> !question.skyline()).toList();
    skylineQuestions = questions.stream().filter(Question::skyline).toList();
    routes = routeQuestions.stream().map(RemoteMessages::route).toList();
    skylines = skylineQuestions.stream().map(RemoteMessages::skyline).toList();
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

  /** Asks the questions in turn, round and round. */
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
