package skyroute.tools.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;

/** Finds how a file's text is encoded. */
final class EncodingDetector {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int CHUNK = 1 << 14;

  /** The first bytes of files that get mistaken for text, and what to do with them. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive or a workbook; unpack it, or save the sheet as CSV",
          "\320\317\21\340", "a workbook; save the sheet as CSV",
          "BZh9", "compressed with bzip2; unpack it, or use gzip",
          "\3757zXZ", "compressed with xz; unpack it, or use gzip",
          "(\265/\375", "compressed with zstd; unpack it, or use gzip",
          "PAR1\25", "a Parquet file; export it as CSV",
          "\0\0\47\12\0\0",
              "a shapefile; convert it with `ogr2ogr -t_srs EPSG:4326 OUT.geojson IN.shp`",
          "SQLite f",
              "a GeoPackage or a database; convert its edges with `ogr2ogr -t_srs EPSG:4326 OUT.geojson IN LAYER`",
          "SKYROUTE", "an index already");

  private EncodingDetector() {}

  /**
   * The outcome of decoding a file.
   *
   * @param badLine the first line that does not decode; 0 if all do
   * @param beyondAscii whether anything but ASCII did decode
   */
  private record Decoding(long badLine, boolean beyondAscii) {}

  static Charset find(
      Path path, TextFile.Source source, @Nullable Charset given, ImportReport report)
      throws IOException {
    String start;
    try (InputStream in = TextFile.bytes(source, Progress.SILENT, "")) {
      start = new String(in.readNBytes(8), ISO_8859_1);
    }
    NOT_TEXT.forEach(
        (magic, what) -> {
          if (start.startsWith(magic)) {
            throw SkyrouteException.invalid(path + " is " + what);
          }
        });
    Charset known = given == null ? marked(start) : given;
    Charset charset = known == null ? UTF_8 : known;
    Decoding trial = decode(source, charset);
    if (trial.badLine == 0) {
      return charset;
    }
    // A file with some real UTF-8 in it is damaged or mixed, and no one code page reads it right.
    if (known == null && !trial.beyondAscii && decode(source, WINDOWS).badLine == 0) {
      report.note(
          "%s: line %d is not UTF-8, so the file is read as Windows-1252; --encoding names another"
              .formatted(path, trial.badLine));
      return WINDOWS;
    }
    throw SkyrouteException.invalid(
        "%s, line %d: not %s text; save the file as UTF-8, or name its encoding with --encoding"
            .formatted(path, trial.badLine, charset.name()));
  }

  /** The encoding shown by a byte-order mark, or by the zero bytes of ASCII in UTF-16. */
  private static @Nullable Charset marked(String start) {
    if (start.startsWith("\357\273\277")) {
      return UTF_8;
    } else if (start.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("(?s)(\377\376|[^\0]\0[^\0]\0).*")) {
      return UTF_16LE;
    } else if (start.matches("(?s)(\376\377|\0[^\0]\0[^\0]).*")) {
      return UTF_16BE;
    }
    return null;
  }

  private static Decoding decode(TextFile.Source source, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    CharBuffer chars = CharBuffer.allocate(CHUNK);
    long line = 1;
    long badLine = 0;
    boolean beyondAscii = false;
    char previous = 0;
    try (InputStream in = TextFile.bytes(source, Progress.SILENT, "")) {
      for (boolean end = false; !end; ) {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        end = count < 0;
        bytes.limit(bytes.position() + Math.max(0, count)).position(0);
        CoderResult result;
        do {
          result = decoder.decode(bytes, chars.clear(), end);
          for (int i = 0; i < chars.position(); i++) {
            char c = chars.get(i);
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            beyondAscii |= c > Byte.MAX_VALUE;
            previous = c;
          }
          if (result.isError()) {
            badLine = badLine == 0 ? line : badLine;
            bytes.position(bytes.position() + result.length());
          }
        } while (!result.isUnderflow());
        bytes.compact();
      }
    }
    return new Decoding(badLine, beyondAscii);
  }
}
