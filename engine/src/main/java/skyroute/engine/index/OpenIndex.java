package skyroute.engine.index;

import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;
import static skyroute.engine.SkyrouteException.Code.NOT_FOUND;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;
import skyroute.engine.corridor.WeightedIndex;
import skyroute.engine.customize.Customizer;
import skyroute.engine.label.LabelIndex;
import skyroute.engine.place.Places;
import skyroute.format.ArrivalView;
import skyroute.format.BoundsView;
import skyroute.format.FormatException;
import skyroute.format.GraphView;
import skyroute.format.IndexFile;
import skyroute.format.LabelView;
import skyroute.format.NextHopView;
import skyroute.format.ShortcutView;
import skyroute.format.Summary;
import skyroute.format.SummaryKeys;
import skyroute.format.TreeView;
import skyroute.format.WeightedLabelView;

/** An open index file: views of its sections, and the count of their readers. It is thread-safe. */
public final class OpenIndex {
  /** Every section that this release can read. */
  public static final Set<String> SECTIONS =
      Stream.of(
              Set.of(Summary.SECTION, TreeView.SECTION),
              Places.SECTIONS,
              GraphView.SECTIONS,
              BoundsView.SECTIONS,
              ShortcutView.SECTIONS,
              ArrivalView.SECTIONS,
              WeightedLabelView.SECTIONS,
              NextHopView.SECTIONS,
              LabelView.SECTIONS)
          .flatMap(Collection::stream)
          .collect(Collectors.toUnmodifiableSet());

  public final IndexFile file;
  public final Paging paging;
  public final Summary summary;
  public final List<Cost> costs;
  public final GraphView graph;
  public final Places places;
  public final @Nullable ShortcutView shortcuts;
  public final @Nullable LabelIndex labelIndex;
  public final @Nullable WeightedIndex weightedIndex;
  public final ReferenceCount readers;
  public final IndexInfo info;
  public final ArcLookup arcs;
  public final Customizer customizer;
  private final DamageCheck damageCheck;

  private OpenIndex(IndexFile file, DamageCheck damageCheck) {
    this.file = file;
    this.damageCheck = damageCheck;
    paging = new Paging(file);
    summary = Summary.read(file);
    costs = summary.costs().stream().map(c -> new Cost(c.name(), c.unit(), c.decimals())).toList();
    if (costs.isEmpty() || costs.size() > Cost.MAX_COUNT) {
      throw FormatException.damaged(file.path(), "its summary lists " + costs.size() + " costs");
    }
    graph = new GraphView(file, costs.size());
    shortcuts = ShortcutView.isIn(file) ? new ShortcutView(file, costs.size()) : null;
    labelIndex = LabelView.isIn(file) ? LabelIndex.of(file, costs.size()) : null;
    weightedIndex = WeightedLabelView.isIn(file) ? WeightedIndex.of(file, costs.size()) : null;
    places = new Places(file);
    info = StoredInfo.of(file, summary, costs, places, methods());
    arcs = new ArcLookup(graph, places, info.edges());
    readers = new ReferenceCount(this::unmap);
    customizer = new Customizer(graph, readers::pin);
  }

  public static OpenIndex open(Path path) {
    IndexFile file = openFile(path);
    DamageCheck damageCheck = new DamageCheck(file);
    try {
      return new OpenIndex(file, damageCheck);
    } catch (RuntimeException e) {
      try (file) {
        throw damageCheck.diagnose(e);
      }
    }
  }

  private static IndexFile openFile(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw SkyrouteException.invalid(path + " is not a file; name an index file");
    }
    try {
      return IndexFile.open(path, SECTIONS);
    } catch (NoSuchFileException e) {
      throw new SkyrouteException(NOT_FOUND, "the index " + path + " does not exist", e);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new SkyrouteException(FAILED_PRECONDITION, "cannot read " + path + ": " + cause, e);
    } catch (FormatException e) {
      throw DamageCheck.dataLoss(e, e);
    }
  }

  private List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    if (labelIndex != null) {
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

  /** What to throw in place of a failure: see {@link DamageCheck}. The caller is a reader. */
  public RuntimeException diagnose(RuntimeException failure) {
    return damageCheck.diagnose(failure);
  }

  /** Fails if another file was copied over this one. A reader calls it before it answers. */
  public void checkNotOverwritten() {
    damageCheck.checkNotOverwritten();
  }

  /** Runs something that reads the mapping. */
  public <T> T read(Supplier<T> reading) {
    readers.enter();
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw diagnose(e);
    } finally {
      readers.leave();
    }
  }

  public void run(Runnable reading) {
    read(
        () -> {
          reading.run();
          return this;
        });
  }

  /** The failure for a method that this index cannot serve. */
  public SkyrouteException lacks(Method method) {
    long onCycle = summary.number(SummaryKeys.VERTEX_ON_CYCLE) - 1;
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

  private void unmap() {
    try (file) {
      places.close();
    }
  }
}
