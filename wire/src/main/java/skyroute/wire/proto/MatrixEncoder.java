package skyroute.wire.proto;

import com.google.common.base.Strings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;
import skyroute.engine.SkyrouteException;
import skyroute.v1.MatrixOutline;
import skyroute.v1.MatrixPlace;
import skyroute.v1.MatrixResponse;
import skyroute.wire.MatrixWriter;

/** Packs a matrix into {@link MatrixResponse} messages: its outline, and then whole rows. */
public final class MatrixEncoder implements MatrixWriter {
  /** A part is due once another row would take it past this size. */
  private static final int PART_BYTES = 256 << 10;

  private final EncodedMessage part = new EncodedMessage();
  private MatrixResponse.Builder fields = MatrixResponse.newBuilder();
  private ByteBuffer[] cells = {};
  private double[] scales = {};
  private int columns;
  private int rowsPerPart;

  @Override
  public void begin(String buildId, List<Cost> costs, Matrix block) {
    MatrixOutline.Builder outline = fields.getOutlineBuilder();
    outline
        .setBuildId(buildId)
        .setTrafficId(Strings.nullToEmpty(block.traffic()))
        .setEpsilon(block.epsilon())
        .setMethod(Methods.toProto(block.method()));
    costs.forEach(cost -> outline.addCosts(IndexMessages.cost(cost)));
    block.sources().forEach(place -> fill(outline.addSourcesBuilder(), place));
    block.targets().forEach(place -> fill(outline.addTargetsBuilder(), place));
    columns = block.targets().size();
    int rowBytes = Double.BYTES * columns;
    rowsPerPart =
        Math.min(block.sources().size(), Math.max(1, PART_BYTES / costs.size() / rowBytes));
    scales = costs.stream().mapToDouble(cost -> Math.pow(10, cost.decimals())).toArray();
    cells = new ByteBuffer[costs.size()];
    Arrays.setAll(
        cells, cost -> ByteBuffer.allocate(rowsPerPart * rowBytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  private static void fill(MatrixPlace.Builder message, Matrix.Place place) {
    if (place.snap() != null) {
      AnswerEncoder.fill(message.getSnapBuilder(), place.snap());
    }
    SkyrouteException failure = place.failure();
    if (failure != null) {
      int code = io.grpc.Status.Code.valueOf(failure.code().name()).value();
      message.getFailureBuilder().setCode(code).setMessage(failure.getMessage());
    }
  }

  @Override
  public void row(Matrix block, int source, int pass) {
    int at = fields.getRowCount() * columns * Double.BYTES;
    for (int cost = 0; cost < cells.length; cost++) {
      ByteBuffer out = cells[cost];
      double scale = scales[cost];
      for (int target = 0; target < columns; target++) {
        long scaled = block.scaledCost(source, target, cost);
        // Both operands are exact, so the quotient is the double nearest to the decimal.
        out.putDouble(
            at + target * Double.BYTES, scaled == Matrix.NO_ROUTE ? Double.NaN : scaled / scale);
      }
    }
    fields.setRowCount(fields.getRowCount() + 1);
  }

  @Override
  public void end() {
    fields.setComplete(true);
  }

  /** Whether the current part must be taken before the next row. */
  public boolean isFull() {
    return fields.getRowCount() == rowsPerPart;
  }

  /** Takes the current part, which stays valid until the next is taken. */
  @SuppressWarnings("ByteBufferBackingArray") // They come from allocate.
  public EncodedMessage takePart() {
    byte[] head = fields.build().toByteArray();
    part.clear().append(head, head.length);
    int length = fields.getRowCount() * columns * Double.BYTES;
    for (ByteBuffer cost : cells) {
      part.field(MatrixResponse.CELLS_FIELD_NUMBER, cost.array(), length);
    }
    fields = MatrixResponse.newBuilder().setFirstRow(fields.getFirstRow() + fields.getRowCount());
    return part;
  }
}
