package skyroute.engine.guidance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;
import skyroute.engine.geometry.Earth;
import skyroute.format.Point;

/** Makes the steps of a track. */
public final class Directions {
  /** A coordinate that is nearer to the road than this lies on neither side of it. */
  private static final double BESIDE_METRES = 5;

  private final Track track;
  private final Streets streets;

  private Directions(Track track, Streets streets) {
    this.track = track;
    this.streets = streets;
  }

  /** The origin and the goal are the coordinates that were asked for, or {@link Point#NONE}. */
  public static List<Step> of(Track track, Streets streets, long origin, long goal) {
    return new Directions(track, streets).steps(origin, goal);
  }

  private List<Step> steps(long origin, long goal) {
    List<Maneuver> maneuvers = new ManeuverChains(track, streets).join(maneuvers());
    List<Step> steps = new ArrayList<>(maneuvers.size() + 2);
    steps.add(end(true, origin, startOf(maneuvers, 0)));
    for (int i = 0; i < maneuvers.size(); i++) {
      steps.add(step(maneuvers.get(i), startOf(maneuvers, i + 1)));
    }
    steps.add(end(false, goal, track.count));
    return Collections.unmodifiableList(steps);
  }

  /** Those of each junction alone. Without coordinates there are no junctions. */
  private List<Maneuver> maneuvers() {
    List<Maneuver> maneuvers = new ArrayList<>();
    int at = 1;
    while (at < track.count && track.points.length > 0) {
      if (streets.isRoundabout(track.streets[at - 1]) || streets.isRoundabout(track.streets[at])) {
        Roundabout roundabout = new Roundabout(track, streets, at);
        roundabout.addManeuvers(maneuvers);
        at = roundabout.leaving + 1;
      } else {
        Maneuver maneuver = new TurnRules(track, streets, at++).judge();
        if (maneuver != null) {
          maneuvers.add(maneuver);
        }
      }
    }
    return maneuvers;
  }

  private int startOf(List<Maneuver> maneuvers, int index) {
    return index < maneuvers.size() ? maneuvers.get(index).first() : track.count;
  }

  private Step step(Maneuver maneuver, int to) {
    int from = maneuver.first();
    Step.Type type = maneuver.type();
    boolean isCircle = type == Step.Type.ROUNDABOUT || type == Step.Type.ROTARY;
    return new TrackStep(
        track,
        from,
        to,
        track.junctions[from],
        type,
        maneuver.modifier(),
        streets.get(track.streets[maneuver.last()]),
        maneuver.exit(),
        type == Step.Type.ROTARY ? streets.get(track.streets[from]).name() : "",
        track.junctions[isCircle ? from : maneuver.last()].bearingAfter());
  }

  /** The departure or the arrival. */
  private Step end(boolean isStart, long asked, int to) {
    long[] points = track.points;
    long point = points.length == 0 ? Point.NONE : points[isStart ? 0 : points.length - 1];
    Junction junction = Junction.atEnd(point, heading(isStart), isStart);
    return new TrackStep(
        track,
        isStart ? 0 : track.count,
        to,
        junction,
        isStart ? Step.Type.DEPART : Step.Type.ARRIVE,
        side(point, heading(isStart), asked),
        streets.get(track.streets[isStart ? 0 : track.streets.length - 1]),
        0,
        "",
        junction.bearingAfter());
  }

  /** The direction of the first segment that has one, or of the last; else 0. */
  private int heading(boolean atStart) {
    long[] points = track.points;
    for (int i = 1; i < points.length; i++) {
      int at = atStart ? i : points.length - i;
      if (points[at - 1] != points[at]
          && points[at - 1] != Point.NONE
          && points[at] != Point.NONE) {
        return Math.floorMod(
            Math.round(Earth.bearing(points[at - 1], points[at])), Junction.FULL_TURN);
      }
    }
    return 0;
  }

  private static @Nullable Modifier side(long point, int heading, long asked) {
    if (asked == Point.NONE) {
      return null;
    }
    double turn = Earth.turn(heading, Earth.bearing(point, asked));
    double aside = Earth.metres(point, asked) * Math.sin(Math.toRadians(turn));
    return aside >= BESIDE_METRES ? Modifier.RIGHT : aside <= -BESIDE_METRES ? Modifier.LEFT : null;
  }
}
