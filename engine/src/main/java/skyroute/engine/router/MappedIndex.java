package skyroute.engine.router;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.LabelCursor;
import skyroute.engine.MapFeature;
import skyroute.engine.NameMatch;
import skyroute.engine.QueryCaps;
import skyroute.engine.Road;
import skyroute.engine.Router;
import skyroute.engine.Street;
import skyroute.engine.index.MappedLabels;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.live.Changes;
import skyroute.engine.query.QueryBudget;

/** The implementation of {@link Index}. */
public record MappedIndex(OpenIndex index) implements Index {
  public static Index open(Path path) {
    return new MappedIndex(OpenIndex.open(path));
  }

  @Override
  public IndexInfo info() {
    return index.info;
  }

  @Override
  public void verify() {
    index.run(index.paging::verify);
  }

  @Override
  public void preload() {
    index.run(index.paging::preload);
    index.run(index.places::preload);
  }

  @Override
  public Router newRouter(QueryCaps caps) {
    return index.read(() -> new TrafficRouter(new IndexRouter(index, caps), Changes.NONE));
  }

  @Override
  public String vertexId(int position) {
    Objects.checkIndex(position, index.info.vertices());
    return index.read(() -> index.places.vertexId(position));
  }

  @Override
  public List<Road> roads(IndexInfo.Bounds view, int maxSegments) {
    return index.read(() -> index.places.baseMap().roads(view, maxSegments));
  }

  @Override
  public List<MapFeature> features(IndexInfo.Bounds view) {
    return index.read(() -> index.places.baseMap().features(view));
  }

  @Override
  public List<NameMatch> search(
      String text, double latitude, double longitude, int count, Cancellation cancellation) {
    QueryBudget budget = QueryBudget.unlimited();
    budget.begin(cancellation);
    return index.read(
        () -> index.places.baseMap().search(text, latitude, longitude, count, budget));
  }

  @Override
  public Street street(int edge) {
    Objects.checkIndex(edge, index.info.edges());
    return index.read(() -> index.places.streets().of(edge, false));
  }

  @Override
  public LabelCursor labels(String vertex, LabelCursor.Direction direction) {
    return index.read(() -> new MappedLabels(index, vertex, direction));
  }

  @Override
  public Pin pin() {
    return index.readers.pin();
  }

  @Override
  public void close() {
    index.readers.ownerLeaves();
  }
}
