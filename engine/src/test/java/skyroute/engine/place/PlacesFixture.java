package skyroute.engine.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.IndexBuilder;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.engine.RoutePath;
import skyroute.engine.geometry.Earth;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.network.PlaceWriter;
import skyroute.engine.query.Walk;
import skyroute.format.IndexFile;
import skyroute.format.IndexWriter;
import skyroute.format.Point;

/** The places of a network in a file of their own, with Bellman-Ford standing in for a solver. */
final class PlacesFixture implements AutoCloseable {
  static final List<Cost> DISTANCE = List.of(new Cost("distance", "m", 2));

  record Found(long cost, RoutePath path) {}

  final Network network;
  final IndexFile file;
  final Places places;
  final OpenIndex index;
  final PlaceResolver resolver;
  final EndpointPair trip;
  final BitSet closedEdges = new BitSet();

  PlacesFixture(Network network, Path folder) throws IOException {
    this(network, IndexFile.open(write(network, folder), Places.SECTIONS), index(network, folder));
  }

  PlacesFixture(Network network, IndexFile file, Path whole) {
    this.network = network;
    this.file = file;
    places = new Places(file);
    index = OpenIndex.open(whole);
    resolver = new PlaceResolver(places, index.graph, this::cost);
    trip = new EndpointPair(resolver);
  }

  RoutePath describe(Walk walk) {
    return new PathDescriber(resolver).describe(trip.course(walk));
  }

  /** A whole index, which gives the resolver its graph. */
  static Path index(Network network, Path folder) throws IOException {
    Path path = Files.createTempFile(folder, "whole", ".sky");
    IndexBuilder.build(
        network,
        BuildOptions.defaults().withLabels(BuildOptions.Labels.NONE),
        path,
        Progress.SILENT);
    return path;
  }

  static Path write(Network network, Path folder) throws IOException {
    Path path = Files.createTempFile(folder, "places", ".sky");
    try (IndexWriter writer = new IndexWriter(path)) {
      PlaceWriter.write(network, writer);
      writer.commit();
    }
    return path;
  }

  private long cost(int arc, int cost) {
    return closedEdges.get(network.edge(arc)) ? -1 : network.cost(arc, cost);
  }

  Found route(String from, String to) {
    return route(Query.between(from, to).build());
  }

  /** The route with the least first cost, or null. */
  Found route(Query query) {
    return route(
        resolve(query.from(), query.snapRadius(), true),
        resolve(query.to(), query.snapRadius(), false),
        query.snapRadius());
  }

  Endpoint resolve(String place, double radius, boolean isSource) {
    Endpoint endpoint = new Endpoint(network.costs().size(), isSource);
    resolver.resolve(place, radius, endpoint);
    return endpoint;
  }

  Found route(Endpoint source, Endpoint target, double radius) {
    trip.set(source, target, radius);
    long[] costs = new long[network.vertexCount() + 1];
    int[] via = new int[costs.length];
    Arrays.fill(costs, Long.MAX_VALUE / 2);
    for (int end = 0; end < trip.source().ends.size(); end++) {
      if (trip.source().ends.cost(end, 0) < costs[vertex(trip.source(), end)]) {
        costs[vertex(trip.source(), end)] = trip.source().ends.cost(end, 0);
        via[vertex(trip.source(), end)] = ~end;
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int arc = 0; arc < network.arcCount(); arc++) {
        long cost = costs[network.tail(arc)] + cost(arc, 0);
        if (cost(arc, 0) >= 0 && cost < costs[network.head(arc)]) {
          costs[network.head(arc)] = cost;
          via[network.head(arc)] = arc;
          changed = true;
        }
      }
    }
    Found best = null;
    for (int end = 0; end < trip.target().ends.size(); end++) {
      long cost = costs[vertex(trip.target(), end)] + trip.target().ends.cost(end, 0);
      if (cost < (best == null ? Long.MAX_VALUE / 2 : best.cost)) {
        best = new Found(cost, describe(walk(via, end)));
      }
    }
    return best;
  }

  int vertex(Endpoint place, int end) {
    return index.graph.vertex(place.ends.vertex(end));
  }

  private Walk walk(int[] via, int target) {
    Deque<Integer> vertices = new ArrayDeque<>(List.of(vertex(trip.target(), target)));
    Deque<Integer> arcs = new ArrayDeque<>();
    while (via[vertices.getFirst()] >= 0) {
      arcs.addFirst(via[vertices.getFirst()]);
      vertices.addFirst(network.tail(arcs.getFirst()));
    }
    return new Walk(
        ~via[vertices.getFirst()],
        target,
        vertices.stream().mapToInt(v -> v).toArray(),
        arcs.stream().mapToInt(a -> a).toArray(),
        arcs.stream().mapToInt(network::edge).toArray());
  }

  static List<Long> decode(String polyline) {
    List<Long> points = new ArrayList<>();
    int[] position = new int[2];
    for (int at = 0; at < polyline.length(); ) {
      for (int axis = 0; axis < 2; axis++) {
        int bits = 0;
        int chunk = 32;
        for (int shift = 0; chunk >= 32; shift += 5) {
          chunk = polyline.charAt(at++) - 63;
          bits |= (chunk & 31) << shift;
        }
        position[axis] += bits % 2 == 0 ? bits / 2 : ~(bits / 2);
      }
      points.add(Point.of(10 * position[0], 10 * position[1]));
    }
    return points;
  }

  static double metres(List<Long> line) {
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres += Earth.metres(line.get(i - 1), line.get(i));
    }
    return metres;
  }

  static String at(long point) {
    return "@" + Point.degrees(Point.latitude(point)) + "," + Point.degrees(Point.longitude(point));
  }

  /** A point in a square of about a kilometre. */
  static long randomPoint(Random random) {
    return Point.of(
        475_000_000 + random.nextInt(100_000), -1_223_000_000 + random.nextInt(100_000));
  }

  @Override
  public void close() {
    places.close();
    file.close();
    index.file.close();
  }
}
