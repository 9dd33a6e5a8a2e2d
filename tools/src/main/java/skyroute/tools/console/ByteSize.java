package skyroute.tools.console;

import static skyroute.engine.SkyrouteException.quote;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Sizes as people write them: 500M is 500,000,000 bytes, and 2GiB is 2^31. */
public final class ByteSize implements ITypeConverter<Long> {
  private static final String PREFIXES = "KMGT";
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,18}(?:\\.\\d{1,9})?) ?(?:([KMGT])(I?))?B?");

  @Override
  public Long convert(String text) {
    Matcher parts = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new TypeConversionException(quote(text) + " is not a size such as 500M or 1.5G");
    }
    BigDecimal bytes = new BigDecimal(parts.group(1));
    if (parts.group(2) != null) {
      BigDecimal step = BigDecimal.valueOf(parts.group(3).isEmpty() ? 1000 : 1024);
      bytes = bytes.multiply(step.pow(PREFIXES.indexOf(parts.group(2)) + 1));
    }
    return bytes.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  public static String format(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    int prefix = 0;
    double value = bytes / 1000.0;
    for (; value >= 999.95 && prefix < PREFIXES.length() - 1; prefix++) {
      value /= 1000;
    }
    return String.format(Locale.ROOT, "%.1f %cB", value, "kMGT".charAt(prefix));
  }
}
