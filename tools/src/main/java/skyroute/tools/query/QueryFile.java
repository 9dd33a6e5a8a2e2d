package skyroute.tools.query;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.QueryLine;

/** Reads the queries of a file: one a line, or a JSON array. A bad one spoils no other. */
public final class QueryFile implements AutoCloseable {
  private static final int MAX_LINE_BYTES = 1 << 20;

  private static final int[] BYTE_ORDER_MARK = {0xEF, 0xBB, 0xBF};

  /** The most white space that is looked through for the start of an array. */
  private static final int MAX_INDENT = 1024;

  private final String name;
  private final ByteArrayOutputStream query = new ByteArrayOutputStream();
  private BufferedInputStream in;
  private boolean started;
  private boolean inArray;
  private boolean ended;
  private int line = 1;

  /** The line on which the last query started. */
  private int queryLine;

  /** Follows just enough of JSON to find where an element of an array ends. */
  private static final class Nesting {
    private int depth;
    private boolean inString;
    private boolean escaped;

    boolean endsElement(int c) {
      if (inString) {
        // No string spans lines, so a lost quote spoils little.
        inString = c != '\n' && (escaped || c != '"');
        escaped = inString && !escaped && c == '\\';
      } else if (depth == 0 && (c == ',' || c == ']')) {
        return true;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        depth = Math.max(0, depth - 1);
      } else {
        inString = c == '"';
      }
      return false;
    }
  }

  /** Opens a file, or standard input for the name {@code -}. */
  public QueryFile(Path file, InputStream standardInput) throws IOException {
    boolean standard = file.toString().equals("-");
    name = standard ? "standard input" : file.toString();
    in = new BufferedInputStream(standard ? standardInput : open(file));
  }

  private static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw SkyrouteException.invalid(file + " is a folder, not a query file");
    }
    // This names the cause by its exception's type; the stream below also works on a pipe.
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    return new FileInputStream(file.toFile());
  }

  /** The next query; null at the end. */
  @Nullable QueryLine next() throws IOException {
    if (!started) {
      start();
    }
    while (!ended) {
      if (readQuery()) {
        return query.size() > MAX_LINE_BYTES
            ? QueryLine.refused("a line may have " + MAX_LINE_BYTES + " bytes")
            : QueryLine.parse(query.toByteArray());
      }
    }
    boolean isCut = inArray;
    inArray = false;
    return isCut ? QueryLine.refused("the array of queries has no closing ]") : null;
  }

  /** Waits for the first bytes, which show the encoding and whether an array follows. */
  private void start() throws IOException {
    started = true;
    in = Utf8Input.of(in);
    in.mark(BYTE_ORDER_MARK.length);
    for (int expected : BYTE_ORDER_MARK) {
      if (in.read() != expected) {
        in.reset();
        break;
      }
    }
    in.mark(2 * MAX_INDENT);
    inArray = afterSpace() == '[' && "{]".indexOf(afterSpace()) >= 0;
    in.reset();
    while (inArray && read() != '[') {
      // The bracket is no part of the first query.
    }
  }

  private int afterSpace() throws IOException {
    int next = in.read();
    for (int count = 1; count < MAX_INDENT && isSpace(next); count++) {
      next = in.read();
    }
    return next;
  }

  /** Reads up to the end of a line or, in an array, of an element. False if that was blank. */
  private boolean readQuery() throws IOException {
    query.reset();
    Nesting nesting = new Nesting();
    for (int next = read(); next >= 0; next = read()) {
      if (inArray ? nesting.endsElement(next) : next == '\n') {
        inArray &= next != ']';
        break;
      }
      if (query.size() == 0 && !isSpace(next)) {
        queryLine = line;
      }
      if ((query.size() > 0 || !isSpace(next)) && query.size() <= MAX_LINE_BYTES) {
        query.write(next);
      }
    }
    return query.size() > 0;
  }

  private int read() throws IOException {
    int next = in.read();
    line += next == '\n' ? 1 : 0;
    ended = next < 0;
    return next;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  /** Whether more has arrived. A writer on a pipe may be waiting for answers before it goes on. */
  boolean hasMoreNow() throws IOException {
    while (in.available() > 0) {
      in.mark(1);
      if (!isSpace(read())) {
        in.reset();
        return true;
      }
    }
    return false;
  }

  /** Reads every request; a bad line, or having none, is an error. */
  public List<QueryRequest> requests(Map<QueryField, Object> defaults) throws IOException {
    List<QueryRequest> requests = new ArrayList<>();
    for (QueryLine each = next(); each != null; each = next()) {
      try {
        requests.add(each.request(defaults));
      } catch (SkyrouteException e) {
        throw SkyrouteException.invalid(name + " line " + queryLine + ": " + e.getMessage());
      }
    }
    if (requests.isEmpty()) {
      throw SkyrouteException.invalid(name + " has no query");
    }
    return requests;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
