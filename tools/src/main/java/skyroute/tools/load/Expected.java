package skyroute.tools.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.LabelCursor;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Router;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;
import skyroute.tools.query.RemoteMessages;
import skyroute.v1.LabelsResponse;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineResponse;

/** Digests of what one build answers in process. It is immutable. */
final class Expected {
  /** Labels are asked for the sources of so many of the first routes. */
  static final int LABELS = 50;

  final String buildId;
  private final List<Long> routes = new ArrayList<>();
  private final List<Long> paths = new ArrayList<>();
  private final List<Long> skylines = new ArrayList<>();
  private final Map<String, Long> labels = new HashMap<>();

  Expected(Path file, Workload work) {
    try (Index index = Index.open(file)) {
      buildId = index.info().buildId();
      Router router = index.newRouter();
      for (Question question : work.routeQuestions) {
        routes.add(digest(Reply.of(index.info(), router.route(copy(question.query(), false)))));
        paths.add(digest(Reply.of(index.info(), router.route(copy(question.query(), true)))));
      }
      for (Question question : work.skylineQuestions) {
        skylines.add(digest(Reply.of(index.info(), router.skyline(question.query()))));
      }
      if (index.info().methods().contains(Method.LABELS)
          && work.routes.stream().noneMatch(route -> route.getSource().startsWith("@"))) {
        work.routes.stream()
            .limit(LABELS)
            .forEach(route -> labels.put(route.getSource(), digest(index, route.getSource())));
      }
    }
  }

  private static Query copy(Query query, boolean path) {
    Query.Builder copy =
        Query.between(query.from(), query.to())
            .method(query.method())
            .snapRadius(query.snapRadius())
            .path(path);
    query.limits().forEach(limit -> copy.limit(limit.cost(), limit.value()));
    String score = query.minimize();
    return (score == null ? copy : copy.minimize(score)).build();
  }

  boolean hasLabels() {
    return !labels.isEmpty();
  }

  boolean isRight(int position, boolean path, RouteResponse answer) {
    return (path ? paths : routes).get(position) == digest(RemoteMessages.reply(answer));
  }

  boolean isRight(int position, SkylineResponse answer) {
    return answer.getComplete() && skylines.get(position) == digest(RemoteMessages.reply(answer));
  }

  boolean isRight(String vertex, LabelsResponse label) {
    CRC32C crc = new CRC32C();
    label.getSetsList().forEach(set -> crc.update(set.getEntries().asReadOnlyByteBuffer()));
    return label.getComplete() && Long.valueOf(crc.getValue()).equals(labels.get(vertex));
  }

  private static long digest(Index index, String vertex) {
    CRC32C crc = new CRC32C();
    try (LabelCursor label = index.labels(vertex, LabelCursor.Direction.TO_HUBS)) {
      while (label.next()) {
        crc.update(label.entries());
      }
    }
    return crc.getValue();
  }

  private static long digest(Reply reply) {
    Answer answer = reply.answer();
    long digest = mix(answer.status().name().hashCode(), Arrays.hashCode(answer.least()));
    for (Route route : answer.routes()) {
      for (int cost = 0; cost < reply.costs().size(); cost++) {
        digest = mix(digest, route.scaledCost(cost));
      }
      digest = mix(digest, Double.doubleToLongBits(route.score()));
      RoutePath path = route.path();
      if (path != null) {
        digest = mix(mix(digest, Arrays.hashCode(path.edges())), path.vertices().hashCode());
      }
    }
    return digest;
  }

  private static long mix(long digest, long value) {
    return Long.rotateLeft(digest * 0x9E3779B97F4A7C15L, 23) + value;
  }
}
