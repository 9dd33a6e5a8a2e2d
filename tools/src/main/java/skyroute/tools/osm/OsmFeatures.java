package skyroute.tools.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.collections.LongArrayList;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import skyroute.engine.MapFeature.Kind;
import skyroute.engine.Network;
import skyroute.engine.Street;

/**
 * The places, water and parks of a file. It shares the two passes that read the roads, and needs
 * one more over the ways only if an area is a relation. What the file has only in part is left out
 * without a word, since no route depends on it.
 */
final class OsmFeatures {
  private record Place(Kind kind, String name, long size, double latitude, double longitude) {}

  private record Shape(Kind kind, String name, List<Long> ways) {}

  /** A way's nodes, and their latitudes and longitudes if the file has them on its ways. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Line(long[] nodes, double[] degrees) {}

  private final List<Place> places = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Long> coast = new ArrayList<>();
  private final Long2ObjectHashMap<Line> lines = new Long2ObjectHashMap<>();
  private final LongHashSet members = new LongHashSet();
  private @Nullable OsmNodes nodes;

  /** The pass over ways and relations. */
  OsmHandler firstPass() {
    return new OsmHandler() {
      @Override
      public boolean wantsNodes() {
        return false;
      }

      @Override
      public void way(long id, LongArrayList nodes, double[] degrees, Map<String, String> tags) {
        Kind kind = isRiver(tags) ? Kind.RIVER : areaKind(tags);
        boolean isCoast = "coastline".equals(tags.get("natural"));
        if ((kind == null && !isCoast) || lines.containsKey(id)) {
          return;
        }
        lines.put(id, new Line(nodes.toLongArray(), degrees.clone()));
        if (isCoast) {
          coast.add(id);
        }
        if (kind != null) {
          shapes.add(new Shape(kind, name(tags), List.of(id)));
        }
      }

      @Override
      public void relation(long id, List<Member> all, Map<String, String> tags) {
        Kind kind = areaKind(tags);
        if (kind != null && "multipolygon".equals(tags.get("type"))) {
          List<Long> ways =
              all.stream()
                  .filter(m -> m.type() == MemberType.WAY)
                  .map(Member::id)
                  .distinct()
                  .toList();
          shapes.add(new Shape(kind, name(tags), ways));
          ways.stream().filter(way -> !lines.containsKey(way.longValue())).forEach(members::add);
        }
      }
    };
  }

  /** Reads the ways that relations named, which come before them. Returns the pass over nodes. */
  OsmHandler secondPass(OsmFile file, Profile profile) throws IOException {
    if (!members.isEmpty()) {
      file.read(
          new OsmHandler() {
            @Override
            public boolean wantsNodes() {
              return false;
            }

            @Override
            public void way(
                long id, LongArrayList nodes, double[] degrees, Map<String, String> tags) {
              if (members.contains(id)) {
                lines.put(id, new Line(nodes.toLongArray(), degrees.clone()));
              }
            }
          });
    }
    long[] ids = lines.values().stream().flatMapToLong(line -> Arrays.stream(line.nodes)).toArray();
    OsmNodes wanted = new OsmNodes(ids, file, profile);
    nodes = wanted;
    return new OsmHandler() {
      @Override
      public boolean wantsNodes() {
        return true;
      }

      @Override
      public void node(long id, double latitude, double longitude, Map<String, String> tags) {
        if (OsmNodes.pack(latitude, longitude) == OsmNodes.NOWHERE) {
          return;
        }
        wanted.node(id, latitude, longitude, Map.of());
        Kind kind = tags.isEmpty() ? null : placeKind(tags);
        if (kind != null && !name(tags).isEmpty()) {
          places.add(new Place(kind, name(tags), size(kind, tags), latitude, longitude));
        }
      }
    };
  }

