package skyroute.engine.place;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.RoutePath;
import skyroute.engine.Step;
import skyroute.format.EdgeDetailView;

/**
 * What an answer says of a route or a leg, beside its costs.
 *
 * @param length in the unit of {@link EdgeDetailView}; negative if it is not known
 */
public record Description(@Nullable RoutePath path, List<Step> steps, long length) {
  static final long NO_LENGTH = -1;
  public static final Description NOTHING = ofLength(NO_LENGTH);

  public static Description ofLength(long length) {
    return new Description(null, List.of(), length);
  }

  public double metres() {
    return length < 0 ? Double.NaN : (double) length / EdgeDetailView.UNITS_PER_METRE;
  }
}
