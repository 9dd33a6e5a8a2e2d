package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import skyroute.engine.Cost;

/** What the name of a column says about it. */
final class ColumnNames {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:-]+");
  private static final Pattern ID = Pattern.compile("(?i:(.*[\\s_.:-])?id)|.*[a-z]I[Dd]");
  private static final Pattern NOT_A_COST =
      Pattern.compile(
          "|#|unnamed\\d*|(f|g|e|oid|osm|edge|link|arc|way|object)id|edge|key|index|row|no|nr"
              + "|name|label|ref|notes?|comments?|description|(link|road)?(type|class)|highway"
              + "|oneway|reversed|reversecost|lanes|(max)?speed(kph|kmh|mph|limit)?|capacity"
              + "|(from|to|start|end)?(lat|lon|lng|latitude|longitude)[12]?|geometry|wkt");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");

  // These three match a name's words. The last noun decides: speed_bumps add up, free_speed not.
  private static final Pattern LABEL =
      Pattern.compile(
          "(.* )?(ids|osm|[fgu]id|idx|code|type|class|category)( \\d+)?"
              + "|(object)?id \\d+|cat|zone|component|layer|z order|year|level 0");
  private static final Pattern RATE =
      Pattern.compile(
          "(?!time |cost )(.* )?(kph|kmh|km h|mph|(max|free)?speed|velocity|capacity"
              + "|(perm|num)?lanes|grade|gradient|slope|incline|bearing|heading|azimuth|width"
              + "|density|ratio|rate)"
              + "( (forward|backward|ab|ba|abs|limit|max|min|avg|mean|pct|percent|m|\\d+)){0,3}"
              + "|.* per (km|m|mi|mile|metre|meter|h|hr|hour)|max ?(height|weight)|vdf .*");
  private static final Pattern FLAG =
      Pattern.compile(
          "(is|has|can) .*|(.* )?(flag|allowed|biway)|(un)?directed|bidirectional|two ?way"
              + "|dir(ection)?|bridge|tunnel|lit|paved|roundabout|closed|active|enabled|access");
  private static final Pattern REVERSE = Pattern.compile("reverse(?: |(?=cost))(.+)|(.+) reverse");
  private static final Pattern SURELY_A_COST =
      Pattern.compile(
          "(cost|weight)\\d*|(travel)?time|duration|dist(ance)?|length|tolls?|price|fare");
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.*\\S)\\s*[(\\[](ms|s|sec|seconds|min|minutes|h|hours|m|metres|meters|km|ft|mi|miles"
              + "|g|kg|l|Wh|kWh|cents|EUR|USD|GBP|CHF|\\p{Sc})[)\\]]");
  private static final int LONGEST_NAME = 200;
  private static final int MOST_LISTED = 24;

  private ColumnNames() {}

  /** A name without the case and punctuation in which spellings differ. */
  static String key(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The position of the first of these keys that names a column; -1 if none does. */
  static int find(List<String> columns, String... keys) {
    List<String> known = columns.stream().map(ColumnNames::key).toList();
    for (String key : keys) {
      if (known.contains(key)) {
        return known.indexOf(key);
      }
    }
    return -1;
  }

  /** The position of the column that a user means by this name, with or without its unit. */
  static int lookUp(List<String> columns, String name) {
    int at = columns.indexOf(name);
    at = at < 0 ? find(columns, key(name)) : at;
    return at < 0 ? find(columns.stream().map(ColumnNames::bare).toList(), key(name)) : at;
  }

  /**
   * Whether the name is that of an id or an attribute: it may hold numbers, but they do not add.
   */
  static boolean isNotACost(String name) {
    return name.length() > LONGEST_NAME
        || ID.matcher(name).matches()
        || NOT_A_COST.matcher(key(name)).matches()
        || LABEL.matcher(words(name)).matches()
        || RATE.matcher(words(name)).matches();
  }

  /** Whether a column of this name says yes or no, if it holds only 0 and 1. */
  static boolean mayBeAFlag(String name) {
    return FLAG.matcher(words(name)).matches();
  }

  /** For each column, that of its cost on the way back, as reverse_cost is for cost; else -1. */
  static int[] reverseColumns(List<String> columns) {
    List<String> names = columns.stream().map(name -> words(bare(name))).toList();
    Map<String, Integer> reverse = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      Matcher parts = REVERSE.matcher(names.get(column));
      if (parts.matches()) {
        reverse.putIfAbsent(parts.group(parts.group(1) == null ? 2 : 1), column);
      }
    }
    return IntStream.range(0, names.size())
        .map(i -> isNotACost(columns.get(i)) ? -1 : reverse.getOrDefault(names.get(i), -1))
        .toArray();
  }

  /** A name as words in lower case, with one space between them. */
  private static String words(String name) {
    return WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a column of this name is meant as a cost, whatever its cells hold. */
  static boolean isSurelyACost(String name) {
    return SURELY_A_COST.matcher(key(bare(name))).matches();
  }

  /** The name and the unit in a header such as {@code time (min)}. */
  static Cost cost(String header) {
    Matcher parts = WITH_UNIT.matcher(header);
    return header.length() <= LONGEST_NAME && parts.matches()
        ? new Cost(parts.group(1), symbol(parts.group(2)), 0)
        : Cost.named(header);
  }

  private static String bare(String header) {
    return header.isBlank() ? header : cost(header).name();
  }

  private static String symbol(String unit) {
    return switch (unit) {
      case "sec", "seconds" -> "s";
      case "minutes" -> "min";
      case "hours" -> "h";
      case "metres", "meters" -> "m";
      case "miles" -> "mi";
      default -> unit;
    };
  }

  /** Names for a message. */
  static String list(Collection<String> names) {
    return names.stream()
        .limit(MOST_LISTED)
        .map(name -> quote(name))
        .collect(Collectors.joining(", ", "", names.size() > MOST_LISTED ? ", ..." : ""));
  }
}
