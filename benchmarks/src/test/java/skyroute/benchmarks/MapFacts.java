package skyroute.benchmarks;

import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a PBF file says of its roads and turn restrictions, read without the importer so as to check
 * it.
 */
final class MapFacts extends BinaryParser {
  record Point(double latitude, double longitude) {
    String place() {
      return String.format(Locale.ROOT, "@%.6f,%.6f", latitude, longitude);
    }
  }

  record Node(Point point, Map<String, String> tags) {}

  record Way(List<Long> nodes, Map<String, String> tags) {}

  /** The ids of a restriction's members, by role and type, such as "from WAY". */
  record Restriction(Map<String, List<Long>> members, Map<String, String> tags) {
    List<Long> ids(String roleAndType) {
      return members.getOrDefault(roleAndType, List.of());
    }
  }

  final Map<Long, Node> nodes = new HashMap<>();
  final Map<Long, Way> ways = new LinkedHashMap<>();
  final List<Restriction> restrictions = new ArrayList<>();

  static MapFacts read(Path file) throws IOException {
    MapFacts facts = new MapFacts();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      new BlockInputStream(in, facts).process();
    }
    return facts;
  }

  @Override
  protected void parseDense(Osmformat.DenseNodes dense) {
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    for (int i = 0, at = 0; i < dense.getIdCount(); i++, at++) {
      id += dense.getId(i);
      latitude += dense.getLat(i);
      longitude += dense.getLon(i);
      Map<String, String> tags = new HashMap<>(0);
      for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2) {
        tags.put(getStringById(dense.getKeysVals(at)), getStringById(dense.getKeysVals(at + 1)));
      }
      nodes.put(id, new Node(new Point(parseLat(latitude), parseLon(longitude)), tags));
    }
  }

  @Override
  protected void parseNodes(List<Osmformat.Node> block) {
    for (Osmformat.Node node : block) {
      Point point = new Point(parseLat(node.getLat()), parseLon(node.getLon()));
      nodes.put(node.getId(), new Node(point, tags(node.getKeysList(), node.getValsList())));
    }
  }

  @Override
  protected void parseWays(List<Osmformat.Way> block) {
    block.forEach(
        way ->
            ways.put(
                way.getId(),
                new Way(sums(way.getRefsList()), tags(way.getKeysList(), way.getValsList()))));
  }

  @Override
  protected void parseRelations(List<Osmformat.Relation> relations) {
    for (Osmformat.Relation relation : relations) {
      Map<String, String> tags = tags(relation.getKeysList(), relation.getValsList());
      List<Long> ids = sums(relation.getMemidsList());
      Map<String, List<Long>> members = new HashMap<>();
      for (int i = 0; i < ids.size(); i++) {
        String key = getStringById(relation.getRolesSid(i)) + " " + relation.getTypes(i);
        members.computeIfAbsent(key, first -> new ArrayList<>()).add(ids.get(i));
      }
      if ("restriction".equals(tags.get("type"))) {
        restrictions.add(new Restriction(members, tags));
      }
    }
  }

  private static List<Long> sums(List<Long> differences) {
    List<Long> sums = new ArrayList<>();
    differences.forEach(step -> sums.add(step + (sums.isEmpty() ? 0 : sums.get(sums.size() - 1))));
    return sums;
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new HashMap<>();
    IntStream.range(0, keys.size())
        .forEach(i -> tags.put(getStringById(keys.get(i)), getStringById(values.get(i))));
    return tags;
  }

  @Override
  protected void parse(Osmformat.HeaderBlock header) {}

  @Override
  public void complete() {}
}
