package skyroute.engine.geometry;

import org.agrona.collections.Hashing;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Road;
import skyroute.format.EdgeDetailView;
import skyroute.format.IndexFile;
import skyroute.format.StreetView;

/** The names of the roads of a {@link SpatialIndex}. */
record RoadNames(SpatialIndex map, EdgeDetailView details, StreetView streets) {
  static @Nullable RoadNames find(IndexFile file, SpatialIndex map) {
    EdgeDetailView details = EdgeDetailView.find(file);
    StreetView streets = StreetView.find(file);
    return details == null || streets == null ? null : new RoadNames(map, details, streets);
  }

  int street(int road) {
    int edge = map.edges().edge(map.roads().arc(map.roads().firstArc(road)));
    return details.street(EdgeDetailView.end(edge, false));
  }

  /** Equal for roads that have the same name and the same ref. */
  long key(int road) {
    int street = street(road);
    return Hashing.compoundKey(streets.name(street), streets.ref(street));
  }

  /** A line that is named after a road. */
  Road named(int road, int rank, String polyline) {
    int street = street(road);
    return new Road(
        rank, polyline, streets.text(streets.name(street)), streets.text(streets.ref(street)));
  }
}
