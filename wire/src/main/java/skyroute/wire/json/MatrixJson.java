package skyroute.wire.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Snap;
import skyroute.wire.Decimals;
import skyroute.wire.MatrixWriter;

/** Writes a matrix as one line of JSON, with a table for each cost. */
public final class MatrixJson implements MatrixWriter {
  private final AnswerWriter answer;
  private final JsonWriter json;
  private final StringBuilder row = new StringBuilder();
  private List<Cost> costs = List.of();
  private String buildId = "";
  private @Nullable String trafficId;
  private List<Matrix.Place> sources = List.of();
  private List<Matrix.Place> targets = List.of();
  private Method method = Method.AUTO;
  private double epsilon;

  public MatrixJson(AnswerWriter answer) {
    this.answer = answer;
    json = answer.json;
  }

  @Override
  public void begin(String buildId, List<Cost> costs, Matrix block) throws IOException {
    this.buildId = buildId;
    trafficId = block.traffic();
    this.costs = costs;
    sources = block.sources();
    targets = block.targets();
    method = block.method();
    epsilon = block.epsilon();
    answer.begin("ok");
    json.name("costs").beginObject();
  }

  @Override
  public boolean goesByCost() {
    return true;
  }

  @Override
  public void row(Matrix block, int source, int cost) throws IOException {
    if (source == 0) {
      json.name(costs.get(cost).name()).beginArray();
    }
    int decimals = costs.get(cost).decimals();
    row.setLength(0);
    for (int target = 0; target < targets.size(); target++) {
      long scaled = block.scaledCost(source, target, cost);
      row.append(target == 0 ? '[' : ',');
      if (scaled == Matrix.NO_ROUTE) {
        row.append("null");
      } else {
        Decimals.append(row, scaled, decimals);
      }
    }
    json.jsonValue(row.append(']').toString());
    if (source + 1 == sources.size()) {
      json.endArray();
    }
  }

  @Override
  public void end() throws IOException {
    json.endObject();
    if (Stream.concat(sources.stream(), targets.stream())
        .anyMatch(place -> place.failure() != null)) {
      json.name("errors").beginArray();
      writeErrors("source", sources);
      writeErrors("target", targets);
      json.endArray();
    }
    writeSnaps("sources", sources);
    writeSnaps("targets", targets);
    if (epsilon > 0) {
      json.name("epsilon").jsonValue(Decimals.text(epsilon));
    }
    json.name("method").value(method.toString());
    AnswerWriter.writeOrigin(json, buildId, trafficId);
    answer.end();
  }

  private void writeErrors(String side, List<Matrix.Place> places) throws IOException {
    for (int position = 0; position < places.size(); position++) {
      SkyrouteException failure = places.get(position).failure();
      if (failure != null) {
        json.beginObject().name(side).value(position);
        json.name("error").value(failure.getMessage()).endObject();
      }
    }
  }

  private void writeSnaps(String name, List<Matrix.Place> places) throws IOException {
    AnswerWriter.writeSnaps(
        json, name, places.stream().<@Nullable Snap>map(Matrix.Place::snap).toList());
  }
}
