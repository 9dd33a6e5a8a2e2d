package skyroute.engine.guidance;

import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;

/**
 * Something to tell the traveller. It may span several junctions of a track.
 *
 * @param first the position where it starts
 * @param last the position where it ends, whose stretch it leads onto
 * @param exit the number of a roundabout's exit, or 0
 */
record Maneuver(Step.Type type, Modifier modifier, int first, int last, int exit) {
  Maneuver(Step.Type type, Modifier modifier, int at) {
    this(type, modifier, at, at, 0);
  }
}
