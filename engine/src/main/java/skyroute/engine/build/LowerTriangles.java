package skyroute.engine.build;

import java.util.Arrays;

/**
 * For each link of one vertex, the ways between its ends through one lower vertex that is not in
 * the core. A way is that vertex's links to the lower and to the upper end. One worker reuses it.
 */
final class LowerTriangles {
  static final int NONE = -1;

  private static final int TO_LOWER = 0;
  private static final int TO_UPPER = 1;
  private static final int NEXT = 2;
  private static final int INTS = 3;

  private final ChordalGraph links;
  private final boolean[] core;
  private final LinkSkylines sets;
  private int[] triangles = new int[0];
  private int[] firsts = new int[0];
  private int firstLink;

  /** Only links that have entries among the sets count. */
  LowerTriangles(ChordalGraph links, boolean[] core, LinkSkylines sets) {
    this.links = links;
    this.core = core;
    this.sets = sets;
  }

  void list(int vertex) {
    firstLink = links.first[vertex];
    int degree = links.first[vertex + 1] - firstLink;
    firsts = degree > firsts.length ? new int[2 * degree] : firsts;
    Arrays.fill(firsts, 0, degree, NONE);
    int end = 0;
    for (int at = links.below.start(vertex); at < links.below.end(vertex); at++) {
      int toLower = links.below.items[at];
      int middle = links.lower[toLower];
      int last = core[middle] || !sets.hasEntries(toLower) ? 0 : links.first[middle + 1];
      int link = firstLink;
      for (int toUpper = toLower + 1; toUpper < last; toUpper++) {
        if (sets.hasEntries(toUpper)) {
          link = links.findFrom(link, vertex, links.upper[toUpper]);
          if (end == triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * end + INTS);
          }
          triangles[end + TO_LOWER] = toLower;
          triangles[end + TO_UPPER] = toUpper;
          triangles[end + NEXT] = firsts[link - firstLink];
          firsts[link - firstLink] = end;
          end += INTS;
          link++;
        }
      }
    }
  }

  /** The first triangle of one of the vertex's links, or {@link #NONE}. */
  int first(int link) {
    return firsts[link - firstLink];
  }

  int next(int triangle) {
    return triangles[triangle + NEXT];
  }

  int toLower(int triangle) {
    return triangles[triangle + TO_LOWER];
  }

  int toUpper(int triangle) {
    return triangles[triangle + TO_UPPER];
  }
}
