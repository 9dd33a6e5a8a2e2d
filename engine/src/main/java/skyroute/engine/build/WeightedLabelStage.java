package skyroute.engine.build;

import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.MOST;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import skyroute.engine.collection.MinPlus;
import skyroute.format.Direction;
import skyroute.format.Graph;
import skyroute.format.IndexWriter;
import skyroute.format.NextHopView;
import skyroute.format.SectionWriter;
import skyroute.format.WeightedLabelView;

/**
 * Computes and writes the weighted labels. Each link at the top of the tree gets the least value of
 * each fixed sum, which finishes the contraction for those sums. Top-down, a vertex's label is then
 * the least, over its links, of the link plus the label at its upper end.
 */
final class WeightedLabelStage {
  /** Vertices with subtrees up to this size get no label: a query crosses them quickly without. */
  private static final int LARGEST_CELL = 48;

  private static final int SAMPLED_LINKS = 4000;

  private final Graph graph;
  private final EliminationTree tree;
  private final ChordalGraph links;
  private final LinkSkylines shortcuts;
  private final boolean[] core;
  private final BuildExecutor executor;
  private final int costCount;

  /** The first row of each vertex's label, or -1. */
  private final int[] firstRows;

  /** For each direction and labelled vertex, the least value of each sum, link after link. */
  private final int[][][] linkSums;

  private int[] labelled = {};
  private int sumCount;

  WeightedLabelStage(
      Graph graph,
      EliminationTree tree,
      ChordalGraph links,
      LinkSkylines shortcuts,
      boolean[] core,
      BuildExecutor executor) {
    this.graph = graph;
    this.tree = tree;
    this.links = links;
    this.shortcuts = shortcuts;
    this.core = core;
    this.executor = executor;
    costCount = graph.costCount();
    firstRows = new int[tree.vertexCount()];
    int[][] out = new int[tree.vertexCount()][];
    linkSums = new int[][][] {out, shortcuts.directions() == 1 ? out : out.clone()};
  }

  /**
   * Labels as much as fits in a number of bytes: first with larger cells, then without next hops,
   * then with fewer sums.
   *
   * @return a sentence for the index's notes, unless there is no room for any
   */
  Optional<String> write(IndexWriter writer, long room) throws IOException {
    long rowRoom = room - WeightedLabelView.fixedBytes(tree.vertexCount(), costCount);
    long ints = rowRoom / Integer.BYTES / shortcuts.directions();
    // Even the smallest graph gets labels at its top.
    int largestCell = Math.min(LARGEST_CELL, tree.vertexCount() / 8);
    long rows = select(largestCell);
    while (rows * (wantedSums() + NextHopView.STRIDE) > ints
        && largestCell < tree.vertexCount() / 64) {
      largestCell += 1 + largestCell / 8;
      rows = select(largestCell);
    }
    sumCount = (int) Math.min(wantedSums(), ints / Math.max(1, rows));
    if (sumCount < costCount || rows > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    executor.startStage("weighted labels", (2L + shortcuts.directions()) * labelled.length);
    double[][] weights = writeSums(writer);
    executor.forEach(labelled.length, () -> i -> weigh(labelled[i], weights));
    IntStream.of(labelled).forEach(this::contract);
    WeightedLabelView.writeTable(writer, firstRows, tree::lowest);
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      int[][] sums = linkSums[direction];
      WeightedLabelView.writeRows(writer, direction, out -> writeLabels(out, sums));
    }
    if (rows * (sumCount + NextHopView.STRIDE) <= ints) {
      Arrays.stream(linkSums).forEach(sums -> Arrays.fill(sums, null));
      new NextHopStage(tree, links, shortcuts, labelled, costCount, executor).write(writer, core);
    }
    return Optional.of(
        "Weighted labels of %d sums for %d vertices.".formatted(sumCount, labelled.length));
  }

  /** A row of 16 sums is one cache line. */
  private int wantedSums() {
    return costCount == 1 ? 1 : costCount == 2 ? 16 : 32;
  }

  /**
   * Chooses the vertices to label, lays their labels out from the top down, and counts the rows.
   */
  private long select(int largestCell) {
    long rows = 0;
    for (int vertex = firstRows.length - 1; vertex >= 0; vertex--) {
      boolean chosen = core[vertex] || tree.size[vertex] > largestCell;
      firstRows[vertex] = chosen ? (int) Math.min(rows, Integer.MAX_VALUE) : -1;
      rows += chosen ? tree.depth[vertex] + 1 : 0;
    }
    labelled = IntStream.range(0, firstRows.length).filter(v -> firstRows[v] >= 0).toArray();
    return rows;
  }

