package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import skyroute.engine.Cost;

/** Decides which columns of an edge list are costs: those that are named, else those that suit. */
final class CostPicker {
  /** The cost that is 1 for each edge, unless a column has this name. */
  static final String HOPS = "hops";

  /** The cost that is measured along each edge's line, unless a column has this name. */
  static final String LENGTH = "length";

  // The columns of these two costs.
  static final int COUNTED = -1;
  static final int MEASURED = -2;

  /**
   * A cost and its column.
   *
   * @param choice how --costs would name it
   */
  record Pick(Cost cost, int column, String choice) {}

  final List<Pick> picks = new ArrayList<>();
  final ColumnStatistics statistics;

  private final EdgeList list;
  private final Table table;
  private final Shapes shapes;

  /** For each column, the one that gives its cost on the way back; often itself. */
  private final int[] backward;

  /** Reads the table once. */
  CostPicker(EdgeList list, Shapes shapes, InputOptions options) throws IOException {
    this.list = list;
    this.shapes = shapes;
    table = list.table();
    List<String> named = options.costs().isEmpty() ? list.defaultCosts() : options.costs();
    named.forEach(name -> picks.add(pick(name)));
    backward = IntStream.range(0, table.columns().size()).toArray();
    if (!options.directed && !options.undirected) {
      pairReverseColumns();
    }
    List<Integer> candidates = named.isEmpty() ? candidates() : columns();
    statistics = new ColumnStatistics(table, withBackward(candidates));
    if (statistics.rows() == 0) {
      throw table
          .file()
          .error("there are no edges" + (table.linesAbove() > 0 ? " below the header" : ""));
    }
    if (named.isEmpty()) {
      candidates.stream().filter(this::suits).forEach(column -> picks.add(pick(column)));
      addFallback();
    }
    check();
  }

  /** Whoever names a reverse column as a cost of its own wants each row as one arc. */
  private void pairReverseColumns() {
    int[] reverse = ColumnNames.reverseColumns(table.columns());
    if (IntStream.of(reverse).noneMatch(columns()::contains)) {
      for (int column = 0; column < reverse.length; column++) {
        backward[column] = reverse[column] < 0 ? column : reverse[column];
      }
    }
  }

  int backward(int column) {
    return backward[column];
  }

  /** The columns of the costs. */
  List<Integer> columns() {
    return picks.stream().map(Pick::column).filter(column -> column >= 0).toList();
  }

  Set<Integer> withBackward(Collection<Integer> columns) {
    Set<Integer> all = new TreeSet<>(columns);
    columns.forEach(column -> all.add(backward[column]));
    return all;
  }

  /** GMNS leaves the toll of a free link empty. */
  boolean isZeroIfEmpty(int column) {
    return list.export() == Export.GMNS && column == table.find("toll");
  }

  private Pick pick(String choice) {
    int equals = table.columns().contains(choice) ? -1 : choice.indexOf('=');
    String name = equals < 0 ? choice : choice.substring(0, equals);
    String header = choice.substring(equals + 1);
    int column = header.isBlank() ? -1 : ColumnNames.lookUp(table.columns(), header);
    if (column >= 0 && !list.ends().contains(column)) {
      return new Pick(new Cost(name, pick(column).cost.unit(), 0), column, choice);
    } else if (column < 0 && header.equals(HOPS)) {
      return new Pick(Cost.named(name), COUNTED, choice);
    } else if (column < 0 && header.equals(LENGTH) && shapes.coverEveryRow()) {
      return new Pick(new Cost(name, "m", 0), MEASURED, choice);
    }
    throw table
        .file()
        .error(
            "no column of costs is named %s; the columns are %s"
                .formatted(quote(header), ColumnNames.list(table.columns())));
  }

  private Pick pick(int column) {
    Cost cost = ColumnNames.cost(table.columns().get(column));
    String unit = cost.unit().isEmpty() ? list.export().unit(cost.name()) : cost.unit();
    return new Pick(new Cost(cost.name(), unit, 0), column, cost.name());
  }

