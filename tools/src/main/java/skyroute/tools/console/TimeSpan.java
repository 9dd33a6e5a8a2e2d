package skyroute.tools.console;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import skyroute.engine.SkyrouteException;

/** Reads an option such as {@code 250ms}, {@code 1.5s}, {@code 5m} or {@code 1h}. */
public final class TimeSpan implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    Matcher parts = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?)(ms|s|m|h)").matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException(
          SkyrouteException.quote(text) + " is not a time, such as 250ms, 30s, 5m or 1h");
    }
    long micros =
        switch (parts.group(2)) {
          case "ms" -> 1_000;
          case "s" -> 1_000_000;
          case "m" -> 60_000_000;
          default -> 3_600_000_000L;
        };
    return Duration.ofNanos(1000)
        .multipliedBy(new BigDecimal(parts.group(1)).multiply(new BigDecimal(micros)).longValue());
  }
}
