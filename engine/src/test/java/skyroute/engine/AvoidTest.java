package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which roads a query's ways and areas stand for, and what is refused. */
class AvoidTest {
  private static final int SIDE = 7;
  private static final double BLOCK = 0.01;
  private static final String CENTRE = "@0.03,0.03";

  /** The longitude and latitude of each edge's start, its one bend and its end. */
  private static final List<double[][]> SHAPES = new ArrayList<>();

  @TempDir static Path folder;
  private static Index index;
  private static Router router;

  /** A grid of bent two-way streets. Each row is a way, and so is each column. */
  @BeforeAll
  static void build() {
    Network.Builder map =
        Network.builder(List.of(Cost.named("time"))).numberedVertices(SIDE * SIDE);
    for (int v = 0; v < SIDE * SIDE; v++) {
      map.coordinate(v, corner(v)[1], corner(v)[0]);
    }
    for (int v = 0; v < SIDE * SIDE; v++) {
      for (int other : new int[] {v % SIDE + 1 < SIDE ? v + 1 : -1, v + SIDE}) {
        if (other >= 0 && other < SIDE * SIDE) {
          double[] a = corner(v);
          double[] b = corner(other);
          double[] bend = {(a[0] + b[0]) / 2 + BLOCK / 5, (a[1] + b[1]) / 2 + BLOCK / 5};
          int edge = SHAPES.size();
          SHAPES.add(new double[][] {a, bend, b});
          map.road(edge, other == v + 1 ? 100 + v / SIDE : 200 + v % SIDE, 3, bend[1], bend[0]);
          map.arc(v, other, edge, 10).reverseArc(other, v, edge, 10);
        }
      }
    }
    index = open(map, "grid.sky");
    router = index.newRouter();
  }

  private static Index open(Network.Builder map, String name) {
    return TestIndex.of(map.build(), BuildOptions.defaults(), folder.resolve(name));
  }

  @AfterAll
  static void close() {
    index.close();
  }

  private static double[] corner(int vertex) {
    return new double[] {BLOCK * (vertex % SIDE), BLOCK * Math.floorDiv(vertex, SIDE)};
  }

  private static double[][] box(double west, double south, double east, double north) {
    return new double[][] {
      {west, south}, {east, south}, {east, north}, {west, north}, {west, south}
    };
  }

  private static List<Integer> openEdges(Avoid avoid) {
    Query all = Query.near(CENTRE).count(100).snapRadius(1e5).avoid(avoid).build();
    return router.nearest(all).stream().map(NearbyRoad::edge).sorted().toList();
  }

