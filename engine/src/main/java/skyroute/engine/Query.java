package skyroute.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable question for a {@link Router}: about two places, about many, or about one. */
public final class Query {
  /** How far, in metres, a coordinate may lie from a road unless the query says otherwise. */
  public static final double DEFAULT_SNAP_RADIUS = 1000;

  /** The most stops between the two places of a query. */
  public static final int MAX_STOPS = 500;

  /** The most sources of a matrix, and the most targets. */
  public static final int MAX_PLACES = 100_000;

  /** The most cells of a matrix. */
  public static final long MAX_CELLS = 100_000_000;

  /** The most roads that a query may ask for near a coordinate. */
  public static final int MAX_COUNT = 100;

  /** What is asked for. Each kind has its own method of {@link Router}, and its own options. */
  public enum Kind {
    ROUTE,
    SKYLINE,
    MATRIX,
    NEAREST;

    /** Refuses a query with an option that this kind would ignore. */
    public void check(Query query) {
      checkPlaces(query);
      if (this == SKYLINE && query.minimize != null) {
        throw SkyrouteException.invalid(
            "a query asks for a skyline or minimizes a score, not both");
      }
      if (this != SKYLINE && (query.linear || !query.costs.isEmpty() || query.maxRoutes > 0)) {
        throw SkyrouteException.invalid("linear, costs and max_routes apply only to a skyline");
      }
      if (this != SKYLINE && query.maxOverlap < 1) {
        throw SkyrouteException.invalid("max_overlap applies only to a skyline");
      }
    }

    private void checkPlaces(Query query) {
      if ((this == MATRIX) == query.sources.isEmpty()
          || (this == NEAREST) == query.near.isEmpty()) {
        throw SkyrouteException.invalid(
            "a route or a skyline takes from and to, a matrix takes sources, and nearest takes near");
      }
      if ((this == MATRIX || this == NEAREST)
          && (!query.via.isEmpty() || query.path || query.explain)) {
        throw SkyrouteException.invalid("via, path and explain apply only to a route or a skyline");
      }
      if ((this == MATRIX || this == NEAREST) && query.steps) {
        throw SkyrouteException.invalid("steps apply only to a route or a skyline");
      }
      if (this == NEAREST
          && (query.minimize != null || !query.limits.isEmpty() || query.epsilon > 0)) {
        throw SkyrouteException.invalid(
            "minimize, limits and epsilon do not apply to the roads near a point");
      }
      if (this != NEAREST && query.count > 0) {
        throw SkyrouteException.invalid("count applies only to the roads near a point");
      }
    }
  }

  /** An inclusive upper bound, in the user's units, on a route's total of one cost. */
  public record Limit(String cost, BigDecimal value) {}

  /**
   * A pruning technique of the papers, which can be switched on or off to measure it. Naming one
   * makes {@link Method#PARTITION} run the paper's own search, even where weighted labels would be
   * faster. Without the vertex filter, {@link Method#IBAS} is plain A*.
   */
  public enum Technique {
    CONTOURS,
    VERTEX_FILTER
  }

  private final String from;
  private final String to;
  private final List<String> via;
  private final List<String> sources;
  private final List<String> targets;
  private final String near;
  private final int count;
  private final @Nullable String minimize;
  private final List<Limit> limits;
  private final Avoid avoid;
  private final Method method;
  private final boolean path;
  private final boolean steps;
  private final boolean annotations;
  private final boolean linear;
  private final List<String> costs;
  private final double epsilon;
  private final int maxRoutes;
  private final double maxOverlap;
  private final boolean explain;
  private final double snapRadius;
  private final List<Technique> with;
  private final List<Technique> without;

  private Query(Builder builder) {
    from = builder.from;
    to = builder.to;
    via = List.copyOf(builder.via);
    sources = builder.sources;
    targets = builder.targets;
    near = builder.near;
    count = builder.count;
    minimize = builder.minimize;
    limits = List.copyOf(builder.limits);
    avoid = builder.avoid;
    method = builder.method;
    path = builder.path || builder.annotations;
    steps = builder.steps;
    annotations = builder.annotations;
    linear = builder.linear;
    costs = builder.costs;
    epsilon = builder.epsilon;
    maxRoutes = builder.maxRoutes;
    maxOverlap = builder.maxOverlap;
    explain = builder.explain;
    snapRadius = builder.snapRadius;
    with = List.copyOf(builder.with);
    without = List.copyOf(builder.without);
  }

