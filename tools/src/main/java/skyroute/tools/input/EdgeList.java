package skyroute.tools.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in which each row is an edge.
 *
 * @param defaultCosts the columns that its format makes costs; empty if the cells must tell
 * @param declared what the file says of its size, if anything
 * @param bareLines whether the file names no vertices, so that {@link LineEnds} numbered them
 */
record EdgeList(
    Table table,
    EndColumns ends,
    Export export,
    List<String> defaultCosts,
    @Nullable DeclaredSize declared,
    boolean bareLines) {

  /** A list with a header, and nothing more to go by. */
  EdgeList(Table table, EndColumns ends) {
    this(table, ends, Export.of(table), List.of(), null, false);
  }

  /** Whether a program wrote it, with whatever attributes it had, and not a person with costs. */
  boolean isExported() {
    return export != Export.UNKNOWN || bareLines || table.separator() == null;
  }
}
