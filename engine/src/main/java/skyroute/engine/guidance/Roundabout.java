package skyroute.engine.guidance;

import java.util.List;
import skyroute.engine.Step;
import skyroute.format.StreetView;

/** One passage of a track round a roundabout. The track may start or end on it. */
final class Roundabout {
  private final Track track;
  private final Streets streets;
  private final int entry;

  /** The position where the track leaves it, or ends. */
  final int leaving;

  /** The entry is the first position with a stretch of the roundabout on either side. */
  Roundabout(Track track, Streets streets, int entry) {
    this.track = track;
    this.streets = streets;
    this.entry = entry;
    int at = entry;
    while (at < track.count && streets.isRoundabout(track.streets[at])) {
      at++;
    }
    leaving = at;
  }

  void addManeuvers(List<Maneuver> maneuvers) {
    boolean isLeft = leaving < track.count;
    int exit = isLeft ? 1 + exitsPassed() : 0;
    boolean isEntered = !streets.isRoundabout(track.streets[entry - 1]);
    boolean isRotary = isEntered && hasOwnName();
    if (isEntered) {
      Step.Type type = isRotary ? Step.Type.ROTARY : Step.Type.ROUNDABOUT;
      maneuvers.add(maneuver(type, entry, isLeft ? leaving : entry, exit));
    }
    if (isLeft) {
      Step.Type type = isRotary ? Step.Type.EXIT_ROTARY : Step.Type.EXIT_ROUNDABOUT;
      maneuvers.add(maneuver(type, leaving, leaving, exit));
    }
  }

  private Maneuver maneuver(Step.Type type, int first, int last, int exit) {
    Junction junction = track.junctions[first];
    return new Maneuver(
        type, Angles.modifier(junction.angle(junction.out())), first, last, exit, false);
  }

  /** A road that is closed or avoided is still there to be counted. */
  private int exitsPassed() {
    int exits = 0;
    for (int at = entry; at < leaving; at++) {
      exits += hasExit(at) ? 1 : 0;
    }
    return exits;
  }

  /**
   * Signs leave out the driveways round a public roundabout, but one right at the entry is seen.
   */
  private boolean hasExit(int at) {
    Junction junction = track.junctions[at];
    boolean anyCounts = at == entry || streets.isMinor(track.streets[at]);
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      int street = junction.street(arm);
      if (junction.isAlternative(arm)
          && !streets.isRoundabout(street)
          && (anyCounts || !streets.isMinor(street))) {
        return true;
      }
    }
    return false;
  }

  /** Many a roundabout merely bears the name of a street that runs through it. */
  private boolean hasOwnName() {
    int name = streets.name(track.streets[leaving - 1]);
    for (int at = entry; at <= Math.min(leaving, track.count - 1); at++) {
      for (Arm arm : track.junctions[at].arms()) {
        if (streets.isRoundabout(arm.street()) != (streets.name(arm.street()) == name)) {
          return false;
        }
      }
    }
    return name != StreetView.NO_TEXT;
  }
}
