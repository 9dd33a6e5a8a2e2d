package skyroute.engine.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.engine.MapFeature.Kind;
import skyroute.engine.NameMatch;
import skyroute.engine.geometry.NamePattern.Fit;
import skyroute.engine.query.QueryBudget;
import skyroute.format.FeatureView;
import skyroute.format.Point;
import skyroute.format.StreetView;

/**
 * One search for a name. It reads every name once, and then every road if some name fits, so an
 * index stores nothing for it.
 */
final class NameSearch {
  private static final Kind[] KINDS = Kind.values();

  /** Only this many of the best roads and features are kept, however many fit. */
  private static final int MAX_CANDIDATES = 20_000;

  /** Roads of one name in neighbouring cells of this grid, about 700 m wide, are one street. */
  private static final int CELL_BITS = 16;

  private static final double LOCALITY_METRES = 4000;

  /** A name that fits. */
  private record Name(String text, Fit fit, @Nullable Kind kind) {}

  private record Candidate(Name name, long point, double distance) {}

  private record Cell(Name name, int row, int column) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate, Fit>comparing(candidate -> candidate.name.fit)
          .thenComparingDouble(Candidate::distance);

  private final @Nullable FeatureView features;
  private final NamePattern pattern;
  private final long near;
  private final double shrink;
  private final QueryBudget budget;
  private final PriorityQueue<Candidate> kept = new PriorityQueue<>(BEST_FIRST.reversed());

  NameSearch(
      @Nullable RoadNames roads,
      @Nullable FeatureView features,
      NamePattern pattern,
      long near,
      QueryBudget budget) {
    this.features = features;
    this.pattern = pattern;
    this.near = near;
    this.budget = budget;
    shrink = Earth.shrink(near);
    if (roads != null) {
      offerRoads(roads);
    }
    if (features != null) {
      offerFeatures(features);
    }
  }

  /** Candidates come from the nearest outwards, so the rest of a street follows its first road. */
  List<NameMatch> best(int count) {
    List<NameMatch> matches = new ArrayList<>();
    Set<Cell> covered = new HashSet<>();
    for (Candidate candidate : kept.stream().sorted(BEST_FIRST).toList()) {
      long cell = Viewport.cell(candidate.point, CELL_BITS);
      int row = Point.latitude(cell);
      int column = Point.longitude(cell);
      if (!covered.contains(new Cell(candidate.name, row, column))) {
        matches.add(toMatch(candidate));
        if (matches.size() == count) {
          break;
        }
      }
      for (int up = -1; up <= 1; up++) {
        for (int right = -1; right <= 1; right++) {
          covered.add(new Cell(candidate.name, row + up, column + right));
        }
      }
    }
    return matches;
  }

  private void offerRoads(RoadNames roads) {
    StreetView streets = roads.streets();
    Int2ObjectHashMap<Name> fitting = new Int2ObjectHashMap<>();
    for (int street = 0; street < streets.count(); street++) {
      budget.step(1);
      Name name = name(streets.text(streets.name(street)), null);
      Name ref = name(streets.text(streets.ref(street)), null);
      Name better = ref.fit.compareTo(name.fit) < 0 ? ref : name;
      if (better.fit != Fit.NONE) {
        fitting.put(street, better);
      }
    }
    RoadShape shape = new RoadShape(roads.map());
    for (int road = 0; road < roads.map().roads().count() && !fitting.isEmpty(); road++) {
      budget.step(1);
      Name name = fitting.get(roads.street(road));
      if (name != null) {
        int middle = shape.of(road).segments() / 2;
        offer(name, Earth.between(shape.point(middle), shape.point(middle + 1), 0.5));
      }
    }
  }

  private void offerFeatures(FeatureView features) {
    for (int feature = 0; feature < features.count(); feature++) {
      budget.step(1);
      Name name = name(features.name(feature), KINDS[features.kind(feature)]);
      // Nobody travels to a river as a whole.
      if (name.fit != Fit.NONE && name.kind != Kind.RIVER) {
        offer(name, Earth.between(features.southWest(feature), features.northEast(feature), 0.5));
      }
    }
  }

  private Name name(String text, @Nullable Kind kind) {
    return new Name(text, text.isEmpty() ? Fit.NONE : pattern.fit(text), kind);
  }

  private void offer(Name name, long point) {
    kept.add(new Candidate(name, point, Earth.flatDistance(near, point, shrink) / pull(name.kind)));
    if (kept.size() > MAX_CANDIDATES) {
      kept.remove();
    }
  }

  /** A settlement ranks with a street that is this many times as near. */
  private static int pull(@Nullable Kind kind) {
    return kind == null
        ? 1
        : switch (kind) {
          case CITY -> 100;
          case TOWN -> 20;
          case SUBURB, VILLAGE -> 5;
          default -> 1;
        };
  }

  private NameMatch toMatch(Candidate candidate) {
    return new NameMatch(
        candidate.name.text,
        candidate.name.kind,
        features == null ? "" : locality(features, candidate.point),
        Point.degrees(Point.latitude(candidate.point)),
        Point.degrees(Point.longitude(candidate.point)));
  }

  private String locality(FeatureView features, long point) {
    int nearest = -1;
    double least = LOCALITY_METRES / Earth.METRES_PER_UNIT;
    for (int place = 0;
        place < features.count() && KINDS[features.kind(place)].compareTo(Kind.HAMLET) <= 0;
        place++) {
      double distance = Earth.flatDistance(point, features.southWest(place), shrink);
      if (distance > 0 && distance < least) {
        nearest = place;
        least = distance;
      }
    }
    return nearest < 0 ? "" : features.name(nearest);
  }
}
