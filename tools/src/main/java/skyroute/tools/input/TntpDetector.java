package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognizes a TNTP network: metadata in angle brackets, a header after a tilde, and links. */
final class TntpDetector {
  private static final String TIME_IN_HEADER = "free_flow_time";
  private static final List<String> COSTS = List.of("length", "time", "toll");

  /** The columns of a file with no header. */
  private static final List<String> USUAL =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  /** For each of those, the keys by which headers call it. */
  private static final List<String> KEYS =
      List.of(
          "(init|from|tail|a)(node)?",
          "(term|to|head)(node)?|bnode",
          "cap(acity)?",
          "len(gth)?|dist(ance)?",
          "(freeflow|ff|f)?(travel)?time|fftt?",
          "b|alpha",
          "power|beta",
          "(ff|freeflow)?speed(limit)?",
          "tolls?",
          "(link)?type");

  private static final Pattern UNIT = Pattern.compile("\\([^()]*+\\)");

  /** A name in a header that has no tabs, and so may have spaces inside its names. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(init|term|from|to) node|free flow (travel )?time|(critical|ff) speed|speed limit"
              + "|link type|[^\\s;]+");

  private TntpDetector() {}

  static EdgeList recognize(TextFile file, InputOptions options) throws IOException {
    Map<String, Row> metadata = new HashMap<>();
    long end = readMetadata(file, metadata);
    int vertices = count(file, metadata, "NUMBER OF NODES");
    int edges = count(file, metadata, "NUMBER OF LINKS");
    int zones =
        metadata.containsKey("FIRST THRU NODE") ? count(file, metadata, "FIRST THRU NODE") - 1 : 0;
    List<String> columns = new ArrayList<>(columns(file));
    List<String> costs = COSTS.stream().filter(columns::contains).toList();
    if (options.costs().stream().anyMatch(name -> name.endsWith(TIME_IN_HEADER))) {
      columns.replaceAll(name -> name.equals("time") ? TIME_IN_HEADER : name);
    }
    Table table = Table.delimited(file, Separator.SPACES, columns, (int) end, "~");
    EndColumns ends = new EndColumns(0, 1);
    DeclaredSize declared =
        new DeclaredSize(1, vertices, edges, Math.max(0, Math.min(zones, vertices)), end);
    return new EdgeList(table, ends, Export.TNTP, costs, declared.fittedTo(table, ends), false);
  }

  /** The names in the last header above the first link, as many as that link has cells. */
  private static List<String> columns(TextFile file) throws IOException {
    List<String> header = List.of();
    int width = 0;
    try (LineReader lines = new LineReader(file, null)) {
      for (String line = lines.next(); line != null && width == 0; line = lines.next()) {
        String text = line.strip();
        if (text.startsWith("~")) {
          List<String> names = names(text.substring(1));
          header =
              names.indexOf("init_node") == 0 && names.indexOf("term_node") == 1 ? names : header;
        } else if (!text.startsWith("<")) {
          width = LineReader.words(text).size();
        }
      }
    }
    List<String> columns = new ArrayList<>(header);
    for (int i = 0; i < Math.max(width, USUAL.size()); i++) {
      boolean isFree = i < USUAL.size() && !columns.contains(USUAL.get(i));
      if (i == columns.size()) {
        // Later links may be wider than the first, but a cost that it lacks is none.
        boolean exists = isFree && (i < width || width == 0 || !COSTS.contains(USUAL.get(i)));
        columns.add(exists ? USUAL.get(i) : "");
      } else if (isFree && (i == 3 || i == 4) && !USUAL.contains(columns.get(i))) {
        // Every network has a length and a time, here, whatever it calls them.
        columns.set(i, USUAL.get(i));
      }
    }
    return columns;
  }

  private static List<String> names(String header) {
    String text = UNIT.matcher(header).replaceAll("").replace(';', ' ').strip();
    Stream<String> names =
        text.contains("\t")
            ? Arrays.stream(text.split("\t", -1)).map(String::strip)
            : NAME.matcher(text).results().map(MatchResult::group);
    return names.filter(name -> !name.isEmpty()).map(TntpDetector::usualName).toList();
  }

  private static String usualName(String name) {
    for (int i = 0; i < KEYS.size(); i++) {
      if (ColumnNames.key(name).matches(KEYS.get(i))) {
        return USUAL.get(i);
      }
    }
    return name;
  }

  /** Collects each tag's value and line, and returns the line that ends the metadata. */
  private static long readMetadata(TextFile file, Map<String, Row> metadata) throws IOException {
    try (LineReader lines = new LineReader(file, null)) {
      for (Row row = lines.nextWords("~"); row != null; row = lines.nextWords("~")) {
        String line = String.join(" ", row.cells());
        int close = line.indexOf('>');
        if (!line.startsWith("<") || close < 0) {
          throw file.error(
              row.line(),
              "expected TNTP metadata, such as <NUMBER OF NODES> 24, up to <END OF METADATA>,"
                  + " but found "
                  + quote(line));
        }
        String tag = line.substring(1, close).strip().toUpperCase(Locale.ROOT);
        if (tag.equals("END OF METADATA")) {
          return row.line();
        }
        metadata.put(tag, new Row(row.line(), LineReader.words(line.substring(close + 1))));
      }
    }
    throw file.error("there is no <END OF METADATA>; this is not a TNTP network");
  }

  private static int count(TextFile file, Map<String, Row> metadata, String tag) {
    Row value = metadata.get(tag);
    if (value == null) {
      throw file.error("there is no <" + tag + ">; give the network file, *_net.tntp");
    }
    return DeclaredSize.count(file, value.line(), value.cell(0));
  }
}
