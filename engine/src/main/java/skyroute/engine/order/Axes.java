package skyroute.engine.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ways to lay a piece out on a line, so that a cut can be sought between the line's two ends. */
final class Axes {
  private static final double RADIANS_PER_UNIT = Math.toRadians(1e-7);

  /** Smaller pieces get fewer axes, since their separators add little depth. */
  private static final int LARGE = 300;

  private Axes() {}

  /** The axes to try. Each gives every vertex's place, and is computed when it is asked for. */
  static List<Supplier<int[]>> of(Piece piece, int @Nullable [] coordinates) {
    boolean large = piece.size() >= LARGE;
    List<Supplier<int[]>> axes = compass(piece, coordinates, large ? 4 : 2);
    axes.addAll(landmarks(piece, (large ? 7 : 3) - axes.size()));
    return axes;
  }

  /** Projections of the vertices' coordinates in evenly spread directions. */
  private static List<Supplier<int[]>> compass(
      Piece piece, int @Nullable [] coordinates, int count) {
    List<Supplier<int[]>> axes = new ArrayList<>();
    for (int i = 0; coordinates != null && i < count; i++) {
      double angle = Math.PI * i / count;
      axes.add(() -> project(piece.ids, coordinates, angle));
    }
    return axes;
  }

  private static int[] project(int[] ids, int[] coordinates, double angle) {
    double north = StrictMath.cos(angle);
    double east =
        StrictMath.sin(angle) * StrictMath.cos(coordinates[2 * ids[0]] * RADIANS_PER_UNIT);
    int[] places = new int[ids.length];
    Arrays.setAll(
        places, v -> (int) (north * coordinates[2 * ids[v]] + east * coordinates[2 * ids[v] + 1]));
    return places;
  }

  /**
   * For pairs of landmarks, how much nearer each vertex is to one than to the other. Each landmark
   * is as far as can be from those before it. This needs no coordinates, and it sees a bay or a
   * river as the detour that it is.
   */
  private static List<Supplier<int[]>> landmarks(Piece piece, int count) {
    List<Supplier<int[]>> axes = new ArrayList<>();
    List<int[]> landmarks = new ArrayList<>();
    int[] nearest = new int[piece.size()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    // Pieces are numbered breadth first, so the last vertex lies on the rim.
    int farthest = piece.size() - 1;
    while (axes.size() < count) {
      int[] hops = piece.hopsFrom(farthest);
      for (int i = 0; i < landmarks.size() && axes.size() < count; i++) {
        int[] other = landmarks.get(landmarks.size() - 1 - i);
        axes.add(() -> difference(hops, other));
      }
      landmarks.add(hops);
      Arrays.setAll(nearest, v -> Math.min(nearest[v], hops[v]));
      for (int vertex = 0; vertex < nearest.length; vertex++) {
        farthest = nearest[vertex] > nearest[farthest] ? vertex : farthest;
      }
    }
    return axes;
  }

  private static int[] difference(int[] a, int[] b) {
    int[] places = new int[a.length];
    Arrays.setAll(places, v -> a[v] - b[v]);
    return places;
  }
}
