package skyroute.engine.pareto;

import java.util.Arrays;
import skyroute.engine.collection.Branchless;
import skyroute.format.IntView;

/** Arithmetic on single cost vectors, each given as an array and a position in it. */
public final class Vectors {
  private Vectors() {}

  /** Whether a is no greater than b in any of the {@code costCount} costs. */
  public static boolean dominates(long[] a, int aAt, long[] b, int bAt, int costCount) {
    long signs = 0;
    for (int cost = 0; cost < costCount; cost++) {
      signs |= b[bAt + cost] - a[aAt + cost];
    }
    return signs >= 0;
  }

  /** For a few numbers this is quicker than {@link System#arraycopy}, whose call stalls reads. */
  public static void copy(long[] from, int fromAt, long[] to, int toAt, int count) {
    for (int i = 0; i < count; i++) {
      to[toAt + i] = from[fromAt + i];
    }
  }

  /** Fills {@code sum} with a plus b. */
  public static void add(long[] a, int aAt, long[] b, int bAt, long[] sum) {
    for (int cost = 0; cost < sum.length; cost++) {
      sum[cost] = a[aAt + cost] + b[bAt + cost];
    }
  }

  /** Compares lexicographically, by the costs in the given order. */
  public static int compare(long[] a, int aAt, long[] b, int bAt, int[] order) {
    for (int cost : order) {
      if (a[aAt + cost] != b[bAt + cost]) {
        return Long.compare(a[aAt + cost], b[bAt + cost]);
      }
    }
    return 0;
  }

  /** Fills {@code corner} with each cost's minimum over a set that is not empty. */
  public static void corner(long[] set, int from, int end, long[] corner) {
    System.arraycopy(set, from, corner, 0, corner.length);
    for (int at = from + corner.length; at < end; at += corner.length) {
      for (int cost = 0; cost < corner.length; cost++) {
        corner[cost] = Branchless.min(corner[cost], set[at + cost]);
      }
    }
  }

  /** The position of a vector in a skyline, or -1. */
  public static int find(long[] set, int from, int end, long[] vector) {
    int costCount = vector.length;
    int low = 0;
    int high = (end - from) / costCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int at = from + middle * costCount;
      int order = Arrays.compare(set, at, at + costCount, vector, 0, costCount);
      if (order == 0) {
        return at;
      }
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /** Reads a stored set into an array from a position on, and returns the end. */
  public static int read(IntView set, long[] into, int at) {
    for (int i = 0; i < set.length(); i++) {
      into[at + i] = set.unsigned(i);
    }
    return at + set.length();
  }

  /** The costs 0, 1, 2 and so on: the index's own order. */
  public static int[] allCosts(int costCount) {
    int[] costs = new int[costCount];
    Arrays.setAll(costs, cost -> cost);
    return costs;
  }
}
