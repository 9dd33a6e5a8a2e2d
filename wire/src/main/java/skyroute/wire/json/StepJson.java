package skyroute.wire.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Step;
import skyroute.engine.Street;
import skyroute.wire.Decimals;

/** Writes a route's length and its steps. */
final class StepJson {
  private StepJson() {}

  static void writeLength(JsonWriter json, double metres) throws IOException {
    if (!Double.isNaN(metres)) {
      json.name("length").jsonValue(Decimals.text(Math.round(metres * 10), 1));
    }
  }

  static void writeSteps(JsonWriter json, List<Cost> costs, List<Step> steps) throws IOException {
    if (!steps.isEmpty()) {
      json.name("steps").beginArray();
      for (Step step : steps) {
        write(json, costs, step);
      }
      json.endArray();
    }
  }

  private static void write(JsonWriter json, List<Cost> costs, Step step) throws IOException {
    Street street = step.street();
    json.beginObject().name("type").value(step.type().toString());
    writeUnlessEmpty(json, "modifier", step.modifier());
    if (step.exit() > 0) {
      json.name("exit").value(step.exit());
    }
    writeUnlessEmpty(json, "rotary_name", step.rotaryName());
    json.name("name").value(street.name());
    writeUnlessEmpty(json, "ref", street.ref());
    writeUnlessEmpty(json, "destinations", street.destinations());
    writeUnlessEmpty(json, "exits", street.exits());
    json.name("road_class").value(street.roadClass().name().toLowerCase(Locale.ROOT));
    json.name("mode").value(street.mode().name().toLowerCase(Locale.ROOT));
    json.name("driving_side").value(street.keepsLeft() ? "left" : "right");
    if (!Double.isNaN(step.latitude())) {
      json.name("latitude").jsonValue(Decimals.text(Math.round(step.latitude() * 1e7), 7));
      json.name("longitude").jsonValue(Decimals.text(Math.round(step.longitude() * 1e7), 7));
      json.name("bearing_before").value(step.bearingBefore());
      json.name("bearing_after").value(step.bearingAfter());
    }
    AnswerWriter.writeCosts(json.name("costs"), costs, step::scaledCost);
    writeLength(json, step.length());
    writeUnlessEmpty(json, "polyline", step.polyline());
    json.endObject();
  }

  private static void writeUnlessEmpty(JsonWriter json, String name, @Nullable Object value)
      throws IOException {
    if (value != null && !value.toString().isEmpty()) {
      json.name(name).value(value.toString());
    }
  }
}
