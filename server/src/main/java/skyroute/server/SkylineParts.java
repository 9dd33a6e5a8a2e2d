package skyroute.server;

import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.engine.Route;
import skyroute.server.json.Reply;
import skyroute.v1.SkylineResponse;

/** Packs a skyline into gRPC messages. */
final class SkylineParts implements SkylineSink {
  /** A route's tag and length. */
  private static final int FRAMING_BYTES = 4;

  private final GrpcCall<SkylineResponse> call;
  private final SkylineResponse.Builder part = SkylineResponse.newBuilder();
  private List<Cost> costs = List.of();
  private int bytes;

  SkylineParts(GrpcCall<SkylineResponse> call) {
    this.call = call;
  }

  @Override
  public void begin(IndexInfo info, Method method) {
    costs = info.costs();
    part.setOutcome(Messages.heading(info.buildId(), costs, method));
  }

  @Override
  public boolean add(Route route) {
    skyroute.v1.Route message = Messages.route(costs, route);
    part.addRoutes(message);
    bytes += message.getSerializedSize() + FRAMING_BYTES;
    return bytes >= PART_BYTES;
  }

  @Override
  public boolean sendsEarly() {
    return true;
  }

  @Override
  public void send() {
    call.send(part.build());
    part.clearRoutes();
    bytes = 0;
  }

  @Override
  public void complete(Reply summary) {
    call.complete(part.setOutcome(Messages.outcome(summary)).setComplete(true).build());
  }
}
