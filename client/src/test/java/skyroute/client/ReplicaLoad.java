package skyroute.client;

import static java.util.Collections.nCopies;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import skyroute.v1.Route;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;

/** The Java load of .ci/checks/replicas, which describes it. Its argument is an address. */
final class ReplicaLoad {
  private static final RouteRequest TRIP =
      RouteRequest.newBuilder().setSource("1").setTarget("9").putLimits("toll", 3).build();
  private static final SkylineRequest CHOICES =
      SkylineRequest.newBuilder().setSource("1").setTarget("9").build();

  private final SkyrouteClient client;
  private final AtomicLong calls = new AtomicLong();
  private volatile boolean stopped;

  private ReplicaLoad(SkyrouteClient client) {
    this.client = client;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try (SkyrouteClient client = SkyrouteClient.to(args[0]).build()) {
      new ReplicaLoad(client).run();
    }
  }

  private void run() throws IOException, InterruptedException {
    List<Thread> threads =
        Stream.<Callable<Boolean>>of(this::describe, this::route, this::batch, this::skyline)
            .map(call -> new Thread(() -> repeat(call)))
            .toList();
    threads.forEach(Thread::start);
    System.in.readAllBytes();
    stopped = true;
    for (Thread thread : threads) {
      thread.join();
    }
    System.out.println("made " + calls + " calls");
  }

  private void repeat(Callable<Boolean> call) {
    for (; !stopped; calls.incrementAndGet()) {
      try {
        if (!call.call()) {
          System.out.println("lost: a wrong answer");
        }
      } catch (Exception e) {
        System.out.println("lost: " + e);
      }
    }
  }

  private boolean describe() throws InterruptedException {
    System.out.println("at " + client.describe().getIndexes(0).getName());
    Thread.sleep(50);
    return true;
  }

  private boolean route() {
    return time(client.route(TRIP).getRoute()) == 900;
  }

  private boolean batch() {
    return client.routeBatch(nCopies(20, TRIP)).stream()
        .map(each -> time(each.getAnswer().getRoute()))
        .toList()
        .equals(nCopies(20, 900.0));
  }

  private boolean skyline() {
    return client.skyline(CHOICES).getRoutesList().stream()
        .map(ReplicaLoad::time)
        .toList()
        .equals(List.of(600.0, 900.0));
  }

  private static double time(Route route) {
    return route.getCostsOrThrow("time");
  }
}
