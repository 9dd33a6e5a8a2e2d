package skyroute.benchmarks;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.CompressFlags;
import crosby.binary.file.FileBlock;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Writes an uncompressed PBF with copies of a map's roads side by side. Primary roads join each
 * copy to its neighbours, between the outermost two-way main roads of each stretch of their border.
 * The arguments are a tiling such as {@code 13x9}, the file to write, and the map.
 */
public final class MapTiling {
  /** For a city, a crossing every two or three kilometres. */
  private static final int STRETCHES = 12;

  private static final Set<String> MAIN_ROADS = Set.of("trunk", "primary", "secondary", "tertiary");
  private static final int ELEMENTS_A_BLOCK = 8000;
  private static final int LATITUDE = 0;
  private static final int LONGITUDE = 1;

  /** A copy's ids are the map's plus its number times this. */
  private static final long ID_STRIDE = 100_000_000_000L;

  /** PBF's default unit of coordinates. */
  private static final double UNITS_A_DEGREE = 1e7;

  /** A road from a node of one copy to a node of its northern or eastern neighbour. */
  private record Crossing(int axis, long from, long to) {}

  private final MapFacts map;
  private final int[] copiesAlong;
  private final int copies;
  private final List<Long> ways;
  private final List<Long> nodes;
  private final long[] least = new long[2];
  private final long[] span = new long[2];

  /** The strings of the block being made, by their numbers in it. */
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  private MapTiling(MapFacts map, int rows, int columns) {
    this.map = map;
    copiesAlong = new int[] {rows, columns};
    copies = rows * columns;
    ways =
        map.ways.keySet().stream()
            .filter(id -> map.ways.get(id).tags().containsKey("highway"))
            .sorted()
            .toList();
    nodes = nodesOf(ways);
    for (int axis : new int[] {LATITUDE, LONGITUDE}) {
      LongSummaryStatistics range =
          nodes.stream().mapToLong(node -> coordinate(node, axis)).summaryStatistics();
      least[axis] = range.getMin();
      span[axis] = range.getMax() - least[axis] + 1;
    }
  }

  public static void main(String[] arguments) throws IOException {
    String[] sides = arguments[0].split("x", 2);
    new MapTiling(
            MapFacts.read(Path.of(arguments[2])),
            Integer.parseInt(sides[0]),
            Integer.parseInt(sides[1]))
        .write(Path.of(arguments[1]));
  }

  private List<Long> nodesOf(List<Long> someWays) {
    return someWays.stream()
        .flatMap(id -> map.ways.get(id).nodes().stream())
        .filter(map.nodes::containsKey)
        .distinct()
        .sorted()
        .toList();
  }

  private long coordinate(long node, int axis) {
    MapFacts.Point point = map.nodes.get(node).point();
    return Math.round(UNITS_A_DEGREE * (axis == LATITUDE ? point.latitude() : point.longitude()));
  }

  private int position(int copy, int axis) {
    return axis == LATITUDE ? copy / copiesAlong[LONGITUDE] : copy % copiesAlong[LONGITUDE];
  }

  private List<Crossing> crossings() {
    List<Long> ends =
        nodesOf(ways.stream().filter(id -> isTwoWayMainRoad(map.ways.get(id).tags())).toList());
    List<Crossing> crossings = new ArrayList<>();
    for (int axis : new int[] {LATITUDE, LONGITUDE}) {
      Comparator<Long> along = Comparator.comparingLong(node -> coordinate(node, axis));
      Map<Long, List<Long>> byStretch = new HashMap<>();
      for (long node : ends) {
        long stretch = (coordinate(node, 1 - axis) - least[1 - axis]) * STRETCHES / span[1 - axis];
        byStretch.computeIfAbsent(stretch, first -> new ArrayList<>()).add(node);
      }
      for (List<Long> stretch : byStretch.values()) {
        stretch.sort(along);
        crossings.add(new Crossing(axis, stretch.get(stretch.size() - 1), stretch.get(0)));
      }
    }
    return crossings;
  }

  private static boolean isTwoWayMainRoad(Map<String, String> tags) {
    return MAIN_ROADS.contains(tags.get("highway"))
        && !tags.containsKey("oneway")
        && !tags.containsKey("junction");
  }

