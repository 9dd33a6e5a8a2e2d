package skyroute.engine.search;

import java.util.Objects;
import org.agrona.collections.IntArrayList;
import skyroute.engine.query.Ends;
import skyroute.format.Graph;

/** The network's own open arcs: each has one entry, which is its slot, and no groups. */
final class PlainGraph implements SearchGraph {
  private final Graph graph;
  private final IntArrayList slots = new IntArrayList();

  PlainGraph(Graph graph) {
    this.graph = graph;
  }

  @Override
  public void start(Ends sources, Ends targets) {}

  @Override
  public int list(int vertex) {
    slots.clear();
    int first = graph.firstOut(vertex);
    int end = graph.firstOut(vertex + 1);
    // A damaged file could otherwise fill the heap.
    Objects.checkFromToIndex(first, end, graph.slotCount());
    for (int slot = first; slot < end; slot++) {
      if (!graph.isClosed(slot)) {
        slots.addInt(slot);
      }
    }
    return slots.size();
  }

  @Override
  public int head(int position) {
    return graph.head(slots.getInt(position));
  }

  @Override
  public int firstEntry(int position) {
    return slots.getInt(position);
  }

  @Override
  public int endEntry(int position) {
    return slots.getInt(position) + 1;
  }

  @Override
  public int firstGroup(int position) {
    return 0;
  }

  @Override
  public int endGroup(int position) {
    return 0;
  }

  @Override
  public int groupEnd(int group) {
    return group + 1;
  }

  @Override
  public long groupCorner(int group, int cost) {
    return graph.cost(group, cost);
  }

  @Override
  public long cost(int entry, int cost) {
    return graph.cost(entry, cost);
  }

  @Override
  public int step(int entry) {
    return ~entry;
  }
}
