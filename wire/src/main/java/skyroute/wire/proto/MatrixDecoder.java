package skyroute.wire.proto;

import com.google.common.base.Strings;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;
import skyroute.v1.MatrixOutline;
import skyroute.v1.MatrixPlace;
import skyroute.v1.MatrixResponse;
import skyroute.wire.MatrixReply;

/** Shows the parts of a server's matrix as the engine's blocks, so that both print alike. */
public final class MatrixDecoder {
  public final String buildId;
  public final List<Cost> costs;

  private final Method method;
  private final double epsilon;
  private final @Nullable String trafficId;
  private final List<Matrix.Place> sources;
  private final List<Matrix.Place> targets;
  private final double[] scales;

  public MatrixDecoder(MatrixOutline outline) {
    buildId = outline.getBuildId();
    trafficId = Strings.emptyToNull(outline.getTrafficId());
    epsilon = outline.getEpsilon();
    costs = AnswerDecoder.costs(outline.getCostsList());
    method = Methods.fromProto(outline.getMethodValue());
    sources = outline.getSourcesList().stream().map(MatrixDecoder::place).toList();
    targets = outline.getTargetsList().stream().map(MatrixDecoder::place).toList();
    scales = costs.stream().mapToDouble(cost -> Math.pow(10, cost.decimals())).toArray();
  }

  /** Takes all the parts of a matrix. */
  public static MatrixReply reply(List<MatrixResponse> parts) {
    MatrixDecoder decoder = new MatrixDecoder(parts.get(0).getOutline());
    return new MatrixReply(
        decoder.buildId, decoder.costs, parts.stream().map(decoder::block).toList());
  }

  private static Matrix.Place place(MatrixPlace place) {
    String code = io.grpc.Status.fromCodeValue(place.getFailure().getCode()).getCode().name();
    return new Matrix.Place(
        place.hasSnap() ? AnswerDecoder.snap(place.getSnap()) : null,
        place.hasFailure()
            ? new SkyrouteException(
                SkyrouteException.Code.valueOf(code), place.getFailure().getMessage())
            : null);
  }

  public Matrix block(MatrixResponse part) {
    DoubleBuffer[] cells =
        part.getCellsList().stream()
            .map(
                bytes ->
                    bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer())
            .toArray(DoubleBuffer[]::new);
    return new Matrix() {
      @Override
      public List<Place> sources() {
        return sources;
      }

      @Override
      public List<Place> targets() {
        return targets;
      }

      @Override
      public int firstRow() {
        return part.getFirstRow();
      }

      @Override
      public int endRow() {
        return part.getFirstRow() + part.getRowCount();
      }

      @Override
      public long scaledCost(int source, int target, int cost) {
        double value = cells[cost].get((source - firstRow()) * targets.size() + target);
        return Double.isNaN(value) ? NO_ROUTE : Math.round(value * scales[cost]);
      }

      @Override
      public Method method() {
        return method;
      }

      @Override
      public double epsilon() {
        return epsilon;
      }

      @Override
      public @Nullable String traffic() {
        return trafficId;
      }
    };
  }
}