  /** The roads tell where the map ends, and so where the sea does. */
  void addTo(Network.Builder network, RoadGraph roads) {
    places.sort(Comparator.comparingLong(place -> -place.size));
    for (Place place : places) {
      network.feature(place.kind, place.name, new double[] {place.latitude, place.longitude});
    }
    for (Shape shape : shapes) {
      List<LineString> parts = parts(shape.ways);
      if (shape.kind == Kind.RIVER) {
        parts.forEach(part -> network.feature(shape.kind, shape.name, Outlines.degrees(part)));
      } else {
        addArea(network, shape.kind, shape.name, Outlines.ringsOf(parts));
      }
    }
    if (!coast.isEmpty()) {
      addArea(network, Kind.WATER, "", Sea.rings(parts(coast), extent(roads)));
    }
  }

  private static void addArea(
      Network.Builder network, Kind kind, String name, List<LineString> rings) {
    double[][] visible = Outlines.degreesOfRings(rings);
    if (visible.length > 0) {
      network.feature(kind, name, visible);
    }
  }

  private static Envelope extent(RoadGraph roads) {
    Envelope extent = new Envelope();
    for (Edge edge : roads.edges) {
      if (!edge.kind().isFerry()) {
        int node = edge.node(0);
        extent.expandToInclude(roads.nodes.longitude(node), roads.nodes.latitude(node));
      }
    }
    return extent;
  }

  /** The stretches of some ways whose nodes the file has. */
  private List<LineString> parts(List<Long> ways) {
    List<LineString> parts = new ArrayList<>();
    for (long way : ways) {
      Line line = lines.get(way);
      List<Coordinate> part = new ArrayList<>();
      for (int i = 0; line != null && i <= line.nodes.length; i++) {
        Coordinate point = i < line.nodes.length ? locate(line, i) : null;
        if (point != null) {
          part.add(point);
        } else {
          if (part.size() > 1) {
            parts.add(Outlines.line(part));
          }
          part.clear();
        }
      }
    }
    return parts;
  }

  private @Nullable Coordinate locate(Line line, int i) {
    if (line.degrees.length > 0
        && OsmNodes.pack(line.degrees[2 * i], line.degrees[2 * i + 1]) != OsmNodes.NOWHERE) {
      return new Coordinate(line.degrees[2 * i + 1], line.degrees[2 * i]);
    }
    OsmNodes known = Objects.requireNonNull(nodes);
    int node = known.find(line.nodes[i]);
    return known.isMissing(node)
        ? null
        : new Coordinate(known.longitude(node), known.latitude(node));
  }

  private static boolean isRiver(Map<String, String> tags) {
    String waterway = tags.get("waterway");
    return ("river".equals(waterway) || "canal".equals(waterway))
        && tags.getOrDefault("tunnel", "no").equals("no");
  }

  private static @Nullable Kind areaKind(Map<String, String> tags) {
    if ("water".equals(tags.get("natural"))
        || "riverbank".equals(tags.get("waterway"))
        || "reservoir".equals(tags.get("landuse"))) {
      return Kind.WATER;
    }
    return "park".equals(tags.get("leisure")) ? Kind.PARK : null;
  }

  private static @Nullable Kind placeKind(Map<String, String> tags) {
    return switch (tags.getOrDefault("place", "")) {
      case "city" -> Kind.CITY;
      case "town" -> Kind.TOWN;
      case "borough", "suburb", "quarter" -> Kind.SUBURB;
      case "village" -> Kind.VILLAGE;
      case "hamlet", "neighbourhood" -> Kind.HAMLET;
      default -> "peak".equals(tags.get("natural")) ? Kind.PEAK : null;
    };
  }

  private static String name(Map<String, String> tags) {
    String name = tags.getOrDefault("name", "");
    return name.length() <= Street.MAX_TEXT_LENGTH ? name : "";
  }

  /** What ranks places of one kind: the people of a settlement, and the metres of a peak. */
  private static long size(Kind kind, Map<String, String> tags) {
    String number = tags.getOrDefault(kind == Kind.PEAK ? "ele" : "population", "");
    return number.matches("\\d{1,10}(\\.\\d+)?") ? (long) Double.parseDouble(number) : 0;
  }
}
