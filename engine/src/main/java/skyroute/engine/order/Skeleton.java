package skyroute.engine.order;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of a graph when its dead ends and chains have been eliminated. They hold much of a
 * road network and change no separator's size, so the flows need not see them.
 *
 * <p>Each round eliminates vertices of degree two or less, no two of them neighbours, and so adds
 * at most one level to the elimination tree. A chain halves in each round.
 */
final class Skeleton {
  /** Few, because a ladder gives up only its ends in a round. Dissection takes what is left. */
  private static final int ROUNDS = 6;

  /** The skeleton in the input's numbering. Eliminated vertices have no edges in it. */
  final Piece graph;

  /** The eliminated vertices, in order. */
  final int[] trimmed;

  /** How many input vertices each vertex stands for: itself and its share of the trimmed. */
  final float[] weights;

  Skeleton(int[] first, int[] neighbours) {
    int size = first.length - 1;
    ShrinkingGraph shrinking = new ShrinkingGraph(size, first[size]);
    for (int vertex = 0; vertex < size; vertex++) {
      for (int arc = first[vertex]; arc < first[vertex + 1]; arc++) {
        if (vertex < neighbours[arc]) {
          shrinking.join(vertex, neighbours[arc]);
        }
      }
    }
    weights = new float[size];
    Arrays.fill(weights, 1);
    trimmed = trim(shrinking, weights);
    graph = remainder(shrinking, size);
  }

  private static int[] trim(ShrinkingGraph graph, float[] weights) {
    IntStream.Builder trimmed = IntStream.builder();
    int[] touchedIn = new int[weights.length];
    for (int round = 1; round <= ROUNDS; round++) {
      for (int degree = 1; degree <= 2; degree++) {
        for (int vertex = 0; vertex < weights.length; vertex++) {
          if (graph.degree(vertex) > degree
              || graph.eliminated(vertex)
              || touchedIn[vertex] == round) {
            continue;
          }
          trimmed.add(vertex);
          int[] neighbours = graph.eliminate(vertex);
          for (int neighbour : neighbours) {
            touchedIn[neighbour] = round;
            weights[neighbour] += weights[vertex] / neighbours.length;
          }
        }
      }
    }
    return trimmed.build().toArray();
  }

  private static Piece remainder(ShrinkingGraph graph, int size) {
    int[] first = new int[size + 1];
    for (int vertex = 0; vertex < size; vertex++) {
      first[vertex + 1] = first[vertex] + (graph.eliminated(vertex) ? 0 : graph.degree(vertex));
    }
    int[] neighbours = new int[first[size]];
    for (int vertex = 0; vertex < size; vertex++) {
      if (!graph.eliminated(vertex)) {
        int[] row = graph.neighbours(vertex);
        System.arraycopy(row, 0, neighbours, first[vertex], row.length);
      }
    }
    return new Piece(IntStream.range(0, size).toArray(), first, neighbours);
  }
}
