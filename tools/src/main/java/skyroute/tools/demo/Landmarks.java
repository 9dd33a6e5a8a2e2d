package skyroute.tools.demo;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The made-up names of the town's parts. */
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

  private Landmarks() {}

  static String districtAt(TownPoint point) {
    return Collections.min(
            DISTRICTS, Comparator.comparingDouble(district -> district.centre.distance(point)))
        .name;
  }
}
