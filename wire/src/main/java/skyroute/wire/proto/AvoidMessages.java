package skyroute.wire.proto;

import java.util.ArrayList;
import java.util.List;
import skyroute.engine.Avoid;
import skyroute.wire.json.AvoidJson;

/** Converts what a query avoids to and from the proto's message, whose areas are GeoJSON. */
final class AvoidMessages {
  private AvoidMessages() {}

  static Avoid read(skyroute.v1.Avoid message) {
    List<Avoid.Area> areas = new ArrayList<>();
    for (int i = 0; i < message.getAreasCount(); i++) {
      areas.addAll(AvoidJson.areas(message.getAreas(i), "area " + (i + 1) + " to avoid"));
    }
    message.getEdgesList().forEach(edge -> AvoidJson.edge(Integer.toUnsignedLong(edge)));
    return new Avoid(message.getEdgesList(), message.getWaysList(), areas);
  }

  static skyroute.v1.Avoid write(Avoid avoid) {
    return skyroute.v1.Avoid.newBuilder()
        .addAllEdges(avoid.edges())
        .addAllWays(avoid.ways())
        .addAllAreas(avoid.areas().stream().map(AvoidJson::geoJson).toList())
        .build();
  }
}
