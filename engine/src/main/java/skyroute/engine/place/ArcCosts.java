package skyroute.engine.place;

/** The stored costs of the network's arcs. */
@FunctionalInterface
public interface ArcCosts {
  long cost(int arc, int cost);
}
