package skyroute.engine.ids;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import skyroute.engine.SkyrouteException;

/** Ids that are probably one place written two ways, such as Bern and bern, or 7 and 7.0. */
public final class LookAlikes {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(0|[1-9]\\d*)(\\.0*)?");
  private static final int MOST_ZEROS = 12;

  private LookAlikes() {}

  /** An id without what look-alikes differ in: case, Unicode form, zeros and a final point. */
  public static String plainForm(String id) {
    if (IdList.parseNumber(id) != IdList.NOT_A_NUMBER) {
      return id;
    }
    String form = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
    Matcher number = WHOLE_NUMBER.matcher(form);
    if (number.matches()) {
      return number.group(1);
    }
    return form.endsWith(".") ? form.substring(0, form.length() - 1) : form;
  }

  /** A question that offers the stored look-alike of an unknown id; empty if none is found. */
  public static Optional<String> suggest(String id, Ids ids, int count) {
    if (!IdList.isLegal(id)) {
      return Optional.empty();
    }
    String plain = plainForm(id);
    Optional<String> found = spellings(id, plain).filter(s -> ids.vertex(s) >= 0).findFirst();
    if (found.isEmpty() && ids instanceof TextIds texts) {
      found = Optional.ofNullable(texts.byPlainForm(count).get(plain));
    }
    return found.map(
        other ->
            "did you mean %s%s?"
                .formatted(
                    SkyrouteException.quote(other),
                    composed(other).equals(composed(id))
                        ? ", whose accents are encoded differently"
                        : ""));
  }

  /** The usual ways to write an id, which can be looked up however many ids there are. */
  private static Stream<String> spellings(String id, String plain) {
    String capital =
        plain.isEmpty() ? "" : plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1);
    return Stream.concat(
        Stream.of(id.strip(), plain, plain + ".0", capital, plain.toUpperCase(Locale.ROOT))
            .flatMap(s -> Stream.of(composed(s), Normalizer.normalize(s, Normalizer.Form.NFD))),
        IntStream.rangeClosed(1, MOST_ZEROS)
            .mapToObj(zeros -> "0".repeat(zeros) + plain)
            .filter(WHOLE_NUMBER.asMatchPredicate()));
  }

  private static String composed(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFC);
  }
}
