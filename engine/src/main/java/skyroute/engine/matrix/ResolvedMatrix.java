package skyroute.engine.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.live.Changes;
import skyroute.engine.place.EndpointPair;
import skyroute.engine.place.PinnedPlace;
import skyroute.engine.place.PlaceResolver;
import skyroute.engine.query.Ends;
import skyroute.engine.query.QueryBudget;

/** The implementation of {@link MatrixPlan}. */
public final class ResolvedMatrix implements MatrixPlan {
  /** What a resolved place takes with its few ends, for the cap on memory. */
  private static final int PLACE_BYTES = 512;

  /** The sources or the targets. A place that could not be resolved is null, and has no ends. */
  static final class Side {
    final @Nullable PinnedPlace[] pinned;
    final List<Ends> usualEnds = new ArrayList<>();
    final List<Matrix.Place> places;
    private final Map<String, PinnedPlace> byText = new HashMap<>();

    /** The targets are given the sources, and reuse those that they repeat. */
    Side(
        List<String> texts,
        @Nullable Side sources,
        double radius,
        PlaceResolver resolver,
        QueryBudget budget) {
      pinned = new PinnedPlace[texts.size()];
      List<Matrix.Place> outcomes = new ArrayList<>();
      for (int i = 0; i < pinned.length; i++) {
        budget.poll();
        budget.hold(PLACE_BYTES);
        try {
          PinnedPlace twin = sources == null ? null : sources.byText.get(texts.get(i));
          PinnedPlace place =
              new PinnedPlace(resolver, texts.get(i), radius, sources == null, twin);
          byText.put(texts.get(i), place);
          pinned[i] = place;
          usualEnds.add(place.usual.ends);
          outcomes.add(
              new Matrix.Place(place.usual.snap(), null, resolver.streetName(place.usual)));
        } catch (SkyrouteException e) {
          // The trace would take several times the memory of a place.
          SkyrouteException failure = new SkyrouteException(e.code(), e.getMessage());
          failure.setStackTrace(new StackTraceElement[0]);
          usualEnds.add(Ends.NONE);
          outcomes.add(new Matrix.Place(null, failure));
        }
      }
      places = Collections.unmodifiableList(outcomes);
    }
  }

  public final Query query;
  final OpenIndex index;
  final Changes changes;
  final Method method;
  final Side sources;
  final Side targets;
  final SortedEnds targetEnds;
  final Strategy strategy;

  ResolvedMatrix(
      OpenIndex index,
      Changes changes,
      Query query,
      Method method,
      Strategy strategy,
      PlaceResolver resolver,
      QueryBudget budget) {
    this.index = index;
    this.changes = changes;
    this.query = query;
    this.method = method;
    this.strategy = strategy;
    sources = new Side(query.sources(), null, query.snapRadius(), resolver, budget);
    targets = new Side(query.targets(), sources, query.snapRadius(), resolver, budget);
    targetEnds = new SortedEnds(targets.usualEnds);
  }

  @Override
  public int blockCount() {
    return (sources.pinned.length - 1) / strategy.blockRows() + 1;
  }

  /**
   * Sets a pair to one cell's places. That fills caches in them, so one thread does it at a time.
   */
  synchronized void pair(PinnedPlace source, PinnedPlace target, EndpointPair pair) {
    pair.set(source.asked, target.asked, query.snapRadius());
  }
}
