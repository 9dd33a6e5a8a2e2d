package skyroute.tools.input;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Presents the features of GeoJSON as a table, with the geometry as well-known text and a column
 * for each property. It streams a collection, an array or a sequence of features.
 */
final class GeoJsonReader {
  private static final String GEOMETRY = "geometry";
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  /** A feature's number from 1, and its cells by name. */
  private record Feature(long number, Map<String, String> cells) {
    String geometry() {
      return cells.getOrDefault(GEOMETRY, "");
    }
  }

  private final JsonReader json;
  private final Consumer<Feature> action;
  private long features;

  private GeoJsonReader(JsonReader json, Consumer<Feature> action) {
    this.json = json;
    this.action = action;
  }

  /** A feature with no geometry counts as a line, as its properties may still name two ends. */
  static Table lines(TextFile file) throws IOException {
    return table(
        file,
        "lines",
        shape ->
            shape.isEmpty()
                || shape.startsWith("LINESTRING")
                || shape.startsWith("MULTILINESTRING"));
  }

  static Table points(TextFile file) throws IOException {
    return table(file, "points", shape -> shape.startsWith("POINT"));
  }

  private static Table table(TextFile file, String kind, Predicate<String> isWanted)
      throws IOException {
    Set<String> names = new LinkedHashSet<>(List.of(GEOMETRY));
    long[] wanted = {0};
    long all =
        read(
            file,
            "checking",
            feature -> {
              if (isWanted.test(feature.geometry())) {
                wanted[0]++;
                names.addAll(feature.cells.keySet());
                Table.checkWidth(file, names.size());
              }
            });
    if (all == 0) {
      throw file.error("this JSON has no GeoJSON features; export it as GeoJSON, GraphML or CSV");
    } else if (wanted[0] == 0) {
      throw file.error("none of its features are " + kind);
    } else if (wanted[0] < all) {
      file.note("%,d features are not %s, and do not count".formatted(all - wanted[0], kind));
    }
    List<String> columns = List.copyOf(names);
    Table.Rows rows =
        (verb, action) ->
            read(
                file,
                verb,
                feature -> {
                  if (isWanted.test(feature.geometry())) {
                    List<String> cells =
                        columns.stream().map(name -> feature.cells.getOrDefault(name, "")).toList();
                    action.accept(new Row(feature.number, cells));
                  }
                });
    return new Table(file, columns, 0, null, "feature", rows);
  }

  /** Returns the number of features. */
  private static long read(TextFile file, String verb, Consumer<Feature> action)
      throws IOException {
    try (JsonReader json = new JsonReader(new WithoutRecordSeparators(file.open(verb)))) {
      GeoJsonReader reader = new GeoJsonReader(json, action);
      try {
        while (reader.hasNextDocument()) {
          reader.readFeatures();
        }
        return reader.features;
      } catch (MalformedJsonException | EOFException | JsonParseException e) {
        throw file.error("this is not complete, well-formed JSON" + place(json));
      } catch (IllegalStateException e) {
        // Gson's way of saying that a value is not of the kind that was asked for.
        throw file.error("this is not GeoJSON" + place(json));
      }
    }
  }

  private static String place(JsonReader json) {
    Matcher place = PLACE.matcher(json.toString());
    return place.find() ? ", near " + place.group() : "";
  }

  /** Only a lenient reader takes one document after another, but each of them is read strictly. */
  private boolean hasNextDocument() throws IOException {
    json.setStrictness(Strictness.LENIENT);
    boolean more = json.peek() != JsonToken.END_DOCUMENT;
    json.setStrictness(Strictness.LEGACY_STRICT);
    return more;
  }

  private void readFeatures() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        readObject();
      }
      json.endArray();
    } else {
      readObject();
    }
  }

  /** Reads a feature or a collection. Its members come in any order, so only its end tells. */
  private void readObject() throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    String geometry = null;
    String id = null;
    String type = "";
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "features" -> readFeatures();
        case "properties" -> readProperties(cells);
        case GEOMETRY -> geometry = readGeometry();
        case "id" -> id = readCell();
        case "type" -> type = readCell();
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (type.equals("Feature") || (geometry != null && !geometry.isEmpty())) {
      cells.put(GEOMETRY, geometry == null ? "" : geometry);
      boolean isPoint = geometry != null && geometry.startsWith("POINT");
      if (isPoint
          && id != null
          && ColumnNames.find(List.copyOf(cells.keySet()), VertexTable.ID) < 0) {
        cells.put("id", id);
      }
      action.accept(new Feature(++features, cells));
    }
  }

  private void readProperties(Map<String, String> cells) throws IOException {
    if (!skipsNull()) {
      json.beginObject();
      while (json.hasNext()) {
        cells.put(json.nextName().strip(), readCell());
      }
      json.endObject();
    }
  }

  /** A number keeps its digits as they were written. Python writes a missing one as a bare NaN. */
  private String readCell() throws IOException {
    json.setStrictness(Strictness.LENIENT);
    JsonToken token = json.peek();
    json.setStrictness(Strictness.LEGACY_STRICT);
    if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      return json.nextString().strip();
    }
    JsonElement value = JsonParser.parseReader(json);
    return value.isJsonNull() ? "" : value.toString();
  }

  private String readGeometry() throws IOException {
    if (skipsNull()) {
      return "";
    }
    String type = "";
    String coordinates = "";
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "type" -> type = json.nextString().toUpperCase(Locale.ROOT);
        case "coordinates" -> coordinates = readCoordinates();
        default -> json.skipValue();
      }
    }
    json.endObject();
    return type.equals("POINT") ? type + "(" + coordinates + ")" : type + coordinates;
  }

  /** A position as "x y", and an array of anything else in brackets. */
  private String readCoordinates() throws IOException {
    StringJoiner parts = new StringJoiner(",", "(", ")");
    List<String> axes = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        parts.add(readCoordinates());
      } else if (axes.size() < 2) {
        axes.add(json.nextString());
      } else {
        json.skipValue();
      }
    }
    json.endArray();
    return axes.isEmpty() ? parts.toString() : String.join(" ", axes);
  }

  private boolean skipsNull() throws IOException {
    boolean isNull = json.peek() == JsonToken.NULL;
    if (isNull) {
      json.nextNull();
    }
    return isNull;
  }

  /** A GeoJSON text sequence starts each feature with this control character. */
  private static final class WithoutRecordSeparators extends FilterReader {
    WithoutRecordSeparators(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int count = in.read(chars, offset, length);
      for (int i = offset; i < offset + count; i++) {
        chars[i] = chars[i] == '\u001e' ? ' ' : chars[i];
      }
      return count;
    }
  }
}
