package skyroute.tools.osm;

import java.util.List;
import java.util.Map;
import org.agrona.collections.LongArrayList;

/** Hears the elements of a file. The reader reuses the collections that it passes. */
interface Elements {
  /** What a relation's member is. */
  enum Kind {
    NODE,
    WAY,
    RELATION
  }

  /** A member of a relation. */
  record Member(Kind type, long id, String role) {}

  /** True to hear only nodes, and false to hear only ways and relations. */
  boolean wantsNodes();

  default void node(long id, double latitude, double longitude, Map<String, String> tags) {}

  default void way(long id, LongArrayList nodes, Map<String, String> tags) {}

  default void relation(long id, List<Member> members, Map<String, String> tags) {}
}
