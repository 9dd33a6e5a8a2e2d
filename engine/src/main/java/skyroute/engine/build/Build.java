package skyroute.engine.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;
import skyroute.engine.collection.Buckets;
import skyroute.engine.ibas.Topology;
import skyroute.engine.label.LabelIndex;
import skyroute.engine.network.PlaceWriter;
import skyroute.engine.order.EdgeGroups;
import skyroute.engine.order.EliminationOrder;
import skyroute.format.ArrivalView;
import skyroute.format.BoundsView;
import skyroute.format.GraphView;
import skyroute.format.IndexFile;
import skyroute.format.IndexWriter;
import skyroute.format.LabelView;
import skyroute.format.ScratchFile;
import skyroute.format.ScratchMemory;
import skyroute.format.Summary;
import skyroute.format.SummaryKeys;
import skyroute.format.TreeView;

/**
 * Writes the sections of an index. Each stage takes what it needs from the budget that the earlier
 * ones leave: the graph, lower bounds, shortcuts, labels.
 */
public final class Build {
  private static final String NO_LABELS =
      "Warning: with no labels, a query with limits or a skyline must search, which is many times"
          + " slower. The costs or the graph's shape cause this, and a larger size is unlikely to"
          + " help.";

  private static final List<BuildOptions.Labels> LABEL_OPTIONS =
      List.of(BuildOptions.Labels.AUTO, BuildOptions.Labels.ALL, BuildOptions.Labels.NONE);

  private final List<Cost> costs;
  private final BuildOptions options;
  private final IndexWriter writer;
  private final Progress progress;
  private final BuildExecutor executor;
  private final SizeBudget budget;
  private final Map<String, Long> numbers = new TreeMap<>();
  private final AtomicInteger reusedLabels = new AtomicInteger();
  private final List<String> notes = new ArrayList<>();

  /** In an update, where labels that the changes do not reach come from. */
  private @Nullable LabelIndex earlierLabels;

  private int arcCount;

  /** Why the index is slow, if it is. */
  private Optional<String> warning = Optional.empty();

  private boolean hasWeightedLabels;
  private boolean hasTooFewLabels;

  /** Where they stand in for skyline labels, they are worth as many bytes as those were. */
  private long worthOfWeightedLabels = Long.MAX_VALUE;

  public Build(List<Cost> costs, BuildOptions options, IndexWriter writer, Progress progress) {
    if (options.labels() == BuildOptions.Labels.ALL && options.cells() > 0) {
      throw SkyrouteException.invalid(
          "--labels all contracts everything and --cells keeps a core; give only one of them");
    }
    this.costs = costs;
    this.options = options;
    this.writer = writer;
    this.progress = progress;
    executor = new BuildExecutor(options.threads(), progress);
    budget = new SizeBudget(options, writer);
  }

  /** The options with which an index was built. */
  public static BuildOptions options(Summary summary) {
    BuildOptions options =
        BuildOptions.defaults()
            .withLabels(LABEL_OPTIONS.get((int) summary.number(SummaryKeys.OPTION_LABELS)))
            .withCells((int) summary.number(SummaryKeys.OPTION_CELLS))
            .withContourGroups((int) summary.number(SummaryKeys.OPTION_CONTOUR_GROUPS));
    return summary.number(SummaryKeys.OPTION_SIZES_ITSELF) != 0
        ? options
        : options.withMaxSize(summary.number(SummaryKeys.OPTION_MAX_SIZE));
  }

  /** Indexes a network. Its places are written while its vertices are being ordered. */
  public void run(Network network) throws IOException {
    checkNeeds(network.arcCount());
    ArcList arcs = ArcList.of(network);
    Buckets neighbours = arcs.neighbours();
    EliminationOrder order =
        executor.alongside(
            () -> PlaceWriter.write(network, writer),
            () -> EdgeGroups.order(network, neighbours, options.threads(), progress));
    run(arcs, neighbours, new EliminationTree(neighbours, order.vertices()), order::dense);
  }

  private void checkNeeds(int arcs) {
    arcCount = arcs;
    BuildNeeds.check(
        arcs, costs.size(), budget.expectedBytes(arcs, costs.size()), writer, progress);
  }

  /** Indexes the changed arcs of an earlier index, in its order. Returns the labels reused. */
  public int rerun(ArcList arcs, IndexFile earlier) throws IOException {
    checkNeeds(arcs.tails.length);
    GraphView graph = new GraphView(earlier, costs.size());
    TreeView tree = new TreeView(earlier);
    int[] order = new int[graph.vertexCount()];
    Arrays.setAll(order, graph::vertex);
    Buckets neighbours = arcs.neighbours();
    EliminationTree again = new EliminationTree(neighbours, order);
    if (LabelView.isIn(earlier) && Arrays.equals(again.vertices, order)) {
      earlierLabels = LabelIndex.of(earlier, costs.size());
    }
    run(arcs, neighbours, again, vertex -> tree.isDense(graph.rank(vertex)));
    return reusedLabels.get();
  }