  /**
   * Starts a query. A place is a vertex id or, where there are coordinates, {@code @LAT,LON} or
   * {@code @LAT,LON,HEADING}.
   */
  public static Builder between(String from, String to) {
    return new Builder(from, to);
  }

  /** Starts a query for {@link Router#matrix}: the best route from each source to each target. */
  public static Builder matrix(List<String> sources, List<String> targets) {
    if (sources.isEmpty() || targets.isEmpty()) {
      throw SkyrouteException.invalid("a matrix needs at least one source and one target");
    }
    if (Math.max(sources.size(), targets.size()) > MAX_PLACES
        || (long) sources.size() * targets.size() > MAX_CELLS) {
      throw new SkyrouteException(
          SkyrouteException.Code.RESOURCE_EXHAUSTED,
          "the matrix is %d by %d, but may have %d places a side and %d cells; split it"
              .formatted(sources.size(), targets.size(), MAX_PLACES, MAX_CELLS));
    }
    Builder builder = new Builder("", "");
    builder.sources = List.copyOf(sources);
    builder.targets = List.copyOf(targets);
    return builder;
  }

  /** Starts a query for {@link Router#nearest}: the roads near a coordinate. */
  public static Builder near(String coordinate) {
    if (coordinate.isEmpty()) {
      throw SkyrouteException.invalid("give a coordinate to look near, as in @42.5063,1.5218");
    }
    Builder builder = new Builder("", "");
    builder.near = coordinate;
    return builder;
  }

  public String from() {
    return from;
  }

  public String to() {
    return to;
  }

  public List<String> via() {
    return via;
  }

  /** Empty unless it asks for a matrix, as {@link #targets} is. */
  public List<String> sources() {
    return sources;
  }

  public List<String> targets() {
    return targets;
  }

  /** Empty unless it asks for the roads near a coordinate. */
  public String near() {
    return near;
  }

  public int count() {
    return Math.max(1, count);
  }

  public @Nullable String minimize() {
    return minimize;
  }

  public List<Limit> limits() {
    return limits;
  }

  public Avoid avoid() {
    return avoid;
  }

  public Method method() {
    return method;
  }

  public boolean path() {
    return path;
  }

  public boolean steps() {
    return steps;
  }

  public boolean annotations() {
    return annotations;
  }

  public boolean linear() {
    return linear;
  }

  public List<String> costs() {
    return costs;
  }

  public double epsilon() {
    return epsilon;
  }

  public int maxRoutes() {
    return maxRoutes;
  }

  public double maxOverlap() {
    return maxOverlap;
  }

  public boolean explain() {
    return explain;
  }

  public double snapRadius() {
    return snapRadius;
  }

  public List<Technique> with() {
    return with;
  }

  public List<Technique> without() {
    return without;
  }

  /** Collects a query's options. */
  public static final class Builder {
    private final String from;
    private final String to;
    private final List<String> via = new ArrayList<>();
    private List<String> sources = List.of();
    private List<String> targets = List.of();
    private String near = "";
    private int count;
    private @Nullable String minimize;
    private final List<Limit> limits = new ArrayList<>();
    private Avoid avoid = Avoid.NOTHING;
    private Method method = Method.AUTO;
    private boolean path;
    private boolean steps;
    private boolean annotations;
    private boolean linear;
    private List<String> costs = List.of();
    private double epsilon;
    private int maxRoutes;
    private double maxOverlap = 1;
    private boolean explain;
    private double snapRadius = DEFAULT_SNAP_RADIUS;
    private final List<Technique> with = new ArrayList<>();
    private final List<Technique> without = new ArrayList<>();

    private Builder(String from, String to) {
      this.from = from;
      this.to = to;
    }

