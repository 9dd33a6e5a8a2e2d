package skyroute.tools.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.LabelCursor;
import skyroute.engine.QueryCaps;
import skyroute.engine.Route;
import skyroute.tools.query.LocalBackend;
import skyroute.v1.LabelsResponse;
import skyroute.wire.QueryRequest;
import skyroute.wire.Reply;
import skyroute.wire.Result;
import skyroute.wire.json.AnswerWriter;

/** What one build answers in process under one table of traffic, or none. It is thread-safe. */
final class ExpectedAnswers implements AutoCloseable {
  /** A table comes round again under other ids, so the id is no part of what is compared. */
  private static final Pattern TRAFFIC_ID = Pattern.compile(",\"traffic_id\":\"\\w+\"");

  final String buildId;
  private final Index index;
  private final LocalBackend backend;
  private final IdentityHashMap<QueryRequest, Long> digests = new IdentityHashMap<>();

  ExpectedAnswers(Path file, @Nullable Path traffic) throws IOException {
    backend = new LocalBackend(file, "", QueryCaps.defaults(), traffic, note -> {});
    index = Index.open(file);
    buildId = index.info().buildId();
  }

  /** Compares all that an answer would print. */
  boolean isRight(QueryRequest request, Result answer) {
    return expected(request) == digest(answer);
  }

  private synchronized long expected(QueryRequest request) {
    return digests.computeIfAbsent(request, first -> digest(backend.answer(first)));
  }

  /** Compares the duration of an answer in OSRM's protocol. */
  synchronized boolean isRight(SoakQueries.OsrmRoute asked, JsonObject answer) {
    Reply reply = (Reply) backend.answer(asked.query());
    List<Route> routes = reply.answer().routes();
    if (routes.isEmpty() || !answer.has("routes")) {
      return routes.isEmpty() && answer.get("code").getAsString().equals("NoRoute");
    }
    int time = reply.costs().stream().map(Cost::name).toList().indexOf("time");
    JsonObject route = answer.getAsJsonArray("routes").get(0).getAsJsonObject();
    return route
            .get("duration")
            .getAsBigDecimal()
            .compareTo(reply.costs().get(time).value(routes.get(0).scaledCost(time)))
        == 0;
  }

  boolean isRight(String vertex, LabelsResponse label) {
    CRC32C received = new CRC32C();
    label.getSetsList().forEach(set -> received.update(set.getEntries().asReadOnlyByteBuffer()));
    CRC32C stored = new CRC32C();
    try (LabelCursor cursor = index.labels(vertex, LabelCursor.Direction.TO_HUBS)) {
      while (cursor.next()) {
        stored.update(cursor.entries());
      }
    }
    return label.getComplete() && received.getValue() == stored.getValue();
  }

  private static long digest(Result answer) {
    StringWriter json = new StringWriter();
    try {
      new AnswerWriter(json, null).finish(answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = TRAFFIC_ID.matcher(json.getBuffer()).replaceFirst("");
    return Hashing.farmHashFingerprint64().hashString(text, UTF_8).asLong();
  }

  @Override
  public void close() {
    backend.close();
    index.close();
  }
}
