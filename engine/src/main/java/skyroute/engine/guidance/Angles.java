package skyroute.engine.guidance;

import skyroute.engine.Step.Modifier;

/** Puts angles into words. Right is positive. */
final class Angles {
  // The most degrees that each word covers.
  static final int STRAIGHT = 20;
  static final int SLIGHT = 40;
  static final int NORMAL = 120;

  private Angles() {}

  static Modifier modifier(int angle) {
    int size = Math.abs(angle);
    if (size <= STRAIGHT) {
      return Modifier.STRAIGHT;
    }
    if (size <= SLIGHT) {
      return slight(angle > 0);
    }
    if (size <= NORMAL) {
      return angle > 0 ? Modifier.RIGHT : Modifier.LEFT;
    }
    return angle > 0 ? Modifier.SHARP_RIGHT : Modifier.SHARP_LEFT;
  }

  static Modifier slight(boolean right) {
    return right ? Modifier.SLIGHT_RIGHT : Modifier.SLIGHT_LEFT;
  }
}
