package skyroute.engine.place;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import skyroute.engine.IndexInfo;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.format.IndexFile;
import skyroute.format.IndexWriter;

/**
 * The part of an index that users' places refer to. It speaks the network's numbering of vertices
 * and arcs, and its sections do not depend on costs. It is thread-safe.
 */
public final class Places implements AutoCloseable {
  public static final Set<String> SECTIONS = Set.of("ids");

  private final int vertexCount;

  public Places(IndexFile file) {
    vertexCount = file.section("ids").intAt(0);
  }

  public static void write(Network network, IndexWriter writer) throws IOException {
    writer.section("ids", new int[] {network.vertexCount()});
  }

  /** How many vertices users know of. */
  public int vertexCount() {
    return vertexCount;
  }

  public String vertexId(int position) {
    return Integer.toString(position + 1);
  }

  /** Adds the network's vertices at which a route from, or to, the vertex with this id may end. */
  public void resolve(String id, boolean source, Ends ends) {
    try {
      int number = Integer.parseInt(id);
      if (number >= 1 && number <= vertexCount) {
        ends.add(number - 1);
        return;
      }
    } catch (NumberFormatException e) {
      // Reported below.
    }
    throw new SkyrouteException(
        SkyrouteException.Code.NOT_FOUND, "unknown vertex " + SkyrouteException.quote(id));
  }

  public IndexInfo.@Nullable Bounds bounds() {
    return null;
  }

  public String attribution() {
    return "";
  }

  /**
   * Makes a router's reusable trip.
   *
   * @param nowhere a vertex with no arcs, one past the network's last. A trip that passes no vertex
   *     is offered to the solver as a source and a target there.
   */
  public Trip newTrip(int costCount, ArcCosts costs, int nowhere) {
    return new Trip(this, costCount);
  }

  @Override
  public void close() {}
}
