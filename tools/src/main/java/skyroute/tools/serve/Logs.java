package skyroute.tools.serve;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/**
 * Sends the logs of the server and its libraries to one writer, a line each, until it is closed.
 */
public final class Logs extends Handler implements AutoCloseable {
  /** The form of a line. */
  public enum Format {
    TEXT,
    JSON
  }

  private static final Logger ROOT = Logger.getLogger("");

  /** gRPC warns of every misbehaving client, so any client could fill the log. */
  private static final Logger GRPC = Logger.getLogger("io.grpc");

  private final PrintWriter out;
  private final Format format;
  private final List<Handler> earlier = List.of(ROOT.getHandlers());

  private Logs(PrintWriter out, Format format) {
    this.out = out;
    this.format = format;
  }

  public static Logs sendTo(PrintWriter out, Format format) {
    Logs logs = new Logs(out, format);
    logs.earlier.forEach(ROOT::removeHandler);
    ROOT.addHandler(logs);
    GRPC.setLevel(Level.SEVERE);
    return logs;
  }

  @Override
  public void publish(LogRecord record) {
    int severity = record.getLevel().intValue();
    boolean ours = String.valueOf(record.getLoggerName()).startsWith("skyroute");
    if (!ours && severity < Level.WARNING.intValue()) {
      return;
    }
    String level =
        severity >= Level.SEVERE.intValue()
            ? "error"
            : severity >= Level.WARNING.intValue() ? "warning" : "info";
    String time = record.getInstant().truncatedTo(ChronoUnit.MILLIS).toString();
    String message = String.valueOf(new SimpleFormatter().formatMessage(record));
    StringWriter trace = new StringWriter();
    if (record.getThrown() != null) {
      record.getThrown().printStackTrace(new PrintWriter(trace));
    }
    if (format == Format.TEXT) {
      String line = time + " " + level + ": " + message.replaceAll("\\p{Cc}+", " ");
      out.println((line + System.lineSeparator() + trace).stripTrailing());
      return;
    }
    JsonObject line = new JsonObject();
    line.addProperty("time", time);
    line.addProperty("level", level);
    line.addProperty("logger", record.getLoggerName());
    line.addProperty("message", message);
    if (record.getThrown() != null) {
      line.addProperty("trace", trace.toString());
    }
    out.println(line);
  }

  @Override
  public void flush() {
    out.flush();
  }

  @Override
  public void close() {
    ROOT.removeHandler(this);
    earlier.forEach(ROOT::addHandler);
  }
}
