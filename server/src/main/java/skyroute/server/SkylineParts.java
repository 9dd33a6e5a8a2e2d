package skyroute.server;

import skyroute.engine.Answer;
import skyroute.engine.Method;
import skyroute.engine.Route;
import skyroute.v1.Outcome;
import skyroute.v1.SkylineResponse;

/** Packs a skyline into {@link SkylineResponse} messages. */
final class SkylineParts implements SkylineSink {
  private static final byte[] COMPLETE =
      SkylineResponse.newBuilder().setComplete(true).build().toByteArray();

  private final GrpcCall<Encoded> call;
  private final ServedIndex served;
  private final Outcome unfinished;
  private Encoded part = new Encoded();

  SkylineParts(GrpcCall<Encoded> call, ServedIndex served, Method method) {
    this.call = call;
    this.served = served;
    unfinished = Outcome.newBuilder().setMethod(Messages.method(method)).build();
  }

  @Override
  public boolean add(Route route) {
    served.encoder.addRoute(part, SkylineResponse.ROUTES_FIELD_NUMBER, route);
    return part.size() >= PART_BYTES;
  }

  @Override
  public boolean sendsEarly() {
    return true;
  }

  @Override
  public void send() {
    call.send(finishPart(unfinished));
  }

  @Override
  public void complete(Answer summary) {
    call.complete(finishPart(Messages.outcome(served.info.costs(), summary)).merge(COMPLETE));
  }

  private Encoded finishPart(Outcome outcome) {
    Encoded finished = part;
    part = new Encoded();
    served.encoder.addOutcome(finished, SkylineResponse.OUTCOME_FIELD_NUMBER, outcome);
    return finished;
  }
}
