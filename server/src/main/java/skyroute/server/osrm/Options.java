package skyroute.server.osrm;

import static skyroute.engine.SkyrouteException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import skyroute.server.osrm.OsrmException.Code;

/** The options of a request, as text, with readers that name the option when they refuse it. */
final class Options {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final int MAX_NUMBER_LENGTH = 40;

  /** The options that add up if they are repeated, each with the separator of its list. */
  private static final Map<String, String> ADDITIVE = Map.of("limit", ";", "exclude", ",");

  private final Map<String, String> values = new HashMap<>();

  /** Reads a decoded query string. Of any other option that is repeated, the last counts. */
  Options(String query, List<String> known) {
    for (String pair : query.split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      int equals = pair.indexOf('=');
      String name = equals < 0 ? pair : pair.substring(0, equals);
      if (!known.contains(name)) {
        throw new OsrmException(
            Code.INVALID_QUERY,
            "unknown option %s; this service takes %s"
                .formatted(quote(name), String.join(", ", known)));
      }
      String value = equals < 0 ? "" : pair.substring(equals + 1);
      String separator = ADDITIVE.get(name);
      values.merge(name, value, (old, next) -> separator == null ? next : old + separator + next);
    }
  }

  /** A finite number, or NaN for any other text. */
  static double decimal(String text) {
    if (text.length() > MAX_NUMBER_LENGTH || !DECIMAL.matcher(text).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  static OsrmException malformed(String name, String value, String wanted) {
    return refused(Code.INVALID_QUERY, name, value, wanted);
  }

  static OsrmException outOfRange(String name, String value, String wanted) {
    return refused(Code.INVALID_OPTIONS, name, value, wanted);
  }

  private static OsrmException refused(Code code, String name, String value, String wanted) {
    return new OsrmException(code, "%s has %s; give %s".formatted(name, quote(value), wanted));
  }

  static OsrmException unsupported(String option, String reason) {
    return new OsrmException(Code.NOT_IMPLEMENTED, option + " is not supported: " + reason);
  }

  /** A whole number that is part of an option's value. */
  static int whole(String name, String text, int least, int most) {
    double value = decimal(text);
    if (value != Math.rint(value)) {
      throw malformed(name, text, "a whole number");
    }
    if (value < least || value > most) {
      throw outOfRange(
          name, text, least + (most == Integer.MAX_VALUE ? " or more" : " to " + most));
    }
    return (int) value;
  }

  @Nullable String text(String name) {
    return values.get(name);
  }

  String text(String name, String absent) {
    return values.getOrDefault(name, absent);
  }

  /** One of some words, of which the first is the default. */
  String choice(String name, String... words) {
    String value = text(name, words[0]);
    if (!List.of(words).contains(value)) {
      throw malformed(name, value, String.join(" or ", words));
    }
    return value;
  }

  boolean flag(String name, boolean absent) {
    return values.containsKey(name) ? choice(name, "true", "false").equals("true") : absent;
  }

  /** A number above 0. */
  double positive(String name, double absent) {
    String text = values.get(name);
    if (text == null) {
      return absent;
    }
    double value = decimal(text);
    if (!(value > 0)) {
      throw refused(
          Double.isNaN(value) ? Code.INVALID_QUERY : Code.INVALID_OPTIONS,
          name,
          text,
          "a number above 0");
    }
    return value;
  }

  /** The elements of a list; none if the option is absent. */
  List<String> list(String name, String separator) {
    String text = values.get(name);
    return text == null ? List.of() : List.of(text.split(separator, -1));
  }

  /** An element for each coordinate, which may be empty; none if the option is absent. */
  List<String> perCoordinate(String name, int count) {
    List<String> elements = list(name, ";");
    if (!elements.isEmpty() && elements.size() != count) {
      throw new OsrmException(
          Code.INVALID_OPTIONS,
          "%s has %d elements for %d coordinates".formatted(name, elements.size(), count));
    }
    return elements;
  }
}
