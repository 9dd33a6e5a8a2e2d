package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The directions in which each row of an edge list may be travelled.
 *
 * @param columns those that tell; none if all rows are alike
 */
record Directions(List<Integer> columns, Function<Row, Travel> ofRow) {
  private static final Pattern NEGATIVE = Pattern.compile("(?i)[-−]([0.,]*+[1-9].*|inf.*)");

  /** Forward is from a row's first end to its second. */
  enum Travel {
    NONE,
    FORWARD,
    BACKWARD,
    BOTH;

    static Travel of(boolean forward, boolean backward) {
      return forward ? (backward ? BOTH : FORWARD) : (backward ? BACKWARD : NONE);
    }

    boolean forward() {
      return this == FORWARD || this == BOTH;
    }

    boolean backward() {
      return this == BACKWARD || this == BOTH;
    }
  }

  /** An option rules, then what the export or its reverse costs say, then a column of flags. */
  static Directions of(EdgeList list, CostPicker costs, InputOptions options) throws IOException {
    Table table = list.table();
    if (options.directed || options.undirected) {
      return all(options.directed ? Travel.FORWARD : Travel.BOTH);
    } else if (InputFiles.hasExtension(table.file().path(), "cedge")) {
      return all(Travel.BOTH);
    } else if (list.export() == Export.TNTP) {
      return withoutInfinite(costs.columns());
    } else if (list.export() == Export.OSM4ROUTING) {
      return byTraveller(table, options.traveller == null ? "car" : options.traveller);
    }
    Directions found = byReverseCosts(table, costs);
    if (found == null && list.export().listsBothDirections() && table.find("directed") < 0) {
      return all(Travel.FORWARD);
    }
    found = found == null ? DirectionColumn.find(list, costs.columns()) : found;
    return found == null ? all(list.bareLines() ? Travel.BOTH : Travel.FORWARD) : found;
  }

  private static Directions all(Travel travel) {
    return new Directions(List.of(), row -> travel);
  }

  private static Directions withoutInfinite(List<Integer> costs) {
    return new Directions(
        List.of(),
        row -> Travel.of(costs.stream().map(row::cell).noneMatch(DecimalMark::isInfinite), false));
  }

  /** osm4routing has a column for each direction of cars and of bikes, and one for the others. */
  private static Directions byTraveller(Table table, String traveller) {
    int forward = table.find(traveller + "forward", traveller);
    int backward = table.find(traveller + "backward", traveller);
    if (forward < 0 || backward < 0 || !traveller.matches("car|bike|foot|train")) {
      throw table
          .file()
          .error(
              "no columns say where %s may go; give --profile car, bike, foot or train"
                  .formatted(quote(traveller)));
    }
    return new Directions(
        IntStream.of(forward, backward).distinct().boxed().toList(),
        row -> Travel.of(isAllowed(row.cell(forward)), isAllowed(row.cell(backward))));
  }

  private static boolean isAllowed(String access) {
    return !List.of("", "0", "no", "false", "forbidden", "unknown")
        .contains(access.toLowerCase(Locale.ROOT));
  }

  /** As in pgRouting, a direction with a negative cost does not exist. */
  private static @Nullable Directions byReverseCosts(Table table, CostPicker costs) {
    List<Integer> forward = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      boolean isCost =
          costs.columns().contains(column)
              || ColumnNames.isSurelyACost(table.columns().get(column));
      if (isCost && costs.backward(column) != column) {
        forward.add(column);
      }
    }
    if (forward.isEmpty()) {
      return null;
    }
    List<Integer> backward = forward.stream().map(costs::backward).toList();
    return new Directions(
        List.copyOf(costs.withBackward(forward)),
        row ->
            Travel.of(
                forward.stream().map(row::cell).noneMatch(Directions::isBarred),
                backward.stream()
                    .map(row::cell)
                    .noneMatch(cell -> isBarred(cell) || DecimalMark.isBlank(cell))));
  }

  private static boolean isBarred(String cost) {
    return NEGATIVE.matcher(cost).matches() || DecimalMark.isInfinite(cost);
  }
}
