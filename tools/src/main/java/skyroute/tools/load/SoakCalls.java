package skyroute.tools.load;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import skyroute.client.SkyrouteClient;
import skyroute.v1.LabelsRequest;
import skyroute.v1.RouteBatchResponse;
import skyroute.v1.RouteResponse;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.proto.AnswerDecoder;
import skyroute.wire.proto.MatrixDecoder;
import skyroute.wire.proto.NearestMessages;
import skyroute.wire.proto.RequestMessages;

/** Makes a soak's calls, and checks each answer against the build and the traffic that it names. */
final class SoakCalls {
  private static final int BATCH = 8;

  private final ServerProcess server;
  private final SkyrouteClient client;
  private final Workload work;
  private final SoakQueries queries;
  private final List<QueryRequest> paths;
  private final BiFunction<String, String, ExpectedAnswers> expected;
  private final SplittableRandom random = new SplittableRandom(1);

  /** {@code expected} takes the id of a build and that of a traffic, and fails on unknown ones. */
  SoakCalls(
      ServerProcess server,
      SkyrouteClient client,
      Workload work,
      SoakQueries queries,
      BiFunction<String, String, ExpectedAnswers> expected) {
    this.server = server;
    this.client = client;
    this.work = work;
    this.queries = queries;
    this.expected = expected;
    paths = work.routeRequests.stream().map(route -> route.with(QueryField.PATH, true)).toList();
  }

  /**
   * Starts a call, and says whether its answer is right. Of 200 calls, one each is a skyline, a
   * batch, a label, a description and a route in OSRM's protocol. Four are paths, five are of the
   * mixed kinds, and the rest are routes.
   */
  CompletableFuture<Boolean> next() {
    int kind = random.nextInt(200);
    if (kind == 0) {
      return ask(pick(work.skylineRequests));
    } else if (kind == 1) {
      return batch(IntStream.range(0, BATCH).mapToObj(i -> pick(work.routeRequests)).toList());
    } else if (kind == 2 && !queries.labelled.isEmpty()) {
      return label(pick(queries.labelled));
    } else if (kind == 3) {
      return client
          .describeAsync()
          .thenApply(list -> list.getIndexes(0))
          .thenApply(
              index -> expected.apply(index.getBuildId(), index.getTraffic().getId()) != null);
    } else if (kind == 4 && !queries.osrm.isEmpty()) {
      return osrm(pick(queries.osrm));
    }
    return ask(pick(kind < 9 ? paths : kind < 14 ? queries.mixed : work.routeRequests));
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private CompletableFuture<Boolean> ask(QueryRequest request) {
    return switch (request.kind()) {
      case ROUTE ->
          client
              .routeAsync(RequestMessages.ROUTE.write(request))
              .thenApply(answer -> isRight(request, answer));
      case SKYLINE ->
          client
              .skylineAsync(RequestMessages.SKYLINE.write(request))
              .thenApply(
                  answer ->
                      expected
                          .apply(
                              answer.getOutcome().getBuildId(), answer.getOutcome().getTrafficId())
                          .isRight(request, AnswerDecoder.reply(answer)));
      case MATRIX ->
          client
              .matrixAsync(RequestMessages.MATRIX.write(request))
              .thenApply(
                  answer ->
                      expected
                          .apply(answer.outline().getBuildId(), answer.outline().getTrafficId())
                          .isRight(request, MatrixDecoder.reply(answer.parts())));
      case NEAREST ->
          client
              .nearestAsync(RequestMessages.NEAREST.write(request))
              .thenApply(
                  answer ->
                      expected
                          .apply(answer.getBuildId(), answer.getTrafficId())
                          .isRight(request, NearestMessages.read(answer)));
    };
  }

  private boolean isRight(QueryRequest request, RouteResponse answer) {
    return expected
        .apply(answer.getOutcome().getBuildId(), answer.getOutcome().getTrafficId())
        .isRight(request, AnswerDecoder.reply(answer));
  }

  private CompletableFuture<Boolean> batch(List<QueryRequest> requests) {
    return client
        .routeBatchAsync(requests.stream().map(RequestMessages.ROUTE::write).toList())
        .thenApply(answers -> answers.stream().map(RouteBatchResponse::getAnswer).toList())
        .thenApply(
            answers ->
                IntStream.range(0, BATCH).allMatch(i -> isRight(requests.get(i), answers.get(i))));
  }

  private CompletableFuture<Boolean> label(String vertex) {
    return client
        .labelsAsync(LabelsRequest.newBuilder().setVertex(vertex).build())
        .thenApply(
            label ->
                expected
                    .apply(label.getBuildId(), label.getIgnoredTrafficId())
                    .isRight(vertex, label));
  }

  private CompletableFuture<Boolean> osrm(SoakQueries.OsrmRoute route) {
    return server
        .get(route.path())
        .thenApply(body -> JsonParser.parseString(body).getAsJsonObject())
        .thenApply(
            answer ->
                expected
                    .apply(text(answer, "build_id"), text(answer, "traffic_id"))
                    .isRight(route, answer));
  }

  private static String text(JsonObject answer, String field) {
    return answer.has(field) ? answer.get(field).getAsString() : "";
  }
}
