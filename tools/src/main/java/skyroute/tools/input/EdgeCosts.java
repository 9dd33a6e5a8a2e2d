package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.tools.input.CostPicker.Pick;

/** Reads the costs that were picked from each row, in either direction. */
final class EdgeCosts {
  /** Measured lengths are kept to a tenth of a metre, unless --decimals says otherwise. */
  private static final int MEASURED_DECIMALS = 1;

  private final Table table;
  private final CostPicker picker;
  private final Shapes shapes;
  private final List<Cost> costs = new ArrayList<>();

  /** By the position of the cost; hops and measured lengths have none. */
  private final Map<Integer, CostColumn> readers = new HashMap<>();

  private final boolean[] zeroIfEmpty;

  EdgeCosts(Table table, CostPicker picker, Shapes shapes, InputOptions options) {
    this.table = table;
    this.picker = picker;
    this.shapes = shapes;
    zeroIfEmpty = new boolean[picker.picks.size()];
    options.checkNames(picker.names());
    ColumnStatistics statistics = picker.statistics;
    DecimalMark mark =
        statistics.mark(picker.withBackward(picker.columns()), options.text.decimalMark);
    for (Pick pick : picker.picks) {
      String name = pick.cost().name();
      Cost cost = new Cost(name, options.unitOf(name, pick.cost().unit()), 0);
      if (pick.column() == CostPicker.MEASURED) {
        Integer given = options.decimalsOf(name);
        cost = new Cost(name, cost.unit(), given == null ? MEASURED_DECIMALS : given);
      } else if (pick.column() != CostPicker.COUNTED) {
        NumberRange range = statistics.range(pick.column(), mark);
        if (picker.backward(pick.column()) != pick.column()) {
          range = range.and(statistics.range(picker.backward(pick.column()), mark));
        }
        CostColumn reader = new CostColumn(table, cost, mark, range, options);
        readers.put(costs.size(), reader);
        zeroIfEmpty[costs.size()] = picker.isZeroIfEmpty(pick.column());
        cost = reader.cost();
      }
      costs.add(cost);
    }
  }

  List<Cost> costs() {
    return costs;
  }

  /** Whether the way back has costs of its own, which must then be read too. */
  boolean differByDirection() {
    return picker.columns().stream().anyMatch(column -> picker.backward(column) != column);
  }

  /** Fills in the scaled costs of one direction of a row. */
  void read(Row row, int edge, boolean backward, long[] scaled) {
    for (int i = 0; i < scaled.length; i++) {
      CostColumn reader = readers.get(i);
      int column = picker.picks.get(i).column();
      if (reader != null) {
        column = backward ? picker.backward(column) : column;
        scaled[i] = zeroIfEmpty[i] && row.cell(column).isEmpty() ? 0 : reader.scaled(row, column);
      } else {
        scaled[i] = column == CostPicker.COUNTED ? 1 : measure(edge, costs.get(i));
      }
    }
  }

  private long measure(int edge, Cost cost) {
    long scaled = Math.round(shapes.metres(edge) * Math.pow(10, cost.decimals()));
    if (scaled > Cost.MAX_SCALED) {
      throw table
          .file()
          .error(
              "edge %d is too long for %d decimal places; give fewer --decimals"
                  .formatted(edge, cost.decimals()));
    }
    return scaled;
  }

  /** Fails with the first bad cell of every cost that has one, and options that avoid them all. */
  void refuseFaults() {
    List<String> faults = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    List<String> decimals = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      CostColumn reader = readers.get(i);
      CostColumn.Fault fault = reader == null ? null : reader.fault();
      if (fault != null) {
        faults.add(fault.text());
      }
      if (fault == null || fault.decimals() != null) {
        kept.add(picker.picks.get(i).choice());
      }
      if (fault != null && fault.decimals() != null) {
        decimals.add(costs.get(i).name() + "=" + fault.decimals());
      }
    }
    if (!faults.isEmpty()) {
      List<String> chosen = kept.isEmpty() ? List.of(CostPicker.HOPS) : kept;
      throw SkyrouteException.invalid(
          "%s, %s; mend the file, or build with%s%s"
              .formatted(
                  table.file().path(),
                  String.join("; ", faults),
                  kept.size() == costs.size() ? "" : option("--costs", chosen),
                  decimals.isEmpty() ? "" : option("--decimals", decimals)));
    }
  }

  private static String option(String name, List<String> values) {
    List<String> words = values.stream().map(v -> v.matches("[\\w=]+") ? v : quote(v)).toList();
    return " " + name + " " + String.join(",", words);
  }

  void noteRounding() {
    readers.values().forEach(CostColumn::noteRounding);
  }
}
