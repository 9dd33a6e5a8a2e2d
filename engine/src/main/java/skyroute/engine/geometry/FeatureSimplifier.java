package skyroute.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.LongArrayList;
import skyroute.engine.MapFeature;
import skyroute.engine.MapFeature.Kind;
import skyroute.format.FeatureView;
import skyroute.format.Point;

/** The features of a view, without what is too small to see or lies out of sight. */
final class FeatureSimplifier {
  static final int MAX_PLACES = 500;
  static final int MAX_POINTS = 50_000;

  private static final Kind[] KINDS = Kind.values();

  /** A line or an area must span this many cells of the grid. */
  private static final int LEAST_CELLS = 4;

  private final FeatureView features;
  private final Viewport view;
  private final int cellBits;
  private final List<MapFeature> drawn = new ArrayList<>();
  private final LongArrayList line = new LongArrayList();
  private int points;

  private FeatureSimplifier(FeatureView features, Viewport view, int cellBits) {
    this.features = features;
    this.view = view;
    this.cellBits = cellBits;
  }

  /** Takes the finest grid on which all fits. On the coarsest, only places are left. */
  static List<MapFeature> draw(FeatureView features, Viewport view) {
    for (int bits = view.finestBits(); ; bits++) {
      FeatureSimplifier drawing = new FeatureSimplifier(features, view, bits);
      if (drawing.addAll()) {
        return drawing.drawn;
      }
    }
  }

  private boolean addAll() {
    for (int feature = 0; feature < features.count() && points <= MAX_POINTS; feature++) {
      long southWest = features.southWest(feature);
      long northEast = features.northEast(feature);
      Kind kind = KINDS[features.kind(feature)];
      if (!kind.isPlace() && Earth.span(southWest, northEast) >> cellBits < LEAST_CELLS) {
        break; // The rest are smaller still.
      }
      if (view.meets(southWest, northEast) && (!kind.isPlace() || drawn.size() < MAX_PLACES)) {
        add(feature, kind);
      }
    }
    return points <= MAX_POINTS;
  }

  private void add(int feature, Kind kind) {
    int fewest = kind.isPlace() ? 1 : kind == Kind.RIVER ? 2 : 3;
    List<String> polylines = new ArrayList<>();
    for (int at = features.firstPoint(feature), end = features.firstPoint(feature + 1);
        at < end;
        at++) {
      long point = features.point(at);
      if (point == Point.NONE) {
        if (line.size() >= fewest) {
          polylines.add(Polyline.encode(line.toLongArray()));
          points += line.size();
        }
        line.clear();
      } else if (line.isEmpty()
          || matters(line.getLong(line.size() - 1), point, features.point(at + 1))) {
        line.addLong(point);
      }
    }
    if (!polylines.isEmpty()) {
      drawn.add(new MapFeature(kind, features.name(feature), polylines));
    }
  }

  /** A corner that lies beyond one side with both its neighbours can be cut, and nothing shows. */
  private boolean matters(long before, long point, long after) {
    return Viewport.cell(before, cellBits) != Viewport.cell(point, cellBits)
        && (after == Point.NONE
            || (view.sidesBeyond(before) & view.sidesBeyond(point) & view.sidesBeyond(after)) == 0);
  }
}
