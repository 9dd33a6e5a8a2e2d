package skyroute.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The networks of the indexes in {@code frozen/VERSION}. Neither is ever rewritten. For a new
 * format version, add samples for its new sections, and let {@link #main} write a new folder.
 *
 * <p>Costs vary so widely that no two routes tie.
 */
enum FrozenSample {
  MAP(1, 2, v -> "junction é" + v, BuildOptions.defaults().withLabels(BuildOptions.Labels.ALL)),
  SOME_LABELS(1, 2, v -> "" + (v + 1), BuildOptions.defaults().withMaxSize(64_000)),
  CORE(1, 3, v -> "" + (1000 - 7 * v), BuildOptions.defaults().withCells(3).withContourGroups(2)),
  ACYCLIC(1, 1, v -> "" + (v + 1), BuildOptions.defaults()),
  STREETS(2, 2, v -> "" + (5000 + 3 * v), BuildOptions.defaults()),
  WEIGHTED(2, 4, v -> "" + (v + 1), BuildOptions.defaults().withLabels(BuildOptions.Labels.NONE));

  static final int SIDE = 7;

  /** The first format version that has this sample. */
  final int since;

  final int costCount;

  @SuppressWarnings("ImmutableEnumChecker")
  final IntFunction<String> id;

  @SuppressWarnings("ImmutableEnumChecker")
  final BuildOptions options;

  FrozenSample(int since, int costCount, IntFunction<String> id, BuildOptions options) {
    this.since = since;
    this.costCount = costCount;
    this.id = id;
    this.options = options;
  }

  boolean hasCoordinates() {
    return this == MAP || this == STREETS;
  }

  static double latitude(int vertex) {
    return 50 + 1e-3 * Math.floorDiv(vertex, SIDE);
  }

  static double longitude(int vertex) {
    return 8 + 1e-3 * (vertex % SIDE);
  }

  private String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".sky.gz";
  }

  /** Unpacks the index that a format version wrote. */
  Path unpack(int version, Path folder) throws IOException {
    Path file = folder.resolve(this + "-" + version + ".sky");
    String resource = "/frozen/" + version + "/" + fileName();
    try (InputStream in = new GZIPInputStream(FrozenSample.class.getResourceAsStream(resource))) {
      Files.copy(in, file);
    }
    return file;
  }

  Path build(Path file) throws IOException {
    Network.Builder network =
        Network.builder(
            this == STREETS
                ? List.of(Cost.named("time"), new Cost("distance", "m", 1))
                : TestGraph.NAMES.subList(0, costCount).stream().map(Cost::named).toList());
    for (int v = 0; v < SIDE * SIDE; v++) {
      network.vertex(id.apply(v));
      if (hasCoordinates()) {
        network.coordinate(v, latitude(v), longitude(v));
      }
    }
    Random random = new Random(1);
    for (int v = 0, edge = 0; v < SIDE * SIDE; v++) {
      for (int other : new int[] {v % SIDE + 1 < SIDE ? v + 1 : -1, v + SIDE}) {
        if (other >= 0 && other < SIDE * SIDE) {
          addEdge(network, edge++, v, other, random);
        }
      }
    }
    if (this == MAP) {
      network.forbid(0, 4).terminal(17).attribution("Made up");
    } else if (this == STREETS) {
      addTown(network);
    }
    IndexBuilder.build(network.build(), options, file, Progress.SILENT);
    return file;
  }

  private void addEdge(Network.Builder network, int edge, int from, int to, Random random) {
    long[] costs = IntStream.range(0, costCount).mapToLong(c -> random.nextInt(1 << 20)).toArray();
    if (this == STREETS) {
      // The length of a block in decimetres, from west to east or from south to north.
      costs[1] = to == from + 1 ? 715 : 1112;
    }
    network.arc(from, to, edge, costs);
    if (this != ACYCLIC && edge % 9 != 8) {
      network.reverseArc(to, from, edge, costs);
    }
    if (this == MAP) {
      double[] bends = new double[edge % 5 == 0 ? 20 : 0];
      for (int i = 0; i < bends.length; i += 2) {
        double share = (i + 2) / 22.0;
        bends[i] = latitude(from) + share * (latitude(to) - latitude(from)) + 1e-5;
        bends[i + 1] = longitude(from) + share * (longitude(to) - longitude(from)) + 1e-5;
      }
      network.road(edge, 100 + edge / 2, edge % 6, bends);
    } else if (this == STREETS) {
      addStreet(network, edge, from, to);
    }
  }

  private static void addStreet(Network.Builder network, int edge, int from, int to) {
    String name = to == from + 1 ? "Row " + from / SIDE : "Allée " + from % SIDE;
    Street street =
        Street.of(name, List.of(Street.RoadClass.values()).get(edge % 7)).withRef("B " + edge % 3);
    network
        .road(
            edge,
            100 + edge / 2,
            edge % 6,
            (latitude(from) + latitude(to)) / 2,
            (longitude(from) + longitude(to)) / 2)
        .street(edge, street, street.withSigns("Centre", "" + edge % 4))
        .bendNodes(edge, 9000 + edge)
        .heights(edge, from, 60.5, to);
  }

  private static void addTown(Network.Builder network) {
    network
        .turnCosts(turn -> new long[] {turn.crossesTraffic(false) ? 70_001 : 3, 0})
        .endsOnly(11)
        .avoidSnapping(20)
        .directedCosts()
        .feature(MapFeature.Kind.TOWN, "Gridham", new double[] {50.003, 8.003})
        .feature(
            MapFeature.Kind.WATER,
            "Mill Pond",
            new double[] {50.001, 8.001, 50.001, 8.002, 50.002, 8.002, 50.001, 8.001});
  }

  /** Writes the samples in today's format to the folder that is the argument. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (FrozenSample sample : values()) {
      Path file = sample.build(folder.resolve("sample.sky"));
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve(sample.fileName())))) {
        Files.copy(file, out);
      }
      Files.delete(file);
    }
  }
}
