package skyroute.engine.guidance;

import static skyroute.engine.Step.Type.CONTINUE;
import static skyroute.engine.Step.Type.END_OF_ROAD;
import static skyroute.engine.Step.Type.FORK;
import static skyroute.engine.Step.Type.MERGE;
import static skyroute.engine.Step.Type.NEW_NAME;
import static skyroute.engine.Step.Type.NOTIFICATION;
import static skyroute.engine.Step.Type.OFF_RAMP;
import static skyroute.engine.Step.Type.ON_RAMP;
import static skyroute.engine.Step.Type.TURN;

import org.jspecify.annotations.Nullable;
import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;

/**
 * Judges one junction outside a roundabout: whether the traveller must be told of it, and how.
 *
 * <p>Most rules weigh the way taken against its <em>rival</em>: the straightest other way on that a
 * traveller might take for the road. The <em>margin</em> is how many degrees straighter than the
 * rival the way taken is. All the angles below are in degrees.
 */
final class TurnRules {
  private static final int NONE = -1;

  /** A road up to this angle lies ahead, and one beyond the next comes from behind. */
  private static final int AHEAD = 45;

  private static final int BEHIND = 137;

  // The margins up to which the traveller could go wrong: against a lesser road while keeping to
  // one's street, against any lesser road, against an equal one, and that where the way bends too.
  private static final int MARGIN_ON_OWN_STREET = 5;
  private static final int MARGIN_OVER_LESSER = 12;
  private static final int MARGIN_OVER_EQUAL = 20;
  private static final int MARGIN_IN_BEND = 29;

  /** A wide bend of one's own street is a turn unless it has more margin than this. */
  private static final int MARGIN_IN_TURN = 55;

  /** With no more margin than this, the traveller needs to be told a side. */
  private static final int MARGIN_FOR_STRAIGHT = 2;

  /** A way up to this angle is dead ahead. */
  private static final int DEAD_AHEAD = 10;

  // The angles beyond which a way is a turn: onto another name; onto a street that also comes from
  // elsewhere; onto any other road; along one's own street, if there is a choice.
  private static final int TURN_TO_NEW_NAME = 25;
  private static final int TURN_TO_JOIN = 30;
  private static final int TURN_TO_OTHER = 42;
  private static final int TURN_ON_OWN_STREET = 59;

  /** The two branches of a fork are within this margin of each other, or both bend away. */
  private static final int MARGIN_OF_FORK = 16;

  /** Both ways lie at least this far to the side where a road ends. */
  private static final int ACROSS = 55;

  private final Streets streets;
  private final Junction junction;
  private final int at;
  private final int from;
  private final int onto;
  private final int angle;
  private final int size;
  private final boolean staysOnStreet;
  private final int rival;
  private final int margin;

  /** The arm by which the street that is entered comes to the junction, if it does. */
  private final int joined;

  TurnRules(Track track, Streets streets, int at) {
    this.streets = streets;
    this.at = at;
    junction = track.junctions[at];
    from = track.streets[at - 1];
    onto = track.streets[at];
    angle = junction.angle(junction.out());
    size = Math.abs(angle);
    staysOnStreet = streets.areSame(from, onto);
    rival = findRival();
    margin = rival == NONE ? Junction.FULL_TURN : junction.deflection(rival) - size;
    joined = findJoined();
  }

  /** Null if there is nothing to say. */
  @Nullable Maneuver judge() {
    if (junction.in() == junction.out()) {
      return maneuver(CONTINUE, Modifier.UTURN);
    }
    if (streets.mode(from) != streets.mode(onto)) {
      return maneuver(NOTIFICATION, Angles.modifier(angle));
    }
    if (joinsFromBehind() && isMainCarriageway(onto) && size < AHEAD && margin > Angles.SLIGHT) {
      return maneuver(MERGE, Angles.slight(junction.angle(joined) > 0));
    }
    boolean isJunction = junction.roadCount() > 2;
    if (entersRamp() && (isJunction || !streets.isHighway(from))) {
      return ramp();
    }
    if (isJunction && (isCloseCall() || isTurn())) {
      return isFork() ? maneuver(FORK, sideOfRival()) : maneuver(typeOfTurn(), modifier());
    }
    return hasNewName() ? maneuver(NEW_NAME, Angles.modifier(angle)) : null;
  }

  private Maneuver maneuver(Step.Type type, Modifier modifier) {
    return new Maneuver(type, modifier, at, at, 0, rival == NONE);
  }

