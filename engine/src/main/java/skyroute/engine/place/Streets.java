package skyroute.engine.place;

import org.jspecify.annotations.Nullable;
import skyroute.engine.Street;
import skyroute.format.EdgeDetailView;
import skyroute.format.IndexFile;
import skyroute.format.StreetView;

/** The streets of an index. In one that stores none, all roads are alike. It is thread-safe. */
public final class Streets {
  private static final Street UNKNOWN = Street.of("", Street.RoadClass.UNCLASSIFIED);
  private static final Street.RoadClass[] CLASSES = Street.RoadClass.values();
  private static final Street.Form[] FORMS = Street.Form.values();
  private static final Street.Mode[] MODES = Street.Mode.values();

  private final @Nullable StreetView view;
  private final @Nullable EdgeDetailView details;

  Streets(IndexFile file, @Nullable EdgeDetailView details) {
    view = StreetView.find(file);
    this.details = details;
  }

  /** The street of an edge, in its own direction or against it. */
  public Street of(int edge, boolean reversed) {
    if (view == null || details == null) {
      return UNKNOWN;
    }
    int street = details.street(EdgeDetailView.end(edge, reversed));
    return new Street(
        view.text(view.name(street)),
        view.text(view.ref(street)),
        view.text(view.destinations(street)),
        view.text(view.exits(street)),
        CLASSES[view.roadClass(street)],
        FORMS[view.form(street)],
        MODES[view.mode(street)],
        view.keepsLeft(street));
  }
}
