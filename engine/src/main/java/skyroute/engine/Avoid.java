package skyroute.engine;

import static skyroute.engine.SkyrouteException.Code.RESOURCE_EXHAUSTED;
import static skyroute.engine.SkyrouteException.invalid;

import java.util.Arrays;
import java.util.List;

/**
 * The roads that one query must not use, in either direction.
 *
 * @param edges 0-based positions in the input of the build
 * @param ways OSM ways, on an index built from a map
 * @param areas an edge is avoided if its shape touches one
 */
public record Avoid(List<Integer> edges, List<Long> ways, List<Area> areas) {
  /** The most edges, and the most ways. */
  public static final int MAX_LISTED = 10_000;

  public static final int MAX_AREAS = 100;

  /** The most corners of all areas together. */
  public static final int MAX_CORNERS = 10_000;

  /** The most roads that all areas together may touch. A road joins two junctions. */
  public static final int MAX_ROADS_IN_AREAS = 100_000;

  public static final Avoid NOTHING = new Avoid(List.of(), List.of(), List.of());

  /** A polygon, whose sides are straight in longitude and latitude. It is immutable. */
  public static final class Area {
    private static final int LEAST_CORNERS = 4;

    private final double[][][] rings;

    /**
     * Takes the coordinates of a GeoJSON polygon: the outline and then any holes, each a list of
     * {@code {longitude, latitude}} that ends where it starts.
     */
    public Area(double[][]... rings) {
      if (rings.length == 0) {
        throw invalid("an area to avoid has no outline");
      }
      for (double[][] ring : rings) {
        Arrays.stream(ring).forEach(Area::checkCorner);
        if (ring.length < LEAST_CORNERS
            || ring[0][0] != ring[ring.length - 1][0]
            || ring[0][1] != ring[ring.length - 1][1]) {
          throw invalid(
              "a ring of an area to avoid needs at least 4 corners, the last the same as the first");
        }
      }
      this.rings = copy(rings);
    }

    private static void checkCorner(double[] corner) {
      if (corner.length < 2 || !(Math.abs(corner[0]) <= 180 && Math.abs(corner[1]) <= 90)) {
        throw invalid(
            "a corner of an area to avoid is %s; give a longitude from -180 to 180, and then a latitude from -90 to 90"
                .formatted(Arrays.toString(Arrays.copyOf(corner, Math.min(2, corner.length)))));
      }
    }

    private static double[][][] copy(double[][][] rings) {
      return Arrays.stream(rings)
          .map(ring -> Arrays.stream(ring).map(at -> Arrays.copyOf(at, 2)).toArray(double[][]::new))
          .toArray(double[][][]::new);
    }

    public double[][][] rings() {
      return copy(rings);
    }
  }

  public Avoid {
    edges = List.copyOf(edges);
    ways = List.copyOf(ways);
    areas = List.copyOf(areas);
    atMost(MAX_LISTED, edges.size(), "edges");
    atMost(MAX_LISTED, ways.size(), "ways");
    atMost(MAX_AREAS, areas.size(), "areas");
    atMost(
        MAX_CORNERS,
        areas.stream().flatMap(area -> Arrays.stream(area.rings)).mapToLong(r -> r.length).sum(),
        "corners of areas");
  }

  private static void atMost(int most, long count, String things) {
    if (count > most) {
      throw new SkyrouteException(
          RESOURCE_EXHAUSTED, "avoid has %d %s, but may have %d".formatted(count, things, most));
    }
  }

  public static Avoid ofEdges(int... edges) {
    return new Avoid(Arrays.stream(edges).boxed().toList(), List.of(), List.of());
  }

  public static Avoid ofWays(long... ways) {
    return new Avoid(List.of(), Arrays.stream(ways).boxed().toList(), List.of());
  }

  public static Avoid ofAreas(Area... areas) {
    return new Avoid(List.of(), List.of(), List.of(areas));
  }

  public boolean isEmpty() {
    return edges.isEmpty() && ways.isEmpty() && areas.isEmpty();
  }
}
