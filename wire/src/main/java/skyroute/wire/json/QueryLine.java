package skyroute.wire.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import com.google.gson.stream.JsonToken;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.wire.Decimals;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.JsonTree.Literal;

/** One line of a query file. A malformed line still has an id to echo, if one could be read. */
public final class QueryLine {
  private static final Map<String, QueryField> FIELDS = new LinkedHashMap<>();

  static {
    for (QueryField field : QueryField.ALL) {
      FIELDS.put(field.jsonName(), field);
    }
  }

  private final Map<?, ?> json;
  private final @Nullable String error;

  private QueryLine(Map<?, ?> json, @Nullable String error) {
    this.json = json;
    this.error = error;
  }

  /** Reads UTF-8, with or without a byte-order mark. Only {@link #request} throws what is wrong. */
  public static QueryLine parse(byte[] line) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
      return JsonTree.parse(text, "the query") instanceof Map<?, ?> json
          ? new QueryLine(json, null)
          : refused("a query is a JSON object, such as {\"from\":\"1\",\"to\":\"9\"}");
    } catch (CharacterCodingException e) {
      return refused("the query is not UTF-8 text");
    } catch (SkyrouteException e) {
      return refused(e.getMessage());
    }
  }

  /** Stands for a line that could not be read. */
  public static QueryLine refused(String reason) {
    return new QueryLine(Map.of(), reason);
  }

  @Nullable Object id() {
    return json.get("id");
  }

  /** What the line asks for, by the fields that it has. */
  public Query.Kind kind() {
    if (json.containsKey("sources") || json.containsKey("targets")) {
      return Query.Kind.MATRIX;
    }
    if (json.containsKey("near")) {
      return Query.Kind.NEAREST;
    }
    return json.containsKey("skyline") ? Query.Kind.SKYLINE : Query.Kind.ROUTE;
  }

  /** The request, with {@code defaults} for the fields that the line lacks. */
  public QueryRequest request(Map<QueryField, Object> defaults) {
    if (error != null) {
      throw invalid(error);
    }
    Query.Kind kind = kind();
    boolean isTrip = kind == Query.Kind.ROUTE || kind == Query.Kind.SKYLINE;
    if (!isTrip && json.containsKey("skyline")) {
      throw invalid("a skyline goes from one place to one other");
    }
    if (isTrip && (!json.containsKey("from") || !json.containsKey("to"))) {
      throw invalid("the query has no " + quote(json.containsKey("from") ? "to" : "from"));
    }
    Map<QueryField, Object> fields = new EnumMap<>(QueryField.class);
    fields.putAll(defaults);
    for (Map.Entry<?, ?> entry : json.entrySet()) {
      String name = (String) entry.getKey();
      QueryField field = FIELDS.get(name);
      if (field != null) {
        fields.put(field, read(field, name, entry.getValue()));
      } else if (!name.equals("id") && !name.equals("expect")) {
        String known = String.join(", ", FIELDS.keySet()) + ", id and expect";
        throw invalid("unknown field " + quote(name) + "; the fields are " + known);
      }
    }
    return QueryRequest.of(kind, fields);
  }

  private static Object read(QueryField field, String name, Object value) {
    if (field == QueryField.LINEAR) {
      require(value.equals("all") || value.equals("linear"), name, "\"all\" or \"linear\"");
      return value.equals("linear");
    }
    return switch (field.type) {
      case PLACE -> place(name, value);
      case PLACES -> {
        require(
            value instanceof List<?> items
                && items.stream()
                    .allMatch(item -> item instanceof String || is(item, JsonToken.NUMBER)),
            name,
            "a list of places, such as [\"1\",\"@42.5,1.5\"]");
        yield ((List<?>) value).stream().map(item -> place(name, item)).toList();
      }
      case TEXT -> text(name, value);
      case FLAG -> {
        require(is(value, JsonToken.BOOLEAN), name, "true or false");
        yield ((Literal) value).text().equals("true");
      }
      case NUMBER -> number(name, value);
      case COUNT -> {
        double number = number(name, value);
        require(number == Math.rint(number), name, "a whole number");
        yield (int) number;
      }
      case METHOD -> method(text(name, value));
      case NAMES -> {
        require(
            value instanceof List<?> items && items.stream().allMatch(String.class::isInstance),
            name,
            "a list of names, such as [\"time\",\"toll\"]");
        yield value;
      }
      case LIMITS -> limits(name, value);
      case AVOID -> AvoidJson.read(value);
    };
  }

  private static List<Query.Limit> limits(String name, Object value) {
    require(value instanceof Map, name, "an object, such as {\"time\":900}");
    List<Query.Limit> limits = new ArrayList<>();
    for (Map.Entry<?, ?> limit : ((Map<?, ?>) value).entrySet()) {
      String cost = (String) limit.getKey();
      if (!is(limit.getValue(), JsonToken.NUMBER)) {
        throw invalid("the limit on " + quote(cost) + " must be a number");
      }
      limits.add(new Query.Limit(cost, Decimals.limit(cost, ((Literal) limit.getValue()).text())));
    }
    return limits;
  }

  private static Method method(String name) {
    for (Method method : Method.values()) {
      if (method.toString().equals(name)) {
        return method;
      }
    }
    throw invalid("unknown method " + quote(name) + "; use one of " + List.of(Method.values()));
  }

  private static String place(String name, Object value) {
    return is(value, JsonToken.NUMBER) ? ((Literal) value).text() : text(name, value);
  }

  private static String text(String name, Object value) {
    require(value instanceof String, name, "a string");
    return (String) value;
  }

  private static double number(String name, Object value) {
    require(is(value, JsonToken.NUMBER), name, "a number");
    return Double.parseDouble(((Literal) value).text());
  }

  private static boolean is(Object value, JsonToken kind) {
    return value instanceof Literal literal && literal.kind() == kind;
  }

  private static void require(boolean holds, String name, String wanted) {
    if (!holds) {
      throw invalid(quote(name) + " must be " + wanted);
    }
  }
}
