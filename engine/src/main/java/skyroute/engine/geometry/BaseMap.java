package skyroute.engine.geometry;

import static skyroute.engine.SkyrouteException.invalid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.MapFeature;
import skyroute.engine.NameMatch;
import skyroute.engine.Road;
import skyroute.engine.query.QueryBudget;
import skyroute.format.FeatureView;
import skyroute.format.IndexFile;

/**
 * What an index has for drawing a map and for finding names on it. {@link skyroute.engine.Index}
 * documents its methods. It is thread-safe.
 */
public final class BaseMap {
  private static final int MAX_TEXT_LENGTH = 1024;
  private static final int MAX_MATCHES = 100;

  private final @Nullable SpatialIndex map;
  private final @Nullable RoadNames names;
  private final @Nullable FeatureView features;

  public BaseMap(IndexFile file, @Nullable SpatialIndex map) {
    this.map = map;
    names = map == null ? null : RoadNames.find(file, map);
    features = FeatureView.find(file);
  }

  public List<Road> roads(Bounds view, int maxSegments) {
    return map == null
        ? List.of()
        : RoadSimplifier.draw(map, names, Viewport.of(view), maxSegments);
  }

  public List<MapFeature> features(Bounds view) {
    return features == null ? List.of() : FeatureSimplifier.draw(features, Viewport.of(view));
  }

  public List<NameMatch> search(
      String text, double latitude, double longitude, int count, QueryBudget budget) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw invalid(
          "a search has at most %d characters, not %d".formatted(MAX_TEXT_LENGTH, text.length()));
    }
    if (count < 1 || count > MAX_MATCHES) {
      throw invalid("a search gives 1 to %d matches, not %d".formatted(MAX_MATCHES, count));
    }
    long near = Earth.point(latitude, longitude);
    return new NameSearch(names, features, new NamePattern(text), near, budget).best(count);
  }
}
