package skyroute.engine;

/**
 * What a map says of an edge in one direction, beyond its shape. A text is empty where the map has
 * none, and has at most {@link #MAX_TEXT_LENGTH} characters.
 *
 * @param ref its road numbers, as in {@code A 4; E 64}
 * @param destinations what its signs point to, as in {@code A 1: Bologna, Roma}
 * @param exits the number or name of the exit that it is
 * @param keepsLeft whether its traffic keeps left
 */
public record Street(
    String name,
    String ref,
    String destinations,
    String exits,
    RoadClass roadClass,
    Form form,
    Mode mode,
    boolean keepsLeft) {
  public static final int MAX_TEXT_LENGTH = 1000;

  /** How great a road is, from the greatest down. Indexes store the position of each. */
  public enum RoadClass {
    MOTORWAY,
    TRUNK,
    PRIMARY,
    SECONDARY,
    TERTIARY,
    UNCLASSIFIED,
    RESIDENTIAL,
    SERVICE,
    TRACK,
    PATH
  }

  /** The part that a road plays in a junction. Indexes store the position of each. */
  public enum Form {
    ROAD,
    /** A ramp or a slip road. */
    LINK,
    ROUNDABOUT
  }

  /** How one travels on a road. Indexes store the position of each. */
  public enum Mode {
    DRIVING,
    CYCLING,
    WALKING,
    FERRY,
    TRAIN
  }

  public Street {
    for (String text : new String[] {name, ref, destinations, exits}) {
      if (text.length() > MAX_TEXT_LENGTH) {
        throw SkyrouteException.invalid(
            "%s is too long for a street; use at most %d characters"
                .formatted(SkyrouteException.quote(text), MAX_TEXT_LENGTH));
      }
    }
  }

  /** An ordinary road with no number and no signs, on which one drives on the right. */
  public static Street of(String name, RoadClass roadClass) {
    return new Street(name, "", "", "", roadClass, Form.ROAD, Mode.DRIVING, false);
  }

  public Street withRef(String ref) {
    return new Street(name, ref, destinations, exits, roadClass, form, mode, keepsLeft);
  }

  public Street withSigns(String destinations, String exits) {
    return new Street(name, ref, destinations, exits, roadClass, form, mode, keepsLeft);
  }

  public Street withForm(Form form) {
    return new Street(name, ref, destinations, exits, roadClass, form, mode, keepsLeft);
  }

  public Street withMode(Mode mode) {
    return new Street(name, ref, destinations, exits, roadClass, form, mode, keepsLeft);
  }

  public Street withKeepsLeft(boolean keepsLeft) {
    return new Street(name, ref, destinations, exits, roadClass, form, mode, keepsLeft);
  }
}