  private List<Integer> candidates() {
    List<String> columns = table.columns();
    Set<Integer> taken = new TreeSet<>(shapes.columns());
    List<EndColumns> ends = new ArrayList<>(EndColumns.candidates(columns));
    ends.add(list.ends());
    ends.forEach(pair -> taken.addAll(List.of(pair.from(), pair.to())));
    IntStream.range(0, backward.length)
        .filter(column -> backward[column] != column)
        .forEach(column -> taken.add(backward[column]));
    return IntStream.range(0, columns.size())
        .filter(column -> !taken.contains(column))
        .filter(column -> !ColumnNames.isNotACost(columns.get(column)))
        .filter(column -> !list.export().isNotACost(columns.get(column)))
        .boxed()
        .toList();
  }

  /**
   * A column that suits but has bad cells is refused later, rather than dropped here. An export's
   * attributes are the exception, as they often have gaps.
   */
  private boolean suits(int column) {
    String header = table.columns().get(column);
    boolean isMeant = ColumnNames.isSurelyACost(header) || !list.export().unit(header).isEmpty();
    boolean isWhole =
        statistics.isComplete(column) || backward[column] != column || isZeroIfEmpty(column);
    if (!isMeant) {
      return statistics.isNumeric(column)
          && !(ColumnNames.mayBeAFlag(header) && statistics.isFlag(column))
          && (isWhole || !list.isExported());
    }
    String fault;
    if (statistics.isEmpty(column)) {
      fault = "is empty";
    } else if (!statistics.hasQuantities(column)) {
      fault = "holds words";
    } else if (!isWhole && list.export() == Export.GMNS && isOptional(column)) {
      fault = "has gaps";
    } else {
      return true;
    }
    table.file().note("%s %s, so it is no cost".formatted(table.name(column), fault));
    return false;
  }

  /** GMNS requires no length. It is given up if few links have one, or all can be measured. */
  private boolean isOptional(int column) {
    return statistics.isMostlyEmpty(column)
        || (column == table.find(LENGTH) && shapes.coverEveryRow());
  }

  private void addFallback() {
    boolean mayMeasure =
        list.bareLines() || table.separator() == null || list.export() == Export.GMNS;
    boolean hasMeasure =
        names().stream()
            .anyMatch(name -> ColumnNames.isSurelyACost(name) && !name.equalsIgnoreCase("toll"));
    if (mayMeasure && !hasMeasure && shapes.coverEveryRow()) {
      table.file().note("the cost " + quote(LENGTH) + " is measured along each line, in metres");
      picks.add(0, new Pick(new Cost(LENGTH, "m", 0), MEASURED, LENGTH));
    } else if (picks.isEmpty()) {
      table.file().note("no column holds costs, so each edge costs 1, named " + quote(HOPS));
      picks.add(new Pick(Cost.named(HOPS), COUNTED, HOPS));
    }
  }

  List<String> names() {
    return picks.stream().map(pick -> pick.cost.name()).toList();
  }

  private void check() {
    List<String> names = names();
    TextFile file = table.file();
    if (names.size() > Cost.MAX_COUNT) {
      throw file.error(
          "there are %d costs, but an index has at most %d; choose among %s with --costs"
              .formatted(names.size(), Cost.MAX_COUNT, ColumnNames.list(names)));
    }
    List<String> headers = table.columns();
    Set<Integer> used = withBackward(columns());
    used.addAll(List.of(list.ends().from(), list.ends().to()));
    for (int column : used) {
      if (headers.indexOf(headers.get(column)) != headers.lastIndexOf(headers.get(column))) {
        throw file.error("two columns are named " + table.name(column) + "; rename one");
      }
    }
    for (String name : names) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw file.error(
            "two costs are named " + quote(name) + "; choose with --costs NAME=COLUMN");
      }
    }
  }
}
