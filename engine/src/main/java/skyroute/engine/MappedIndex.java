package skyroute.engine;

import static skyroute.engine.SkyrouteException.Code.DATA_LOSS;
import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;
import static skyroute.engine.SkyrouteException.Code.NOT_FOUND;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.build.Facts;
import skyroute.engine.ibas.ArrivalView;
import skyroute.engine.label.Forest;
import skyroute.engine.place.Ends;
import skyroute.engine.place.Places;
import skyroute.format.BoundsView;
import skyroute.format.FormatException;
import skyroute.format.GraphView;
import skyroute.format.IndexFile;
import skyroute.format.LabelView;
import skyroute.format.ShortcutView;
import skyroute.format.Summary;
import skyroute.format.TreeView;

/** An open index: views of its sections, and the count of their readers. */
final class MappedIndex implements Index {
  final IndexFile file;
  final Summary summary;
  final List<Cost> costs;
  final GraphView graph;
  final Places places;
  final @Nullable ShortcutView shortcuts;
  final @Nullable Forest forest;
  final Readers readers;
  private final IndexInfo info;

  private MappedIndex(IndexFile file) {
    this.file = file;
    summary = Summary.read(file);
    costs = summary.costs().stream().map(c -> new Cost(c.name(), c.unit(), c.decimals())).toList();
    int width = Objects.checkIndex(costs.size() - 1, Cost.MAX_COUNT) + 1;
    graph = new GraphView(file, width);
    shortcuts = ShortcutView.isIn(file) ? new ShortcutView(file, width) : null;
    forest = LabelView.isIn(file) ? Forest.of(file, width) : null;
    places = new Places(file);
    info = StoredInfo.of(file, summary, costs, places, methods());
    readers = new Readers(this::unmap);
  }

  static MappedIndex open(Path path) {
    IndexFile file = openFile(path);
    try {
      return new MappedIndex(file);
    } catch (RuntimeException e) {
      file.close();
      throw explain(path, e);
    }
  }

  private static IndexFile openFile(Path path) {
    Set<String> known = new HashSet<>(Set.of(Summary.SECTION, TreeView.SECTION));
    List.of(
            Places.SECTIONS,
            GraphView.SECTIONS,
            BoundsView.SECTIONS,
            ShortcutView.SECTIONS,
            ArrivalView.SECTIONS,
            LabelView.SECTIONS)
        .forEach(known::addAll);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw SkyrouteException.invalid(path + " is not a file; name an index file");
    }
    try {
      return IndexFile.open(path, known);
    } catch (NoSuchFileException e) {
      throw new SkyrouteException(NOT_FOUND, "the index " + path + " does not exist", e);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new SkyrouteException(FAILED_PRECONDITION, "cannot read " + path + ": " + cause, e);
    } catch (FormatException e) {
      throw explain(path, e);
    }
  }

  private List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    if (forest != null) {
      methods.add(Method.LABELS);
    }
    if (BoundsView.isIn(file)) {
      methods.add(Method.PARTITION);
    }
    methods.add(Method.SEARCH);
    if (ArrivalView.isIn(file)) {
      methods.add(Method.IBAS);
    }
    return List.copyOf(methods);
  }

  /**
   * Opening does not check the sections, so damage shows as a read out of range, or as some other
   * broken assumption. This puts it in the user's terms.
   */
  private static SkyrouteException explain(Path path, RuntimeException failure) {
    if (failure instanceof SkyrouteException known) {
      return known;
    }
    String message =
        failure instanceof FormatException
            ? String.valueOf(failure.getMessage())
            : path + " holds inconsistent data; run `skyroute verify` on it, and rebuild it";
    return new SkyrouteException(DATA_LOSS, message, failure);
  }

  SkyrouteException explain(RuntimeException failure) {
    return explain(file.path(), failure);
  }

  /** Runs something that reads the mapping. */
  <T> T read(Supplier<T> reading) {
    readers.enter();
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw explain(e);
    } finally {
      readers.leave();
    }
  }

  private void run(Runnable reading) {
    read(
        () -> {
          reading.run();
          return this;
        });
  }

  @Override
  public IndexInfo info() {
    return info;
  }

  @Override
  public void verify() {
    run(file::verify);
  }

  @Override
  public void preload() {
    run(file::preload);
    run(places::preload);
  }

  @Override
  public Router newRouter(QueryCaps caps) {
    return read(() -> new IndexRouter(this, caps));
  }

  @Override
  public String vertexId(int position) {
    Objects.checkIndex(position, info.vertices());
    return read(() -> places.vertexId(position));
  }

  @Override
  public List<Road> roads(IndexInfo.Bounds view, int maxSegments) {
    return read(() -> places.roads(view, maxSegments));
  }

  @Override
  public LabelCursor labels(String vertex, LabelCursor.Direction direction) {
    Forest labelled = forest;
    if (labelled == null) {
      throw lacks(Method.LABELS);
    }
    return read(
        () -> {
          Ends ends = new Ends(costs.size());
          places.resolve(vertex, direction == LabelCursor.Direction.TO_HUBS, ends);
          toRanks(ends);
          return new MappedLabels(this, labelled, ends, direction);
        });
  }

  /** Renumbers ends from the network's vertices to ranks. */
  void toRanks(Ends ends) {
    for (int end = 0; end < ends.size(); end++) {
      ends.setVertex(end, graph.rank(ends.vertex(end)));
    }
  }

  SkyrouteException lacks(Method method) {
    long onCycle = summary.number(Facts.VERTEX_ON_CYCLE) - 1;
    if (method == Method.IBAS && onCycle >= 0) {
      return new SkyrouteException(
          FAILED_PRECONDITION,
          "the method ibas needs a graph with no cycle, but vertex %s is on one; use one of %s"
              .formatted(SkyrouteException.quote(places.vertexId((int) onCycle)), info.methods()));
    }
    return new SkyrouteException(
        FAILED_PRECONDITION,
        "this index cannot serve the method %s, only %s. %s"
            .formatted(method, info.methods(), String.join(" ", info.notes())));
  }

  @Override
  public Pin pin() {
    return readers.pin();
  }

  @Override
  public void close() {
    readers.ownerLeaves();
  }

  private void unmap() {
    try (file) {
      places.close();
    }
  }
}
