package skyroute.tools.console;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * A command's standard streams. A command gets them in a field {@code @ParentCommand Console}, and
 * never touches {@code System.out}, so that tests can run it in process.
 */
public interface Console {
  InputStream in();

  /** Results, in UTF-8. It is buffered, and flushed when the command ends. */
  PrintWriter out();

  /** Progress and logs, in UTF-8. It is flushed by each {@code println}. */
  PrintWriter err();

  /** Whether a person is watching {@link #err} on a terminal. */
  boolean interactive();
}
