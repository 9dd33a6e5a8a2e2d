package skyroute.format;

/** A graph in the numbering of {@link GraphView}, whether in a file or on its way into one. */
public interface Graph {
  int costCount();

  int vertexCount();

  /** The number of arcs, open and closed. */
  int slotCount();

  int rank(int networkVertex);

  /** The network's number of the vertex at a rank. */
  int vertex(int rank);

  int slot(int networkArc);

  /** The open arcs out of a vertex have the slots from here up to that of the next rank. */
  int firstOut(int rank);

  /** The open arcs into a vertex are at the positions from here up to that of the next rank. */
  int firstIn(int rank);

  int inSlot(int position);

  int tail(int slot);

  int head(int slot);

  /** The network's number of the arc in a slot. */
  int arc(int slot);

  int edge(int slot);

  long cost(int slot, int cost);

  default boolean isClosed(int slot) {
    return slot >= firstOut(vertexCount());
  }
}
