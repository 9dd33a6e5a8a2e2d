package skyroute.engine.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.pareto.LexSort;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.Graph;
import skyroute.format.IndexFile;
import skyroute.format.ShortcutView;
import skyroute.format.TreeView;

/**
 * What one query's search sees: nodes, and the moves out of each. A route is a chain of moves from
 * {@link #SOURCE} to {@link #TARGET}. A move's reduced cost is its own cost plus the potential at
 * its head, less that at its tail. Reduced costs are never negative, and along a route they add up
 * to its costs.
 *
 * <p>A node's moves are worked out when it is first opened. Those that the limits or the incumbent
 * rule out are left out, vertex by vertex, then group by group, then entry by entry.
 */
public final class SearchSpace {
  public static final int SOURCE = SearchNodes.SOURCE;
  public static final int TARGET = SearchNodes.TARGET;

  // The fields of a node's row.
  private static final int FIRST_MOVE = 0;
  private static final int END_MOVE = 1;
  private static final int FIRST_GROUP = 2;
  private static final int END_GROUP = 3;
  private static final int ROW = 4;

  // In place of a first move: the vertex filter has passed the node, refused it, or not seen it.
  private static final int UNOPENED = -1;
  private static final int FILTERED = -2;
  private static final int UNCHECKED = -3;

  private final int costCount;
  private final SearchGraph graph;
  final SearchNodes nodes;
  private final QueryBudget budget;
  private final Incumbent incumbent;
  private final InitialUpperBound initialBound;
  private final Moves moves;
  private final long[] floor;
  private final long[] offset;
  private final long[] reducedCost;
  private final long[] bound;
  private int[] rows = new int[0];
  private int rowCount;
  private Problem problem;
  private int @Nullable [] sortOrder;
  private boolean filtering;

  private SearchSpace(int costCount, SearchGraph graph, SearchNodes nodes, QueryBudget budget) {
    this.costCount = costCount;
    this.graph = graph;
    this.nodes = nodes;
    this.budget = budget;
    incumbent = new Incumbent(costCount);
    initialBound = new InitialUpperBound(costCount, graph, nodes, budget);
    moves = new Moves(costCount, new LexSort(costCount, budget), budget);
    floor = new long[costCount];
    offset = new long[costCount];
    reducedCost = new long[costCount];
    bound = new long[costCount];
    problem = new Problem(costCount);
  }

  /** The space of the method {@code search}: the graph itself, with Dijkstra's bounds. */
  public static SearchSpace plain(Graph graph, QueryBudget budget) {
    Potentials toTargets =
        Potentials.each(graph.costCount(), cost -> new DijkstraPotential(graph, cost, budget));
    SearchNodes nodes = new SearchNodes(graph, toTargets, null, budget);
    return new SearchSpace(graph.costCount(), new PlainGraph(graph), nodes, budget);
  }

  /** The graph itself, with the bounds of a hierarchy that has been customized for its costs. */
  public static SearchSpace customized(
      Graph graph, SumPotentials toTargets, SumPotentials fromSources, QueryBudget budget) {
    SearchNodes nodes =
        new SearchNodes(
            graph, Potentials.customized(toTargets), Potentials.customized(fromSources), budget);
    return new SearchSpace(graph.costCount(), new PlainGraph(graph), nodes, budget);
  }

  /** The space of the method {@code partition}: shortcuts if there are any, and stored bounds. */
  public static SearchSpace indexed(
      IndexFile file, Graph graph, @Nullable ShortcutView shortcuts, QueryBudget budget) {
    int n = graph.vertexCount();
    int costCount = graph.costCount();
    Potentials toTargets =
        Potentials.each(costCount, c -> new HierarchyPotential(file, n, c, Direction.IN, budget));
    Potentials fromSources =
        Potentials.each(costCount, c -> new HierarchyPotential(file, n, c, Direction.OUT, budget));
    SearchGraph arcs =
        shortcuts == null
            ? new PlainGraph(graph)
            : new ShortcutGraph(new TreeView(file), shortcuts, budget);
    return new SearchSpace(
        costCount, arcs, new SearchNodes(graph, toTargets, fromSources, budget), budget);
  }

