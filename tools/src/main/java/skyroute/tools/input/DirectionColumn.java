package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import skyroute.tools.input.Directions.Travel;

/** A column that says which rows are one-way, in any of the usual vocabularies. */
final class DirectionColumn {
  private static final String YES = "yes y true t 1 1.0";
  private static final String NO = "no n false f 0 0.0";

  // In each vocabulary, "_" stands for an empty cell.
  private static final Map<String, Travel> DIRECTED = words(YES + " _", "", NO, "");
  private static final Map<String, Travel> TWO_WAY = words(NO + " _", "", YES, "");
  private static final Map<String, Travel> GEPHI = words("directed _", "", "undirected", "");
  private static final Map<String, Travel> OSM_ONE_WAY =
      words(YES, "-1 -1.0 reverse reversed", NO + " _ 2 unknown reversible alternating", "");

  /** That of ArcGIS and of Geofabrik's shapefiles, where F means forward and not false. */
  private static final Map<String, Travel> GIS_ONE_WAY =
      words("f ft forward", "t tf backward", "b both _", "n");

  /** More than any vocabulary has, so that the first unknown value is among them. */
  private static final int MOST_VALUES = 64;

  /** A table lists both directions if this share of its two-way rows has an opposite row. */
  private static final double MIRRORED_SHARE = 0.9;

  private final EdgeList list;
  private final Table table;
  private final int column;

  /** The columns in which a row and its opposite must agree. */
  private final List<Integer> compared;

  /** Each value, and the first row that has it. */
  private final Map<String, Row> values = new LinkedHashMap<>();

  private DirectionColumn(EdgeList list, int column, List<Integer> compared) throws IOException {
    this.list = list;
    this.table = list.table();
    this.column = column;
    this.compared = compared;
    table.forEach(
        "checking",
        row -> {
          if (values.size() < MOST_VALUES) {
            values.putIfAbsent(value(row), row);
          }
        });
  }

  /** The directions by the first such column that is not empty; null if there is none. */
  static @Nullable Directions find(EdgeList list, List<Integer> costs) throws IOException {
    Table table = list.table();
    int directed = table.find("directed", "isdirected");
    int twoWay = table.find("bidirectional", "twoway", "istwoway", "undirected");
    int oneWay = table.find("oneway", "isoneway");
    int type = table.find("source") < 0 ? -1 : table.find("type");
    boolean goesByOneWay = list.export() == Export.OSMNX_UNDIRECTED;
    for (int column :
        goesByOneWay ? List.of(oneWay, directed) : List.of(directed, twoWay, oneWay, type)) {
      if (column < 0 || costs.contains(column)) {
        continue;
      }
      // A oneway cell describes the street, whose two rows may differ in cost. The other kinds
      // describe the row, so an opposite row stands in for its way back only at equal cost.
      DirectionColumn found =
          new DirectionColumn(list, column, column == oneWay ? List.of() : costs);
      if (found.values.keySet().stream().allMatch("_"::equals)) {
        continue;
      }
      if (column == oneWay) {
        boolean isGis = found.isIn(GIS_ONE_WAY) && !found.isIn(OSM_ONE_WAY);
        return found.read(isGis ? GIS_ONE_WAY : OSM_ONE_WAY);
      } else if (column != type) {
        return found.read(column == directed ? DIRECTED : TWO_WAY);
      } else if (found.isIn(GEPHI) || found.values.containsKey("undirected")) {
        table.file().note("recognised as an export of Gephi");
        return found.read(GEPHI);
      }
    }
    return null;
  }

  private static Map<String, Travel> words(
      String forward, String backward, String both, String none) {
    Map<String, Travel> words = new HashMap<>();
    Map.of(Travel.FORWARD, forward, Travel.BACKWARD, backward, Travel.BOTH, both, Travel.NONE, none)
        .forEach((travel, list) -> LineReader.words(list).forEach(w -> words.put(w, travel)));
    return Map.copyOf(words);
  }

  private String value(Row row) {
    return DecimalMark.isBlank(row.cell(column)) ? "_" : row.cell(column).toLowerCase(Locale.ROOT);
  }

  private boolean isIn(Map<String, Travel> words) {
    return words.keySet().containsAll(values.keySet());
  }

  private Directions read(Map<String, Travel> words) throws IOException {
    values.forEach(
        (value, row) -> {
          if (!words.containsKey(value)) {
            throw table.error(
                row.line(),
                column,
                quote(row.cell(column))
                    + " is no known direction; mend the cell, or give --directed or --undirected");
          }
        });
    boolean hasTwoWay = values.keySet().stream().anyMatch(v -> words.get(v) == Travel.BOTH);
    LongHashSet listed = hasTwoWay ? listedBothWays(words) : new LongHashSet();
    return new Directions(
        List.of(column),
        row -> {
          Travel travel = Objects.requireNonNull(words.get(value(row)));
          return travel == Travel.BOTH && listed.contains(key(row, true)) ? Travel.FORWARD : travel;
        });
  }

  /** The keys of the two-way rows if the table lists their ways back too; else none. */
  private LongHashSet listedBothWays(Map<String, Travel> words) throws IOException {
    LongHashSet keys = new LongHashSet();
    long[] mirrored = {0};
    table.forEach(
        "checking",
        row -> {
          boolean isLoop = row.cell(list.ends().from()).equals(row.cell(list.ends().to()));
          if (words.get(value(row)) == Travel.BOTH && !isLoop && keys.add(key(row, false))) {
            mirrored[0] += keys.contains(key(row, true)) ? 2 : 0;
          }
        });
    if (keys.isEmpty() || mirrored[0] < MIRRORED_SHARE * keys.size()) {
      return new LongHashSet();
    }
    table.file().note("two-way streets already have a row for each direction, so none is added");
    return keys;
  }

  private long key(Row row, boolean opposite) {
    String from = row.cell(list.ends().from());
    String to = row.cell(list.ends().to());
    StringBuilder key = new StringBuilder(opposite ? to + '\0' + from : from + '\0' + to);
    compared.forEach(cost -> key.append('\0').append(row.cell(cost)));
    return SimilarIds.hash(key.toString());
  }
}
