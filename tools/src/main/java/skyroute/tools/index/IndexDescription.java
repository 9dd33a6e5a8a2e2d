package skyroute.tools.index;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.tools.console.ByteSize;
import skyroute.tools.console.Text;

/** An index described for people. */
final class IndexDescription {
  private IndexDescription() {}

  static void print(IndexInfo info, PrintWriter out) {
    line(out, "graph", "%,d vertices, %,d edges".formatted(info.vertices(), info.edges()));
    line(out, "costs", info.costs().stream().map(cost -> describe(cost)).collect(joining(", ")));
    line(out, "methods", info.methods().stream().map(Method::toString).collect(joining(", ")));
    line(out, "size", ByteSize.format(info.fileBytes()));
    line(out, "build id", info.buildId());
    IndexInfo.Bounds box = info.bounds();
    if (box != null) {
      String southWest = "@%.5f,%.5f".formatted(box.south(), box.west());
      line(out, "bounds", "%s to @%.5f,%.5f".formatted(southWest, box.north(), box.east()));
    }
    if (!info.attribution().isEmpty()) {
      line(out, "data", info.attribution());
    }
    lines(out, "notes", info.notes());
  }

  /** What only {@code info} adds. */
  static void printDetails(IndexInfo info, PrintWriter out) {
    line(out, "shortcuts", "%,d entries".formatted(info.shortcutEntries()));
    long entries = info.labelEntries();
    line(out, "labels", "%,d entries on %,d vertices".formatted(entries, info.labelledVertices()));
    line(out, "core", "%,d vertices".formatted(info.coreVertices()));
    line(out, "format", "version " + info.formatVersion());
    List<String> sections = new ArrayList<>();
    info.sectionBytes()
        .forEach((name, bytes) -> sections.add("%-24s%9s".formatted(name, ByteSize.format(bytes))));
    lines(out, "sections", sections);
  }

  private static String describe(Cost cost) {
    List<String> facts = new ArrayList<>();
    if (!cost.unit().isEmpty()) {
      facts.add(cost.unit());
    }
    if (cost.decimals() > 0) {
      facts.add("to " + cost.value(1).toPlainString());
    }
    return facts.isEmpty() ? cost.name() : cost.name() + " (" + String.join(", ", facts) + ")";
  }

  private static void lines(PrintWriter out, String heading, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      line(out, i == 0 ? heading : "", values.get(i));
    }
  }

  static void line(PrintWriter out, String heading, String value) {
    out.printf("  %-11s%s%n", heading, Text.printable(value));
  }
}
