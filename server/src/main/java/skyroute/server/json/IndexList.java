package skyroute.server.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;

/** What the Describe call says, as JSON with the same field names. */
public final class IndexList {
  private IndexList() {}

  public static String json(Map<String, IndexInfo> indexes) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.beginObject().name("indexes").beginArray();
      for (Map.Entry<String, IndexInfo> index : indexes.entrySet()) {
        json.beginObject().name("name").value(index.getKey());
        write(json, index.getValue());
        json.endObject();
      }
      json.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonWriter json, IndexInfo info) throws IOException {
    json.name("build_id").value(info.buildId());
    json.name("costs").beginArray();
    for (Cost cost : info.costs()) {
      json.beginObject().name("name").value(cost.name()).name("unit").value(cost.unit());
      json.name("decimals").value(cost.decimals()).endObject();
    }
    json.endArray().name("methods").beginArray();
    for (Method method : info.methods()) {
      json.value(method.toString());
    }
    json.endArray();
    json.name("vertices").value(info.vertices());
    json.name("edges").value(info.edges());
    json.name("labelled_vertices").value(info.labelledVertices());
    json.name("file_bytes").value(info.fileBytes());
    IndexInfo.Bounds box = info.bounds();
    if (box != null) {
      json.name("bounds").beginObject();
      json.name("south").value(box.south()).name("west").value(box.west());
      json.name("north").value(box.north()).name("east").value(box.east());
      json.endObject();
    }
    json.name("attribution").value(info.attribution());
  }
}
