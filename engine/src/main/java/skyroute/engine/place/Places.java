package skyroute.engine.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Avoid;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.SkyrouteException;
import skyroute.engine.geometry.AreaScan;
import skyroute.engine.geometry.BaseMap;
import skyroute.engine.geometry.SpatialIndex;
import skyroute.engine.guidance.Streets;
import skyroute.engine.ids.Ids;
import skyroute.engine.ids.LookAlikes;
import skyroute.engine.query.QueryBudget;
import skyroute.format.EdgeDetailView;
import skyroute.format.EdgeView;
import skyroute.format.FeatureView;
import skyroute.format.HeightView;
import skyroute.format.IndexFile;
import skyroute.format.NumberIdView;
import skyroute.format.PlaceSummary;
import skyroute.format.Point;
import skyroute.format.RTreeView;
import skyroute.format.RoadView;
import skyroute.format.SplitView;
import skyroute.format.StreetView;
import skyroute.format.TextIdView;

/**
 * The part of an index that users' places refer to. It speaks the network's numbering of vertices
 * and arcs, and its sections stay valid when costs change. It is thread-safe.
 */
public final class Places implements AutoCloseable {
  /** Every section about places. An index has only those that its network needs. */
  public static final Set<String> SECTIONS =
      Stream.of(
              List.of(PlaceSummary.SECTION, HeightView.SECTION),
              NumberIdView.SECTIONS,
              TextIdView.SECTIONS,
              SplitView.SECTIONS,
              EdgeView.SECTIONS,
              EdgeDetailView.SECTIONS,
              StreetView.SECTIONS,
              FeatureView.SECTIONS,
              RoadView.SECTIONS,
              RTreeView.SECTIONS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private final PlaceSummary summary;
  final Ids ids;
  private final @Nullable SplitView splits;
  final EdgeView edges;
  final @Nullable EdgeDetailView details;
  private final Streets streets;
  private final BaseMap baseMap;
  final @Nullable SpatialIndex map;
  final @Nullable HeightView heights;

  public Places(IndexFile file) {
    summary = PlaceSummary.read(file);
    ids = Ids.of(file, summary.vertices());
    splits = SplitView.find(file);
    edges = new EdgeView(file);
    details = EdgeDetailView.find(file);
    streets = new Streets(file, details);
    heights = HeightView.find(file, summary.vertices());
    map = SpatialIndex.find(file, edges);
    baseMap = new BaseMap(file, map);
  }

  /** How many vertices users know of. They come first, and the rest are copies of them. */
  public int vertexCount() {
    return summary.vertices();
  }

  /** The id of any vertex of the network; a copy has its original's. */
  public String vertexId(int position) {
    return ids.gather(new int[] {original(position)}).apply(0);
  }

  /** The original vertex with this id. Fails with {@code NOT_FOUND} if there is none. */
  public int vertex(String id) {
    int vertex = ids.vertex(id);
    if (vertex < 0) {
      throw PlaceErrors.unknown(id, map != null, LookAlikes.suggest(id, ids, vertexCount()));
    }
    return vertex;
  }

  /** The user's vertex that a vertex of the network stands for. */
  public int original(int vertex) {
    return splits != null && vertex >= vertexCount()
        ? splits.original(vertex - vertexCount())
        : Objects.checkIndex(vertex, vertexCount());
  }

  /** The arc whose costs are those of this one without the turn onto it. It may be this one. */
  public int withoutTurn(int arc) {
    int original =
        splits == null || isOriginal(arc) ? -1 : splits.originalArc(arc - summary.arcs());
    return original < 0 ? arc : original;
  }

  /** The network's vertices at which a route from, or to, the vertex with this id may end. */
  public IntStream ends(String id, boolean source) {
    int vertex = vertex(id);
    IntStream copies = IntStream.range(firstCopy(vertex), firstCopy(source ? vertex : vertex + 1));
    return IntStream.concat(IntStream.of(vertex), copies);
  }

  /** Whether its edges are roads with shapes, and so have lengths. */
  public boolean isMap() {
    return details != null || (map != null && edges.hasWays());
  }

  /**
   * The position of the cost that is the length of every arc of a map, or -1. An index that stores
   * no lengths is trusted to mean that by the profiles' cost {@code distance}.
   */
  public int lengthCost(List<Cost> costs) {
    if (details != null) {
      return details.lengthCost();
    }
    return isMap() ? costs.indexOf(new Cost("distance", "m", 1)) : -1;
  }

  /** The shapes of the edges, and the OSM nodes of their bends. */
  public EdgeView edges() {
    return edges;
  }

  public Streets streets() {
    return streets;
  }

  /** Whether the index was built from a map, so that its arcs have ways. */
  public boolean hasWays() {
    return edges.hasWays();
  }

  /** Whether each direction of an edge has costs of its own, as on a map. */
  public boolean hasDirectedCosts() {
    return edges.hasWays() || edges.hasDirectedCosts();
  }

  /** The OSM way of any arc of the network, if the index {@link #hasWays}. */
  public long way(int arc) {
    return edges.way(edges.edge(arc));
  }

  /** The OSM node of one of the user's vertices, which is its id; 0 if ids are text. */
  public long node(int vertex) {
    return ids.number(vertex);
  }

  /** Where one of the user's vertices lies, if the index has {@link #bounds}. */
  public long point(int vertex) {
    return Objects.requireNonNull(map).roads().point(vertex);
  }

  /** Whether an arc runs in the order of its way's nodes. */
  public boolean runsAlongWay(int arc) {
    return !edges.isReversed(arc);
  }

  public IndexInfo.@Nullable Bounds bounds() {
    if (summary.southWest() == Point.NONE) {
      return null;
    }
    return new IndexInfo.Bounds(
        Point.degrees(Point.latitude(summary.southWest())),
        Point.degrees(Point.longitude(summary.southWest())),
        Point.degrees(Point.latitude(summary.northEast())),
        Point.degrees(Point.longitude(summary.northEast())));
  }

  public String attribution() {
    return summary.attribution();
  }

  public BaseMap baseMap() {
    return baseMap;
  }

  /** Adds to a set the arcs whose shapes touch one of some areas. */
  public void arcsIn(List<Avoid.Area> areas, BitSet arcs, QueryBudget budget) {
    if (map == null) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "this index has no coordinates, so it cannot avoid an area; name edges instead");
    }
    AreaScan.addArcs(map, areas, arcs, budget);
  }

  /** Opens the dictionary of text ids, which takes seconds, ahead of the first query. */
  public void preload() {
    ids.preload();
  }

  @Override
  public void close() {
    ids.close();
  }

  /** The copies of a vertex run from this vertex of the network up to the next one's first. */
  int firstCopy(int vertex) {
    return splits == null ? 0 : vertexCount() + splits.firstCopy(vertex);
  }

  /** Returns the same array if it can hold no copy. */
  int[] originals(int[] vertices) {
    return splits == null ? vertices : Arrays.stream(vertices).map(this::original).toArray();
  }

  boolean isOriginal(int arc) {
    return arc < summary.arcs();
  }
}
