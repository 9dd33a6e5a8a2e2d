package skyroute.tools.demo;

import static skyroute.engine.Street.RoadClass.MOTORWAY;
import static skyroute.engine.Street.RoadClass.SECONDARY;
import static skyroute.engine.Street.RoadClass.TRUNK;

import java.util.List;
import java.util.Random;
import skyroute.engine.Network;
import skyroute.engine.Street;

/**
 * A made-up town among hills: avenues and ring roads that bridge a river and meet at roundabouts,
 * streets between them, and two fast roads with a toll on each stretch.
 *
 * @param home a vertex in the far west
 * @param work a vertex in the far east
 */
record Town(Network network, String home, String work) {
  private static final long SEED = 7;
  private static final List<String> AVENUE_NAMES =
      List.of("Sunrise", "Market", "Observatory", "Beacon", "Sunset", "Harbour", "Station");
  private static final int AVENUES = AVENUE_NAMES.size();
  private static final int AVENUE_STEPS = 34;
  private static final int INNER_RING_STEP = 11;
  private static final int OUTER_RING_STEP = 25;
  private static final double RING_SPACING = 95;
  private static final double CIRCUS_RADIUS = 36;
  private static final double ROUNDABOUT_RADIUS = 20;

  /** Uneven tolls make some stretches a bargain, which gives the linear skyline its corners. */
  private static final List<TollRoad> TOLL_ROADS =
      List.of(
          new TollRoad(
              Street.of("Southern Bypass", MOTORWAY).withRef("M1"),
              Terrain::motorwayY,
              120,
              List.of(90, 60, 25, 20, 20, 25, 45, 150, 70, 45, 60, 95)),
          new TollRoad(
              Street.of("Hill Parkway", TRUNK).withRef("A2"),
              Terrain::parkwayY,
              70,
              List.of(70, 40, 10, 10, 5, 5, 10, 25, 15, 55, 80)));

  static Town generate() {
    Random random = new Random(SEED);
    TownPlan plan = new TownPlan();
    int[][] avenues = addAvenues(plan, random);
    addRing(plan, avenues, INNER_RING_STEP, "Rampart Ring");
    addRing(plan, avenues, OUTER_RING_STEP, "Outer Ring");
    new StreetGenerator(plan, random).lay();
    int streetJunctions = plan.size();
    plan.makeRoundabout(avenues[0][0], CIRCUS_RADIUS, roundabout("Fountain Circus"));
    for (int[] avenue : avenues) {
      plan.makeRoundabout(avenue[OUTER_RING_STEP], ROUNDABOUT_RADIUS, roundabout(""));
    }
    TOLL_ROADS.forEach(road -> road.addTo(plan, streetJunctions));
    Network.Builder network = plan.toNetwork();
    Landmarks.addTo(network);
    return new Town(
        network.build(),
        Integer.toString(1 + plan.nearest(Terrain.at(0.88, 3.05), streetJunctions)),
        Integer.toString(1 + plan.nearest(Terrain.at(0.9, 0.4), streetJunctions)));
  }

  private static Street roundabout(String name) {
    return Street.of(name, SECONDARY).withForm(Street.Form.ROUNDABOUT);
  }

  /** Returns each avenue's junctions, from the central square outwards. */
  private static int[][] addAvenues(TownPlan plan, Random random) {
    int square = plan.add(new TownPoint(0, 0));
    int[][] avenues = new int[AVENUES][AVENUE_STEPS + 3];
    for (int avenue = 0; avenue < AVENUES; avenue++) {
      int[] junctions = avenues[avenue];
      Street street = Street.of(AVENUE_NAMES.get(avenue) + " Avenue", SECONDARY);
      junctions[0] = square;
      for (int step = 1; step < junctions.length; step++) {
        double share = (double) step / AVENUE_STEPS;
        junctions[step] = plan.add(Terrain.at(share, bearing(avenue, share)));
        plan.connect(
            junctions[step - 1], junctions[step], street, random.nextDouble(27, 32) + 6 * share);
      }
    }
    return avenues;
  }

  private static double bearing(int avenue, double share) {
    return 2 * Math.PI * avenue / AVENUES
        + 0.13 * StrictMath.sin(4 * share + 2 * (avenue % AVENUES));
  }

  private static void addRing(TownPlan plan, int[][] avenues, int step, String name) {
    double share = (double) step / AVENUE_STEPS;
    for (int avenue = 0; avenue < AVENUES; avenue++) {
      int previous = avenues[avenue][step];
      int last = avenues[(avenue + 1) % AVENUES][step];
      int pieces = (int) Math.ceil(plan.at(previous).distance(plan.at(last)) / RING_SPACING);
      double start = bearing(avenue, share);
      double sweep = bearing(avenue + 1, share) - start;
      for (int piece = 1; piece <= pieces; piece++) {
        int next =
            piece == pieces ? last : plan.add(Terrain.at(share, start + sweep * piece / pieces));
        plan.connect(previous, next, Street.of(name, SECONDARY), 30 + 6 * share);
        previous = next;
      }
    }
  }
}
