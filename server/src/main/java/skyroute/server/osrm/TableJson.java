package skyroute.server.osrm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Snap;
import skyroute.server.dispatch.MatrixSink;
import skyroute.server.http.HttpCall;
import skyroute.wire.MatrixWriter;

/**
 * Sends a table, with a pass over the rows for each of its arrays. The code comes last, as it may
 * yet fail.
 */
final class TableJson implements MatrixSink, MatrixWriter {
  private static final String FALLBACK_CELLS = "fallback_speed_cells";
  private static final String DURATIONS = "durations";

  private final TableExchange table;
  private final HttpCall call;
  private final JsonBytes json = new JsonBytes();

  /** The name of the array that each pass writes. */
  private final List<String> arrays = new ArrayList<>();

  private Measures measures = new Measures(List.of(), Measures.NONE, Measures.NONE);
  private String buildId = "";
  private @Nullable String trafficId;

  /** The ends of the straight lines of {@code fallback_speed}. */
  private double[] starts = {};

  private double[] finishes = {};
  private int fallbackCells;

  TableJson(TableExchange table, HttpCall call) {
    this.table = table;
    this.call = call;
    if (table.hasDurations) {
      arrays.add(DURATIONS);
    }
    if (table.hasDistances) {
      arrays.add("distances");
    }
    if (table.fallbackSpeed > 0) {
      arrays.add(FALLBACK_CELLS);
    }
  }

  @Override
  public void begin(String buildId, List<Cost> costs, Matrix block) {
    this.buildId = buildId;
    trafficId = block.traffic();
    measures = Measures.of(costs);
    table.check(measures);
    List<Snap> sources = block.sources().stream().map(TableJson::snap).toList();
    List<Snap> destinations = block.targets().stream().map(TableJson::snap).toList();
    starts = points(table.sources, sources);
    finishes = points(table.destinations, destinations);
    json.raw('{');
    if (table.request.hasWaypoints) {
      writeWaypoints("sources", block.sources());
      writeWaypoints("destinations", block.targets());
    }
  }

  /** In this protocol, one place with no road fails the whole table. */
  private static Snap snap(Matrix.Place place) {
    SkyrouteException failure = place.failure();
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(place.snap());
  }

  private double[] points(int[] positions, List<Snap> snaps) {
    double[] given = table.request.coordinates;
    return table.fallsBackOnSnapped
        ? snaps.stream()
            .flatMapToDouble(at -> DoubleStream.of(at.latitude(), at.longitude()))
            .toArray()
        : IntStream.range(0, 2 * positions.length)
            .mapToDouble(i -> given[2 * positions[i / 2] + i % 2])
            .toArray();
  }

  private void writeWaypoints(String name, List<Matrix.Place> places) {
    json.string(name).raw(":[");
    for (int i = 0; i < places.size(); i++) {
      Matrix.Place place = places.get(i);
      json.element(i)
          .beginWaypoint(snap(place), place.streetName(), table.request.hasHints)
          .raw('}');
    }
    json.raw("],");
  }

  @Override
  public int passes(List<Cost> costs) {
    return arrays.size();
  }

  @Override
  public void row(Matrix block, int source, int pass) {
    String array = arrays.get(pass);
    if (source == 0) {
      json.raw(pass == 0 ? "" : "],").string(array).raw(":[");
    }
    if (array.equals(FALLBACK_CELLS)) {
      writeFallbackCells(block, source);
    } else {
      json.element(source);
      writeValues(block, source, array.equals(DURATIONS));
    }
  }

  private void writeValues(Matrix block, int source, boolean areDurations) {
    int cost = areDurations ? measures.duration() : measures.distance();
    int decimals = measures.decimals(cost);
    double factor = areDurations ? table.scaleFactor : 1;
    for (int target = 0; target < table.destinations.length; target++) {
      long scaled = block.scaledCost(source, target, cost);
      json.raw(target == 0 ? '[' : ',');
      if (scaled != Matrix.NO_ROUTE && factor == 1) {
        json.scaled(scaled, decimals);
      } else if (scaled != Matrix.NO_ROUTE) {
        json.rounded(factor * measures.value(scaled, cost), 1);
      } else if (table.fallbackSpeed > 0) {
        double metres = Coordinates.metres(starts, source, finishes, target);
        json.rounded(areDurations ? factor * (metres / table.fallbackSpeed) : metres, 1);
      } else {
        json.raw("null");
      }
    }
    json.raw(']');
  }

  private void writeFallbackCells(Matrix block, int source) {
    for (int target = 0; target < table.destinations.length; target++) {
      if (block.scaledCost(source, target, 0) == Matrix.NO_ROUTE) {
        json.element(fallbackCells++).raw('[').whole(source).raw(',').whole(target).raw(']');
      }
    }
  }

  @Override
  public void end() {
    json.raw(']').source(buildId, trafficId).raw(",\"code\":\"Ok\"}");
  }

  @Override
  public MatrixWriter writer() {
    return this;
  }

  @Override
  public boolean isDue() {
    return call.isDue(json.size());
  }

  @Override
  public void send() {
    call.send(HttpCall.JSON, json.take(), "]");
  }

  @Override
  public void complete() {
    call.finish(HttpCall.JSON, json.take());
  }
}
