package skyroute.engine.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import skyroute.engine.SkyrouteException;
import skyroute.format.IndexWriter;
import skyroute.format.TextIdView;

/**
 * The off-heap map from text ids to vertices, and the only class that loads Chronicle Map.
 * Chronicle opens files only for writing, so it works on a private copy in the temporary folder.
 */
final class IdDictionary implements AutoCloseable {
  /** Readers lock a segment, so there are several. The number must not depend on the machine. */
  private static final int MAX_SEGMENTS = 64;

  private static final int IDS_PER_SEGMENT = 1 << 14;

  /** Room to grow, taken only if the lengths of the ids defeat Chronicle's estimate. */
  private static final int MAX_GROWTH = 16;

  /** What Chronicle needs of the JDK's internals. */
  private static final String JVM_FLAGS =
      "--add-opens java.base/jdk.internal.misc=ALL-UNNAMED"
          + " --add-opens java.base/sun.nio.ch=ALL-UNNAMED"
          + " --add-opens java.base/java.nio=ALL-UNNAMED"
          + " --add-opens java.base/java.lang=ALL-UNNAMED"
          + " --add-opens java.base/java.lang.reflect=ALL-UNNAMED"
          + " --add-opens java.base/java.io=ALL-UNNAMED"
          + " --add-opens java.base/java.util=ALL-UNNAMED"
          + " --add-opens jdk.compiler/com.sun.tools.javac=ALL-UNNAMED"
          + " --add-exports java.base/jdk.internal.ref=ALL-UNNAMED"
          + " --add-exports jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED";

  /** Held here, because the logging system would forget the level of a logger that nobody holds. */
  private static final Logger CHRONICLE_LOG = Logger.getLogger("net.openhft");

  private final ChronicleMap<byte[], Integer> map;

  private IdDictionary(ChronicleMap<byte[], Integer> map) {
    this.map = map;
  }

  static void write(IndexWriter writer, List<String> ids) throws IOException {
    prepare();
    long bytes = ids.stream().mapToLong(id -> id.getBytes(UTF_8).length).sum();
    int segments = Math.max(1, Math.min(MAX_SEGMENTS, ids.size() / IDS_PER_SEGMENT));
    Path file = temporaryFile();
    try {
      try (ChronicleMap<byte[], Integer> map =
          builder()
              .entries(ids.size())
              .averageKeySize((double) bytes / ids.size())
              .actualSegments(Integer.highestOneBit(segments))
              .maxBloatFactor(MAX_GROWTH)
              .checksumEntries(false)
              .createPersistedTo(file.toFile())) {
        for (int vertex = 0; vertex < ids.size(); vertex++) {
          map.put(ids.get(vertex).getBytes(UTF_8), vertex);
        }
      }
      TextIdView.write(writer, ids, file);
    } finally {
      discard(file);
    }
  }

  static IdDictionary open(TextIdView view) {
    prepare();
    Path file = temporaryFile();
    try {
      view.copyMap(file);
      return new IdDictionary(builder().createPersistedTo(file.toFile()));
    } catch (IOException e) {
      throw noRoom(e);
    } finally {
      // The mapping outlives the name, so even a killed process leaves nothing behind.
      discard(file);
    }
  }

  /** With its exit hook, Chronicle would close the map under the calls that are being drained. */
  private static ChronicleMapBuilder<byte[], Integer> builder() {
    return ChronicleMapBuilder.of(byte[].class, Integer.class).skipCloseOnExitHook(true);
  }

  /** Says what is missing before Chronicle fails obscurely for want of it, and keeps it quiet. */
  private static void prepare() {
    Optional<Module> compiler = ModuleLayer.boot().findModule("jdk.compiler");
    if (compiler.isEmpty()) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "text vertex ids need a full JDK, and this Java has no compiler; set JAVA_HOME to a JDK");
    }
    Module self = IdDictionary.class.getModule();
    if (!compiler.get().isExported("com.sun.tools.javac.file", self)
        || !Object.class.getModule().isOpen("java.lang.reflect", self)) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "text vertex ids need more JVM flags; start java with " + JVM_FLAGS);
    }
    if (CHRONICLE_LOG.getLevel() == null) {
      CHRONICLE_LOG.setLevel(Level.SEVERE);
    }
    System.getProperties()
        .putIfAbsent("system.properties", "skyroute/engine/ids/chronicle.properties");
  }

  private static Path temporaryFile() {
    try {
      return Files.createTempFile("skyroute-ids-", ".map");
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static void discard(Path file) {
    if (!file.toFile().delete()) {
      file.toFile().deleteOnExit();
    }
  }

  private static SkyrouteException noRoom(IOException cause) {
    return new SkyrouteException(
        SkyrouteException.Code.RESOURCE_EXHAUSTED,
        ("text vertex ids need a temporary file, and %s is full or cannot be written;"
                + " name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER")
            .formatted(System.getProperty("java.io.tmpdir")),
        cause);
  }

  int vertex(String id) {
    Integer vertex = map.get(id.getBytes(UTF_8));
    return vertex == null ? -1 : vertex;
  }

  @Override
  public void close() {
    map.close();
  }
}
