package skyroute.engine.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import skyroute.engine.Oracle;

/** Small skylines, and what belongs to their linear skylines by brute force. */
final class Fronts {
  static final Runnable NO_POLL = () -> {};

  private Fronts() {}

  /** A skyline of points whose costs add up to between {@code sum} and {@code sum + noise}. */
  static List<long[]> random(Random random, int count, int k, int sum, int noise) {
    List<long[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int total = sum + random.nextInt(noise + 1);
      long[] marks = random.longs(k - 1, 0, total + 1).sorted().toArray();
      long[] point = new long[k];
      Arrays.setAll(point, d -> (d < k - 1 ? marks[d] : total) - (d > 0 ? marks[d - 1] : 0));
      points.add(point);
    }
    return Oracle.skyline(points);
  }

  static int[] all(int k) {
    return IntStream.range(0, k).toArray();
  }

  /**
   * Whether some weights make the point best. If any do, some do at which k - 1 of the constraints
   * "no worse than q" and "weight not negative" are tight, so this tries every such choice.
   */
  static boolean supported(List<long[]> points, long[] point) {
    int k = point.length;
    List<BigInteger[]> constraints = new ArrayList<>();
    for (int axis = 0; axis < k; axis++) {
      BigInteger[] unit = new BigInteger[k];
      Arrays.fill(unit, BigInteger.ZERO);
      unit[axis] = BigInteger.ONE;
      constraints.add(unit);
    }
    for (long[] other : points) {
      BigInteger[] lead = new BigInteger[k];
      Arrays.setAll(lead, d -> BigInteger.valueOf(other[d] - point[d]));
      constraints.add(lead);
    }
    return anyVertex(constraints, new BigInteger[k][], 1, 0);
  }

  private static boolean anyVertex(List<BigInteger[]> all, BigInteger[][] rows, int row, int from) {
    if (row < rows.length) {
      for (int i = from; i < all.size(); i++) {
        rows[row] = all.get(i);
        if (anyVertex(all, rows, row + 1, i + 1)) {
          return true;
        }
      }
      return false;
    }
    int sign = 0;
    for (BigInteger[] constraint : all) {
      rows[0] = constraint;
      int own = determinant(rows, 0, 0).signum();
      if (own * sign < 0) {
        return false;
      }
      sign = own != 0 ? own : sign;
    }
    return sign != 0;
  }

  private static BigInteger determinant(BigInteger[][] rows, int row, int usedColumns) {
    BigInteger sum = row == rows.length ? BigInteger.ONE : BigInteger.ZERO;
    boolean plus = true;
    for (int column = 0; column < rows.length; column++) {
      if ((usedColumns >> column & 1) == 0) {
        BigInteger minor = determinant(rows, row + 1, usedColumns | 1 << column);
        sum = sum.add(rows[row][column].multiply(plus ? minor : minor.negate()));
        plus = !plus;
      }
    }
    return sum;
  }
}