  private int findRival() {
    int best = NONE;
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      if (competes(arm) && (best == NONE || junction.deflection(arm) < junction.deflection(best))) {
        best = arm;
      }
    }
    return best;
  }

  private boolean competes(int arm) {
    return junction.isAlternative(arm) && !isPlainlyAside(arm);
  }

  /** Nobody on a street takes a driveway for it, nor on a main road one of its ramps. */
  private boolean isPlainlyAside(int arm) {
    int street = junction.street(arm);
    if (streets.isMinor(street) && !streets.isMinor(from) && !streets.isMinor(onto)) {
      return true;
    }
    return streets.isLink(street)
        && !streets.isLink(from)
        && !streets.isLink(onto)
        && size < (streets.isHighway(onto) ? AHEAD : junction.deflection(arm) + DEAD_AHEAD);
  }

  private int findJoined() {
    boolean leavesLink = streets.isLink(from) && !streets.isLink(onto);
    int best = NONE;
    for (int arm = 0; arm < junction.roadCount() && (leavesLink || !staysOnStreet); arm++) {
      int street = junction.street(arm);
      if (junction.isOther(arm)
          && junction.arms()[arm].leadsIn()
          && (leavesLink ? !streets.isLink(street) : streets.areSame(street, onto))
          && (best == NONE || junction.deflection(arm) > junction.deflection(best))) {
        best = arm;
      }
    }
    return best;
  }

  private boolean joinsFromBehind() {
    return joined != NONE && junction.deflection(joined) > BEHIND;
  }

  private boolean isMainCarriageway(int street) {
    return streets.isHighway(street) && !streets.isLink(street);
  }

  private boolean isRamp(int street) {
    return streets.isHighway(street) && streets.isLink(street);
  }

  private boolean entersRamp() {
    return isRamp(onto) && !isRamp(from);
  }

  private boolean hasNewName() {
    return !staysOnStreet && streets.isNamed(onto);
  }

  /** Whether the rival looks as much like the way on as the way taken does. */
  private boolean isCloseCall() {
    if (rival == NONE) {
      return false;
    }
    int lead = streets.rank(junction.street(rival)) - streets.rank(onto);
    if (lead <= 0 || streets.isLink(junction.street(rival))) {
      boolean isBend = size > Angles.STRAIGHT || streets.isLink(onto) || streets.isHighway(onto);
      return margin <= (isBend ? MARGIN_IN_BEND : MARGIN_OVER_EQUAL);
    }
    if (staysOnStreet) {
      return margin <= MARGIN_ON_OWN_STREET && (lead == 1 || size > DEAD_AHEAD || margin < 0);
    }
    return margin <= MARGIN_OVER_LESSER;
  }

  /** Whether it is a turn though no other way competes, by its angle or as it changes streets. */
  private boolean isTurn() {
    if (joined != NONE && (size > TURN_TO_JOIN || (joinsFromBehind() && !staysOnStreet))) {
      return true;
    }
    if (staysOnStreet) {
      return rival != NONE
          && size > (margin <= MARGIN_IN_TURN ? TURN_TO_OTHER : TURN_ON_OWN_STREET);
    }
    if (hasNewName() && rival != NONE && !streets.isNamed(from)) {
      return true;
    }
    return size > (hasNewName() ? TURN_TO_NEW_NAME : TURN_TO_OTHER) || streetGoesOn();
  }

  /** Whether the street that is left could be followed further. */
  private boolean streetGoesOn() {
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      if (junction.isAlternative(arm) && streets.areSame(junction.street(arm), from)) {
        return true;
      }
    }
    return false;
  }

  private boolean bothLieAhead() {
    return rival != NONE && size <= AHEAD && junction.deflection(rival) <= AHEAD;
  }

  private boolean isFork() {
    if (!bothLieAhead()) {
      return false;
    }
    int other = junction.street(rival);
    if (streets.isHighway(from) && streets.isHighway(onto) && streets.isHighway(other)) {
      return true;
    }
    boolean areAlike = Math.abs(streets.rank(other) - streets.rank(onto)) <= 1;
    return junction.othersWithin(Angles.NORMAL) == 1
        && streets.isMinor(other) == streets.isMinor(onto)
        && margin > -MARGIN_OF_FORK
        && (size > Angles.STRAIGHT || (areAlike && margin <= MARGIN_OF_FORK));
  }

  private Maneuver ramp() {
    if (bothLieAhead() && streets.isLink(junction.street(rival)) && isFork()) {
      return maneuver(FORK, sideOfRival());
    }
    if (!streets.isHighway(from) || size > TURN_ON_OWN_STREET) {
      return maneuver(ON_RAMP, modifier());
    }
    return maneuver(OFF_RAMP, bothLieAhead() ? sideOfRival() : modifier());
  }

  private Step.Type typeOfTurn() {
    if (staysOnStreet) {
      return CONTINUE;
    }
    boolean endsAtTee =
        junction.roadCount() == 3
            && size >= ACROSS
            && angle * sideArmAngle() < 0
            && Math.abs(sideArmAngle()) >= ACROSS;
    return endsAtTee ? END_OF_ROAD : TURN;
  }

  /** The angle of the third arm, where there are three. Their numbers add up to 3. */
  private int sideArmAngle() {
    return junction.angle(3 - junction.in() - junction.out());
  }

  /** "Straight" would mislead where the rival is as straight, and "slight" where roads merge. */
  private Modifier modifier() {
    if (joinsFromBehind() && size <= TURN_TO_JOIN && !isCloseCall()) {
      return Modifier.STRAIGHT;
    }
    if (rival == NONE || size > Angles.STRAIGHT) {
      return Angles.modifier(angle);
    }
    boolean rivalStays = streets.areSame(junction.street(rival), from);
    int needed = MARGIN_FOR_STRAIGHT;
    if (staysOnStreet != rivalStays && !entersRamp()) {
      // A street's name tells the two apart, in favour of the one that bears it.
      needed = staysOnStreet ? -MARGIN_ON_OWN_STREET : MARGIN_OVER_LESSER;
    }
    return margin > needed ? Modifier.STRAIGHT : sideOfRival();
  }

  /** The side of its rival on which the way taken lies; straight for the middle one of three. */
  private Modifier sideOfRival() {
    boolean right = angle > junction.angle(rival);
    for (int arm = 0; arm < junction.roadCount(); arm++) {
      if (competes(arm)
          && junction.deflection(arm) <= Angles.SLIGHT
          && (angle > junction.angle(arm)) != right) {
        return Modifier.STRAIGHT;
      }
    }
    return Angles.slight(right);
  }
}
