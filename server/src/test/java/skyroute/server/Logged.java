package skyroute.server;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the server logs, until it is closed. */
public final class Logged extends Handler implements AutoCloseable {
  private static final Logger SERVER = Logger.getLogger("skyroute.server");

  public final List<String> lines = new CopyOnWriteArrayList<>();

  public Logged() {
    SERVER.addHandler(this);
  }

  @Override
  public void publish(LogRecord record) {
    lines.add(record.getLevel() + " " + record.getMessage());
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    SERVER.removeHandler(this);
  }
}
