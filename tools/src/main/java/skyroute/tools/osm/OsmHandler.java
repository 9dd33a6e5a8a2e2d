package skyroute.tools.osm;

import java.util.List;
import java.util.Map;
import org.agrona.collections.LongArrayList;

/** Receives the elements of a file. The reader reuses the collections that it passes. */
interface OsmHandler {
  /** What a relation's member is. */
  enum MemberType {
    NODE,
    WAY,
    RELATION
  }

  /** A member of a relation. */
  record Member(MemberType type, long id, String role) {}

  /** True to receive only nodes, and false to receive only ways and relations. */
  boolean wantsNodes();

  default void node(long id, double latitude, double longitude, Map<String, String> tags) {}

  /**
   * A way.
   *
   * @param places the latitude and longitude of each node in turn, or NaN, if the file has them on
   *     its ways; else empty
   */
  default void way(long id, LongArrayList nodes, double[] places, Map<String, String> tags) {}

  default void relation(long id, List<Member> members, Map<String, String> tags) {}

  /** A PBF block that is neither a header nor data. */
  default void unknownBlock(long number, String type) {}

  /** Lets another handler, which wants the same elements, share this one's pass over the file. */
  default OsmHandler and(OsmHandler other) {
    OsmHandler first = this;
    return new OsmHandler() {
      @Override
      public boolean wantsNodes() {
        return first.wantsNodes();
      }

      @Override
      public void node(long id, double latitude, double longitude, Map<String, String> tags) {
        first.node(id, latitude, longitude, tags);
        other.node(id, latitude, longitude, tags);
      }

      @Override
      public void way(long id, LongArrayList nodes, double[] places, Map<String, String> tags) {
        first.way(id, nodes, places, tags);
        other.way(id, nodes, places, tags);
      }

      @Override
      public void relation(long id, List<Member> members, Map<String, String> tags) {
        first.relation(id, members, tags);
        other.relation(id, members, tags);
      }

      @Override
      public void unknownBlock(long number, String type) {
        first.unknownBlock(number, type);
        other.unknownBlock(number, type);
      }
    };
  }
}
