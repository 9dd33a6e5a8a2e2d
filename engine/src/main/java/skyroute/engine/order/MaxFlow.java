package skyroute.engine.order;

import java.util.Arrays;

/**
 * A maximum set of vertex-disjoint paths between two growing sets of terminals, and what each set
 * still reaches in the residual graph. No terminal may be a neighbour of one of the other side.
 *
 * <p>The usual split of a vertex into an entrance and an exit is implicit. A side <i>holds</i> a
 * vertex when it reaches the exit. From the entrance of a free vertex a search goes on to its exit;
 * from that of a vertex on a path, only back to the exit of the vertex before it.
 */
final class MaxFlow {
  private static final byte FREE = 0;

  /** One end of the flow. */
  static final class Side {
    /** The vertices held: first the terminals, then the others in the order of the search. */
    final int[] held;

    int heldCount;
    int terminalCount;

    /** The weight of all that is held. */
    double weight;

    private double terminalWeight;

    /** Terminals before this position lead nowhere: their neighbours are terminals or cut. */
    private int firstOpen;

    /** For a vertex on a path, its neighbour towards this side. For any other, itself. */
    private final int[] towards;

    private final byte reachedMark;
    private final byte terminalMark;

    private Side(int size, int reachedMark) {
      held = new int[size];
      towards = new int[size];
      Arrays.setAll(towards, vertex -> vertex);
      this.reachedMark = (byte) reachedMark;
      terminalMark = (byte) (reachedMark + 1);
    }
  }

  final Side low;
  final Side high;

  private final int[] first;
  private final int[] neighbours;
  private final float[] weights;
  private final byte[] marks;
  private final int[] parent;

  /** The first vertex after the terminals on the search's way to each vertex. */
  private final int[] branch;

  /** The search in which a branch last gave a path. Its other routes are void for that search. */
  private final int[] spentIn;

  private int search;
  private int paths;

  MaxFlow(Piece piece, float[] weights) {
    first = piece.first;
    neighbours = piece.neighbours;
    this.weights = weights;
    low = new Side(piece.size(), 1);
    high = new Side(piece.size(), 3);
    marks = new byte[piece.size()];
    parent = new int[piece.size()];
    branch = new int[piece.size()];
    spentIn = new int[piece.size()];
  }

  int paths() {
    return paths;
  }

  Side opposite(Side side) {
    return side == low ? high : low;
  }

  boolean isTerminal(Side side, int vertex) {
    return marks[vertex] == side.terminalMark;
  }

  /** Whether the vertex is free to become a terminal of this side. */
  boolean admits(Side side, int vertex) {
    byte opposed = opposite(side).terminalMark;
    for (int arc = first[vertex]; arc < first[vertex + 1]; arc++) {
      if (marks[neighbours[arc]] == opposed) {
        return false;
      }
    }
    return marks[vertex] == FREE;
  }

  /** Whether moving a vertex of this side's cut into the side would open another path. */
  boolean opensPath(Side side, int cutVertex) {
    Side other = opposite(side);
    byte beyond = marks[other.towards[cutVertex]];
    return beyond == other.reachedMark || beyond == other.terminalMark;
  }

  /** Adds a terminal to a side that holds only terminals. */
  void addTerminal(Side side, int vertex) {
    side.held[side.heldCount++] = vertex;
    side.terminalCount++;
    side.terminalWeight += weights[vertex];
    makeTerminal(side, vertex);
  }

  /** Spares searches the terminals that have only terminals around them. Call it before any. */
  void closeInnerTerminals(Side side) {
    int open = side.terminalCount;
    for (int i = side.terminalCount - 1; i >= 0; i--) {
      int vertex = side.held[i];
      int arc = first[vertex];
      while (arc < first[vertex + 1] && isTerminal(side, neighbours[arc])) {
        arc++;
      }
      if (arc < first[vertex + 1]) {
        side.held[i] = side.held[--open];
        side.held[open] = vertex;
      }
    }
    side.firstOpen = open;
  }

  /** Makes terminals of all that a side holds. Their other neighbours are then a minimum cut. */
  void settle(Side side) {
    for (int i = side.terminalCount; i < side.heldCount; i++) {
      makeTerminal(side, side.held[i]);
    }
    side.terminalCount = side.heldCount;
    side.terminalWeight = side.weight;
    side.firstOpen = side.heldCount;
  }

  private void makeTerminal(Side side, int vertex) {
    marks[vertex] = side.terminalMark;
    low.towards[vertex] = vertex;
    high.towards[vertex] = vertex;
  }

