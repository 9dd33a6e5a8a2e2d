package skyroute.engine.search;

import java.util.Arrays;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;

/**
 * A weighted sum that no route as good as the incumbent passes, whatever the shape of the score.
 *
 * <p>From the ideal point, each cost alone can rise some way before the incumbent rules it out. A
 * vector's load is the sum of its rises as shares of those ways. For a linear score no better route
 * has a load above 1. For others, splitting boxes finds a cap on the load.
 */
final class ScoreCap {
  private static final int SPLITS_A_COST = 300;
  private static final long ENDLESS = 1L << 50;

  private final int width;
  private final Effort effort;
  private final MinQueue boxes;
  private final long[] point;
  private final double[] weights;
  private final long[] ways;

  /** Each box is its lowest point and then its highest, as rises. */
  private long[] corners = new long[0];

  private double cap;

  ScoreCap(int width, Effort effort) {
    this.width = width;
    this.effort = effort;
    boxes = new MinQueue(effort);
    point = new long[width];
    weights = new double[width];
    ways = new long[width];
  }

  void find(Problem problem, Incumbent incumbent, long[] ideal) {
    measureWays(problem, incumbent, ideal);
    splitBoxes(problem, incumbent, ideal);
  }

  /** A cost that can rise without end adds nothing to the load. */
  private void measureWays(Problem problem, Incumbent incumbent, long[] ideal) {
    corners = effort.fit(corners, 2L * width * (SPLITS_A_COST * width + 1));
    Arrays.fill(corners, 0, 2 * width, 0);
    for (int cost = 0; cost < width; cost++) {
      System.arraycopy(ideal, 0, point, 0, width);
      long good = 0;
      long bad = ENDLESS;
      while (bad - good > 1 + (good >>> 8)) {
        long middle = good == 0 ? Math.max(1, bad >>> 4) : (good + bad) >>> 1;
        point[cost] = ideal[cost] + middle;
        if (incumbent.rulesOut(problem, point)) {
          bad = middle;
        } else {
          good = middle;
        }
      }
      ways[cost] = bad == ENDLESS ? Problem.UNBOUNDED : bad - 1;
      weights[cost] = bad == ENDLESS ? 0 : 1.0 / (double) bad;
      corners[width + cost] = bad == ENDLESS ? 0 : bad - 1;
    }
  }

  /** Keeps splitting the box whose highest point has the greatest load. */
  private void splitBoxes(Problem problem, Incumbent incumbent, long[] ideal) {
    boxes.clear();
    queue(0);
    for (int count = 1; count <= SPLITS_A_COST * (width - 1); count++) {
      int box = boxes.pop();
      int at = 2 * width * box;
      int widest = widest(at);
      int upper = 2 * width * count;
      System.arraycopy(corners, at, corners, upper, 2 * width);
      corners[at + width + widest] = (corners[at + widest] + corners[at + width + widest]) >>> 1;
      corners[upper + widest] = corners[at + width + widest] + 1;
      queue(box);
      for (int cost = 0; cost < width; cost++) {
        point[cost] = ideal[cost] + corners[upper + cost];
      }
      if (corners[upper + widest] > corners[upper + width + widest]) {
        break;
      }
      if (!incumbent.rulesOut(problem, point)) {
        queue(count);
      }
    }
    effort.step(SPLITS_A_COST);
    cap = load(corners, 2 * width * boxes.pop() + width);
  }

  private int widest(int at) {
    int widest = 0;
    double most = -1;
    for (int cost = 0; cost < width; cost++) {
      double side = weights[cost] * (double) (corners[at + width + cost] - corners[at + cost]);
      if (side > most) {
        most = side;
        widest = cost;
      }
    }
    return widest;
  }

  private void queue(int box) {
    boxes.push(MinQueue.key(-load(corners, 2 * width * box + width)), box);
  }

  double load(long[] rises, int at) {
    double load = 0;
    for (int cost = 0; cost < width; cost++) {
      load += weights[cost] * (double) rises[at + cost];
    }
    return load;
  }

  /** A rise that the cost cannot pass. */
  long way(int cost) {
    return ways[cost];
  }

  double cap() {
    return cap;
  }
}
