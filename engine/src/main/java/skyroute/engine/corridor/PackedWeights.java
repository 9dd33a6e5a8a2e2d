package skyroute.engine.corridor;

/**
 * The weights of several planes in one array, to weigh one vector by all of them. The first costs
 * are spelled out and stay in registers, since setting up a loop takes longer than they do.
 */
final class PackedWeights {
  private static final int SPELLED_OUT = 5;

  /** A vector must have this length, with zeros after its costs. */
  final int stride;

  private final int costCount;
  private final double[] weights;
  private int end;

  PackedWeights(int mostPlanes, int costCount) {
    this.costCount = costCount;
    stride = Math.max(SPELLED_OUT, costCount);
    weights = new double[mostPlanes * stride];
  }

  void set(double[][] planes, int count) {
    for (int plane = 0; plane < count; plane++) {
      System.arraycopy(planes[plane], 0, weights, plane * stride, costCount);
    }
    end = count * stride;
  }

  /**
   * The greatest, over the planes, of the weighted sum plus that plane's offset; if all are
   * negative, any of them. Other doubles sort as their bits do, which are much quicker to compare.
   */
  double greatest(long[] vector, double[] offsets, int firstOffset) {
    double[] w = weights;
    double a = (double) vector[0];
    double b = (double) vector[1];
    double c = (double) vector[2];
    long greatest = Long.MIN_VALUE;
    if (costCount <= 3) {
      for (int i = 0, at = firstOffset; i < end; i += SPELLED_OUT, at++) {
        double sum = w[i] * a + w[i + 1] * b + (w[i + 2] * c + offsets[at]);
        greatest = Math.max(greatest, Double.doubleToRawLongBits(sum));
      }
      return Double.longBitsToDouble(greatest);
    }
    double d = (double) vector[3];
    double e = (double) vector[4];
    for (int i = 0, at = firstOffset; i < end; i += stride, at++) {
      double sum = weigh(i, a, b, c, d, e, vector) + offsets[at];
      greatest = Math.max(greatest, Double.doubleToRawLongBits(sum));
    }
    return Double.longBitsToDouble(greatest);
  }

  /** Lowers one integer for each plane to the weighted sum, rounded down, and to a cap. */
  void lower(long[] vector, int[] least, int first, int cap) {
    double a = (double) vector[0];
    double b = (double) vector[1];
    double c = (double) vector[2];
    double d = (double) vector[3];
    double e = (double) vector[4];
    for (int i = 0, at = first; i < end; i += stride, at++) {
      least[at] = Math.min(least[at], Math.min(cap, (int) weigh(i, a, b, c, d, e, vector)));
    }
  }

  private double weigh(int i, double a, double b, double c, double d, double e, long[] vector) {
    double[] w = weights;
    double sum = w[i] * a + w[i + 1] * b + (w[i + 2] * c + w[i + 3] * d) + w[i + 4] * e;
    for (int cost = SPELLED_OUT; cost < costCount; cost++) {
      sum += w[i + cost] * (double) vector[cost];
    }
    return sum;
  }
}