  /** Chooses the sums, and scales each so that a long route's value nearly fills a row's bits. */
  private double[][] writeSums(IndexWriter writer) throws IOException {
    double[] totals = new double[costCount];
    for (int slot = 0; slot < graph.firstOut(graph.vertexCount()); slot++) {
      for (int cost = 0; cost < costCount; cost++) {
        totals[cost] += (double) graph.cost(slot, cost);
      }
    }
    // In a road network no sensible route holds more than about this share of all arcs.
    double longestShare = Math.min(1, 2 / StrictMath.pow(graph.vertexCount(), 0.25));
    SumSelection selection = new SumSelection(sample(), costCount);
    double[][] weights = selection.choose(sumCount);
    for (int sum = 0; sum < sumCount; sum++) {
      double[] own = weights[sum];
      double longest =
          longestShare
              * IntStream.range(0, costCount).mapToDouble(c -> own[c] * (totals[c] + 1)).sum();
      // A single cost stays exact if it can.
      double scale = sum < costCount ? Math.min(1, MOST / longest) : MOST / longest;
      Arrays.setAll(own, cost -> own[cost] * scale);
    }
    double[] typical = Arrays.stream(weights).mapToDouble(selection::typical).toArray();
    WeightedLabelView.writeSums(writer, totals, typical, weights);
    return weights;
  }

  private List<long[]> sample() {
    int[] used =
        IntStream.of(labelled)
            .flatMap(vertex -> IntStream.range(links.first[vertex], links.first[vertex + 1]))
            .filter(link -> !shortcuts.isEmpty(OUT, link))
            .toArray();
    int stride = 1 + used.length / SAMPLED_LINKS;
    return IntStream.range(0, used.length)
        .filter(i -> i % stride == 0)
        .mapToObj(i -> shortcuts.get(OUT, used[i]))
        .toList();
  }

  private void weigh(int vertex, double[][] weights) {
    int first = links.first[vertex];
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      int[] sums = new int[(links.first[vertex + 1] - first) * sumCount];
      for (int at = 0; at < sums.length; at += sumCount) {
        long[] set = shortcuts.get(direction, first + at / sumCount);
        for (int sum = 0; sum < sumCount; sum++) {
          double least = SumSelection.least(set, weights[sum]);
          sums[at + sum] = set.length == 0 ? NO_ROUTE : (int) Math.min(MOST, least);
        }
      }
      linkSums[direction][vertex] = sums;
    }
    executor.advance(1);
  }

  /** Lets the links between a core vertex's upper neighbours pass through it. */
  private void contract(int vertex) {
    for (int direction = 0; direction < shortcuts.directions() && core[vertex]; direction++) {
      int[][] sums = linkSums[direction];
      int[] back = linkSums[Direction.opposite(direction)][vertex];
      int[] on = sums[vertex];
      CoreTriangles.forEach(
          links,
          vertex,
          (toLow, toHigh, low, across) ->
              lower(sums[low], across * sumCount, back, toLow * sumCount, on, toHigh * sumCount));
    }
    executor.advance(1);
  }

  private void lower(int[] least, int at, int[] a, int aAt, int[] b, int bAt) {
    if (a[aAt] != NO_ROUTE && b[bAt] != NO_ROUTE) {
      for (int sum = 0; sum < sumCount; sum++) {
        least[at + sum] = Math.min(least[at + sum], Math.min(MOST, a[aAt + sum] + b[bAt + sum]));
      }
    }
  }

  /** Falling ranks walk the tree depth first, so only the labels of one path are held at a time. */
  private void writeLabels(SectionWriter out, int[][] sums) throws IOException {
    int deepest = IntStream.of(labelled).map(vertex -> tree.depth[vertex]).max().orElse(0);
    int[][] atDepth = new int[deepest + 1][];
    Arrays.setAll(atDepth, depth -> new int[(depth + 1) * sumCount]);
    int[] offsets = new int[(deepest + 1) * sumCount];
    for (int i = labelled.length - 1; i >= 0; i--) {
      int vertex = labelled[i];
      int[] label = atDepth[tree.depth[vertex]];
      Arrays.fill(label, NO_ROUTE);
      Arrays.fill(label, label.length - sumCount, label.length, 0);
      for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
        System.arraycopy(
            sums[vertex], (link - links.first[vertex]) * sumCount, offsets, 0, sumCount);
        if (offsets[0] != NO_ROUTE) {
          int[] onward = atDepth[tree.depth[links.upper[link]]];
          MinPlus.relax(label, onward, offsets, sumCount, onward.length);
        }
      }
      for (int at = 0; at < label.length; at++) {
        label[at] = label[at] == NO_ROUTE ? NO_ROUTE : Math.min(MOST, label[at]);
      }
      out.putInts(label);
      executor.advance(1);
    }
  }
}
