package skyroute.tools.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;

/** A text file, plain or gzip, that is known to decode. It can be read any number of times. */
record TextFile(Path path, Source source, Charset charset, ImportReport report) {
  private static final int BUFFER = 1 << 16;

  /** Opens the bytes as they are stored, and reports its progress through them. */
  interface Source {
    InputStream open(Progress progress, String stage) throws IOException;
  }

  /** Checks a whole file against the given encoding, or finds its encoding. */
  static TextFile of(Path path, @Nullable Charset given, ImportReport report) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    if (!Files.isRegularFile(path)) {
      throw SkyrouteException.invalid(
          path + " is not a regular file; input is read twice, so save a pipe to a file first");
    }
    Source file =
        (progress, stage) -> {
          long size = Files.size(path);
          return new ProgressStream(Files.newInputStream(path), progress, stage, size);
        };
    return of(path, file, given, report);
  }

  /** The same for what was read from a file that may since have changed. */
  static TextFile of(Path path, byte[] content, ImportReport report) throws IOException {
    return of(path, (progress, stage) -> new ByteArrayInputStream(content), null, report);
  }

  private static TextFile of(Path path, Source source, @Nullable Charset given, ImportReport report)
      throws IOException {
    try {
      return new TextFile(path, source, EncodingDetector.find(path, source, given, report), report);
    } catch (ZipException | EOFException e) {
      throw SkyrouteException.invalid(
          path + " is a damaged or incomplete gzip file; copy it again");
    }
  }

  /** The bytes of a file, inflated if it is gzip. */
  static InputStream bytes(Source source, Progress progress, String stage) throws IOException {
    InputStream in = new BufferedInputStream(source.open(progress, stage), BUFFER);
    try {
      in.mark(2);
      boolean gzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return gzip ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Reads the text without its byte-order mark, and reports progress under the given verb. */
  Reader open(@Nullable String verb) throws IOException {
    Progress progress = verb == null ? Progress.SILENT : report.progress();
    InputStream in = bytes(source, progress, verb + " " + path.getFileName());
    PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset));
    int first = reader.read();
    if (first >= 0 && first != '\uFEFF') {
      reader.unread(first);
    }
    return reader;
  }

  void note(String sentence) {
    report.note(path + ": " + sentence);
  }

  SkyrouteException error(String cause) {
    return SkyrouteException.invalid(path + ": " + cause);
  }

  SkyrouteException error(long line, String cause) {
    return SkyrouteException.invalid(path + ", line " + line + ": " + cause);
  }

  private static final class ProgressStream extends FilterInputStream {
    private final Progress progress;
    private final String stage;
    private final long size;
    private long done;

    ProgressStream(InputStream in, Progress progress, String stage, long size) {
      super(in);
      this.progress = progress;
      this.stage = stage;
      this.size = size;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      done += Math.max(0, count);
      progress.report(stage, done, size);
      return count;
    }
  }
}
