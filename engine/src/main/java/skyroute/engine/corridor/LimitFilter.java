package skyroute.engine.corridor;

import skyroute.format.IntView;

/**
 * A quick test of a move against all limits. The leading bits of what it needs of each limit are
 * packed into the fields of one long, and so are those of the room that a partial route has left.
 * One subtraction then compares them all. It lets pass some moves that just break a limit.
 */
final class LimitFilter {
  private static final int MOST_FIELDS = 8;
  private static final int WIDEST_FIELD = 16;

  private final RouteGoal goal;

  /** For each field: its cost, and how many low bits it drops. */
  private final int[] costs = new int[MOST_FIELDS];

  private final int[] shifts = new int[MOST_FIELDS];
  private int fields;
  private int bits;

  /** The top bit of each field. It is spare, and a subtraction borrows it if the field is less. */
  private long guards;

  LimitFilter(RouteGoal goal) {
    this.goal = goal;
  }

  /** Takes the limits that the goal has now. */
  void reset() {
    fields = 0;
    for (int cost = 0; cost < goal.limits.length && fields < MOST_FIELDS; cost++) {
      if (goal.isLimited(cost)) {
        costs[fields++] = cost;
      }
    }
    bits = Math.min(WIDEST_FIELD, Long.SIZE / Math.max(1, fields));
    guards = 0;
    for (int field = 0; field < fields; field++) {
      int length = Long.SIZE - Long.numberOfLeadingZeros(goal.limits[costs[field]]);
      shifts[field] = Math.max(0, length - (bits - 1));
      guards = guards << bits | 1L << (bits - 1);
    }
  }

  /** What an entry needs, with the least that follows it; negative if that alone is too much. */
  long need(IntView entries, int at, long[] least) {
    long need = 0;
    long signs = 0;
    for (int field = 0; field < fields; field++) {
      int cost = costs[field];
      long total = entries.unsigned(at + cost) + least[cost];
      signs |= goal.limits[cost] - total;
      need = need << bits | total >>> shifts[field];
    }
    return need | (signs & Long.MIN_VALUE);
  }

  /** What is left after some costs, which must be within the limits. */
  long room(long[] spent) {
    long room = 0;
    for (int field = 0; field < fields; field++) {
      room = room << bits | (goal.limits[costs[field]] - spent[costs[field]]) >>> shifts[field];
    }
    return room | guards;
  }

  /** 1 if a move may fit the room, and else 0. */
  int mayFit(long need, long room) {
    long borrowed = ~(room - need) & guards;
    return (int) ((borrowed - 1 & ~borrowed) >>> (Long.SIZE - 1));
  }
}
