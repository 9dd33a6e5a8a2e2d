package skyroute.engine.place;

import org.jspecify.annotations.Nullable;
import skyroute.format.BoxTreeView;
import skyroute.format.EdgeView;
import skyroute.format.IndexFile;
import skyroute.format.RoadView;

/** The sections of an index that has coordinates. */
record Atlas(RoadView roads, BoxTreeView tree, EdgeView edges) {
  static @Nullable Atlas find(IndexFile file, EdgeView edges) {
    RoadView roads = RoadView.find(file);
    return roads == null ? null : new Atlas(roads, new BoxTreeView(file, roads.count()), edges);
  }
}
