package skyroute.engine.router;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Step;
import skyroute.engine.place.Description;

/** A route of an answer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record FoundRoute(long[] costs, double score, Description description, List<Route> legs)
    implements Route {
  @Override
  public long scaledCost(int cost) {
    return costs[cost];
  }

  @Override
  public @Nullable RoutePath path() {
    return description.path();
  }

  @Override
  public double length() {
    return description.metres();
  }

  @Override
  public List<Step> steps() {
    return description.steps();
  }
}
