package skyroute.engine.guidance;

import skyroute.engine.Step;
import skyroute.format.Point;

/**
 * A vertex as a route passes it, or an end of the route. It keeps nothing of the file.
 *
 * @param arms in the order of their bearings
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
public record Junction(long point, Arm[] arms, @Override int in, @Override int out)
    implements Step.Intersection {
  static final int HALF_TURN = 180;
  static final int FULL_TURN = 360;

  /** The place where a route starts or ends, travelling in this direction. */
  static Junction atEnd(long point, int heading, boolean isStart) {
    Arm only = new Arm(isStart ? heading : reverse(heading), 0, 0, true, true, true);
    return new Junction(point, new Arm[] {only}, isStart ? -1 : 0, isStart ? 0 : -1);
  }

  public static int reverse(int bearing) {
    return (bearing + HALF_TURN) % FULL_TURN;
  }

  /** The turn from one direction of travel to another, from -180 to 179 degrees. */
  static int turn(int before, int after) {
    return Math.floorMod(after - before + HALF_TURN, FULL_TURN) - HALF_TURN;
  }

  /** The direction of travel on coming here; 0 where the route starts. */
  int bearingBefore() {
    return in < 0 ? 0 : reverse(arms[in].bearing());
  }

  /** The direction of travel on leaving; 0 where the route ends. */
  int bearingAfter() {
    return out < 0 ? 0 : arms[out].bearing();
  }

  /** How far the traveller would turn to take an arm. */
  int angle(int arm) {
    return turn(bearingBefore(), arms[arm].bearing());
  }

  /** The size of an arm's angle, to either side. */
  int deflection(int arm) {
    return Math.abs(angle(arm));
  }

  int street(int arm) {
    return arms[arm].street();
  }

  /** Whether the route neither comes nor goes by an arm. */
  boolean isOther(int arm) {
    return arm != in && arm != out;
  }

  /**
   * Whether an arm looks like a way on that the route does not take. One that is banned, closed or
   * avoided does too, as the traveller may not know that.
   */
  boolean isAlternative(int arm) {
    return isOther(arm) && arms[arm].leadsOut();
  }

  /** How many of the other arms lie within an angle to either side. */
  int othersWithin(int degrees) {
    int count = 0;
    for (int arm = 0; arm < arms.length; arm++) {
      count += isOther(arm) && deflection(arm) < degrees ? 1 : 0;
    }
    return count;
  }

  @Override
  public double latitude() {
    return point == Point.NONE ? Double.NaN : Point.degrees(Point.latitude(point));
  }

  @Override
  public double longitude() {
    return point == Point.NONE ? Double.NaN : Point.degrees(Point.longitude(point));
  }

  @Override
  public int roadCount() {
    return arms.length;
  }

  @Override
  public int bearing(int road) {
    return arms[road].bearing();
  }

  @Override
  public boolean canEnter(int road) {
    return arms[road].canEnter();
  }
}
