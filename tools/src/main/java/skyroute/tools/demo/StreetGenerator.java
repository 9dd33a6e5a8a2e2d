package skyroute.tools.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import skyroute.engine.Street;

/** Fills the land between the main roads with districts, each on a street grid of its own. */
final class StreetGenerator {
  private static final int DISTRICTS = 26;
  private static final double LONGEST = 230;
  private static final int GRID_REACH = 22;

  /** A district: its centre, the bearing of its grid, and the sides of a block in metres. */
  private record District(TownPoint centre, double bearing, double length, double width) {}

  private final TownPlan plan;
  private final Random random;
  private final int mainJunctions;
  private final List<StreetNames.Link> links = new ArrayList<>();

  /** The plan must hold the main roads, and nothing else. */
  StreetGenerator(TownPlan plan, Random random) {
    this.plan = plan;
    this.random = random;
    mainJunctions = plan.size();
  }

  void lay() {
    addQuays();
    int quayEnd = plan.size();
    List<District> districts = IntStream.range(0, DISTRICTS).mapToObj(this::district).toList();
    districts.forEach(district -> addGrid(district, districts));
    for (int junction = mainJunctions; junction < plan.size(); junction++) {
      connectToNeighbours(junction);
    }
    double[] speeds = random.doubles(links.size(), 20, 30).toArray();
    String[] names = StreetNames.of(plan, links, random);
    for (int i = 0; i < names.length; i++) {
      StreetNames.Link link = links.get(i);
      String quay = Terrain.fromRiver(plan.at(link.from())) < 0 ? "West Quay" : "East Quay";
      // A link leads to an earlier junction, so one from a quay stays by the river.
      String name = link.from() < quayEnd ? quay : names[i];
      plan.connect(
          link.from(), link.to(), Street.of(name, Street.RoadClass.RESIDENTIAL), speeds[i]);
    }
  }

  private void addQuays() {
    for (double y = -1.2 * Terrain.RADIUS; y < 1.2 * Terrain.RADIUS; y += 60) {
      for (int side : new int[] {-1, 1}) {
        offer(new TownPoint(Terrain.riverX(y) + side * (Terrain.RIVER_HALF_WIDTH + 1), y), 45);
      }
    }
  }

  /** Districts spiral outwards, and their blocks grow as they do. */
  private District district(int number) {
    double share = 0.92 * Math.sqrt((number + 0.2) / DISTRICTS);
    double angle = 2.4 * number;
    double block = 62 + 50 * share;
    return new District(
        Terrain.at(share, angle),
        angle + random.nextDouble(-0.3, 0.3),
        block * random.nextDouble(1.05, 1.5),
        block);
  }

  private void addGrid(District district, List<District> all) {
    for (int i = -GRID_REACH; i <= GRID_REACH; i++) {
      for (int j = -GRID_REACH; j <= GRID_REACH; j++) {
        TownPoint point =
            district
                .centre
                .plus(TownPoint.polar(i * district.length, district.bearing))
                .plus(TownPoint.polar(j * district.width, district.bearing + Math.PI / 2));
        District owner =
            all.stream().min(Comparator.comparingDouble(d -> d.centre.distance(point))).get();
        if (owner.equals(district)) {
          // The old town is the most crooked.
          double jitter = Terrain.share(point) < 0.2 ? 16 : 5;
          TownPoint shift =
              TownPoint.polar(random.nextDouble(jitter), random.nextDouble(2 * Math.PI));
          offer(Terrain.bend(point).plus(shift), 0.6 * district.width);
        }
      }
    }
  }

  /** Adds a junction if it lies on dry land in the town, and has this much room around it. */
  private void offer(TownPoint point, double room) {
    if (Terrain.share(point) < 1
        && !Terrain.inPark(point)
        && Math.abs(Terrain.fromRiver(point)) > Terrain.RIVER_HALF_WIDTH
        && plan.at(plan.nearest(point, plan.size())).distance(point) > room) {
      plan.add(point);
    }
  }

  /**
   * Joins a junction to each earlier one on its bank that has no third junction nearer to both.
   * This relative neighbourhood graph follows each grid, stitches the seams, and has no crossings.
   */
  private void connectToNeighbours(int junction) {
    TownPoint here = plan.at(junction);
    List<Integer> near = new ArrayList<>();
    for (int other = 0; other < plan.size(); other++) {
      TownPoint there = plan.at(other);
      if (other != junction && here.distance(there) < LONGEST && onOneBank(here, there)) {
        near.add(other);
      }
    }
    for (int other : near) {
      TownPoint there = plan.at(other);
      double reach = 0.97 * here.distance(there);
      if (other < junction
          && near.stream()
              .map(plan::at)
              .noneMatch(third -> third.distance(here) < reach && third.distance(there) < reach)) {
        links.add(new StreetNames.Link(junction, other));
      }
    }
  }

  private static boolean onOneBank(TownPoint a, TownPoint b) {
    return Terrain.fromRiver(a) * Terrain.fromRiver(b) > 0
        && Math.abs(Terrain.fromRiver(b)) > 0.7 * Terrain.RIVER_HALF_WIDTH;
  }
}