  @Test
  void anAreaTakesExactlyTheEdgesThatTouchIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[][] ring = new double[4][];
      IntStream.range(0, 3).forEach(i -> ring[i] = random.doubles(2, -0.01, 0.07).toArray());
      ring[3] = ring[0];
      assertThat(openEdges(Avoid.ofAreas(new Avoid.Area(ring))))
          .as("trial %d", trial)
          .isEqualTo(
              IntStream.range(0, SHAPES.size())
                  .filter(edge -> !touches(SHAPES.get(edge), ring))
                  .boxed()
                  .toList());
    }
  }

  private static boolean touches(double[][] line, double[][] ring) {
    Path2D area = new Path2D.Double();
    area.moveTo(ring[0][0], ring[0][1]);
    boolean crosses = false;
    for (int i = 1; i < ring.length; i++) {
      area.lineTo(ring[i][0], ring[i][1]);
      for (int j = 1; j < line.length; j++) {
        crosses |= segment(ring, i).intersectsLine(segment(line, j));
      }
    }
    return crosses || area.contains(line[0][0], line[0][1]);
  }

  private static Line2D segment(double[][] points, int end) {
    return new Line2D.Double(
        points[end - 1][0], points[end - 1][1], points[end][0], points[end][1]);
  }

  @Test
  void aHoleStaysOpenAndABorderCounts() {
    double[][] hole = box(0.019, 0.019, 0.031, 0.023);
    assertThat(openEdges(Avoid.ofAreas(new Avoid.Area(box(-1, -1, 1, 1), hole)))).hasSize(1);
    assertThat(openEdges(Avoid.ofAreas(new Avoid.Area(box(-1, -1, 0, 0)))))
        .hasSize(SHAPES.size() - 2);
  }

  @Test
  void aWayIsAvoidedInBothDirectionsAndOnlyByItsQuery() {
    for (Query.Builder trip : List.of(Query.between("8", "14"), Query.between("14", "8"))) {
      Route around = router.route(trip.path(true).avoid(Avoid.ofWays(101)).build()).routes().get(0);
      assertThat(around.scaledCost(0)).isEqualTo(80);
      assertThat(around.path().ways()).doesNotContain(101);
      assertThat(router.route(trip.avoid(Avoid.NOTHING).build()).routes().get(0).scaledCost(0))
          .isEqualTo(60);
    }
  }

  @Test
  void aPlaceSnapsOutOfAnAreaUnlessItIsDeepInside() {
    Avoid avoid = Avoid.ofAreas(new Avoid.Area(box(0.015, 0.015, 0.045, 0.045)));
    Query.Builder trip = Query.between(CENTRE, "1").avoid(avoid);
    assertThatThrownBy(() -> router.route(trip.build()))
        .hasMessageStartingWith("every road within 1000 m of \"@0.03,0.03\" is avoided or closed");
    Answer moved = router.route(trip.snapRadius(3000).build());
    assertThat(moved.status()).isEqualTo(Answer.Status.OK);
    assertThat(moved.from().metres()).isBetween(1900.0, 2300.0);
    assertThat(router.route(Query.between("25", "1").avoid(avoid).build()).status())
        .isEqualTo(Answer.Status.UNREACHABLE);
    Matrix matrix =
        router.matrix(Query.matrix(List.of(CENTRE, "2"), List.of("1")).avoid(avoid).build());
    assertThat(matrix.sources().get(0).failure()).hasMessageContaining("avoided");
    assertThat(matrix.scaledCost(1, 0, 0)).isEqualTo(10);
  }

  @Test
  void aRoadAcrossTheAntimeridianIsShort() {
    Network.Builder map = Network.builder(List.of(Cost.named("time"))).numberedVertices(2);
    map.coordinate(0, 0, 179.99).coordinate(1, 0, -179.99).arc(0, 1, 0, 5);
    try (Index pacific = open(map, "pacific.sky")) {
      for (double west : new double[] {0, 179.995, -179.999}) {
        Avoid avoid = Avoid.ofAreas(new Avoid.Area(box(west, -1, west + 0.001, 1)));
        Answer answer = pacific.newRouter().route(Query.between("1", "2").avoid(avoid).build());
        assertThat(answer.routes()).hasSize(west == 0 ? 1 : 0);
      }
    }
  }

  @Test
  void whatCannotBeAvoidedIsRefused() {
    assertThatThrownBy(() -> openEdges(Avoid.ofEdges(84))).hasMessageContaining("0 to 83");
    assertThatThrownBy(() -> openEdges(Avoid.ofWays(7))).hasMessage("way 7 is not in this index");
    Avoid.Area bowTie = new Avoid.Area(new double[][] {{0, 0}, {2, 2}, {2, 0}, {0, 2}, {0, 0}});
    assertThatThrownBy(() -> openEdges(Avoid.ofAreas(bowTie)))
        .hasMessageEndingWith("self-intersection at longitude 1.0, latitude 1.0");
    assertThatThrownBy(() -> Avoid.ofEdges(new int[10_001])).hasMessageContaining("10000");
    assertThatThrownBy(() -> new Avoid(List.of(), List.of(), Collections.nCopies(101, bowTie)))
        .hasMessageContaining("101 areas");
    assertThatThrownBy(() -> Avoid.ofAreas(new Avoid.Area(new double[10_001][2])))
        .hasMessageContaining("10001 corners");
    try (Index plain =
        TestGraph.parse("1 2 3").index(folder.resolve("plain.sky"), BuildOptions.defaults())) {
      Query.Builder trip = Query.between("1", "2");
      assertThatThrownBy(() -> plain.newRouter().route(trip.avoid(Avoid.ofAreas(bowTie)).build()))
          .hasMessageContaining("no coordinates");
      assertThatThrownBy(() -> plain.newRouter().route(trip.avoid(Avoid.ofWays(1)).build()))
          .hasMessageContaining("no ways");
    }
  }
}
