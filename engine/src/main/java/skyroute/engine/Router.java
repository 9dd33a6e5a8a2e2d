package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one index, one at a time, reusing its working memory. It is not thread-safe.
 * It holds only heap, so it needs no closing. Any failure but a bug is a {@link SkyrouteException}.
 */
public interface Router {
  /**
   * A router that answers under this traffic, or with null under none, in place of any that this
   * one has. The two share their working memory, so the call is cheap, and only one of them may be
   * in use at a time.
   */
  default Router under(@Nullable Traffic traffic) {
    throw new UnsupportedOperationException("this router knows no traffic");
  }

  /** The best route by the query's score within its limits. */
  Answer route(Query query, Cancellation cancellation);

  default Answer route(Query query) {
    return route(query, Cancellation.NEVER);
  }

  /** The whole skyline within the query's limits. */
  Answer skyline(Query query);

  /** The skyline, route by route. Close the cursor before this router's next query. */
  SkylineCursor streamSkyline(Query query, Cancellation cancellation);

  /** A whole matrix, on this thread. It must fit within the cap on memory. */
  default Matrix matrix(Query query) {
    throw new UnsupportedOperationException("this router computes no matrices");
  }

  /** Resolves the places of a matrix, which can then be streamed, or shared among threads. */
  default MatrixPlan planMatrix(Query query, Cancellation cancellation) {
    throw new UnsupportedOperationException("this router computes no matrices");
  }

  /**
   * One block of rows of a matrix that any router of this index has planned, under the traffic of
   * the plan.
   */
  default Matrix matrixBlock(MatrixPlan plan, int block, Cancellation cancellation) {
    throw new UnsupportedOperationException("this router computes no matrices");
  }

  /** The roads near a coordinate, nearest first. It fails if there is none within the radius. */
  default List<NearbyRoad> nearest(Query query) {
    throw new UnsupportedOperationException("this router lists no roads");
  }
}
