package skyroute.engine.place;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Query;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;

/** The two places of one query, resolved. A router reuses it from query to query. */
public final class Trip {
  private final Places places;
  private final Ends sources;
  private final Ends targets;

  Trip(Places places, int costCount) {
    this.places = places;
    sources = new Ends(costCount);
    targets = new Ends(costCount);
  }

  /** Resolves the query's places. Vertex ids take tens of nanoseconds and allocate nothing. */
  public void resolve(Query query) {
    sources.clear();
    targets.clear();
    places.resolve(query.from(), true, sources);
    places.resolve(query.to(), false, targets);
  }

  public Ends sources() {
    return sources;
  }

  public Ends targets() {
    return targets;
  }

  public @Nullable Snap from() {
    return null;
  }

  public @Nullable Snap to() {
    return null;
  }

  /** Describes a route in the user's terms. The result refers neither to the file nor to this. */
  public RoutePath describe(Walk walk) {
    List<String> ids = Arrays.stream(walk.vertices()).mapToObj(places::vertexId).toList();
    return new RoutePath() {
      @Override
      public List<String> vertices() {
        return ids;
      }

      @Override
      public int[] edges() {
        return walk.edges().clone();
      }

      @Override
      public long[] ways() {
        return new long[0];
      }

      @Override
      public @Nullable String polyline() {
        return null;
      }
    };
  }
}
