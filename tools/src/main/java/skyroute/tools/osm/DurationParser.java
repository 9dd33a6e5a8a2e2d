package skyroute.tools.osm;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of a ferry's {@code duration}. */
final class DurationParser {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,4})(?::(\\d\\d)(?::(\\d\\d))?)?");
  private static final Pattern SPELLED =
      Pattern.compile(
          "(?:(\\d{1,3}(?:\\.\\d{1,2})?) ?h(?:ours?)?)? ?(?:(\\d{1,4}) ?(?:m|mins?|minutes)?)?");

  private DurationParser() {}

  /** The seconds of each usable duration in a list such as {@code 2:30;3:30}, or a range. */
  static double[] durations(String value) {
    return Arrays.stream(value.split(";|(?<=\\d) ?[-–] ?", -1))
        .mapToDouble(part -> duration(part.strip()))
        .filter(seconds -> !Double.isNaN(seconds))
        .toArray();
  }

  /** Reads minutes, H:MM, H:MM:SS, "1 h 30 min" or ISO 8601 as seconds; NaN if unusable. */
  private static double duration(String value) {
    double seconds;
    Matcher clock = CLOCK.matcher(value);
    Matcher spelled = SPELLED.matcher(value);
    if (clock.matches()) {
      seconds = 60 * Double.parseDouble(clock.group(1));
      if (clock.group(2) != null) {
        seconds = 60 * (seconds + Double.parseDouble(clock.group(2)));
        seconds += clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
      }
    } else if (spelled.matches()) {
      seconds = spelled.group(1) == null ? 0 : 3600 * Double.parseDouble(spelled.group(1));
      seconds += spelled.group(2) == null ? 0 : 60 * Double.parseDouble(spelled.group(2));
    } else {
      try {
        seconds = (double) Duration.parse(value).toSeconds();
      } catch (DateTimeParseException e) {
        return Double.NaN;
      }
    }
    return seconds > 0 && seconds < Duration.ofDays(30).toSeconds() ? seconds : Double.NaN;
  }
}
