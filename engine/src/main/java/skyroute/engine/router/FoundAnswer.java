package skyroute.engine.router;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Explanation;
import skyroute.engine.Method;
import skyroute.engine.Route;
import skyroute.engine.Snap;
import skyroute.engine.UnreachableLeg;

/** An answer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and handed out only as a copy.
record FoundAnswer(
    Status status,
    List<Route> routes,
    long[] least,
    Method method,
    double epsilon,
    int thinnedFrom,
    @Nullable Snap from,
    @Nullable Snap to,
    List<@Nullable Snap> via,
    List<String> streetNames,
    @Nullable UnreachableLeg unreachableLeg,
    @Nullable String traffic,
    @Nullable Explanation explanation)
    implements Answer {

  @Override
  public long[] least() {
    return least.clone();
  }

  FoundAnswer withRoutes(List<Route> found) {
    return new FoundAnswer(
        status,
        found,
        least,
        method,
        epsilon,
        thinnedFrom,
        from,
        to,
        via,
        streetNames,
        unreachableLeg,
        traffic,
        explanation);
  }
}