  /** Moves a vertex of a settled side's cut into it. Returns false if the paths pass the bound. */
  boolean pierce(Side side, int vertex, double bound) {
    Side other = opposite(side);
    boolean opens = opensPath(side, vertex);
    int beyond = other.towards[vertex];
    addTerminal(side, vertex);
    if (opens) {
      // The other side's search has already been to this vertex's entrance.
      augment(other, parent[beyond], vertex);
      return maximize(other, bound);
    }
    search(side);
    return true;
  }

  /**
   * Adds paths until none is left or they pass the bound, each by a search that goes depth first
   * and as far along an axis as it can. Such a search sees little besides its path, where one that
   * goes breadth first sees the whole piece. What a failed search saw leads nowhere, and stays
   * held.
   */
  void addGreedyPaths(int[] places, double bound) {
    for (int next = low.firstOpen; next < low.terminalCount && paths <= bound; ) {
      int deadEnds = low.heldCount;
      if (addGreedyPath(low.held[next], places)) {
        release(low, deadEnds);
      } else {
        next++;
      }
    }
  }

  private boolean addGreedyPath(int terminal, int[] places) {
    int[] towards = low.towards;
    for (int vertex = terminal; ; ) {
      int farthest = towards[vertex];
      long farthestPlace = Long.MIN_VALUE;
      for (int arc = first[vertex], end = first[vertex + 1]; arc < end; arc++) {
        int next = towards[neighbours[arc]];
        if (marks[next] == high.terminalMark) {
          augment(low, vertex, next);
          return true;
        }
        if (marks[next] == FREE && places[next] > farthestPlace) {
          farthest = next;
          farthestPlace = places[next];
        }
      }
      if (marks[farthest] == FREE) {
        hold(low, farthest, vertex, -1);
        vertex = farthest;
      } else if (vertex == terminal) {
        return false;
      } else {
        vertex = parent[vertex];
      }
    }
  }

  /** Adds paths, searching from one side, until none is left or they pass the bound (false). */
  boolean maximize(Side side, double bound) {
    int before;
    do {
      if (paths > bound) {
        return false;
      }
      before = paths;
      release(side, side.terminalCount);
      search(side);
    } while (paths > before);
    search(opposite(side));
    return true;
  }

  /** Frees what a side holds from a position on. */
  private void release(Side side, int from) {
    for (int i = from; i < side.heldCount; i++) {
      marks[side.held[i]] = FREE;
    }
    side.heldCount = from;
  }

  /** Searches breadth first from the open terminals. Each branch may add one path on the way. */
  private void search(Side side) {
    search++;
    side.weight = side.terminalWeight;
    for (int next = side.firstOpen; next < side.heldCount; next++) {
      int vertex = side.held[next];
      if (next < side.terminalCount) {
        expand(side, vertex, -1);
      } else if (spentIn[branch[vertex]] != search) {
        side.weight += weights[vertex];
        expand(side, vertex, branch[vertex]);
      }
    }
  }

  private void expand(Side side, int vertex, int root) {
    int[] towards = side.towards;
    byte goal = opposite(side).terminalMark;
    for (int arc = first[vertex], end = first[vertex + 1]; arc < end; arc++) {
      int next = towards[neighbours[arc]];
      byte mark = marks[next];
      if (mark == FREE) {
        hold(side, next, vertex, root);
      } else if (mark == goal) {
        spentIn[root] = search;
        augment(side, vertex, next);
        return;
      }
    }
    if (marks[towards[vertex]] == FREE) {
      hold(side, towards[vertex], vertex, root);
    }
  }

  private void hold(Side side, int vertex, int from, int root) {
    marks[vertex] = side.reachedMark;
    parent[vertex] = from;
    branch[vertex] = root < 0 ? vertex : root;
    side.held[side.heldCount++] = vertex;
  }

  /** Adds the path that follows this side's search to {@code last} and steps to the terminal. */
  private void augment(Side side, int last, int terminal) {
    int[] back = side.towards;
    int[] forth = opposite(side).towards;
    int entrance = terminal;
    int exit = last;
    while (marks[exit] != side.terminalMark) {
      int earlierEntrance = forth[exit];
      forth[exit] = entrance;
      back[entrance] = exit;
      entrance = earlierEntrance;
      exit = parent[exit];
    }
    back[entrance] = exit;
    back[terminal] = terminal;
    paths++;
  }
}
