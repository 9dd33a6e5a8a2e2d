package skyroute.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The input of a build: a directed graph with scaled costs. Loops, parallel arcs, zero costs and
 * any number of components are legal.
 *
 * <p>Vertices and arcs are numbered from 0 in the order they were added. An edge is a row of the
 * user's input; a two-way edge has two arcs.
 */
public final class Network {
  private final List<Cost> costs;
  private final int vertexCount;
  private final int[] tails;
  private final int[] heads;
  private final int[] edges;
  private final int[] arcCosts;
  private final int @Nullable [] coordinates;

  private Network(Builder builder) {
    costs = builder.costs;
    vertexCount = builder.vertexCount;
    tails = builder.tails.toIntArray();
    heads = builder.heads.toIntArray();
    edges = builder.edges.toIntArray();
    arcCosts = builder.arcCosts.toIntArray();
    coordinates =
        builder.coordinates == null ? null : Arrays.copyOf(builder.coordinates, 2 * vertexCount);
  }

  public static Builder builder(List<Cost> costs) {
    return new Builder(costs);
  }

  public List<Cost> costs() {
    return costs;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int arcCount() {
    return tails.length;
  }

  public int tail(int arc) {
    return tails[arc];
  }

  public int head(int arc) {
    return heads[arc];
  }

  public int edge(int arc) {
    return edges[arc];
  }

  public long cost(int arc, int cost) {
    return Integer.toUnsignedLong(arcCosts[arc * costs.size() + cost]);
  }

  /** Latitude and longitude of each vertex in turn, in 1e-7 degrees; null if there are none. */
  public int @Nullable [] coordinates() {
    return coordinates == null ? null : coordinates.clone();
  }

  /** Collects a network. */
  public static final class Builder {
    private final List<Cost> costs;
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final IntArrayList edges = new IntArrayList();
    private final IntArrayList arcCosts = new IntArrayList();
    private int @Nullable [] coordinates;
    private int vertexCount;

    private Builder(List<Cost> costs) {
      if (costs.isEmpty() || costs.size() > Cost.MAX_COUNT) {
        throw SkyrouteException.invalid(
            "an index has 1 to " + Cost.MAX_COUNT + " costs, not " + costs.size());
      }
      Set<String> names = new HashSet<>();
      for (Cost cost : costs) {
        if (!names.add(cost.name())) {
          throw SkyrouteException.invalid(
              "two costs are named " + SkyrouteException.quote(cost.name()));
        }
      }
      this.costs = List.copyOf(costs);
    }

    /** Gives the network vertices 0 to {@code count - 1}, with the ids 1 to {@code count}. */
    public Builder numberedVertices(int count) {
      vertexCount = count;
      return this;
    }

    /** Places a vertex, in degrees. */
    public Builder coordinate(int vertex, double latitude, double longitude) {
      if (coordinates == null || coordinates.length < 2 * vertexCount) {
        coordinates =
            Arrays.copyOf(coordinates == null ? new int[0] : coordinates, 4 * vertexCount);
      }
      coordinates[2 * vertex] = (int) Math.round(latitude * 1e7);
      coordinates[2 * vertex + 1] = (int) Math.round(longitude * 1e7);
      return this;
    }

    /** Adds one direction of the input's edge at position {@code edge}, with scaled costs. */
    public Builder arc(int tail, int head, int edge, long... scaledCosts) {
      if (tail < 0 || tail >= vertexCount || head < 0 || head >= vertexCount) {
        throw SkyrouteException.invalid("edge " + edge + " names a vertex that was not added");
      }
      if (scaledCosts.length != costs.size()) {
        throw SkyrouteException.invalid(
            "edge %d has %d costs, not %d".formatted(edge, scaledCosts.length, costs.size()));
      }
      for (int i = 0; i < scaledCosts.length; i++) {
        if (scaledCosts[i] < 0 || scaledCosts[i] > Cost.MAX_SCALED) {
          Cost cost = costs.get(i);
          throw SkyrouteException.invalid(
              "edge %d has %s %s, outside 0 to %s; use a larger unit or fewer decimal places"
                  .formatted(
                      edge,
                      SkyrouteException.quote(cost.name()),
                      cost.value(scaledCosts[i]).toPlainString(),
                      cost.value(Cost.MAX_SCALED).toPlainString()));
        }
      }
      tails.addInt(tail);
      heads.addInt(head);
      edges.addInt(edge);
      for (long cost : scaledCosts) {
        arcCosts.addInt((int) cost);
      }
      return this;
    }

    public Network build() {
      return new Network(this);
    }
  }
}
