package skyroute.wire;

import static skyroute.engine.Query.Kind.MATRIX;
import static skyroute.engine.Query.Kind.NEAREST;
import static skyroute.engine.Query.Kind.ROUTE;
import static skyroute.engine.Query.Kind.SKYLINE;

import java.util.List;
import java.util.Locale;
import skyroute.engine.Avoid;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;

/**
 * Every field of a query. The JSON reader, the protobuf converter and the command line all walk
 * this table, so a new row reaches each of them. A row gives the value's type, the option with its
 * label and help, and the kinds of query whose commands take the option (routes and skylines, if it
 * names none).
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum QueryField {
  FROM(Type.PLACE, "--from PLACE", "A vertex id or, on a map, @LAT,LON[,HEADING]."),
  TO(Type.PLACE, "--to PLACE", "Likewise."),
  VIA(Type.PLACES, "--via PLACE", "A stop on the way. Repeat it for several, in order."),
  SOURCES(Type.PLACES, "", "", MATRIX),
  TARGETS(Type.PLACES, "", "", MATRIX),
  NEAR(
      Type.PLACE,
      "--near @LAT,LON",
      "The coordinate. Add ,HEADING for roads that run that way.",
      NEAREST),
  COUNT(Type.COUNT, "--count N", "List up to N roads, at most 100. Default: 1.", NEAREST),
  MINIMIZE(
      Type.TEXT,
      "--minimize SCORE",
      "A cost, or an expression such as 'time + 2*toll'. Default: the first cost.",
      ROUTE,
      MATRIX),
  LIMITS(
      Type.LIMITS,
      "--limit COST=MOST",
      "An inclusive bound on a route's total. Repeat it for several costs.",
      ROUTE,
      SKYLINE,
      MATRIX),
  AVOID(Type.AVOID, "", "", Query.Kind.values()),
  LINEAR(Type.FLAG, "--linear", "Keep only routes that are best for a weighted sum.", SKYLINE),
  COSTS(Type.NAMES, "--costs COST", "Compare routes by these costs alone.", SKYLINE),
  EPSILON(
      Type.NUMBER,
      "--epsilon SHARE",
      "Accept an error of this share, such as 0.01: in a route's score, or in each cost of a skyline.",
      ROUTE,
      SKYLINE,
      MATRIX),
  MAX_ROUTES(Type.COUNT, "--max-routes K", "Return at most K exact routes, well spread.", SKYLINE),
  MAX_OVERLAP(
      Type.NUMBER,
      "--max-overlap SHARE",
      "Keep only routes that share at most this much, such as 0.7, with each better one.",
      SKYLINE),
  METHOD(Type.METHOD, "", ""),
  PATH(Type.FLAG, "", ""),
  STEPS(Type.FLAG, "--steps", "Give turn-by-turn directions."),
  EXPLAIN(Type.FLAG, "--explain", "Report the work behind the answer."),
  SNAP_RADIUS(
      Type.NUMBER,
      "--snap-radius METRES",
      "How far a coordinate may lie from a road. Default: 1000.",
      Query.Kind.values()),
  INDEX(Type.TEXT, "", "");

  /** What a field holds, and the Java class of its value. */
  public enum Type {
    PLACE(String.class),
    /** A list of places. */
    PLACES(List.class),
    TEXT(String.class),
    FLAG(Boolean.class),
    NUMBER(Double.class),
    COUNT(Integer.class),
    METHOD(Method.class),
    /** A list of strings. */
    NAMES(List.class),
    /** A list of {@link Query.Limit}. */
    LIMITS(List.class),
    AVOID(Avoid.class);

    public final Class<?> valueClass;

    Type(Class<?> valueClass) {
      this.valueClass = valueClass;
    }
  }

  public static final List<QueryField> ALL = List.of(values());

  public final Type type;

  /** Empty where the commands declare the option themselves. */
  public final String option;

  public final String help;
  public final List<Query.Kind> kinds;

  QueryField(Type type, String option, String help, Query.Kind... kinds) {
    this.type = type;
    this.option = option;
    this.help = help;
    this.kinds = kinds.length == 0 ? List.of(ROUTE, SKYLINE) : List.of(kinds);
  }

  /** Hands a value to the builder, which checks its range. */
  @SuppressWarnings("unchecked")
  void set(Query.Builder query, Object value) {
    switch (this) {
      case FROM, TO, SOURCES, TARGETS, NEAR, INDEX -> {} // QueryRequest reads these itself.
      case VIA -> ((List<String>) value).forEach(query::via);
      case COUNT -> query.count((Integer) value);
      case MINIMIZE -> query.minimize(score((String) value));
      case LIMITS -> ((List<Query.Limit>) value).forEach(l -> query.limit(l.cost(), l.value()));
      case AVOID -> query.avoid((Avoid) value);
      case LINEAR -> query.linear((Boolean) value);
      case COSTS -> query.costs((List<String>) value);
      case EPSILON -> query.epsilon((Double) value);
      case MAX_ROUTES -> query.maxRoutes((Integer) value);
      case MAX_OVERLAP -> query.maxOverlap((Double) value);
      case METHOD -> query.method((Method) value);
      case PATH -> query.path((Boolean) value);
      case STEPS -> query.steps((Boolean) value);
      case EXPLAIN -> query.explain((Boolean) value);
      case SNAP_RADIUS -> query.snapRadius((Double) value);
    }
  }

  /** Refuses an empty score, which gRPC would take for no score at all. */
  private static String score(String text) {
    if (text.isEmpty()) {
      throw SkyrouteException.invalid("the score is empty; give a cost's name or an expression");
    }
    return text;
  }

  public String jsonName() {
    return this == LINEAR ? "skyline" : name().toLowerCase(Locale.ROOT);
  }

  public String protoName() {
    return this == FROM ? "source" : this == TO ? "target" : name().toLowerCase(Locale.ROOT);
  }
}
