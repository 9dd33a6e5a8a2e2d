package skyroute.engine.ids;

import java.util.function.IntFunction;
import skyroute.format.IndexFile;
import skyroute.format.NumberIdView;
import skyroute.format.TextIdView;

/** The ids of an index's vertices, both ways. It is thread-safe. */
public interface Ids extends AutoCloseable {
  static Ids of(IndexFile file, int vertexCount) {
    TextIdView texts = TextIdView.find(file);
    if (texts != null) {
      return new TextIds(texts);
    }
    NumberIdView numbers = NumberIdView.find(file);
    return numbers == null ? new Counted(vertexCount) : new Numbers(numbers);
  }

  /** The vertex with this id, or -1. */
  int vertex(String id);

  /**
   * Copies out of the file what the ids of these vertices take, and keeps the array. The result
   * makes the id at each position of it.
   */
  IntFunction<String> gather(int[] vertices);

  /** The id of a vertex as a number, or 0 if ids are text. */
  default long number(int vertex) {
    return 0;
  }

  /** Does now whatever would delay the first look-up. */
  default void preload() {}

  @Override
  default void close() {}

  /** The ids 1 to {@code count}. */
  record Counted(int count) implements Ids {
    @Override
    public int vertex(String id) {
      long number = IdList.parseNumber(id);
      return number >= 1 && number <= count ? (int) number - 1 : -1;
    }

    @Override
    public long number(int vertex) {
      return vertex + 1L;
    }

    @Override
    public IntFunction<String> gather(int[] vertices) {
      return i -> Integer.toString(vertices[i] + 1);
    }
  }

  /** Any other whole numbers. */
  record Numbers(NumberIdView view) implements Ids {
    @Override
    public int vertex(String id) {
      return view.vertex(IdList.parseNumber(id));
    }

    @Override
    public long number(int vertex) {
      return view.id(vertex);
    }

    @Override
    public IntFunction<String> gather(int[] vertices) {
      long[] numbers = new long[vertices.length];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = view.id(vertices[i]);
      }
      return i -> Long.toString(numbers[i]);
    }
  }
}
