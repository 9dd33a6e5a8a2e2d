package skyroute.wire.proto;

import com.google.common.base.Enums;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Step;
import skyroute.engine.Street;
import skyroute.wire.EncodedPolyline;

/** Shows a server's step as the engine's. A message has no intersections, nor a street's form. */
record ReceivedStep(skyroute.v1.Step step, List<Cost> costs) implements Step {
  /** A later server may have words that are not known here. */
  private static <E extends Enum<E>> E parse(String word, E otherwise) {
    String name = word.toUpperCase(Locale.ROOT).replace(' ', '_');
    return Enums.getIfPresent(otherwise.getDeclaringClass(), name).or(otherwise);
  }

  @Override
  public Step.Type type() {
    return parse(step.getType(), Step.Type.TURN);
  }

  @Override
  public @Nullable Modifier modifier() {
    return step.getModifier().isEmpty() ? null : parse(step.getModifier(), Modifier.STRAIGHT);
  }

  @Override
  public Street street() {
    return Street.of(step.getName(), parse(step.getRoadClass(), Street.RoadClass.UNCLASSIFIED))
        .withRef(step.getRef())
        .withSigns(step.getDestinations(), step.getExits())
        .withMode(parse(step.getMode(), Street.Mode.DRIVING))
        .withKeepsLeft(step.getDrivingSide().equals("left"));
  }

  @Override
  public int exit() {
    return step.getExit();
  }

  @Override
  public String rotaryName() {
    return step.getRotaryName();
  }

  @Override
  public double latitude() {
    return step.hasLatitude() ? step.getLatitude() : Double.NaN;
  }

  @Override
  public double longitude() {
    return step.hasLongitude() ? step.getLongitude() : Double.NaN;
  }

  @Override
  public int bearingBefore() {
    return step.getBearingBefore();
  }

  @Override
  public int bearingAfter() {
    return step.getBearingAfter();
  }

  @Override
  public long scaledCost(int cost) {
    return AnswerDecoder.scaled(costs.get(cost), step.getCostsOrThrow(costs.get(cost).name()));
  }

  @Override
  public double length() {
    return step.hasLength() ? step.getLength() : Double.NaN;
  }

  @Override
  public @Nullable String polyline() {
    return Strings.emptyToNull(step.getPolyline());
  }

  @Override
  public double[] coordinates() {
    return LongStream.of(EncodedPolyline.decode(step.getPolyline()))
        .mapToDouble(microdegrees -> microdegrees / 1e6)
        .toArray();
  }

  @Override
  public List<Intersection> intersections() {
    return List.of();
  }
}
