package skyroute.engine.live;

import skyroute.format.Graph;
import skyroute.format.GraphView;

/**
 * The graph as the query in hand sees it. An arc that its changes close keeps its slot among the
 * open ones, so whoever walks this graph must ask {@link #isClosed}. It belongs to one router.
 */
public final class LiveGraph implements Graph {
  private final GraphView built;
  private Changes changes = Changes.NONE;

  public LiveGraph(GraphView built) {
    this.built = built;
  }

  public Changes changes() {
    return changes;
  }

  public void apply(Changes changes) {
    this.changes = changes;
  }

  @Override
  public long cost(int slot, int cost) {
    LiveTraffic traffic = changes.traffic;
    long stored = built.cost(slot, cost);
    return traffic == null ? stored : traffic.cost(built.arc(slot), cost, stored);
  }

  @Override
  public boolean isClosed(int slot) {
    return built.isClosed(slot) || (!changes.isEmpty() && changes.closes(built.arc(slot)));
  }

  @Override
  public int costCount() {
    return built.costCount();
  }

  @Override
  public int vertexCount() {
    return built.vertexCount();
  }

  @Override
  public int slotCount() {
    return built.slotCount();
  }

  @Override
  public int rank(int networkVertex) {
    return built.rank(networkVertex);
  }

  @Override
  public int vertex(int rank) {
    return built.vertex(rank);
  }

  @Override
  public int slot(int networkArc) {
    return built.slot(networkArc);
  }

  @Override
  public int firstOut(int rank) {
    return built.firstOut(rank);
  }

  @Override
  public int firstIn(int rank) {
    return built.firstIn(rank);
  }

  @Override
  public int inSlot(int position) {
    return built.inSlot(position);
  }

  @Override
  public int tail(int slot) {
    return built.tail(slot);
  }

  @Override
  public int head(int slot) {
    return built.head(slot);
  }

  @Override
  public int arc(int slot) {
    return built.arc(slot);
  }

  @Override
  public int edge(int slot) {
    return built.edge(slot);
  }
}
