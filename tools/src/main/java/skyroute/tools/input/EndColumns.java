package skyroute.tools.input;

import java.util.ArrayList;
import java.util.List;

/** The positions of the columns in which edges start and end. */
record EndColumns(int from, int to) {
  private static final List<String> USUAL =
      List.of(
          "from/to",
          "source/target",
          "u/v",
          "init/term",
          "src/dst",
          "src/dest",
          "source/destination",
          "origin/destination",
          "start/end",
          "tail/head",
          "node1/node2",
          "vx0/vx1");
  private static final List<String> SUFFIXES = List.of("", "id", "node", "nodeid", "vertex");

  /** Every pair of columns with usual names. A header that starts with from and to has no other. */
  static List<EndColumns> candidates(List<String> columns) {
    List<String> keys = columns.stream().map(ColumnNames::key).toList();
    if (keys.indexOf("from") == 0 && keys.indexOf("to") == 1) {
      return List.of(new EndColumns(0, 1));
    }
    List<EndColumns> found = new ArrayList<>();
    for (String pair : USUAL) {
      int slash = pair.indexOf('/');
      for (String suffix : SUFFIXES) {
        int from = keys.indexOf(pair.substring(0, slash) + suffix);
        int to = keys.indexOf(pair.substring(slash + 1) + suffix);
        if (from >= 0 && to >= 0) {
          found.add(new EndColumns(from, to));
        }
      }
    }
    // A shapefile cuts GMNS's from_node_id to ten characters.
    if (found.isEmpty() && keys.contains("fromnode") && keys.contains("tonodeid")) {
      found.add(new EndColumns(keys.indexOf("fromnode"), keys.indexOf("tonodeid")));
    }
    return found;
  }

  /** Whether these cells are a header, and not an edge such as {@code start end 5}. */
  static boolean isHeader(List<String> cells) {
    return !candidates(cells).isEmpty()
        && (ColumnNames.find(cells, "from") >= 0
            || cells.stream().noneMatch(cell -> DecimalMark.POINT.parse(cell) != null));
  }

  /** The one pair in a table's header. */
  static EndColumns of(Table table, String remedy) {
    List<EndColumns> found = candidates(table.columns());
    if (found.isEmpty()) {
      throw table.file().error("no columns are named from and to; " + remedy);
    }
    if (found.size() > 1) {
      throw table
          .file()
          .error(
              "edges may run %s or %s; %s"
                  .formatted(found.get(0).describe(table), found.get(1).describe(table), remedy));
    }
    return found.get(0);
  }

  boolean contains(int column) {
    return column == from || column == to;
  }

  String describe(Table table) {
    return "from " + table.name(from) + " to " + table.name(to);
  }
}
