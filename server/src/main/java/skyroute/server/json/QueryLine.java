package skyroute.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import com.google.gson.stream.JsonToken;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.JsonTree.Literal;

/** One line of a query file. A malformed line still has an id to echo, if one could be read. */
public final class QueryLine {
  private static final String FIELDS =
      "from, to, minimize, limits, skyline, costs, epsilon, max_routes, method, path, explain,"
          + " snap_radius, index, id and expect";

  private final Map<?, ?> fields;
  private final @Nullable SkyrouteException fault;

  private QueryLine(Map<?, ?> fields, @Nullable SkyrouteException fault) {
    this.fields = fields;
    this.fault = fault;
  }

  /** Never fails: what is wrong with the line is thrown by {@link #question}. */
  public static QueryLine parse(String line) {
    try {
      if (JsonTree.parse(line) instanceof Map<?, ?> fields) {
        return new QueryLine(fields, null);
      }
      return refused("a query is a JSON object, such as {\"from\":\"1\",\"to\":\"9\"}");
    } catch (SkyrouteException e) {
      return new QueryLine(Map.of(), e);
    }
  }

  /** Reads a line of UTF-8, which may start with a byte-order mark. */
  public static QueryLine parse(byte[] line) {
    try {
      return parse(UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString());
    } catch (CharacterCodingException e) {
      return refused("the query is not UTF-8 text");
    }
  }

  /** Stands for a line that could not be read. */
  public static QueryLine refused(String reason) {
    return new QueryLine(Map.of(), invalid(reason));
  }

  @Nullable Object id() {
    return fields.get("id");
  }

  public Question question() {
    return question("", query -> {});
  }

  /** Sets a query's options before the line's own fields do. */
  public interface Defaults {
    void applyTo(Query.Builder query);
  }

  /** The question, on {@code defaultIndex} unless the line names another. */
  public Question question(String defaultIndex, Defaults defaults) {
    if (fault != null) {
      throw fault;
    }
    Query.Builder query = Query.between(place("from"), place("to"));
    defaults.applyTo(query);
    String index = defaultIndex;
    boolean skyline = false;
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      String name = (String) field.getKey();
      Object value = field.getValue();
      switch (name) {
        case "from", "to", "id", "expect" -> {}
        case "index" -> index = text(name, value);
        case "minimize" -> query.minimize(score(text(name, value)));
        case "limits" -> addLimits(value, query);
        case "skyline" -> {
          skyline = true;
          query.linear(isLinear(value));
        }
        case "costs" -> query.costs(names(value));
        case "epsilon" -> query.epsilon(number(name, value));
        case "max_routes" -> query.maxRoutes(count(name, value));
        case "method" -> query.method(method(text(name, value)));
        case "path" -> query.path(flag(name, value));
        case "explain" -> query.explain(flag(name, value));
        case "snap_radius" -> query.snapRadius(number(name, value));
        default -> throw invalid("unknown field " + quote(name) + "; the fields are " + FIELDS);
      }
    }
    return new Question(index, skyline, query.build());
  }

  /** Refuses an empty score, which gRPC would take for no score at all. */
  public static String score(String text) {
    if (text.isEmpty()) {
      throw invalid("the score is empty; give a cost's name or an expression");
    }
    return text;
  }

  private String place(String name) {
    Object value = fields.get(name);
    if (value == null) {
      throw invalid("the query has no " + quote(name));
    }
    String digits = literal(value, JsonToken.NUMBER);
    return digits != null ? digits : text(name, value);
  }

  private static void addLimits(Object value, Query.Builder query) {
    if (!(value instanceof Map<?, ?> limits)) {
      throw mustBe("limits", "an object, such as {\"time\":900}");
    }
    for (Map.Entry<?, ?> limit : limits.entrySet()) {
      String cost = (String) limit.getKey();
      String digits = literal(limit.getValue(), JsonToken.NUMBER);
      if (digits == null) {
        throw invalid("the limit on " + quote(cost) + " must be a number");
      }
      query.limit(cost, Decimals.limit(cost, digits));
    }
  }

  private static boolean isLinear(Object value) {
    if (!value.equals("all") && !value.equals("linear")) {
      throw mustBe("skyline", "\"all\" or \"linear\"");
    }
    return value.equals("linear");
  }

  private static List<String> names(Object value) {
    List<String> names = new ArrayList<>();
    if (value instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof String name) {
          names.add(name);
        }
      }
      if (names.size() == items.size()) {
        return names;
      }
    }
    throw mustBe("costs", "a list of names, such as [\"time\",\"toll\"]");
  }

  private static Method method(String name) {
    for (Method method : Method.values()) {
      if (method.toString().equals(name)) {
        return method;
      }
    }
    throw invalid("unknown method " + quote(name) + "; use one of " + List.of(Method.values()));
  }

  private static String text(String name, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw mustBe(name, "a string");
  }

  private static boolean flag(String name, Object value) {
    String word = literal(value, JsonToken.BOOLEAN);
    if (word == null) {
      throw mustBe(name, "true or false");
    }
    return word.equals("true");
  }

  private static double number(String name, Object value) {
    String digits = literal(value, JsonToken.NUMBER);
    if (digits == null) {
      throw mustBe(name, "a number");
    }
    return Double.parseDouble(digits);
  }

  private static int count(String name, Object value) {
    double number = number(name, value);
    if (number != Math.rint(number)) {
      throw mustBe(name, "a whole number");
    }
    return (int) number;
  }

  private static @Nullable String literal(Object value, JsonToken kind) {
    return value instanceof Literal literal && literal.kind() == kind ? literal.text() : null;
  }

  private static SkyrouteException mustBe(String name, String wanted) {
    return invalid(quote(name) + " must be " + wanted);
  }
}