  /**
   * Starts a query.
   *
   * @param sortOrder if given, each node's moves are sorted by their reduced costs in this order of
   *     costs, and have no groups
   * @param direct whether the search heads straight for the answer, so that filters cannot pay
   */
  public void start(
      Problem problem, Ends sources, Ends targets, int @Nullable [] sortOrder, boolean direct) {
    this.problem = problem;
    this.sortOrder = sortOrder;
    boolean bounded = problem.usesVertexFilter() && !direct;
    filtering =
        bounded && nodes.knowsWayFromSource() && (problem.wantsOneRoute() || problem.hasLimits());
    rowCount = 0;
    moves.clear();
    incumbent.clear();
    graph.start(sources, targets);
    nodes.start(sources, targets, filtering);
    initialBound.forget();
    if (bounded && problem.wantsOneRoute() && isReachable() && problem.allows(nodes.least())) {
      initialBound.offerRoutes(problem, incumbent);
    }
  }

  /** Whether vertices are filtered by the way from the source as well as by the way on. */
  boolean isFiltering() {
    return filtering;
  }

  boolean hasShortcuts() {
    return graph instanceof ShortcutGraph;
  }

  int nodeCount() {
    return nodes.count();
  }

  long least(int cost) {
    return nodes.least()[cost];
  }

  /** A guess at how far each cost ranges over the answer, from the routes best in one cost. */
  long[] spans() {
    return isReachable() ? initialBound.spans(problem) : new long[costCount];
  }

  private boolean isReachable() {
    return nodes.least()[0] < Problem.UNBOUNDED;
  }

  /** See {@link skyroute.engine.query.Solver#least}. */
  public boolean least(long[] costs) {
    System.arraycopy(nodes.least(), 0, costs, 0, costCount);
    return isReachable();
  }

  /** The best route known. A search may offer it better ones, to tighten the filters. */
  Incumbent incumbent() {
    return incumbent;
  }

  /** The moves of all open nodes. */
  public Moves moves() {
    return moves;
  }

  /** Makes a node's moves available. Arrays taken from {@link #moves} may be replaced. */
  public void open(int node) {
    if (row(node) >= 0) {
      return;
    }
    int firstMove = moves.count();
    int firstGroup = moves.groupCount();
    if (node == SOURCE) {
      addStarts();
    } else if (node != TARGET) {
      addMoves(node);
    }
    if (sortOrder != null) {
      moves.sort(firstMove, firstGroup, sortOrder);
    }
    rows[node * ROW + FIRST_MOVE] = firstMove;
    rows[node * ROW + END_MOVE] = moves.count();
    rows[node * ROW + FIRST_GROUP] = firstGroup;
    rows[node * ROW + END_GROUP] = moves.groupCount();
  }

  /** Replaces an open node's moves by those that pass a test, sorted and without groups. */
  void narrow(int node, int[] order, IntPredicate test) {
    int first = moves.count();
    for (int move = firstMove(node); move < endMove(node); move++) {
      if (test.test(move)) {
        System.arraycopy(moves.reducedCosts(), move * costCount, reducedCost, 0, costCount);
        moves.add(moves.head(move), moves.step(move), reducedCost);
      }
    }
    moves.sort(first, moves.groupCount(), order);
    rows[node * ROW + FIRST_MOVE] = first;
    rows[node * ROW + END_MOVE] = moves.count();
  }

  public int firstMove(int node) {
    return rows[node * ROW + FIRST_MOVE];
  }

  public int endMove(int node) {
    return rows[node * ROW + END_MOVE];
  }

  int firstGroup(int node) {
    return rows[node * ROW + FIRST_GROUP];
  }

  int endGroup(int node) {
    return rows[node * ROW + END_GROUP];
  }