  private void run(ArcList arcs, Buckets neighbours, EliminationTree tree, IntPredicate dense)
      throws IOException {
    RankedGraph graph = new RankedGraph(arcs, tree.vertices);

    GraphView.write(writer, graph);
    writeArrivals(graph);
    numbers.put(SummaryKeys.EDGES, Arrays.stream(arcs.edges).max().orElse(-1) + 1L);
    numbers.put(SummaryKeys.FREE_ARCS, graph.hasFreeArc() ? 1L : 0L);
    ChordalGraph links = new ChordalGraph(neighbours, tree, dense);
    try (ScratchMemory memory = writer.newScratchMemory();
        ResidentLimit unused =
            new ResidentLimit(writer.scratchMappings(), ResidentLimit.allowance())) {
      writeHierarchy(graph, tree, links, LinkSkylines.ofArcs(graph, links, memory));
    }
    writeSummary();
  }

  /** Arrivals serve only the method ibas, so they leave at least half the room to the others. */
  private void writeArrivals(RankedGraph graph) throws IOException {
    Topology topology = new Topology(graph);
    OptionalInt onCycle = topology.vertexOnCycle();
    if (onCycle.isPresent()) {
      numbers.put(SummaryKeys.VERTEX_ON_CYCLE, onCycle.getAsInt() + 1L);
    } else if (ArrivalView.bytes(graph) > room() / 2) {
      notes.add("The graph is acyclic, but the size budget has no room for the method ibas.");
    } else {
      ArrivalView.write(writer, costs.size(), topology::arrivals);
    }
  }

  /** Writes the lower bounds, and returns the stage that follows them; null if there are none. */
  private @Nullable ShortcutStage writeBounds(
      RankedGraph graph, EliminationTree tree, ChordalGraph links, LinkSkylines arcs)
      throws IOException {
    try (ScratchMemory memory = arcs.memory().branch()) {
      ScalarHierarchy.Result bounds =
          ScalarHierarchy.of(links, arcs, costs, budget.denseSteps(arcCount), memory, executor);
      if (bounds == null) {
        notes.add(
            "Only the graph is stored: it has no small separators, and lower bounds would take"
                + " too long. A build with --max-size takes that time.");
        return null;
      }
      if (BoundsView.bytes(bounds.tables()) + TreeView.bytes(tree.vertexCount()) > room()) {
        notes.add("Only the graph is stored: lower bounds would pass the size budget.");
        return null;
      }
      BoundsView.write(writer, bounds.tables());
      return new ShortcutStage(
          graph, tree, links, arcs, bounds.shortcuts(), costs, options, executor);
    }
  }

  private void writeHierarchy(
      RankedGraph graph, EliminationTree tree, ChordalGraph links, LinkSkylines arcs)
      throws IOException {
    ShortcutStage.Result shortcuts = null;
    try {
      ShortcutStage stage = writeBounds(graph, tree, links, arcs);
      if (stage != null) {
        shortcuts =
            wantsAll()
                ? stage.complete()
                : stage.within(room() - TreeView.bytes(tree.vertexCount()));
        if (shortcuts == null) {
          notes.add("Lower bounds alone: shortcuts would pass the size budget.");
        }
      }
    } catch (TotalOverflow overflow) {
      warning = Optional.of(StorageLimit.warnOrRefuse(overflow, graph, costs, wantsAll()));
    }
    boolean[] core = shortcuts == null ? links.dense : shortcuts.contraction().core;
    TreeView.write(writer, tree.parent, tree.depth, v -> core[v], v -> links.dense[v]);
    if (shortcuts != null) {
      numbers.put(SummaryKeys.SHORTCUT_ENTRIES, (long) shortcuts.layout().entryCount());
      shortcuts.layout().write(writer);
      writeLabelsIfComplete(shortcuts, graph.rank(graph.vertexCount() - 1));
      writeWeightedLabels(graph, tree, links, shortcuts);
    }
  }

