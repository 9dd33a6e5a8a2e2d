package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;

/** The part that each column plays in a table of changes. A position is -1 if there is none. */
final class ChangeColumns {
  private static final String[] WAY = {"way", "wayid", "osmway", "osmwayid"};
  private static final String[] SPEED = {
    "speed", "speedkmh", "speedkph", "speed(km/h)", "edgespeedinkmh"
  };

  final SortedMap<Integer, Cost> costs = new TreeMap<>();
  final int edge;
  final int way;
  final int direction;
  final int closed;
  final @Nullable EndColumns ends;

  /** Only a table that gives neither costs nor closures is one of speeds. */
  final int speed;

  private final Table table;
  private final List<String> costNames;

  ChangeColumns(Table table, List<Cost> known) {
    this.table = table;
    costNames = known.stream().map(Cost::name).toList();
    // Costs go first, so that one may be named like any other column.
    List<String> rest = new ArrayList<>(table.columns());
    for (int column = 0; column < rest.size(); column++) {
      String header = rest.get(column);
      int cost = costNames.indexOf(header);
      if (cost < 0 && !header.isBlank()) {
        cost = ColumnNames.lookUp(costNames, ColumnNames.cost(header).name());
      }
      if (cost >= 0) {
        addCost(column, known.get(cost));
        rest.set(column, "");
      }
    }
    edge = ColumnNames.find(rest, "edge");
    way = ColumnNames.find(rest, WAY);
    direction = ColumnNames.find(rest, "direction");
    closed = ColumnNames.find(rest, "closed");
    ends =
        EndColumns.candidates(rest).isEmpty()
            ? osmEnds(rest)
            : EndColumns.of(table, "keep one pair");
    speed = ends != null && costs.isEmpty() && closed < 0 ? ColumnNames.find(rest, SPEED) : -1;
  }

  /** The ends under the names that OSRM's manual gives them. */
  private static @Nullable EndColumns osmEnds(List<String> columns) {
    int from = ColumnNames.find(columns, "fromosmid");
    int to = ColumnNames.find(columns, "toosmid");
    return from < 0 || to < 0 ? null : new EndColumns(from, to);
  }

  static boolean isHeader(List<String> cells) {
    return cells.size() > 1
        && (EndColumns.isHeader(cells)
            || osmEnds(cells) != null
            || ColumnNames.find(cells, "edge") >= 0
            || ColumnNames.find(cells, WAY) >= 0);
  }

  /** A row changes what it selects, so a reverse cost would be dropped or land on the wrong arc. */
  void refuseReverseCosts() {
    int[] reverse = ColumnNames.reverseColumns(table.columns());
    for (int column : costs.keySet()) {
      if (reverse[column] >= 0 && !costs.containsKey(reverse[column])) {
        throw table.error(
            table.linesAbove(),
            reverse[column],
            "give the way back its own row, with from and to swapped or the direction backward");
      }
    }
  }

  private void addCost(int column, Cost cost) {
    if (costs.containsValue(cost)) {
      throw table.file().error("two columns are named " + quote(cost.name()));
    }
    String unit = ColumnNames.cost(table.columns().get(column)).unit();
    if (!unit.isEmpty() && !cost.unit().isEmpty() && !unit.equals(cost.unit())) {
      throw table.error(
          table.linesAbove(), column, "the index holds this cost in " + quote(cost.unit()));
    }
    costs.put(column, cost);
  }

  /** Reads the table once, to refuse a misspelt cost and to find the decimal mark. */
  DecimalMark check(@Nullable DecimalMark given) throws IOException {
    List<Integer> all = IntStream.range(0, table.columns().size()).boxed().toList();
    ColumnStatistics statistics = new ColumnStatistics(table, all);
    List<String> unused = new ArrayList<>();
    for (int column : all) {
      String header = table.columns().get(column);
      if (!isUsed(column) && !header.isEmpty()) {
        if (speed < 0 && statistics.isNumeric(column) && !ColumnNames.isNotACost(header)) {
          throw table.error(
              table.linesAbove(),
              column,
              "the index has no such cost, only " + ColumnNames.list(costNames));
        }
        unused.add(header);
      }
    }
    if (costs.isEmpty() && closed < 0 && speed < 0) {
      throw table
          .file()
          .error("no column is named closed, or for a cost: " + ColumnNames.list(costNames));
    }
    if (!unused.isEmpty()) {
      table.file().note("not used: " + ColumnNames.list(unused));
    }
    return statistics.mark(speed < 0 ? costs.keySet() : List.of(speed), given);
  }

  private boolean isUsed(int column) {
    return costs.containsKey(column)
        || (speed < 0 ? List.of(edge, way, direction, closed) : List.of(speed)).contains(column)
        || (ends != null && ends.contains(column));
  }
}
