package skyroute.engine.guidance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;
import skyroute.format.StreetView;

/** Judges the junctions of a track one by one. */
final class TurnRules {
  private static final double ROTARY_METRES = 30;

  private final Track track;
  private final Streets streets;

  TurnRules(Track track, Streets streets) {
    this.track = track;
    this.streets = streets;
  }

  List<Maneuver> maneuvers() {
    List<Maneuver> maneuvers = new ArrayList<>();
    for (int at = 1; at < track.count; at++) {
      if (streets.isRoundabout(track.streets[at]) || streets.isRoundabout(track.streets[at - 1])) {
        at = roundabout(at, maneuvers);
        continue;
      }
      Maneuver maneuver = judge(at);
      if (maneuver != null) {
        maneuvers.add(maneuver);
      }
    }
    return maneuvers;
  }

  private int roundabout(int entry, List<Maneuver> maneuvers) {
    boolean entered = !streets.isRoundabout(track.streets[entry - 1]);
    int leaving = entry;
    int exit = 1;
    for (; leaving < track.count && streets.isRoundabout(track.streets[leaving]); leaving++) {
      exit += (leaving > entry || !entered) && hasExit(track.junctions[leaving]) ? 1 : 0;
    }
    boolean left = leaving < track.count;
    int ring = track.streets[leaving - 1];
    boolean rotary =
        streets.name(ring) != StreetView.NO_TEXT && track.metres(entry, leaving) > ROTARY_METRES;
    if (entered) {
      maneuvers.add(
          new Maneuver(
              rotary ? Step.Type.ROTARY : Step.Type.ROUNDABOUT,
              modifier(entry),
              entry,
              left ? leaving : entry,
              left ? exit : 0));
    }
    if (left) {
      maneuvers.add(
          new Maneuver(
              rotary ? Step.Type.EXIT_ROTARY : Step.Type.EXIT_ROUNDABOUT,
              modifier(leaving),
              leaving,
              leaving,
              exit));
    }
    return leaving;
  }

  private boolean hasExit(Junction junction) {
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      if (junction.isAlternative(arm) && !streets.isRoundabout(junction.arms()[arm].street())) {
        return true;
      }
    }
    return false;
  }

  private Modifier modifier(int at) {
    return Angles.modifier(track.junctions[at].angle(track.junctions[at].out()));
  }

  private @Nullable Maneuver judge(int at) {
    Junction junction = track.junctions[at];
    int from = track.streets[at - 1];
    int onto = track.streets[at];
    if (junction.in() == junction.out()) {
      return new Maneuver(Step.Type.CONTINUE, Modifier.UTURN, at);
    }
    if (streets.mode(from) != streets.mode(onto)) {
      return new Maneuver(Step.Type.NOTIFICATION, modifier(at), at);
    }
    int angle = junction.angle(junction.out());
    int size = Math.abs(angle);
    boolean obvious = true;
    int rival = -1;
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      if (junction.isAlternative(arm)) {
        int other = Math.abs(junction.angle(arm));
        if (rival < 0 || other < Math.abs(junction.angle(rival))) {
          rival = arm;
        }
        int street = junction.arms()[arm].street();
        boolean lesser =
            (streets.isMinor(street) && !streets.isMinor(onto))
                || (streets.isLink(street) && !streets.isLink(onto));
        boolean stays = streets.areSame(from, onto) && !streets.areSame(from, street);
        obvious &= size < 60 && (lesser || stays || other > size + 35);
      }
    }
    if (streets.isLink(from)
        && !streets.isLink(onto)
        && streets.isHighway(onto)
        && obvious
        && junction.roadCount() > 2) {
      return new Maneuver(Step.Type.MERGE, Angles.slight(streets.keepsLeft(onto)), at);
    }
    if (obvious && (size < 60 || junction.roadCount() == 2)) {
      return streets.isNamed(onto) && !streets.areSame(from, onto)
          ? new Maneuver(Step.Type.NEW_NAME, modifier(at), at)
          : null;
    }
    boolean ramp = streets.isLink(onto) && streets.isHighway(onto) && !streets.isLink(from);
    if (rival >= 0 && size < 45 && Math.abs(junction.angle(rival)) < 45) {
      Modifier side = Angles.slight(angle > junction.angle(rival));
      return new Maneuver(
          ramp ? streets.isHighway(from) ? Step.Type.OFF_RAMP : Step.Type.ON_RAMP : Step.Type.FORK,
          side,
          at);
    }
    Step.Type type =
        ramp
            ? streets.isHighway(from) ? Step.Type.OFF_RAMP : Step.Type.ON_RAMP
            : streets.areSame(from, onto) ? Step.Type.CONTINUE : Step.Type.TURN;
    return new Maneuver(type, modifier(at), at);
  }
}
