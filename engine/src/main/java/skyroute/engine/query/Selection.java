package skyroute.engine.query;

import java.util.Arrays;
import java.util.List;

/** A solver that collects another's whole answer and hands on only a part of it. */
public final class Selection implements Solver {
  /** Picks routes from a sorted skyline that has {@code count} cost vectors in one array. */
  @FunctionalInterface
  public interface Rule {
    /** The positions to keep, ascending. */
    int[] pick(long[] vectors, int count);
  }

  private final int costCount;
  private final Effort effort;
  private final Solver source;
  private final List<Rule> rules;
  private long[] vectors = new long[0];
  private int[] tickets = new int[0];
  private int count = -1;
  private int position;

  /** The rules apply one after the other. A selection serves one query. */
  public Selection(Solver source, List<Rule> rules, int costCount, Effort effort) {
    this.source = source;
    this.rules = rules;
    this.costCount = costCount;
    this.effort = effort;
  }

  @Override
  public void start(Problem problem) {
    source.start(problem);
  }

  @Override
  public int next(long[] costs) {
    if (count < 0) {
      collect(costs);
      rules.forEach(rule -> keep(rule.pick(vectors, count)));
    }
    if (position == count) {
      return DONE;
    }
    System.arraycopy(vectors, position * costCount, costs, 0, costCount);
    return tickets[position++];
  }

  private void collect(long[] costs) {
    count = 0;
    for (int ticket = source.next(costs); ticket != DONE; ticket = source.next(costs)) {
      if (count == tickets.length) {
        int capacity = 2 * count + 64;
        effort.hold(capacity * (Long.BYTES * (long) costCount + Integer.BYTES));
        tickets = Arrays.copyOf(tickets, capacity);
        vectors = Arrays.copyOf(vectors, capacity * costCount);
      }
      System.arraycopy(costs, 0, vectors, count * costCount, costCount);
      tickets[count++] = ticket;
    }
  }

  private void keep(int[] positions) {
    count = positions.length;
    for (int i = 0; i < count; i++) {
      System.arraycopy(vectors, positions[i] * costCount, vectors, i * costCount, costCount);
      tickets[i] = tickets[positions[i]];
    }
  }

  @Override
  public void trace(int ticket, long[] costs, Trace trace) {
    source.trace(ticket, costs, trace);
  }

  @Override
  public boolean least(long[] costs) {
    return source.least(costs);
  }
}
