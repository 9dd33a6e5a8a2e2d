package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and handed out only as a copy.
record Outcome(
    Status status,
    List<Route> routes,
    long[] least,
    Method method,
    double epsilon,
    int thinnedFrom,
    @Nullable Snap from,
    @Nullable Snap to,
    @Nullable Explanation explanation)
    implements Answer {

  @Override
  public long[] least() {
    return least.clone();
  }

  Outcome withRoutes(List<Route> found) {
    return new Outcome(status, found, least, method, epsilon, thinnedFrom, from, to, explanation);
  }
}
