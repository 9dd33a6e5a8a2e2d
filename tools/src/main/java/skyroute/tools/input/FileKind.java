package skyroute.tools.input;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** The syntax of a file, as its first characters or its name show. */
enum FileKind {
  TEXT,
  XML,
  JSON;

  private static final int PREFIX = 1024;

  /** A bare angle bracket is not enough, as the ids in an edge list may start with one. */
  private static final Pattern XML_START =
      Pattern.compile(
          "\\s*+<(\\?xml|!--|!DOCTYPE|(graphml|gexf|osm|net|network|kml|gpx)(>\\s*<|\\s+\\S+=))");

  private static final Pattern JSON_START = Pattern.compile("[\\s\\x1e]*+(\\[\\s*+)?\\{\\s*+[\"}]");

  static FileKind of(TextFile file) throws IOException {
    char[] start = new char[PREFIX];
    try (Reader reader = file.open(null)) {
      int length = 0;
      for (int count = 0; count >= 0 && length < PREFIX; ) {
        count = reader.read(start, length, PREFIX - length);
        length += Math.max(0, count);
      }
      String text = new String(start, 0, length);
      if (XML_START.matcher(text).lookingAt() || InputFiles.hasExtension(file.path(), "graphml")) {
        return XML;
      }
      boolean isNamedJson = InputFiles.hasExtension(file.path(), "geojson");
      return isNamedJson || JSON_START.matcher(text).lookingAt() ? JSON : TEXT;
    }
  }
}
