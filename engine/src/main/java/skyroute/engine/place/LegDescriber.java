package skyroute.engine.place;

import java.util.List;
import skyroute.engine.Query;
import skyroute.engine.Step;
import skyroute.engine.guidance.Directions;
import skyroute.engine.guidance.Junction;
import skyroute.engine.guidance.Track;
import skyroute.format.EdgeDetailView;
import skyroute.format.Point;

/** Gives a leg its path, its steps and its length. It belongs to one thread. */
final class LegDescriber {
  private final PlaceResolver resolver;
  private final Places places;
  private final PathDescriber paths;
  private final JunctionReader junctions;

  LegDescriber(PlaceResolver resolver) {
    this.resolver = resolver;
    places = resolver.places;
    paths = new PathDescriber(resolver);
    junctions = new JunctionReader(resolver);
  }

  /** Coordinates alone, with no map, give a length only along with steps. */
  Description describe(Course course, EndpointPair ends, Query query) {
    Stretches stretches = new Stretches(course, resolver);
    DescribedPath path = query.path() ? paths.describe(course) : null;
    if (path != null && query.annotations() && places.map != null) {
      path = path.with(Annotations.of(stretches, path.points(), resolver));
    }
    if (!query.steps()) {
      return new Description(
          path, List.of(), places.isMap() ? stretches.totalLength() : Description.NO_LENGTH);
    }
    Track track = track(stretches, path == null ? paths.line(course) : path.points());
    List<Step> steps =
        Directions.of(track, places.streets(), asked(ends.source()), asked(ends.target()));
    return new Description(
        path, steps, places.map == null ? Description.NO_LENGTH : track.lengths[track.count]);
  }

  private static long asked(Endpoint place) {
    return place.position == null ? Point.NONE : place.position.point();
  }

  /** Copies out of the index what directions need. */
  private Track track(Stretches stretches, long[] line) {
    Track track = new Track(stretches.count, resolver.graph.costCount(), line);
    for (int i = 0; i < track.count; i++) {
      for (int cost = 0; cost < track.costs.length; cost++) {
        track.costs[cost][i + 1] = track.costs[cost][i] + stretches.cost(i, cost);
      }
      track.streets[i] = places.streets().from(stretches.end(i));
      track.lengths[i + 1] = track.lengths[i] + stretches.length(i);
      track.firstPoints[i + 1] = track.firstPoints[i] + stretches.segments(i);
    }
    for (int i = 1, heading = -1; i < track.count && line.length > 0; i++) {
      Junction junction =
          junctions.read(
              line[track.firstPoints[i]],
              stretches.vertex(i),
              EdgeDetailView.opposite(stretches.end(i - 1)),
              stretches.end(i),
              heading);
      track.junctions[i] = junction;
      heading = junction.bearing(junction.out());
    }
    if (track.count == 0) {
      track.streets[0] = anyStreetAt(places.original(stretches.vertex(0)));
    }
    return track;
  }

  private int anyStreetAt(int vertex) {
    EdgeDetailView details = places.details;
    return details == null || details.firstEnd(vertex) == details.firstEnd(vertex + 1)
        ? 0
        : places.streets().from(details.endAt(details.firstEnd(vertex)));
  }
}
