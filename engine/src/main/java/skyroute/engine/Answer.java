package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a query. It stays valid after its index is closed. */
public interface Answer {
  /** Whether there is a route. */
  enum Status {
    OK,
    /** Routes exist, but none is within the limits. */
    INFEASIBLE,
    UNREACHABLE
  }

  Status status();

  /** The best route, or the skyline in the order of its cost vectors. */
  List<Route> routes();

  /** Each cost's own scaled minimum when the status is {@code INFEASIBLE}; else empty. */
  long[] least();

  /** The method that answered; never {@link Method#AUTO}. */
  Method method();

  /** 0 for an exact answer, else the share that {@link Query.Builder#epsilon} allowed. */
  double epsilon();

  /**
   * How many skyline routes {@link Query#maxRoutes} or {@link Query#maxOverlap} chose from; 0 if
   * none was left out. For the first, {@link Method#PARTITION} may stop early, so the skyline may
   * have more.
   */
  int thinnedFrom();

  /** Where the route starts, if that place was a coordinate. */
  @Nullable Snap from();

  /** Where the route ends, if that place was a coordinate. */
  @Nullable Snap to();

  /** For each stop: where the route passes it, or null if it was not a coordinate. */
  default List<@Nullable Snap> via() {
    return List.of();
  }

  /**
   * The name of the street at each place in order, which is empty for an id or an unnamed road. The
   * list is empty if no place was a coordinate.
   */
  default List<String> streetNames() {
    return List.of();
  }

  /** Which leg has no route, if the status is {@code UNREACHABLE} and the query had stops. */
  default @Nullable UnreachableLeg unreachableLeg() {
    return null;
  }

  /** The name of the {@link Traffic} under which it was found, if any. */
  default @Nullable String traffic() {
    return null;
  }

  @Nullable Explanation explanation();
}
