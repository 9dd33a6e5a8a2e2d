package skyroute.tools.input;

import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.format.Point;

/** The vertices of a network that is being read from tables, and where they lie. */
final class Vertices {
  private final Network.Builder network;
  private final @Nullable DeclaredSize declared;
  private final LongArrayList points = new LongArrayList();

  Vertices(Network.Builder network, @Nullable DeclaredSize declared) {
    this.network = network;
    this.declared = declared;
  }

  /** The vertex in a cell: one of those declared or, if none are, one that is found or added. */
  int inCell(Table table, Row row, int column) {
    String id = table.required(row, column);
    if (declared != null && declared.vertex(id) < 0) {
      throw table.error(row.line(), column, declared.unknown(id));
    }
    try {
      return declared == null ? network.vertex(id) : declared.vertex(id);
    } catch (SkyrouteException e) {
      throw table.error(row.line(), column, e.getMessage());
    }
  }

  boolean arePlaced() {
    return !points.isEmpty();
  }

  /** A vertex's {@link Point}, or {@link Point#NONE}. */
  long point(int vertex) {
    return vertex < points.size() ? points.getLong(vertex) : Point.NONE;
  }

  /** Places a vertex, unless it has a place already. */
  void place(int vertex, long point) {
    if (point(vertex) == Point.NONE) {
      while (points.size() <= vertex) {
        points.addLong(Point.NONE);
      }
      points.setLong(vertex, point);
      network.coordinate(
          vertex, Point.degrees(Point.latitude(point)), Point.degrees(Point.longitude(point)));
    }
  }
}
