package skyroute.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an index holds. */
public interface IndexInfo {
  /** A box of coordinates, in degrees. */
  record Bounds(double south, double west, double north, double east) {}

  /** A digest of the file's contents: equal builds have equal ids. */
  String buildId();

  int formatVersion();

  long fileBytes();

  /** The bytes of each section, by name, in file order. */
  Map<String, Long> sectionBytes();

  List<Cost> costs();

  int vertices();

  int edges();

  /** Vertices that have a full label. */
  int labelledVertices();

  long labelEntries();

  long shortcutEntries();

  /** Vertices that were left uncontracted. */
  int coreVertices();

  /** The methods that it can serve, without {@link Method#AUTO}. */
  List<Method> methods();

  /** Sentences that say how deep the build went, and why. */
  List<String> notes();

  /** Null where there are no coordinates. */
  @Nullable Bounds bounds();

  /** The credit that the source data asks for; empty if none. */
  String attribution();
}
