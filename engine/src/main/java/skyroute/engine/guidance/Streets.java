package skyroute.engine.guidance;

import static skyroute.format.StreetView.NO_TEXT;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Street;
import skyroute.engine.Street.Form;
import skyroute.engine.Street.Mode;
import skyroute.engine.Street.RoadClass;
import skyroute.format.EdgeDetailView;
import skyroute.format.IndexFile;
import skyroute.format.StreetView;

/**
 * The streets of an index, by their numbers in {@link StreetView}. In an index that stores none,
 * all roads are alike. It is thread-safe.
 */
public final class Streets {
  private static final Street UNKNOWN = Street.of("", RoadClass.UNCLASSIFIED);
  private static final RoadClass[] CLASSES = RoadClass.values();
  private static final Form[] FORMS = Form.values();
  private static final Mode[] MODES = Mode.values();

  private final @Nullable StreetView view;
  private final @Nullable EdgeDetailView details;

  public Streets(IndexFile file, @Nullable EdgeDetailView details) {
    view = StreetView.find(file);
    this.details = details;
  }

  /** The street of an edge, in its own direction or against it. */
  public Street of(int edge, boolean reversed) {
    return get(from(EdgeDetailView.end(edge, reversed)));
  }

  /** The number of the street that leads from an end of an edge. */
  public int from(int end) {
    return details == null ? 0 : details.street(end);
  }

  Street get(int street) {
    return view == null
        ? UNKNOWN
        : new Street(
            view.text(view.name(street)),
            view.text(view.ref(street)),
            view.text(view.destinations(street)),
            view.text(view.exits(street)),
            roadClass(street),
            form(street),
            mode(street),
            keepsLeft(street));
  }

  RoadClass roadClass(int street) {
    return view == null ? UNKNOWN.roadClass() : CLASSES[view.roadClass(street)];
  }

  Form form(int street) {
    return view == null ? UNKNOWN.form() : FORMS[view.form(street)];
  }

  Mode mode(int street) {
    return view == null ? UNKNOWN.mode() : MODES[view.mode(street)];
  }

  boolean keepsLeft(int street) {
    return view != null && view.keepsLeft(street);
  }

  boolean isLink(int street) {
    return form(street) == Form.LINK;
  }

  boolean isRoundabout(int street) {
    return form(street) == Form.ROUNDABOUT;
  }

  /** Whether it is a motorway or a trunk road, or a link of one. */
  boolean isHighway(int street) {
    return roadClass(street).compareTo(RoadClass.TRUNK) <= 0;
  }

  /** Whether it is a service road, a track or a path. */
  boolean isMinor(int street) {
    return roadClass(street).compareTo(RoadClass.SERVICE) >= 0;
  }

  /** 0 for the greatest roads. Classes that look alike on the ground have one rank. */
  int rank(int street) {
    return switch (roadClass(street)) {
      case MOTORWAY -> 0;
      case TRUNK -> 1;
      case PRIMARY -> 2;
      case SECONDARY -> 3;
      case TERTIARY -> 4;
      case UNCLASSIFIED, RESIDENTIAL -> 5;
      case SERVICE, TRACK, PATH -> 7;
    };
  }

  /** A handle of its name, equal for equal names. */
  int name(int street) {
    return view == null ? NO_TEXT : view.name(street);
  }

  private int ref(int street) {
    return view == null ? NO_TEXT : view.ref(street);
  }

  boolean hasName(int street) {
    return name(street) != NO_TEXT;
  }

  /** Whether two have a road number in common, however it is spaced. */
  boolean shareNumber(int one, int other) {
    return ref(one) != NO_TEXT && !Collections.disjoint(numbers(one), numbers(other));
  }

  private List<String> numbers(int street) {
    return view == null ? List.of() : List.of(view.text(ref(street)).replace(" ", "").split(";"));
  }

  /** Whether it has a name or a number. */
  boolean isNamed(int street) {
    return hasName(street) || ref(street) != NO_TEXT;
  }

  /** Whether two have the same name; or, where one has none, the same number. */
  boolean areSame(int one, int other) {
    return (hasName(one) && hasName(other))
        ? name(one) == name(other)
        : (ref(one) != NO_TEXT && ref(one) == ref(other));
  }
}