  /**
   * Enough skyline labels do all that these do if there are at most two costs, or every vertex has
   * one.
   */
  private void writeWeightedLabels(
      RankedGraph graph, EliminationTree tree, ChordalGraph links, ShortcutStage.Result shortcuts)
      throws IOException {
    Long labelled = numbers.get(SummaryKeys.LABELLED_VERTICES);
    boolean needless =
        labelled != null
            && !hasTooFewLabels
            && (costs.size() <= 2 || labelled == tree.vertexCount() - 1);
    if (!needless && !links.hasDenseVertices()) {
      boolean[] core = shortcuts.contraction().core;
      Optional<String> written =
          new WeightedLabelStage(graph, tree, links, shortcuts.kept(), core, executor)
              .write(writer, Math.min(worthOfWeightedLabels, room()));
      hasWeightedLabels = written.isPresent();
      notes.add(written.orElse("No weighted labels: they would pass the size budget."));
    }
  }

  private void writeLabelsIfComplete(ShortcutStage.Result shortcuts, int nowhere)
      throws IOException {
    @Nullable SkylineHierarchy hierarchy = shortcuts.hierarchy();
    if (hierarchy == null) {
      long size =
          shortcuts.contraction().coreSize() - (shortcuts.contraction().core[nowhere] ? 1L : 0L);
      numbers.put(SummaryKeys.CORE_VERTICES, size);
      notes.add("A core of " + size + " vertices, and so no labels: " + shortcuts.why() + ".");
    } else if (options.labels() == BuildOptions.Labels.NONE) {
      notes.add("Complete shortcuts and no labels, as asked.");
    } else if (room() < LabelView.fixedBytes(hierarchy.tree().vertexCount())) {
      notes.add("Complete shortcuts and no labels: they would pass the size budget.");
    } else {
      writeLabels(hierarchy, nowhere);
    }
  }

  private void writeLabels(SkylineHierarchy hierarchy, int nowhere) throws IOException {
    int n = hierarchy.tree().vertexCount();
    long edges = numbers.getOrDefault(SummaryKeys.EDGES, 0L);
    long worth = budget.worthOfLabels(edges, arcCount);
    try (ScratchFile scratchFile = writer.newScratchFile()) {
      LabelStage labels =
          new LabelStage(
              hierarchy,
              new ReusableLabels(hierarchy, earlierLabels, reusedLabels),
              scratchFile,
              executor);
      if (wantsAll()) {
        labels.labelAll();
      } else {
        warning = budget.warnIfFewLabels(edges, arcCount);
        // With more than two costs, half is left for the weighted labels.
        long room = (room() - LabelView.fixedBytes(n)) / (costs.size() > 2 ? 2 : 1);
        labels.labelWithin(Math.min(worth, room), room, budget.labelSteps(arcCount));
      }
      executor.startStage("writing", 1);
      labels.write(writer);
      executor.endStage();
      long count = labels.count() - (labels.labelled().test(nowhere) ? 1L : 0L);
      numbers.put(SummaryKeys.LABELLED_VERTICES, count);
      numbers.put(SummaryKeys.LABEL_ENTRIES, labels.entries());
      notes.add("Labels for " + count + " vertices: " + labels.reason(options.sizesItself()) + ".");
      hasTooFewLabels = LabelFallback.pays(hierarchy, labels.labelled(), Math.min(worth, room()));
      worthOfWeightedLabels = hasTooFewLabels ? worth : Long.MAX_VALUE;
      if (labels.count() == n) {
        warning = Optional.empty();
      }
    }
  }

  private void writeSummary() throws IOException {
    if (room() + SizeBudget.SLACK_BYTES < 0) {
      notes.add("The graph alone is larger than the size budget.");
    }
    boolean wantsLabels = options.labels() == BuildOptions.Labels.AUTO && options.cells() == 0;
    if (wantsLabels && warning.isEmpty() && !numbers.containsKey(SummaryKeys.LABELLED_VERTICES)) {
      warning =
          budget
              .warnIfNoRoomForLabels(arcCount, costs.size())
              .or(() -> hasWeightedLabels ? Optional.empty() : Optional.of(NO_LABELS));
    }
    warning.ifPresent(notes::add);
    numbers.put(SummaryKeys.OPTION_LABELS, (long) LABEL_OPTIONS.indexOf(options.labels()));
    numbers.put(SummaryKeys.OPTION_MAX_SIZE, options.maxSize());
    numbers.put(SummaryKeys.OPTION_SIZES_ITSELF, options.sizesItself() ? 1L : 0L);
    numbers.put(SummaryKeys.OPTION_CELLS, (long) options.cells());
    numbers.put(SummaryKeys.OPTION_CONTOUR_GROUPS, (long) options.contourGroups());
    List<Summary.CostRow> rows =
        costs.stream().map(c -> new Summary.CostRow(c.name(), c.unit(), c.decimals())).toList();
    new Summary(rows, numbers, notes).write(writer);
  }

  private boolean wantsAll() {
    return options.labels() == BuildOptions.Labels.ALL;
  }

  private long room() {
    return budget.room(arcCount);
  }
}