    /** Adds a stop after the others. Limits, the score and the skyline apply to the whole route. */
    public Builder via(String place) {
      if (via.size() == MAX_STOPS) {
        throw SkyrouteException.invalid("a query may have " + MAX_STOPS + " stops");
      }
      via.add(place);
      return this;
    }

    /** Near a coordinate only: the most roads to list. The default is 1. */
    public Builder count(int count) {
      if (count < 1 || count > MAX_COUNT) {
        throw SkyrouteException.invalid("the count is " + count + "; use 1 to " + MAX_COUNT);
      }
      this.count = count;
      return this;
    }

    /** Not for skylines: a cost's name or a monotone expression. The default is the first cost. */
    public Builder minimize(String score) {
      minimize = score;
      return this;
    }

    public Builder limit(String cost, BigDecimal value) {
      if (value.signum() < 0) {
        throw SkyrouteException.invalid(
            "the limit on " + SkyrouteException.quote(cost) + " is negative; costs never are");
      }
      limits.add(new Limit(cost, value));
      return this;
    }

    public Builder limit(String cost, long value) {
      return limit(cost, BigDecimal.valueOf(value));
    }

    /** The roads that no route may use, and no coordinate may snap to. */
    public Builder avoid(Avoid avoid) {
      this.avoid = avoid;
      return this;
    }

    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /** Whether routes come with their vertices, edges and polyline. The default is no. */
    public Builder path(boolean path) {
      this.path = path;
      return this;
    }

    /** Whether routes come with their {@link Route#steps}. The default is no. */
    public Builder steps(boolean steps) {
      this.steps = steps;
      return this;
    }

    /**
     * Whether routes come with paths that also have {@link RoutePath#nodes} and {@link
     * RoutePath#segmentCosts}. The default is no.
     */
    public Builder annotations(boolean annotations) {
      this.annotations = annotations;
      return this;
    }

    /** Skylines only: keep the routes that are best for some weighted sum. */
    public Builder linear(boolean linear) {
      this.linear = linear;
      return this;
    }

    /** Skylines only: compare routes by these costs alone. Empty means all. */
    public Builder costs(List<String> costs) {
      this.costs = List.copyOf(costs);
      return this;
    }

    /**
     * Lets a route's score be above the best by this share; or lets a skyline match every exact
     * route within this share of each cost. 0 means exact.
     */
    public Builder epsilon(double epsilon) {
      if (!(epsilon >= 0 && epsilon <= 1)) {
        throw SkyrouteException.invalid("epsilon is " + epsilon + "; use 0 to 1, such as 0.01");
      }
      this.epsilon = epsilon;
      return this;
    }

    /** Skylines only: return at most this many routes, well spread. 0 means all. */
    public Builder maxRoutes(int maxRoutes) {
      if (maxRoutes < 0) {
        throw SkyrouteException.invalid("max routes is " + maxRoutes + "; it cannot be negative");
      }
      this.maxRoutes = maxRoutes;
      return this;
    }

    /**
     * Skylines only: return the best route, and then only routes that share at most this much of
     * their length with each one before. With {@link #maxRoutes}, the first so many. 1 means all.
     */
    public Builder maxOverlap(double share) {
      if (!(share >= 0 && share <= 1)) {
        throw SkyrouteException.invalid("max overlap is " + share + "; use 0 to 1, such as 0.7");
      }
      maxOverlap = share;
      return this;
    }

    /** Whether the answer carries an {@link Explanation}. */
    public Builder explain(boolean explain) {
      this.explain = explain;
      return this;
    }

    /** How far, in metres, a coordinate may lie from a road. */
    public Builder snapRadius(double metres) {
      if (!(metres > 0 && Double.isFinite(metres))) {
        throw SkyrouteException.invalid("the snap radius is " + metres + "; give metres above 0");
      }
      snapRadius = metres;
      return this;
    }

    public Builder with(Technique technique) {
      with.add(technique);
      return this;
    }

    public Builder without(Technique technique) {
      without.add(technique);
      return this;
    }

    public Query build() {
      return new Query(this);
    }
  }
}
