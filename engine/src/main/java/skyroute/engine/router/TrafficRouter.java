package skyroute.engine.router;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cancellation;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.engine.SkylineCursor;
import skyroute.engine.Traffic;
import skyroute.engine.live.Changes;

/**
 * The implementation of {@link Router}: working memory, and the traffic, if any, to answer under.
 */
record TrafficRouter(IndexRouter router, Changes traffic) implements Router {
  @Override
  public Router under(@Nullable Traffic other) {
    return new TrafficRouter(router, Changes.of(router.index, other));
  }

  @Override
  public Answer route(Query query, Cancellation cancellation) {
    return router.route(query, traffic, cancellation);
  }

  @Override
  public Answer skyline(Query query) {
    return router.skyline(query, traffic);
  }

  @Override
  public SkylineCursor streamSkyline(Query query, Cancellation cancellation) {
    return router.streamSkyline(query, traffic, cancellation);
  }

  @Override
  public Matrix matrix(Query query) {
    return router.matrix(query, traffic);
  }

  @Override
  public MatrixPlan planMatrix(Query query, Cancellation cancellation) {
    return router.planMatrix(query, traffic, cancellation);
  }

  @Override
  public Matrix matrixBlock(MatrixPlan plan, int block, Cancellation cancellation) {
    return router.matrixBlock(plan, block, cancellation);
  }

  @Override
  public List<NearbyRoad> nearest(Query query) {
    return router.nearest(query, traffic);
  }
}
