package skyroute.engine.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import skyroute.engine.order.MaxFlow.Side;

class MaxFlowTest {
  private static final int SIZE = 12;

  @Test
  void thePathsEqualTheSmallestSeparatorAfterEveryPiercing() {
    int piercings = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      GraphSketch graph = new GraphSketch(SIZE).scatter(random, 0, SIZE, 14 + seed % 14);
      int[] rows = new int[SIZE];
      IntStream.range(0, SIZE).forEach(v -> rows[v] = mask(graph.neighbours(v)));
      MaxFlow flow = new MaxFlow(graph.piece(), new float[SIZE]);
      flow.addTerminal(flow.low, 0);
      if (!flow.admits(flow.high, 1)) {
        continue;
      }
      flow.addTerminal(flow.high, 1);
      if (seed % 2 == 0) {
        flow.addGreedyPaths(random.ints(SIZE, 0, SIZE).toArray(), SIZE);
        assertThat(flow.paths()).as("seed %d", seed).isEqualTo(smallestSeparator(rows, 1, 2));
      }
      flow.maximize(flow.low, SIZE);
      for (int step = 0; step < SIZE; step++) {
        Side side = random.nextBoolean() ? flow.low : flow.high;
        flow.settle(side);
        int inside = terminals(flow, side);
        int cut = around(rows, inside) & ~inside;
        assertThat(flow.paths())
            .as("seed %d", seed)
            .isEqualTo(Integer.bitCount(cut))
            .isEqualTo(smallestSeparator(rows, inside, terminals(flow, flow.opposite(side))));
        int vertex = random.nextInt(SIZE);
        if ((cut >> vertex & 1) != 0 && flow.admits(side, vertex)) {
          flow.pierce(side, vertex, SIZE);
          piercings++;
        }
      }
    }
    assertThat(piercings).isGreaterThan(150);
  }

  private static int terminals(MaxFlow flow, Side side) {
    return mask(IntStream.range(0, SIZE).filter(v -> flow.isTerminal(side, v)));
  }

  private static int mask(IntStream vertices) {
    return vertices.map(v -> 1 << v).sum();
  }

  private static int around(int[] rows, int set) {
    int around = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      around |= rows[Integer.numberOfTrailingZeros(rest)];
    }
    return around;
  }

  /** Tries every set that holds the sources. */
  private static int smallestSeparator(int[] rows, int sources, int targets) {
    int smallest = SIZE;
    for (int set = sources; set < 1 << SIZE; set = (set + 1) | sources) {
      int around = around(rows, set);
      if (((set | around) & targets) == 0) {
        smallest = Math.min(smallest, Integer.bitCount(around & ~set));
      }
    }
    return smallest;
  }
}
