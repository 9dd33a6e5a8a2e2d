package skyroute.format;

import java.nio.file.Path;

/** A file that cannot be read as an index. The message gives the file, the cause and the remedy. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private FormatException(Path file, String message) {
    super(file + " " + message);
  }

  public static FormatException damaged(Path file, String cause) {
    return new FormatException(file, "is damaged: " + cause + "; copy it again or rebuild it");
  }

  static FormatException notAnIndex(Path file) {
    return new FormatException(
        file, "is not a Skyroute index: it does not start with SKYROUTE; run `skyroute build`");
  }

  static FormatException tooNew(Path file, String cause) {
    return new FormatException(
        file, "is too new: " + cause + "; upgrade Skyroute, or rebuild it with this version");
  }

  static FormatException tooOld(Path file, String cause) {
    return new FormatException(file, "is too old: " + cause + "; rebuild it");
  }
}
