package skyroute.engine.search;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.query.Ends;

/**
 * Each cost's exact least total between a set of ends and any vertex, as a {@link Potential} has.
 */
interface Potentials {
  void start(Ends ends);

  long of(int vertex, int cost);

  /** One potential for each cost. */
  static Potentials each(int costCount, IntFunction<Potential> ofCost) {
    Potential[] potentials =
        IntStream.range(0, costCount).mapToObj(ofCost).toArray(Potential[]::new);
    return new Potentials() {
      @Override
      public void start(Ends ends) {
        for (Potential potential : potentials) {
          potential.start(ends);
        }
      }

      @Override
      public long of(int vertex, int cost) {
        return potentials[cost].of(vertex);
      }
    };
  }

  /** Those of a customized hierarchy, whose first sums are the costs. */
  static Potentials customized(SumPotentials sums) {
    return new Potentials() {
      @Override
      public void start(Ends ends) {
        sums.start(ends);
      }

      @Override
      public long of(int vertex, int cost) {
        return sums.least(sums.node(vertex), cost);
      }
    };
  }
}
