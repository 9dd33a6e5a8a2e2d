package skyroute.engine.build;

/** Lists the ways through a core vertex, for contractions that go on where the skylines stopped. */
final class CoreTriangles {
  /** Each link is given by its position among those of its lower end. */
  interface Visitor {
    /**
     * Takes the vertex's links to two ancestors, the lower of those, and its link to the higher.
     */
    void visit(int toLow, int toHigh, int low, int across);
  }

  private CoreTriangles() {}

  static void forEach(ChordalGraph links, int vertex, Visitor visitor) {
    int first = links.first[vertex];
    int end = links.first[vertex + 1];
    for (int toLow = first; toLow < end; toLow++) {
      int low = links.upper[toLow];
      int across = links.first[low];
      for (int toHigh = toLow + 1; toHigh < end; toHigh++) {
        across = links.findFrom(across, low, links.upper[toHigh]);
        visitor.visit(toLow - first, toHigh - first, low, across - links.first[low]);
        across++;
      }
    }
  }
}
