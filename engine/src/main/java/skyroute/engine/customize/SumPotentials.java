package skyroute.engine.customize;

import java.util.Arrays;
import skyroute.engine.collection.Branchless;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.Graph;

/**
 * The least value of each sum between a set of ends and any vertex, found on demand (Strasser and
 * Zeitz, CH-Potentials). The ends climb the tree once, and then a vertex's values follow from those
 * of its ancestors. Vertices are numbered densely, as <i>nodes</i>. It belongs to one router.
 */
public final class SumPotentials {
  private static final int UNSEEN = 0;
  private static final int BLOCK = 3;

  private final PatchedMetric metric;
  private final int direction;
  private final QueryBudget budget;
  private final long[] costs;

  /** For each vertex: its node once its values are final, or the complement until then. */
  private final int[] nodeOf;

  private int[] vertices = new int[0];
  private long[] least = new long[0];
  private int[] stack = new int[0];

  // For each link of the vertex in hand: its upper end's entry in nodeOf, and its place.
  private int[] ends = new int[0];
  private int[] places = new int[0];

  /** Node 0 is not used. */
  private int nodeCount;

  private Triangulation links = Triangulation.EMPTY;
  private int width;

  /** The direction is the ends' own: OUT for sources and IN for targets. */
  public SumPotentials(PatchedMetric metric, Graph graph, int direction, QueryBudget budget) {
    this.metric = metric;
    this.direction = direction;
    this.budget = budget;
    costs = new long[graph.costCount()];
    nodeOf = budget.fit(new int[0], graph.vertexCount());
  }

  public void start(Ends seeds) {
    while (nodeCount > 1) {
      nodeOf[vertices[--nodeCount]] = UNSEEN;
    }
    nodeCount = 1;
    links = metric.links();
    width = metric.sums().count();
    int size = 0;
    for (int end = 0; end < seeds.size(); end++) {
      for (int v = seeds.vertex(end); v >= 0 && nodeOf[v] == UNSEEN; v = links.parent(v)) {
        add(v);
        size = push(size, v);
      }
      for (int cost = 0; cost < costs.length; cost++) {
        costs[cost] = seeds.cost(end, cost);
      }
      for (int sum = 0, at = ~nodeOf[seeds.vertex(end)] * width; sum < width; sum++, at++) {
        least[at] = Math.min(least[at], metric.sums().of(sum, costs));
      }
    }
    Arrays.sort(stack, 0, size);
    for (int i = 0; i < size; i++) {
      climb(stack[i]);
    }
  }

  private void add(int vertex) {
    if (nodeCount >= vertices.length || (nodeCount + 1L) * width > least.length) {
      vertices = budget.fit(vertices, nodeCount + 1L);
      least = budget.fit(least, (long) vertices.length * width);
    }
    for (int at = nodeCount * width; at < (nodeCount + 1) * width; at++) {
      least[at] = Problem.UNBOUNDED;
    }
    vertices[nodeCount] = vertex;
    nodeOf[vertex] = ~nodeCount++;
  }

  private int push(int size, int vertex) {
    stack = budget.fit(stack, size + 1L);
    stack[size] = vertex;
    return size + 1;
  }

  private void climb(int vertex) {
    long[] values = metric.values(vertex);
    int here = ~nodeOf[vertex] * width;
    int half = TwoWay.shift(direction);
    for (int i = 0, count = listRoutes(vertex, half); i < count; i++) {
      for (int sum = 0, above = ~ends[i] * width; sum < width; sum++) {
        long through = least[here + sum] + TwoWay.half(values[places[i] + sum], half);
        least[above + sum] = Branchless.min(least[above + sum], through);
      }
    }
  }

  private void descend(int vertex) {
    if (nodeOf[vertex] == UNSEEN) {
      add(vertex);
    }
    nodeOf[vertex] = ~nodeOf[vertex];
    int half = TwoWay.shift(Direction.opposite(direction));
    int count = listRoutes(vertex, half);
    long[] values = metric.values(vertex);
    int here = nodeOf[vertex] * width;
    int sum = 0;
    for (; sum + BLOCK <= width; sum += BLOCK) {
      lowerBlock(here, sum, values, count, half);
    }
    for (; sum < width; sum++) {
      long best = least[here + sum];
      for (int i = 0; i < count; i++) {
        long through = least[ends[i] * width + sum] + TwoWay.half(values[places[i] + sum], half);
        best = Branchless.min(best, through);
      }
      least[here + sum] = best;
    }
  }

  /** The loop above for several sums at once, whose minima do not wait for each other. */
  private void lowerBlock(int here, int sum, long[] values, int count, int half) {
    long[] known = least;
    long a = known[here + sum];
    long b = known[here + sum + 1];
    long c = known[here + sum + 2];
    for (int i = 0; i < count; i++) {
      int above = ends[i] * width + sum;
      int link = places[i] + sum;
      a = Branchless.min(a, known[above] + TwoWay.half(values[link], half));
      b = Branchless.min(b, known[above + 1] + TwoWay.half(values[link + 1], half));
      c = Branchless.min(c, known[above + 2] + TwoWay.half(values[link + 2], half));
    }
    known[here + sum] = a;
    known[here + sum + 1] = b;
    known[here + sum + 2] = c;
  }

  /** Lists a vertex's links that have a route in one half, which they do in all sums or in none. */
  private int listRoutes(int vertex, int half) {
    int first = links.first[vertex];
    int end = links.first[vertex + 1];
    budget.step(end - first);
    ends = budget.fit(ends, end - first + 1L);
    places = budget.fit(places, end - first + 1L);
    long[] values = metric.values(vertex);
    int count = 0;
    for (int link = first, at = (first + metric.shift(vertex)) * width;
        link < end;
        link++, at += width) {
      ends[count] = nodeOf[links.upper[link]];
      places[count] = at;
      count -= Branchless.maskIfNegative(TwoWay.half(values[at], half) - TwoWay.NO_ROUTE);
    }
    return count;
  }

  /** The node of a vertex. It is above 0 and below {@link #nodeCount}. */
  public int node(int vertex) {
    if (nodeOf[vertex] <= UNSEEN) {
      int size = 0;
      for (int v = vertex; v >= 0 && nodeOf[v] <= UNSEEN; v = links.parent(v)) {
        size = push(size, v);
      }
      while (size > 0) {
        descend(stack[--size]);
      }
    }
    return nodeOf[vertex];
  }

  public Sums sums() {
    return metric.sums();
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int vertex(int node) {
    return vertices[node];
  }

  /** {@link Problem#UNBOUNDED} if no route joins the node and the ends. */
  public long least(int node, int sum) {
    return least[node * width + sum];
  }
}
