package skyroute.tools.demo;

import static java.lang.StrictMath.sin;

import java.util.List;

/** The town's outline, river, parks and hills. StrictMath makes them the same on every machine. */
final class Terrain {
  static final double RADIUS = 2700;
  static final double RIVER_HALF_WIDTH = 85;

  /** The town is this much longer from east to west than from north to south. */
  private static final double STRETCH = 1.4;

  /** A hill, which at {@code spread} metres from its top has about a third of its height. */
  record Hill(String name, TownPoint top, double height, double spread) {}

  /** A round park, which has no streets. */
  record Park(String name, TownPoint centre, double radius) {}

  static final List<Hill> HILLS =
      List.of(
          new Hill("Beacon Hill", new TownPoint(-1750, 980), 95, 750),
          new Hill("Windmill Hill", new TownPoint(-1150, -1650), 60, 650),
          new Hill("Lookout Hill", new TownPoint(2350, 250), 70, 520));

  static final List<Park> PARKS =
      List.of(
          new Park("Beacon Park", new TownPoint(-1750, 900), 260),
          new Park("Mill Green", new TownPoint(1750, -150), 210),
          new Park("The Common", new TownPoint(250, 1350), 190));

  private Terrain() {}

  /** Metres above the sea: a valley along the river, rolling ground beside it, and the hills. */
  static double height(TownPoint point) {
    double rolling = 22 + 5 * sin(point.x() / 310 + 1) * sin(point.y() / 370);
    for (Hill hill : HILLS) {
      rolling += hill.height * bell(point.distance(hill.top) / hill.spread);
    }
    return 12 + rolling * (1 - bell(fromRiver(point) / 600));
  }

  private static double bell(double x) {
    return StrictMath.exp(-x * x);
  }

  /** The point at a share of the way from the centre to the town's uneven edge. */
  static TownPoint at(double share, double angle) {
    TownPoint round = TownPoint.polar(share * edge(angle), angle);
    return new TownPoint(round.x() * STRETCH, round.y());
  }

  /** How far out a point lies: 0 at the centre and 1 at the edge. */
  static double share(TownPoint point) {
    double x = point.x() / STRETCH;
    return StrictMath.hypot(x, point.y()) / edge(StrictMath.atan2(point.y(), x));
  }

  private static double edge(double angle) {
    return RADIUS * (1 + 0.07 * sin(3 * angle + 1) + 0.04 * sin(5 * angle + 2));
  }

  /** The middle of the river, which runs from north to south. */
  static double riverX(double y) {
    return 800 + 0.14 * y + 380 * sin(y / 760 + 2.2) + 70 * sin(y / 290);
  }

  /** How far east of the river's middle a point lies; negative on the west bank. */
  static double fromRiver(TownPoint point) {
    return point.x() - riverX(point.y());
  }

  /** The line of the motorway, which bypasses the centre to the south. */
  static double motorwayY(double x) {
    return 0.14 * x - 1330 + 1350 * StrictMath.pow(x / 3000, 2) + 70 * sin(x / 700);
  }

  /** The line of the parkway, which sweeps round the north. */
  static double parkwayY(double x) {
    return 0.16 * x + 1420 - 1150 * StrictMath.pow(x / 3000, 2) + 110 * sin(x / 520 + 1);
  }

  static boolean inPark(TownPoint point) {
    return PARKS.stream().anyMatch(park -> point.distance(park.centre) < park.radius);
  }

  /** Bends a straight street a little, as slopes and old field boundaries do. */
  static TownPoint bend(TownPoint point) {
    return point.plus(
        new TownPoint(55 * sin(point.y() / 420 + point.x() / 950), 55 * sin(point.x() / 470 + 1)));
  }
}
