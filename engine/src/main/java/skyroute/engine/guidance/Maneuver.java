package skyroute.engine.guidance;

import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;

/**
 * Something to tell the traveller. It may span several junctions of a track.
 *
 * @param first the position where it starts
 * @param last the position where it ends, whose stretch it leads onto
 * @param exit the number of a roundabout's exit, or 0
 * @param isForced whether no other way on is worth a thought
 */
record Maneuver(
    Step.Type type, Modifier modifier, int first, int last, int exit, boolean isForced) {
  /** Whether it picks a road at an ordinary junction. */
  boolean isTurn() {
    return switch (type) {
      case TURN, CONTINUE, END_OF_ROAD, FORK -> modifier != Modifier.UTURN;
      default -> false;
    };
  }

  /** The same, going on as far as another position. */
  Maneuver extended(Step.Type newType, Modifier newModifier, int newLast) {
    return new Maneuver(newType, newModifier, first, newLast, exit, isForced);
  }
}
