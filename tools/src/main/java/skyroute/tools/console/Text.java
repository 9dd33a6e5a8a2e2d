package skyroute.tools.console;

import java.util.regex.Pattern;

/** Text for a terminal. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private Text() {}

  /** One line with no control characters, so that a user's text cannot drive the terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** One word of a command that the user may paste into a shell. */
  public static String shellWord(String text) {
    return PLAIN_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
