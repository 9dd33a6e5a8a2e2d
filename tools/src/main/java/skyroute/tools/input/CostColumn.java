package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;

/**
 * Turns cells into one cost's scaled integers. It keeps its first bad cell and goes on, so that one
 * refusal can speak of every column.
 */
final class CostColumn {
  /**
   * Why the column cannot be read.
   *
   * @param decimals a choice of --decimals with which it can; null if there is none
   */
  record Fault(String text, @Nullable Integer decimals) {}

  /**
   * Rounding that nobody asked for may change at most half of the values by more than this share.
   */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.01");

  private final Table table;
  private final Cost cost;
  private final DecimalMark mark;
  private final NumberRange range;
  private final BigDecimal largest;

  private final boolean decimalsGiven;

  private long positive;
  private long rounded;
  private long distorted;
  private String firstDistorted = "";
  private long zeroed;
  private @Nullable Fault fault;

  /** The cost has the decimals that the options give it, else those that suit its numbers. */
  CostColumn(Table table, Cost named, DecimalMark mark, NumberRange range, InputOptions options) {
    this.table = table;
    this.mark = mark;
    this.range = range;
    Integer given = options.decimalsOf(named.name());
    int most = Math.max(0, range.mostDecimals());
    int decimals = range.exactDecimals();
    if (given != null) {
      decimals = given;
    } else if (decimals > most || options.roundsForTotals) {
      decimals = Math.min(most, Math.max(range.decimalsForTotals(), range.leastDecimals()));
    }
    decimalsGiven = given != null;
    cost = new Cost(named.name(), named.unit(), decimals);
    largest = cost.value(Cost.MAX_SCALED);
  }

  Cost cost() {
    return cost;
  }

  /** Asked once every row has been read. */
  @Nullable Fault fault() {
    if (fault == null && !decimalsGiven && distorted > positive / 2) {
      return new Fault(
          "%s and most other values lose over 1%% in the %d decimal places that fit"
              .formatted(firstDistorted, cost.decimals()),
          range.decimalsForTotals());
    }
    return fault;
  }

  /** The value of a cell; 0 if it is at fault. */
  long scaled(Row row, int column) {
    String cell = row.cell(column);
    BigDecimal value = mark.parse(cell);
    if (value == null) {
      return fail(
          row, column, cell.isEmpty() ? "the cell is empty" : quote(cell) + " is not a number");
    }
    if (value.signum() < 0) {
      return fail(row, column, quote(cell) + " is negative, which no cost may be");
    }
    if (value.compareTo(largest) > 0) {
      String cause = "%s is above %s, the most that an edge may cost";
      cause = cause.formatted(quote(cell), largest.toPlainString());
      return value.compareTo(BigDecimal.valueOf(Cost.MAX_SCALED)) > 0
          ? fail(row, column, cause + " (use a larger unit)")
          : failToRound(row, column, cause + " with " + cost.decimals() + " decimal places");
    }
    BigDecimal held = value.setScale(cost.decimals(), RoundingMode.HALF_UP);
    positive += value.signum();
    if (held.compareTo(value) != 0) {
      rounded++;
      if (held.subtract(value).abs().compareTo(value.multiply(TOLERANCE)) > 0 && distorted++ == 0) {
        firstDistorted = table.place(row.line(), column) + ": " + quote(cell);
      }
    }
    zeroed += held.signum() < value.signum() ? 1 : 0;
    return held.scaleByPowerOfTen(cost.decimals()).longValueExact();
  }

  private long fail(Row row, int column, String cause) {
    if (fault == null || fault.decimals != null) {
      fault = new Fault(table.place(row.line(), column) + ": " + cause, null);
    }
    return 0;
  }

  private long failToRound(Row row, int column, String cause) {
    if (fault == null) {
      fault = new Fault(table.place(row.line(), column) + ": " + cause, range.decimalsForTotals());
    }
    return 0;
  }

  /** Says how many cells were rounded, if any were. */
  void noteRounding() {
    if (rounded > 0) {
      table
          .file()
          .note(
              "rounded %,d %s of %s to %d decimal places"
                      .formatted(
                          rounded,
                          rounded == 1 ? "value" : "values",
                          quote(cost.name()),
                          cost.decimals())
                  + (zeroed == 0 ? "" : ", %,d of them to 0".formatted(zeroed)));
    }
  }
}
