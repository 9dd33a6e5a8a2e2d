package skyroute.wire;

import java.io.IOException;
import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;

/** A whole matrix, as one or more blocks in the order of their rows. */
public record MatrixReply(String buildId, List<Cost> costs, List<Matrix> blocks) implements Result {
  public void writeTo(MatrixWriter writer) throws IOException {
    writer.begin(buildId, costs, blocks.get(0));
    for (int pass = 0; pass < writer.passes(costs); pass++) {
      for (Matrix block : blocks) {
        writer.rows(block, pass);
      }
    }
    writer.end();
  }
}
