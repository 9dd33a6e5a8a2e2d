package skyroute.server.osrm;

import static skyroute.engine.SkyrouteException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import skyroute.engine.Cost;
import skyroute.engine.Query;
import skyroute.server.osrm.OsrmException.Code;
import skyroute.wire.Decimals;
import skyroute.wire.QueryField;

/** The fields of a query that the services fill alike. */
final class QueryFields {
  /** OSRM looks for a road however far it is. This many metres go round the earth. */
  private static final double ANY_RADIUS = 40_000_000;

  /** A form's encoder writes a space as a plus. These cannot be additions, so they were spaces. */
  private static final Pattern SPACES = Pattern.compile("(?<=[-+*/^,(])\\++|\\++(?=[*/^,)-])");

  private QueryFields() {}

  static Map<QueryField, Object> of(String index) {
    Map<QueryField, Object> fields = new EnumMap<>(QueryField.class);
    fields.put(QueryField.INDEX, index);
    fields.put(QueryField.SNAP_RADIUS, ANY_RADIUS);
    return fields;
  }

  /** What to minimize. The default is the duration, wherever the index has it. */
  static String score(Options options, Measures measures) {
    String score = options.text("minimize");
    return score == null
        ? measures.costs().get(measures.duration()).name()
        : SPACES.matcher(score).replaceAll("");
  }

  /** The limits given, and one of 0 on the cost of each class that is excluded. */
  static List<Query.Limit> limits(Options options, List<Cost> costs) {
    List<Query.Limit> limits = new ArrayList<>();
    for (String limit : options.list("limit", ";")) {
      int colon = limit.lastIndexOf(':');
      if (colon <= 0) {
        throw Options.malformed("limit", limit, "COST:MOST, as in toll:2.5");
      }
      String cost = limit.substring(0, colon);
      limits.add(new Query.Limit(cost, Decimals.limit(cost, limit.substring(colon + 1))));
    }
    for (String excluded : exclusions(options)) {
      if (Measures.named(costs, excluded) == Measures.NONE) {
        throw new OsrmException(
            Code.INVALID_VALUE,
            "exclude has %s, which is no cost of this index; it has %s"
                .formatted(
                    quote(excluded), costs.stream().map(cost -> quote(cost.name())).toList()));
      }
      limits.add(new Query.Limit(excluded, BigDecimal.ZERO));
    }
    return limits;
  }

  static List<String> exclusions(Options options) {
    return options.list("exclude", ",").stream().filter(name -> !name.equals("none")).toList();
  }
}
