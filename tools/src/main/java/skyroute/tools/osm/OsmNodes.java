package skyroute.tools.osm;

import java.util.Arrays;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.tools.osm.Profile.NodeEffect;

/** The nodes that roads name, numbered in the order of their ids. The second pass fills it. */
final class OsmNodes implements OsmHandler {
  /** A packed coordinate that is not known. */
  static final long NOWHERE = Long.MIN_VALUE;

  private static final double UNITS_PER_DEGREE = 1e7;
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;
  private static final int MISSING = Integer.MIN_VALUE;

  private final OsmFile file;
  private final Profile profile;
  private final long[] ids;
  private final int[] latitudes;
  private final int[] longitudes;
  private final Int2ObjectHashMap<NodeEffect> effects = new Int2ObjectHashMap<>();
  private final Int2ObjectHashMap<String> exits = new Int2ObjectHashMap<>();

  /** Where the last search ended. Files are usually sorted, so the next one ends here too. */
  private int cursor;

  /** Takes over an array of ids, which may repeat. */
  OsmNodes(long[] named, OsmFile file, Profile profile) {
    this.file = file;
    this.profile = profile;
    Arrays.sort(named);
    int count = 0;
    for (long id : named) {
      if (count == 0 || id != named[count - 1]) {
        named[count++] = id;
      }
    }
    ids = Arrays.copyOf(named, count);
    latitudes = new int[count];
    longitudes = new int[count];
    Arrays.fill(latitudes, MISSING);
  }

  @Override
  public boolean wantsNodes() {
    return true;
  }

  @Override
  public void node(long id, double latitude, double longitude, Map<String, String> tags) {
    if ((cursor > 0 && id <= ids[cursor - 1]) || (cursor < ids.length && id > ids[cursor])) {
      int found = find(id);
      cursor = found < 0 ? -found - 1 : found; // If absent, the insertion point.
    }
    if (cursor == ids.length || ids[cursor] != id) {
      return;
    }
    if (!isOnEarth(latitude, longitude)) {
      throw file.error("node " + id, latitude + "," + longitude + " is not on the earth");
    }
    place(cursor, pack(latitude, longitude));
    NodeEffect effect = tags.isEmpty() ? null : profile.effect(tags);
    if (effect != null) {
      effects.put(cursor, effect);
    }
    String exit = StreetTags.exitsAt(tags);
    if (!exit.isEmpty()) {
      exits.put(cursor, exit);
    }
    cursor++;
  }

  private static boolean isOnEarth(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }

  /** A coordinate in one number. Tools write one off the earth for a node that they lack. */
  static long pack(double latitude, double longitude) {
    return isOnEarth(latitude, longitude)
        ? Math.round(latitude * UNITS_PER_DEGREE) << Integer.SIZE
            | (Math.round(longitude * UNITS_PER_DEGREE) & 0xFFFF_FFFFL)
        : NOWHERE;
  }

  void place(int node, long packed) {
    if (packed != NOWHERE) {
      latitudes[node] = (int) (packed >> Integer.SIZE);
      longitudes[node] = (int) packed;
    }
  }

  int count() {
    return ids.length;
  }

  /** The node with this id, or a negative number. */
  int find(long id) {
    return Arrays.binarySearch(ids, id);
  }

  long id(int node) {
    return ids[node];
  }

  boolean isMissing(int node) {
    return latitudes[node] == MISSING;
  }

  double latitude(int node) {
    return latitudes[node] / UNITS_PER_DEGREE;
  }

  double longitude(int node) {
    return longitudes[node] / UNITS_PER_DEGREE;
  }

  @Nullable NodeEffect effect(int node) {
    return effects.get(node);
  }

  /** The numbers of the motorway exit that leaves here; empty if none does. */
  String exits(int node) {
    return exits.getOrDefault(node, "");
  }

  boolean blocks(int node) {
    NodeEffect effect = effect(node);
    return effect != null && effect.blocks();
  }

  /** Degrees clockwise from north, on a flat map around the first node. */
  double bearing(int from, int to) {
    double east =
        Math.IEEEremainder(longitude(to) - longitude(from), 360)
            * StrictMath.cos(Math.toRadians(latitude(from)));
    return Math.toDegrees(StrictMath.atan2(east, latitude(to) - latitude(from)));
  }

  /** The great-circle distance. StrictMath makes it, and so the index, the same on any machine. */
  double metres(int from, int to) {
    double a = Math.toRadians(latitude(from));
    double b = Math.toRadians(latitude(to));
    double y = StrictMath.sin((b - a) / 2);
    double x = StrictMath.sin(Math.toRadians(longitude(to) - longitude(from)) / 2);
    double halfChord = Math.sqrt(y * y + x * x * StrictMath.cos(a) * StrictMath.cos(b));
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, halfChord));
  }
}
