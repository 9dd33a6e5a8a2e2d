package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.tools.input.DimacsReader.Column;
import skyroute.tools.input.DimacsReader.Source;

/** Names the costs in some DIMACS files, and reads those that the options choose. */
final class DimacsCosts {
  private record Offer(Source source, int position) {}

  private final InputOptions options;
  private final List<String> names = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();

  /**
   * Looks at the first arc of each file that may be wanted.
   *
   * @param fileNames the name of each file's cost, which several costs on an arc share and number
   * @param given whether the user wrote any of these names
   */
  DimacsCosts(
      List<Path> files,
      List<String> fileNames,
      boolean given,
      InputOptions options,
      ImportReport report)
      throws IOException {
    this.options = options;
    boolean choosesFiles = !options.costs().isEmpty() && fileNames.containsAll(options.costs());
    for (int i = 0; i < files.size(); i++) {
      String name = fileNames.get(i);
      if (choosesFiles && !options.costs().contains(name)) {
        continue;
      }
      TextFile file = options.text.open(files.get(i), report);
      Source source = new Source(file, DimacsFile.costsOnAnArc(file));
      int count = source.costs();
      if (count > Cost.MAX_COUNT) {
        throw file.error(
            "an arc has %d costs, but the most is %d".formatted(count, Cost.MAX_COUNT));
      }
      for (int position = 0; position < count; position++) {
        offers.add(new Offer(source, position));
        if (count == 1) {
          names.add(name);
        } else if (files.size() == 1 && !given) {
          names.add(options.namesFor(count).get(position));
        } else {
          names.add(name + (position + 1));
        }
      }
      if (count > 1) {
        file.note(
            "each arc has %d costs, named %s"
                .formatted(
                    count, ColumnNames.list(names.subList(names.size() - count, names.size()))));
      }
    }
  }

  Network read(@Nullable TextFile coordinates) throws IOException {
    List<String> chosen = options.costs().isEmpty() ? names : options.costs();
    options.checkNames(chosen);
    List<Source> sources = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (String name : chosen) {
      int at = names.indexOf(name);
      if (at < 0) {
        throw invalid(
            "no file is given for the cost %s; there are %s"
                .formatted(quote(name), ColumnNames.list(names)));
      }
      if (at != names.lastIndexOf(name)) {
        throw invalid("two files are given for the cost " + quote(name) + "; write NAME=FILE");
      }
      Offer offer = offers.get(at);
      if (!sources.contains(offer.source)) {
        sources.add(offer.source);
      }
      Cost cost = new Cost(name, options.unitOf(name, ""), 0);
      columns.add(new Column(cost, sources.indexOf(offer.source), offer.position));
    }
    return DimacsReader.read(sources, columns, coordinates, options.undirected);
  }
}
