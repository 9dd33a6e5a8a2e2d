package skyroute.format;

import java.io.IOException;
import java.util.function.IntPredicate;

/**
 * Section {@code tree}: the elimination forest. Ranks are a postorder with the largest child last,
 * so a chain of largest children has consecutive ranks. For each rank:
 *
 * <pre>
 *    0  i32 parent, or -1
 *    4  u32 depth; bit 30 marks the core and bit 31 a dense vertex
 *    8  u32 highest rank of its chain
 *   12  i32 parent of that vertex, or -1
 * </pre>
 *
 * <p>It is immutable and thread-safe.
 */
public final class TreeView {
  public static final String SECTION = "tree";

  private static final int PARENT = 0;
  private static final int DEPTH = 1;
  private static final int CHAIN_TOP = 2;
  private static final int ABOVE_CHAIN = 3;
  private static final long STRIDE = 4;
  private static final int CORE = 1 << 30;
  private static final int DENSE = 1 << 31;

  private final Region rows;

  public TreeView(IndexFile file) {
    rows = file.section(SECTION);
  }

  /** The size of the section for this many vertices. */
  public static long bytes(int vertexCount) {
    return STRIDE * Integer.BYTES * vertexCount;
  }

  public static void write(
      IndexWriter writer, int[] parent, int[] depth, IntPredicate core, IntPredicate dense)
      throws IOException {
    int[] top = new int[parent.length];
    for (int v = parent.length - 1; v >= 0; v--) {
      top[v] = parent[v] == v + 1 ? top[v + 1] : v;
    }
    writer.section(
        SECTION,
        out -> {
          for (int v = 0; v < parent.length; v++) {
            out.putInt(parent[v]);
            out.putInt(depth[v] | (core.test(v) ? CORE : 0) | (dense.test(v) ? DENSE : 0));
            out.putInt(top[v]);
            out.putInt(parent[top[v]]);
          }
        });
  }

  /** The parent, or -1 at a root. */
  public int parent(int vertex) {
    return above(vertex, PARENT);
  }

  public int depth(int vertex) {
    return rows.intAt(vertex * STRIDE + DEPTH) & (CORE - 1);
  }

  /** Whether the vertex was left uncontracted. So were all its ancestors. */
  public boolean isCore(int vertex) {
    return (rows.intAt(vertex * STRIDE + DEPTH) & CORE) != 0;
  }

  /** Whether the vertex lies where there are no small separators. So do all its ancestors. */
  public boolean isDense(int vertex) {
    return (rows.intAt(vertex * STRIDE + DEPTH) & DENSE) != 0;
  }

  /** The lowest common ancestor, or -1 for vertices of different trees. */
  public int commonAncestor(int a, int b) {
    int high = Math.max(a, b);
    int vertex = Math.min(a, b);
    while (vertex >= 0 && rows.intAt(vertex * STRIDE + CHAIN_TOP) < high) {
      vertex = above(vertex, ABOVE_CHAIN);
    }
    return vertex < 0 ? -1 : Math.max(vertex, high);
  }

  /** Every walk up the tree ends, even in a damaged file, because ranks must rise. */
  private int above(int vertex, int field) {
    int next = rows.intAt(vertex * STRIDE + field);
    if (next != -1 && next <= vertex) {
      throw new IndexOutOfBoundsException("rank " + vertex + " has the ancestor " + next);
    }
    return next;
  }
}
