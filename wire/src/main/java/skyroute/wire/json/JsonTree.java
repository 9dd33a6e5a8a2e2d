package skyroute.wire.json;

import static skyroute.engine.SkyrouteException.quote;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import skyroute.engine.SkyrouteException;

/**
 * Strict JSON as maps, lists, strings and {@link Literal}s. Unlike Gson's own tree it refuses a
 * repeated field, and it loads only a handful of classes.
 */
final class JsonTree {
  /** A number, {@code true}, {@code false} or {@code null}, as it was written. */
  record Literal(JsonToken kind, String text) {}

  private static final int MAX_DEPTH = 32;

  private JsonTree() {}

  /** Takes what a failure calls the text. */
  static Object parse(String text, String called) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      Object value = read(reader, 0);
      if (reader.peek() == JsonToken.END_DOCUMENT) {
        return value;
      }
    } catch (IOException e) {
      // Gson's message is for programmers; only its position helps.
      throw malformed(reader, called);
    }
    throw malformed(reader, called);
  }

  private static SkyrouteException malformed(JsonReader reader, String called) {
    Matcher column = Pattern.compile(" column (\\d+)").matcher(reader.toString());
    return SkyrouteException.invalid(
        called + " is not valid JSON" + (column.find() ? " near column " + column.group(1) : ""));
  }

  private static Object read(JsonReader reader, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw SkyrouteException.invalid("the JSON is nested more than " + MAX_DEPTH + " deep");
    }
    JsonToken token = reader.peek();
    return switch (token) {
      case BEGIN_OBJECT -> readObject(reader, depth);
      case BEGIN_ARRAY -> readArray(reader, depth);
      case NUMBER -> new Literal(token, reader.nextString());
      case BOOLEAN -> new Literal(token, String.valueOf(reader.nextBoolean()));
      case NULL -> {
        reader.nextNull();
        yield new Literal(token, "null");
      }
      default -> reader.nextString();
    };
  }

  private static Map<String, Object> readObject(JsonReader reader, int depth) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (fields.put(name, read(reader, depth + 1)) != null) {
        throw SkyrouteException.invalid("the field " + quote(name) + " is given twice");
      }
    }
    reader.endObject();
    return fields;
  }

  private static List<Object> readArray(JsonReader reader, int depth) throws IOException {
    List<Object> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(read(reader, depth + 1));
    }
    reader.endArray();
    return items;
  }

  static void write(Object value, JsonWriter json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.beginObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        write(field.getValue(), json.name((String) field.getKey()));
      }
      json.endObject();
    } else if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        write(item, json);
      }
      json.endArray();
    } else if (value instanceof Literal literal) {
      json.jsonValue(literal.text());
    } else {
      json.value((String) value);
    }
  }
}