  private void write(Path file) throws IOException {
    Osmformat.PrimitiveBlock links = block(this::addLinks);
    try (BufferedOutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file))) {
      BlockOutputStream out = new BlockOutputStream(bytes);
      out.setCompress(CompressFlags.NONE);
      write(
          out,
          "OSMHeader",
          Osmformat.HeaderBlock.newBuilder()
              .addRequiredFeatures("OsmSchema-V0.6")
              .addRequiredFeatures("DenseNodes")
              .build());
      writeCopies(out, blocks(nodes, this::addNodes));
      writeCopies(
          out,
          blocks(
              ways, (part, group) -> part.forEach(id -> group.addWays(way(id, map.ways.get(id))))));
      write(out, "OSMData", links);
      writeCopies(
          out,
          blocks(
              IntStream.range(0, map.restrictions.size()).boxed().toList(),
              (part, group) -> part.forEach(i -> group.addRelations(restriction(i)))));
    }
    System.out.println(
        copies + " copies, " + links.getPrimitivegroup(0).getWaysCount() + " crossings");
  }

  private static void write(BlockOutputStream out, String type, MessageLite block)
      throws IOException {
    out.write(FileBlock.newInstance(type, block.toByteString(), null));
  }

  /** The blocks of the first copy for some elements. */
  private <T> List<Osmformat.PrimitiveBlock> blocks(
      List<T> elements, BiConsumer<List<T>, Osmformat.PrimitiveGroup.Builder> adder) {
    List<Osmformat.PrimitiveBlock> blocks = new ArrayList<>();
    for (int from = 0; from < elements.size(); from += ELEMENTS_A_BLOCK) {
      List<T> part = elements.subList(from, Math.min(elements.size(), from + ELEMENTS_A_BLOCK));
      blocks.add(block(group -> adder.accept(part, group)));
    }
    return blocks;
  }

  private Osmformat.PrimitiveBlock block(Consumer<Osmformat.PrimitiveGroup.Builder> filler) {
    strings.clear();
    string("");
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    filler.accept(group);
    Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
    strings.keySet().forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
    return Osmformat.PrimitiveBlock.newBuilder()
        .setStringtable(table)
        .addPrimitivegroup(group)
        .build();
  }

  private int string(String text) {
    return strings.computeIfAbsent(text, first -> strings.size());
  }

  private void addTags(Map<String, String> tags, IntConsumer keys, IntConsumer values) {
    tags.forEach(
        (key, value) -> {
          keys.accept(string(key));
          values.accept(string(value));
        });
  }

  private static List<Long> differences(List<Long> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> values.get(i) - (i == 0 ? 0 : values.get(i - 1)))
        .toList();
  }

  private void addNodes(List<Long> ids, Osmformat.PrimitiveGroup.Builder group) {
    Osmformat.DenseNodes.Builder dense =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(differences(ids))
            .addAllLat(differences(ids.stream().map(id -> coordinate(id, LATITUDE)).toList()))
            .addAllLon(differences(ids.stream().map(id -> coordinate(id, LONGITUDE)).toList()));
    for (long id : ids) {
      addTags(map.nodes.get(id).tags(), dense::addKeysVals, dense::addKeysVals);
      dense.addKeysVals(0);
    }
    group.setDense(dense);
  }

  private Osmformat.Way way(long id, MapFacts.Way facts) {
    Osmformat.Way.Builder way =
        Osmformat.Way.newBuilder().setId(id).addAllRefs(differences(facts.nodes()));
    addTags(facts.tags(), way::addKeys, way::addVals);
    return way.build();
  }

  private Osmformat.Relation restriction(int number) {
    MapFacts.Restriction facts = map.restrictions.get(number);
    Osmformat.Relation.Builder relation = Osmformat.Relation.newBuilder().setId(number + 1L);
    addTags(facts.tags(), relation::addKeys, relation::addVals);
    List<Long> members = new ArrayList<>();
    facts
        .members()
        .forEach(
            (roleAndType, ids) -> {
              int space = roleAndType.lastIndexOf(' ');
              for (long id : ids) {
                members.add(id);
                relation.addRolesSid(string(roleAndType.substring(0, space)));
                relation.addTypes(
                    Osmformat.Relation.MemberType.valueOf(roleAndType.substring(space + 1)));
              }
            });
    return relation.addAllMemids(differences(members)).build();
  }

  private void addLinks(Osmformat.PrimitiveGroup.Builder group) {
    for (Crossing crossing : crossings()) {
      int toNeighbour = crossing.axis == LATITUDE ? copiesAlong[LONGITUDE] : 1;
      for (int copy = 0; copy < copies; copy++) {
        if (position(copy, crossing.axis) + 1 < copiesAlong[crossing.axis]) {
          List<Long> ends =
              List.of(
                  copy * ID_STRIDE + crossing.from, (copy + toNeighbour) * ID_STRIDE + crossing.to);
          group.addWays(
              way(
                  copies * ID_STRIDE + group.getWaysCount(),
                  new MapFacts.Way(ends, Map.of("highway", "primary"))));
        }
      }
    }
  }

  /** Lists hold differences, so a copy changes only the first value of each. */
  private void writeCopies(BlockOutputStream out, List<Osmformat.PrimitiveBlock> blocks)
      throws IOException {
    for (int copy = 0; copy < copies; copy++) {
      long shift = copy * ID_STRIDE;
      for (Osmformat.PrimitiveBlock block : blocks) {
        Osmformat.PrimitiveGroup first = block.getPrimitivegroup(0);
        Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
        if (first.hasDense()) {
          Osmformat.DenseNodes dense = first.getDense();
          group.setDense(
              dense.toBuilder()
                  .setId(0, dense.getId(0) + shift)
                  .setLat(0, dense.getLat(0) + position(copy, LATITUDE) * span[LATITUDE])
                  .setLon(0, dense.getLon(0) + position(copy, LONGITUDE) * span[LONGITUDE]));
        }
        for (Osmformat.Way way : first.getWaysList()) {
          group.addWays(
              way.toBuilder().setId(way.getId() + shift).setRefs(0, way.getRefs(0) + shift));
        }
        for (Osmformat.Relation relation : first.getRelationsList()) {
          group.addRelations(
              relation.toBuilder()
                  .setId(relation.getId() + shift)
                  .setMemids(0, relation.getMemids(0) + shift));
        }
        write(out, "OSMData", block.toBuilder().setPrimitivegroup(0, group).build());
      }
    }
  }
}
