package skyroute.engine.matrix;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Matrix;
import skyroute.engine.Method;

/**
 * Some rows of a matrix.
 *
 * @param rows for each row, the costs of one cell after those of the other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record MatrixBlock(
    List<Place> sources,
    List<Place> targets,
    Method method,
    double epsilon,
    @Nullable String traffic,
    int costCount,
    int firstRow,
    long[][] rows)
    implements Matrix {
  @Override
  public int endRow() {
    return firstRow + rows.length;
  }

  @Override
  public long scaledCost(int source, int target, int cost) {
    return rows[source - firstRow][target * costCount + Objects.checkIndex(cost, costCount)];
  }
}
