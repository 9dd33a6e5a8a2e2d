package skyroute.tools.input;

import java.util.List;
import java.util.Set;

/** The program that wrote a table, as its columns show, and what follows from that. */
enum Export {
  UNKNOWN(""),
  TNTP("TNTP"),
  OSM2PGROUTING("osm2pgrouting"),
  PGROUTING("pgRouting"),
  OSM4ROUTING("osm4routing"),
  /** Each direction of a street has its own row. */
  OSMNX("OSMnx"),
  /** A street has one row, in which from and to give its direction, and u and v do not. */
  OSMNX_UNDIRECTED("OSMnx, undirected"),
  GMNS("GMNS"),
  DODGR("dodgr");

  final String title;

  Export(String title) {
    this.title = title;
  }

  static Export of(Table table) {
    Set<String> keys = Set.copyOf(table.columns().stream().map(ColumnNames::key).toList());
    if (keys.containsAll(List.of("sourceosm", "lengthm", "costs", "reversecosts"))) {
      return OSM2PGROUTING;
    } else if (keys.containsAll(List.of("source", "target", "cost", "reversecost"))) {
      return PGROUTING;
    } else if (keys.containsAll(List.of("source", "target", "carforward", "carbackward"))) {
      return OSM4ROUTING;
    } else if (table.columns().stream().anyMatch("osmid"::equalsIgnoreCase)
        && (table.find("key", "reversed") >= 0
            || keys.containsAll(List.of("directed", "oneway")))) {
      boolean hasTwoPairs = table.find("u", "source") >= 0 && keys.contains("from");
      return hasTwoPairs && keys.contains("to") ? OSMNX_UNDIRECTED : OSMNX;
    } else if (keys.containsAll(List.of("linkid", "tonodeid"))) {
      return GMNS;
    } else if (keys.containsAll(List.of("initnode", "freeflowtime", "b", "power"))) {
      return TNTP;
    }
    return keys.contains("dweighted") ? DODGR : UNKNOWN;
  }

  /** Whether a column is known to hold numbers that are no costs. */
  boolean isNotACost(String column) {
    String key = ColumnNames.key(column);
    return switch (this) {
      // Its length and cost are in degrees.
      case OSM2PGROUTING -> Set.of("length", "cost", "priority").contains(key);
      case OSM4ROUTING -> key.matches("foot|train|(car|bike)(forward|backward)");
      case TNTP -> key.matches("b|power");
      case GMNS -> key.matches("parentlin|jurisdicti(on)?");
      case DODGR -> Set.of("geomnum", "edge", "object", "dz").contains(key);
      default -> false;
    };
  }

  /** The unit that the program gives a column; empty if it is not fixed. */
  String unit(String column) {
    String key = ColumnNames.key(column);
    return switch (this) {
      case OSM2PGROUTING -> unit(key, "lengthm", "costs");
      case OSM4ROUTING, OSMNX, OSMNX_UNDIRECTED -> unit(key, "length", "traveltime");
      case DODGR -> unit(key, "d", "time");
      default -> "";
    };
  }

  private static String unit(String key, String inMetres, String inSeconds) {
    return key.equals(inMetres) ? "m" : key.equals(inSeconds) ? "s" : "";
  }

  /** Whether a two-way street has a row for each direction, whatever its oneway cell says. */
  boolean listsBothDirections() {
    return this == OSMNX || this == DODGR;
  }

  /** Whether each row is a piece of the OSM way in its osm_id cell, in the order of its nodes. */
  boolean followsWays() {
    return this == OSM2PGROUTING || this == OSM4ROUTING;
  }

  boolean isFromOpenStreetMap() {
    return followsWays() || this == OSMNX || this == OSMNX_UNDIRECTED;
  }
}
