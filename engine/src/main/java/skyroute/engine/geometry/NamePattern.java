package skyroute.engine.geometry;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What someone typed, to be found in names whatever the case, accents and order of its words. */
final class NamePattern {
  /** How well a name fits, from the best down. */
  enum Fit {
    EQUAL,
    WHOLE_WORDS,
    STARTS_OF_WORDS,
    PARTS_OF_WORDS,
    NONE
  }

  private final String joined;
  private final List<String> words;

  NamePattern(String text) {
    String folded = fold(text);
    joined = folded.replace(" ", "");
    words = Arrays.stream(folded.split(" ", -1)).filter(w -> !w.isEmpty()).distinct().toList();
  }

  /** A name fits as well as it does for the word that fits worst. */
  Fit fit(String name) {
    if (words.isEmpty()) {
      return Fit.NONE;
    }
    String folded = fold(name);
    if (folded.replace(" ", "").equals(joined)) {
      return Fit.EQUAL;
    }
    if (!words.stream().allMatch(folded::contains)) {
      return Fit.NONE;
    }
    if (words.stream().allMatch(word -> folded.contains(" " + word + " "))) {
      return Fit.WHOLE_WORDS;
    }
    return words.stream().allMatch(word -> folded.contains(" " + word))
        ? Fit.STARTS_OF_WORDS
        : Fit.PARTS_OF_WORDS;
  }

  /** Small plain letters and digits, with a space for any other sign and at both ends. */
  private static String fold(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder(" ");
    for (int at = 0; at < plain.length(); ) {
      int letter = plain.codePointAt(at);
      at += Character.charCount(letter);
      // Unicode does not take these apart.
      switch (letter) {
        case 'ß' -> folded.append("ss");
        case 'æ' -> folded.append("ae");
        case 'œ' -> folded.append("oe");
        case 'ø' -> folded.append('o');
        case 'ł' -> folded.append('l');
        case 'đ' -> folded.append('d');
        case 'ı' -> folded.append('i');
        case 'ς' -> folded.append('σ');
        default -> {
          if (Character.getType(letter) != Character.NON_SPACING_MARK) {
            boolean isOfWord = Character.isAlphabetic(letter) || Character.isDigit(letter);
            folded.appendCodePoint(isOfWord ? letter : ' ');
          }
        }
      }
    }
    return folded.append(' ').toString();
  }
}
