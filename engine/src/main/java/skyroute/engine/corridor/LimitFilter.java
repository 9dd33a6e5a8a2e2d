package skyroute.engine.corridor;

import skyroute.format.IntView;

/**
 * A quick test of a move against the first four limits. The leading bits of what it needs of each
 * are packed into the fields of one long, and so are those of the room that a partial route has
 * left. One subtraction then compares them all. It lets pass some moves that just break a limit.
 */
final class LimitFilter {
  private static final int FIELDS = 4;
  private static final int BITS = Long.SIZE / FIELDS;

  /** The top bit of each field. It is spare, and a subtraction borrows it if the field is less. */
  private static final long GUARDS = 0x8000_8000_8000_8000L;

  private final RouteGoal goal;

  /** For each field: its cost, and how many low bits it drops. Spare ones test the first cost. */
  private final int[] costs = new int[FIELDS];

  private final int[] shifts = new int[FIELDS];

  LimitFilter(RouteGoal goal) {
    this.goal = goal;
  }

  /** Takes the limits that the goal has now. */
  void reset() {
    for (int field = 0, cost = 0; field < FIELDS; field++, cost++) {
      while (cost < goal.limits.length && !goal.isLimited(cost)) {
        cost++;
      }
      costs[field] = cost < goal.limits.length ? cost : 0;
      int length = Long.SIZE - Long.numberOfLeadingZeros(goal.limits[costs[field]]);
      shifts[field] = Math.max(0, length - (BITS - 1));
    }
  }

  /** What an entry needs, with the least that follows it; negative if that overflows a field. */
  long need(IntView entries, int at, long[] least, int leastAt) {
    long a = entries.unsigned(at + costs[0]) + least[leastAt + costs[0]];
    long b = entries.unsigned(at + costs[1]) + least[leastAt + costs[1]];
    long c = entries.unsigned(at + costs[2]) + least[leastAt + costs[2]];
    long d = entries.unsigned(at + costs[3]) + least[leastAt + costs[3]];
    return pack(a, b, c, d);
  }

  /** What is left after some costs, which must be within the limits. */
  long room(long[] spent) {
    return pack(left(spent, 0), left(spent, 1), left(spent, 2), left(spent, 3)) | GUARDS;
  }

  private long left(long[] spent, int field) {
    return goal.limits[costs[field]] - spent[costs[field]];
  }

  /** Negative if a value is too large for its field. */
  private long pack(long a, long b, long c, long d) {
    long w = a >>> shifts[0];
    long x = b >>> shifts[1];
    long y = c >>> shifts[2];
    long z = d >>> shifts[3];
    long tooLarge = -((w | x | y | z) >>> (BITS - 1)) & Long.MIN_VALUE;
    return ((w << BITS | x) << BITS | y) << BITS | z | tooLarge;
  }

  /** 1 if a move may fit the room, and else 0. */
  static int mayFit(long need, long room) {
    long borrowed = ~(room - need) & GUARDS;
    return (int) ((borrowed - 1 & ~borrowed) >>> (Long.SIZE - 1));
  }
}
