package skyroute.wire;

import java.io.IOException;
import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;

/** Writes a matrix in some format, row by row. */
public interface MatrixWriter {
  /** Starts on the matrix that a block belongs to. */
  void begin(String buildId, List<Cost> costs, Matrix block) throws IOException;

  /** Whether it makes a pass over the rows for each cost, as JSON must, and not just one. */
  default boolean goesByCost() {
    return false;
  }

  /** How often it takes all the rows. It is asked after {@link #begin}. */
  default int passes(List<Cost> costs) {
    return goesByCost() ? costs.size() : 1;
  }

  void row(Matrix block, int source, int pass) throws IOException;

  default void rows(Matrix block, int pass) throws IOException {
    for (int source = block.firstRow(); source < block.endRow(); source++) {
      row(block, source, pass);
    }
  }

  void end() throws IOException;
}
