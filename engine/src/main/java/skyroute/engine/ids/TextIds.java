package skyroute.engine.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.format.TextIdView;

/** Text ids. They are read in place; finding one takes the dictionary, opened on first need. */
final class TextIds implements Ids {
  /** Look-alikes of later ids are found only by their usual spellings, which spares the heap. */
  private static final int MOST_PLAIN_FORMS = 50_000;

  private final TextIdView view;
  private volatile @Nullable IdDictionary dictionary;
  private volatile @Nullable Map<String, String> byPlainForm;

  TextIds(TextIdView view) {
    this.view = view;
  }

  @Override
  public int vertex(String id) {
    if (!IdList.isLegal(id)) {
      return -1;
    }
    IdDictionary open = dictionary;
    return (open == null ? open() : open).vertex(id);
  }

  @Override
  public IntFunction<String> gather(int[] vertices) {
    int[] starts = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      starts[i + 1] = Math.addExact(starts[i], view.length(vertices[i]));
    }
    byte[] text = new byte[starts[vertices.length]];
    for (int i = 0; i < vertices.length; i++) {
      view.copyId(vertices[i], text, starts[i]);
    }
    return i -> new String(text, starts[i], starts[i + 1] - starts[i], UTF_8);
  }

  /** Ids by their {@link LookAlikes#plainForm}, gathered when an id is first missed. */
  Map<String, String> byPlainForm(int vertexCount) {
    Map<String, String> forms = byPlainForm;
    if (forms == null) {
      forms = new HashMap<>();
      int[] vertices = IntStream.range(0, Math.min(vertexCount, MOST_PLAIN_FORMS)).toArray();
      IntFunction<String> ids = gather(vertices);
      for (int vertex : vertices) {
        String id = ids.apply(vertex);
        forms.putIfAbsent(LookAlikes.plainForm(id), id);
      }
      byPlainForm = forms;
    }
    return forms;
  }

  @Override
  public void preload() {
    open();
  }

  private synchronized IdDictionary open() {
    IdDictionary open = dictionary;
    if (open == null) {
      open = IdDictionary.open(view);
      dictionary = open;
    }
    return open;
  }

  @Override
  public synchronized void close() {
    IdDictionary open = dictionary;
    if (open != null) {
      open.close();
    }
  }
}