  private int row(int node) {
    if (node >= rowCount) {
      rows = budget.fit(rows, (long) nodes.count() * ROW);
      Arrays.fill(rows, rowCount * ROW, nodes.count() * ROW, UNCHECKED);
      rowCount = nodes.count();
    }
    return rows[node * ROW + FIRST_MOVE];
  }

  private void addStarts() {
    Ends sources = nodes.sources;
    Arrays.fill(floor, 0);
    for (int end = 0; end < sources.size(); end++) {
      int head = liveNode(sources.vertex(end));
      if (head != SearchNodes.DEAD_END) {
        for (int cost = 0; cost < costCount; cost++) {
          reducedCost[cost] = sources.cost(end, cost) + nodes.remaining(head, cost);
        }
        offerMove(head, end);
        moves.endGroup();
      }
    }
  }

  private void addMoves(int node) {
    int vertex = nodes.vertex(node);
    if (filtering) {
      nodes.through(node, floor);
    } else {
      System.arraycopy(nodes.least(), 0, floor, 0, costCount);
    }
    Ends targets = nodes.targets;
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        for (int cost = 0; cost < costCount; cost++) {
          reducedCost[cost] = targets.cost(end, cost) - nodes.remaining(node, cost);
        }
        offerMove(TARGET, end);
        moves.endGroup();
      }
    }
    for (int arc = 0, count = graph.list(vertex); arc < count; arc++) {
      int head = liveNode(graph.head(arc));
      if (head != SearchNodes.DEAD_END && head != node) {
        for (int cost = 0; cost < costCount; cost++) {
          offset[cost] = nodes.remaining(head, cost) - nodes.remaining(node, cost);
        }
        addArc(arc, head);
      }
    }
  }

  /** The vertex's node, or a dead end if no route through it can be in the answer. */
  private int liveNode(int vertex) {
    int node = nodes.of(vertex);
    if (node == SearchNodes.DEAD_END || !filtering) {
      return node;
    }
    if (row(node) == UNCHECKED) {
      nodes.through(node, bound);
      boolean filtered = incumbent.rulesOut(problem, bound);
      rows[node * ROW + FIRST_MOVE] = filtered ? FILTERED : UNOPENED;
      if (filtered) {
        budget.countVertexFiltered();
      }
    }
    return row(node) == FILTERED ? SearchNodes.DEAD_END : node;
  }

  private void addArc(int arc, int head) {
    int entry = graph.firstEntry(arc);
    int endGroup = problem.usesContours() ? graph.endGroup(arc) : 0;
    for (int group = graph.firstGroup(arc); group < endGroup; group++) {
      for (int cost = 0; cost < costCount; cost++) {
        reducedCost[cost] = graph.groupCorner(group, cost) + offset[cost];
      }
      if (!isRuledOut()) {
        addEntries(entry, graph.groupEnd(group), head);
      }
      entry = graph.groupEnd(group);
    }
    addEntries(entry, graph.endEntry(arc), head);
  }

  private void addEntries(int from, int end, int head) {
    for (int entry = from; entry < end; entry++) {
      for (int cost = 0; cost < costCount; cost++) {
        reducedCost[cost] = graph.cost(entry, cost) + offset[cost];
      }
      offerMove(head, graph.step(entry));
      if (!problem.usesContours()) {
        moves.endGroup();
      }
    }
    moves.endGroup();
  }

  private void offerMove(int head, int step) {
    for (long value : reducedCost) {
      if (value < 0) {
        // Only a damaged index gets here, and a search over falling vectors would never end.
        throw new IllegalStateException("a stored lower bound is above a route's costs");
      }
    }
    if (!isRuledOut()) {
      moves.add(head, step, reducedCost);
    }
  }

  private boolean isRuledOut() {
    budget.step(1);
    Vectors.add(floor, 0, reducedCost, 0, bound);
    return incumbent.rulesOut(problem, bound);
  }
}
