package skyroute.engine.guidance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;

/**
 * Joins the maneuvers that a person takes for one, and drops the names that are not worth a word.
 */
final class ManeuverChains {
  /** A large junction has several vertices, up to about this far apart. */
  private static final double JUNCTION_METRES = 35;

  /** A slip road up to this long is part of the turn that leads onto it. */
  private static final double SLIP_ROAD_METRES = 100;

  /** A new name that holds for less than this is not given. */
  private static final double SHORT_NAME_METRES = 100;

  /** Two turns to one side that add up to this many degrees may be a U-turn. */
  private static final int U_TURN = 150;

  private final Track track;
  private final Streets streets;

  ManeuverChains(Track track, Streets streets) {
    this.track = track;
    this.streets = streets;
  }

  List<Maneuver> join(List<Maneuver> maneuvers) {
    List<Maneuver> joined = new ArrayList<>();
    for (Maneuver next : maneuvers) {
      Maneuver both = joined.isEmpty() ? null : join(joined.get(joined.size() - 1), next);
      if (both == null) {
        joined.add(next);
      } else {
        joined.set(joined.size() - 1, both);
      }
    }
    return withoutIdleNames(joined);
  }

  /** Null if they stay two. */
  private @Nullable Maneuver join(Maneuver first, Maneuver next) {
    boolean isNewName = next.type() == Step.Type.NEW_NAME;
    if (!first.isTurn() || !(isNewName || next.isTurn())) {
      return null;
    }
    double metres = track.metres(first.last(), next.first());
    int firstAngle = angle(first.first(), first.last());
    int nextAngle = angle(next.first(), next.last());
    int total = angle(first.first(), next.last());
    if (metres <= JUNCTION_METRES
        && firstAngle * nextAngle > 0
        && Math.abs(total) >= U_TURN
        && leadsBack(first, next)) {
      return first.extended(Step.Type.CONTINUE, Modifier.UTURN, next.last());
    }
    boolean isSlipRoad = streets.isLink(track.streets[next.first() - 1]);
    boolean followsOn = isNewName || (next.isForced() && Math.abs(nextAngle) <= Angles.SLIGHT);
    if (!followsOn || metres > (isSlipRoad ? SLIP_ROAD_METRES : JUNCTION_METRES)) {
      return null;
    }
    boolean turnsFurther =
        first.type() != Step.Type.FORK
            && total * firstAngle >= 0
            && Math.abs(total) > Math.max(Angles.STRAIGHT, Math.abs(firstAngle));
    boolean leavesStreet = first.type() == Step.Type.CONTINUE && !endsOnSameStreet(first, next);
    return first.extended(
        leavesStreet ? Step.Type.TURN : first.type(),
        turnsFurther ? Angles.modifier(total) : first.modifier(),
        next.last());
  }

  /** The turn from coming to one position to leaving another. */
  private int angle(int first, int last) {
    return Junction.turn(
        track.junctions[first].bearingBefore(), track.junctions[last].bearingAfter());
  }

  private boolean endsOnSameStreet(Maneuver first, Maneuver next) {
    return streets.areSame(track.streets[first.first() - 1], track.streets[next.last()]);
  }

  /** Without names, only one-way roads can be told to be the two halves of one street. */
  private boolean leadsBack(Maneuver first, Maneuver next) {
    Junction start = track.junctions[first.first()];
    return endsOnSameStreet(first, next)
        || (!streets.isNamed(track.streets[first.first() - 1])
            && !streets.isNamed(track.streets[next.last()])
            && !start.arms()[start.in()].leadsOut());
  }

  /** Drops a new name that soon ends, or that the traveller was last told already. */
  private List<Maneuver> withoutIdleNames(List<Maneuver> maneuvers) {
    List<Maneuver> kept = new ArrayList<>();
    int told = track.streets[0];
    for (int i = 0; i < maneuvers.size(); i++) {
      Maneuver maneuver = maneuvers.get(i);
      int street = track.streets[maneuver.last()];
      int end = i + 1 < maneuvers.size() ? maneuvers.get(i + 1).first() : track.count;
      if (maneuver.type() != Step.Type.NEW_NAME
          || (track.metres(maneuver.first(), end) >= SHORT_NAME_METRES && isNews(told, street))) {
        kept.add(maneuver);
        told = street;
      }
    }
    return kept;
  }

  /** A highway, like a road with no name, is known by its number. */
  private boolean isNews(int told, int street) {
    boolean goesByNumber = streets.isHighway(street) || !streets.hasName(street);
    return !streets.areSame(told, street) && !(goesByNumber && streets.shareNumber(told, street));
  }
}
