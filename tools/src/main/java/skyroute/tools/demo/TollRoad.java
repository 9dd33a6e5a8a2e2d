package skyroute.tools.demo;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import skyroute.engine.Street;

/**
 * A road between west and east with a carriageway for each direction. It flies over the streets,
 * and meets them only by the ramps of its exits.
 *
 * @param line how far north it runs, at each distance east
 * @param cents the toll of each stretch between two exits
 */
record TollRoad(
    Street street, DoubleUnaryOperator line, double kilometresPerHour, List<Integer> cents) {
  private static final double STEP_METRES = 110;
  private static final int STEPS_PER_EXIT = 5;
  private static final double CARRIAGEWAY_OFFSET = 9;
  private static final double RAMP_OFFSET = 34;
  private static final double RAMP_SPEED = 55;
  private static final int EAST = 1;
  private static final int WEST = -1;

  /** Its ramps lead to junctions among the plan's first {@code streetJunctions}. */
  void addTo(TownPlan plan, int streetJunctions) {
    addCarriageway(plan, streetJunctions, EAST);
    addCarriageway(plan, streetJunctions, WEST);
  }

  private void addCarriageway(TownPlan plan, int streetJunctions, int direction) {
    // It starts where the first ramp joins it, and ends where the last one leaves.
    int[] junctions = new int[steps()];
    for (int step = 1; step < steps(); step++) {
      junctions[step] = plan.add(beside(step, direction * CARRIAGEWAY_OFFSET));
      if (step > 1) {
        boolean hasGantry = step % STEPS_PER_EXIT == STEPS_PER_EXIT / 2;
        plan.oneWay(
            junctions[direction == EAST ? step - 1 : step],
            junctions[direction == EAST ? step : step - 1],
            street,
            kilometresPerHour,
            hasGantry ? cents.get(step / STEPS_PER_EXIT) : 0);
      }
    }
    Street ramp = Street.of("", street.roadClass()).withForm(Street.Form.LINK);
    for (int step = 0; step <= steps(); step += STEPS_PER_EXIT) {
      int exit = plan.nearest(beside(step, 0), streetJunctions);
      int before = step - direction;
      int after = step + direction;
      if (before > 0 && before < steps()) {
        String number = Integer.toString(1 + step / STEPS_PER_EXIT);
        Street signs = ramp.withSigns(Landmarks.districtAt(plan.at(exit)), number);
        TownPoint bend = beside(step - 0.35 * direction, direction * RAMP_OFFSET);
        plan.oneWay(junctions[before], exit, signs, RAMP_SPEED, 0, bend);
      }
      if (after > 0 && after < steps()) {
        String end = Landmarks.districtAt(beside(direction == EAST ? steps() : 0, 0));
        Street signs = ramp.withSigns(street.ref() + ": " + end, "");
        TownPoint bend = beside(step + 0.35 * direction, direction * RAMP_OFFSET);
        plan.oneWay(exit, junctions[after], signs, RAMP_SPEED, 0, bend);
      }
    }
  }

  private int steps() {
    return cents.size() * STEPS_PER_EXIT;
  }

  /** The point some metres to the right of the road, as seen when heading east. */
  private TownPoint beside(double step, double metres) {
    double x = (step - steps() / 2.0) * STEP_METRES;
    TownPoint middle = new TownPoint(x, line.applyAsDouble(x));
    double heading = middle.angleTo(new TownPoint(x + 1, line.applyAsDouble(x + 1)));
    return middle.plus(TownPoint.polar(metres, heading - Math.PI / 2));
  }
}
