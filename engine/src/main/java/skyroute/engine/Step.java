package skyroute.engine;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A maneuver, and the way from it to the next one. It stays valid after its index is closed.
 * Bearings are whole degrees clockwise from north, from 0 to 359.
 */
public interface Step {
  /** What the traveller does. Each prints as OSRM's word for it. */
  enum Type {
    DEPART,
    TURN,
    /** The road goes on under another name. */
    NEW_NAME,
    /** A turn that stays on the same street. */
    CONTINUE,
    FORK,
    MERGE,
    ON_RAMP,
    OFF_RAMP,
    END_OF_ROAD,
    ROUNDABOUT,
    EXIT_ROUNDABOUT,
    /** A large roundabout with a name of its own. */
    ROTARY,
    EXIT_ROTARY,
    /** The {@link Street#mode} changes, as on boarding or leaving a ferry. */
    NOTIFICATION,
    ARRIVE;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    @Override
    public String toString() {
      return word;
    }
  }

  /** The direction of a maneuver. Each prints as OSRM's word for it. */
  enum Modifier {
    UTURN,
    SHARP_RIGHT,
    RIGHT,
    SLIGHT_RIGHT,
    STRAIGHT,
    SLIGHT_LEFT,
    LEFT,
    SHARP_LEFT;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    @Override
    public String toString() {
      return word;
    }
  }

  /** A place where roads meet, or where a route starts or ends. Its roads are numbered from 0. */
  interface Intersection {
    double latitude();

    double longitude();

    int roadCount();

    /** The direction in which a road leaves it. Bearings rise with the roads' numbers. */
    int bearing(int road);

    /** Whether the route could have gone on by a road. */
    boolean canEnter(int road);

    /** The road by which the route comes, or -1 where it starts. */
    int in();

    /** The road by which the route goes on, or -1 where it ends. */
    int out();
  }

  Type type();

  /**
   * For a departure or an arrival, the side on which the coordinate given lies, or null if it is on
   * the road. Any other step has one.
   */
  @Nullable Modifier modifier();

  /** The street that it leads onto; for a roundabout, the one by which the route leaves it. */
  Street street();

  /** The exit to take from a roundabout, from 1. It is 0 if there is none to take. */
  int exit();

  /** The name of a rotary; else empty. */
  String rotaryName();

  /** Where the maneuver is; NaN, like the longitude, where there are no coordinates. */
  double latitude();

  double longitude();

  /** The direction of travel before the maneuver; 0 for a departure. */
  int bearingBefore();

  /** The direction of travel after the maneuver; 0 for an arrival. */
  int bearingAfter();

  /** Its share of the route's {@link Route#scaledCost}, which includes its own turn. */
  long scaledCost(int cost);

  /** The metres to the next step; NaN where there are no coordinates. */
  double length();

  /** The way to the next step, encoded at precision 6; null where there are no coordinates. */
  @Nullable String polyline();

  /** The points of the polyline: the latitude and the longitude of each in turn. */
  double[] coordinates();

  /** The place of the maneuver, and then each junction that is passed before the next one. */
  List<Intersection> intersections();
}
