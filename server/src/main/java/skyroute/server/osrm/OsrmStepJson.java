package skyroute.server.osrm;

import java.util.List;
import java.util.Locale;
import skyroute.engine.Step;
import skyroute.engine.Street;

/** Writes the steps of a route. */
final class OsrmStepJson {
  private OsrmStepJson() {}

  /** Opens a step, and writes all its fields but its totals. */
  static void begin(JsonBytes json, Step step, GeometryFormat geometry) {
    Street street = step.street();
    json.raw("{\"name\":").string(street.name());
    writeIfAny(json, ",\"ref\":", street.ref());
    writeIfAny(json, ",\"destinations\":", street.destinations());
    writeIfAny(json, ",\"exits\":", street.exits());
    writeIfAny(json, ",\"rotary_name\":", step.rotaryName());
    json.raw(",\"mode\":\"").raw(street.mode().name().toLowerCase(Locale.ROOT));
    json.raw("\",\"driving_side\":\"").raw(street.keepsLeft() ? "left" : "right");
    geometry.write(json.raw("\",\"geometry\":"), step.coordinates());
    writeManeuver(json, step);
    json.raw(",\"intersections\":[");
    List<Step.Intersection> intersections = step.intersections();
    for (int i = 0; i < intersections.size(); i++) {
      writeIntersection(json.element(i), intersections.get(i));
    }
    json.raw(']');
  }

  private static void writeIfAny(JsonBytes json, String prefix, String text) {
    if (!text.isEmpty()) {
      json.raw(prefix).string(text);
    }
  }

  private static void writeManeuver(JsonBytes json, Step step) {
    json.raw(",\"maneuver\":{\"type\":\"").raw(step.type().toString());
    Step.Modifier modifier = step.modifier();
    if (modifier != null) {
      json.raw("\",\"modifier\":\"").raw(modifier.toString());
    }
    json.raw("\",\"location\":").location(step.latitude(), step.longitude());
    json.raw(",\"bearing_before\":").whole(step.bearingBefore());
    json.raw(",\"bearing_after\":").whole(step.bearingAfter());
    if (step.exit() > 0) {
      json.raw(",\"exit\":").whole(step.exit());
    }
    json.raw('}');
  }

  private static void writeIntersection(JsonBytes json, Step.Intersection at) {
    json.raw("{\"location\":").location(at.latitude(), at.longitude()).raw(",\"bearings\":[");
    for (int road = 0; road < at.roadCount(); road++) {
      json.element(road).whole(at.bearing(road));
    }
    json.raw("],\"entry\":[");
    for (int road = 0; road < at.roadCount(); road++) {
      json.element(road).raw(at.canEnter(road) ? "true" : "false");
    }
    json.raw(']');
    if (at.in() >= 0) {
      json.raw(",\"in\":").whole(at.in());
    }
    if (at.out() >= 0) {
      json.raw(",\"out\":").whole(at.out());
    }
    json.raw('}');
  }
}
