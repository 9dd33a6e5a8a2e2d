package skyroute.tools.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import skyroute.engine.MapFeature.Kind;
import skyroute.engine.Network;

/** The made-up names of the town's parts, and its water and parks. */
final class Landmarks {
  private record District(String name, TownPoint centre) {}

  private static final List<District> DISTRICTS =
      List.of(
          new District("Old Town", new TownPoint(-330, -420)),
          new District("Westfield", new TownPoint(-3000, -150)),
          new District("Saltmarsh", new TownPoint(-2350, -1250)),
          new District("Tanneries", new TownPoint(-1500, -150)),
          new District("Highgarden", new TownPoint(-2500, 1450)),
          new District("Northgate", new TownPoint(-650, 2050)),
          new District("Brickfields", new TownPoint(-600, 450)),
          new District("Southbank", new TownPoint(-450, -2250)),
          new District("Ropewalks", new TownPoint(1450, -1750)),
          new District("Millpond", new TownPoint(1750, 350)),
          new District("Orchards", new TownPoint(1700, 1900)),
          new District("Eastmead", new TownPoint(3150, 750)),
          new District("Limekilns", new TownPoint(2750, -800)));

  private static final double RIVER_REACH = 5 * Terrain.RADIUS;
  private static final double RIVER_STEP = 45;
  private static final double QUAY_WIDTH = 18;
  private static final int RING_POINTS = 48;

  private Landmarks() {}

  static void addTo(Network.Builder network) {
    network.feature(Kind.TOWN, "Twintoll", point(new TownPoint(0, 130)));
    DISTRICTS.forEach(d -> network.feature(Kind.SUBURB, d.name, point(d.centre)));
    Terrain.HILLS.forEach(hill -> network.feature(Kind.PEAK, hill.name(), point(hill.top())));
    for (Terrain.Park park : Terrain.PARKS) {
      network.feature(Kind.PARK, park.name(), blob(park.centre(), 0.86 * park.radius()));
    }
    network.feature(Kind.WATER, "Mill Pond", blob(new TownPoint(1790, -215), 62));
    network.feature(Kind.WATER, "Heron Lake", blob(new TownPoint(-3480, 2250), 380));
    network.feature(Kind.RIVER, "River Amble", TownPoint.degrees(alongRiver(0)));
    List<TownPoint> banks = new ArrayList<>(alongRiver(QUAY_WIDTH - Terrain.RIVER_HALF_WIDTH));
    Collections.reverse(banks);
    banks.addAll(alongRiver(Terrain.RIVER_HALF_WIDTH - QUAY_WIDTH));
    network.feature(Kind.WATER, "", TownPoint.degrees(banks));
  }

  private static double[] point(TownPoint point) {
    return TownPoint.degrees(List.of(point));
  }

  /** An uneven ring, which strays up to a seventh from its radius. */
  private static double[] blob(TownPoint centre, double radius) {
    List<TownPoint> ring = new ArrayList<>();
    for (int i = 0; i < RING_POINTS; i++) {
      double angle = 2 * Math.PI * i / RING_POINTS;
      double bulge =
          0.09 * StrictMath.sin(2 * angle + centre.x())
              + 0.05 * StrictMath.sin(3 * angle + centre.y());
      ring.add(centre.plus(TownPoint.polar(radius * (1 + bulge), angle)));
    }
    return TownPoint.degrees(ring);
  }

  /** From south to north, some metres east of the river's middle. */
  private static List<TownPoint> alongRiver(double east) {
    return IntStream.rangeClosed(0, (int) (2 * RIVER_REACH / RIVER_STEP))
        .mapToDouble(step -> step * RIVER_STEP - RIVER_REACH)
        .mapToObj(y -> new TownPoint(Terrain.riverX(y) + east, y))
        .toList();
  }

  static String districtAt(TownPoint point) {
    return Collections.min(
            DISTRICTS, Comparator.comparingDouble(district -> district.centre.distance(point)))
        .name;
  }
}
