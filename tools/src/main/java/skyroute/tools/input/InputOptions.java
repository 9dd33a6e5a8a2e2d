package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;

/** The options of {@code build} that say how to read its input. */
public final class InputOptions {
  @Option(
      names = "--costs",
      split = ",",
      paramLabel = "NAME",
      description = {
        "The costs to index, in order. NAME=COLUMN renames a column; hops is 1 for each edge.",
        "Default: every column of numbers that add up, or the profile's pair."
      })
  List<String> costs = new ArrayList<>();

  @Option(
      names = "--directed",
      description = "Take each row as one one-way edge, whatever its columns say.")
  boolean directed;

  @Option(names = "--undirected", description = "Let every edge run both ways.")
  boolean undirected;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A table of each vertex's id, latitude and longitude.")
  @Nullable Path nodes;

  @Option(
      names = "--from-column",
      paramLabel = "NAME",
      description = "The column in which edges start, if it has no usual name.")
  @Nullable String fromColumn;

  @Option(names = "--to-column", paramLabel = "NAME", description = "The column in which they end.")
  @Nullable String toColumn;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The header of a table that has none, such as id,from,to,time.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimals",
      split = ",",
      paramLabel = "[NAME=]N",
      description =
          "Round a cost, or all, to N decimal places. Default: all that the data has, if they fit.")
  List<String> decimals = new ArrayList<>();

  @Option(
      names = "--units",
      split = ",",
      paramLabel = "NAME=UNIT",
      description = "The unit of a cost, such as time=s, for display.")
  Map<String, String> units = new LinkedHashMap<>();

  @Mixin TextOptions text = new TextOptions();

  /** Who travels, for a table that tells cars from bikes; null if it was not said. */
  @Nullable String traveller;

  /** Whether costs give up decimals so that the totals of routes fit, and not only each edge. */
  boolean roundsForTotals;

  public List<String> costs() {
    return costs.stream().map(String::strip).toList();
  }

  /** Names for nameless columns: those of --costs if it has one for each. */
  List<String> namesFor(int count) {
    List<String> numbered =
        IntStream.rangeClosed(1, count).mapToObj(i -> count == 1 ? "cost" : "cost" + i).toList();
    List<String> given = costs().stream().filter(name -> !name.equals(CostPicker.HOPS)).toList();
    boolean renames =
        given.stream().noneMatch(name -> name.contains("=") || numbered.contains(name));
    return given.size() == count && renames ? given : numbered;
  }

  /** The columns that the user named as the ends; null if none are named, or one is missing. */
  @Nullable EndColumns namedEnds(List<String> header) {
    if ((fromColumn == null) != (toColumn == null)) {
      throw SkyrouteException.invalid("give both --from-column and --to-column, or neither");
    }
    if (fromColumn == null || toColumn == null) {
      return null;
    }
    int from = ColumnNames.lookUp(header, fromColumn);
    int to = ColumnNames.lookUp(header, toColumn);
    return from >= 0 && to >= 0 && from != to ? new EndColumns(from, to) : null;
  }

  /** The decimals that the user chose for a cost; null if none. */
  @Nullable Integer decimalsOf(String cost) {
    Integer forAll = null;
    for (String choice : decimals) {
      int equals = choice.lastIndexOf('=');
      String digits = choice.substring(equals + 1);
      if (!digits.matches("\\d")) {
        throw SkyrouteException.invalid(
            "--decimals takes 0 to %d, not %s".formatted(Cost.MAX_DECIMALS, quote(digits)));
      }
      if (equals < 0) {
        forAll = Integer.valueOf(digits);
      } else if (choice.substring(0, equals).equals(cost)) {
        return Integer.valueOf(digits);
      }
    }
    return forAll;
  }

  String unitOf(String cost, String otherwise) {
    return units.getOrDefault(cost, otherwise);
  }

  /** Fails if an option speaks of a cost that is not among these. */
  void checkNames(List<String> names) {
    List<String> named = new ArrayList<>(units.keySet());
    decimals.stream()
        .filter(choice -> choice.contains("="))
        .forEach(choice -> named.add(choice.substring(0, choice.lastIndexOf('='))));
    for (String name : named) {
      if (!names.contains(name)) {
        throw SkyrouteException.invalid(
            "--decimals or --units names %s, but the costs are %s"
                .formatted(quote(name), ColumnNames.list(names)));
      }
    }
  }
}
