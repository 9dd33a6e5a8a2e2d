package skyroute.tools.osm;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.LongArrayList;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import skyroute.tools.osm.Profile.Passage;
import skyroute.tools.osm.Tally.Flaw;

/**
 * The part of a file that a profile uses.
 *
 * @param stations the nodes of each way in turn, as numbers in {@code nodes}
 */
@SuppressWarnings("ArrayRecordComponent") // Made once and never compared.
record Extract(List<Way> ways, int[] stations, Nodes nodes, List<Restriction> restrictions) {
  /**
   * A way that may be used in at least one direction.
   *
   * @param start where its nodes start among the stations, up to {@code end}
   * @param duration the seconds of a ferry's whole crossing, or NaN
   */
  record Way(
      long id,
      int start,
      int end,
      int rank,
      double duration,
      @Nullable Passage forward,
      @Nullable Passage backward) {}

  static Extract read(OsmFile file, Profile profile, Tally tally) throws IOException {
    FirstPass first = new FirstPass(profile, tally);
    file.read(first);
    Nodes nodes = new Nodes(first.nodeIds.toLongArray(), file, profile);
    if (!first.ways.isEmpty()) {
      file.read(nodes);
    }
    int[] stations = new int[first.nodeIds.size()];
    Arrays.setAll(stations, i -> nodes.find(first.nodeIds.getLong(i)));
    return new Extract(first.ways, stations, nodes, first.restrictions);
  }

  private static final class FirstPass implements Elements {
    private static final List<String> LIMIT_KEYS =
        List.of("maxspeed", "maxspeed:forward", "maxspeed:backward");

    final List<Way> ways = new ArrayList<>();
    final LongArrayList nodeIds = new LongArrayList();
    final List<Restriction> restrictions = new ArrayList<>();

    private final Profile profile;
    private final Tally tally;
    private final LongHashSet wayIds = new LongHashSet();
    private final Map<Passage, Passage> passages = new HashMap<>();

    FirstPass(Profile profile, Tally tally) {
      this.profile = profile;
      this.tally = tally;
    }

    @Override
    public boolean wantsNodes() {
      return false;
    }

    @Override
    public void way(long id, LongArrayList nodes, Map<String, String> tags) {
      Passage forward = shared(profile.passage(tags, false));
      Passage backward = shared(profile.passage(tags, true));
      if ((forward == null && backward == null) || nodes.size() < 2) {
        return;
      }
      if (!wayIds.add(id)) {
        tally.add(Flaw.REPEATED_WAY, "way " + id);
        return;
      }
      int start = nodeIds.size();
      for (int i = 0; i < nodes.size(); i++) {
        if (i == 0 || nodes.getLong(i) != nodes.getLong(i - 1)) {
          nodeIds.addLong(nodes.getLong(i));
        }
      }
      String duration = tags.containsKey("route") ? tags.get("duration") : null;
      double seconds = duration == null ? Double.NaN : Speeds.duration(duration);
      ways.add(new Way(id, start, nodeIds.size(), rank(tags), seconds, forward, backward));
      countFlaws(id, tags);
    }

    private @Nullable Passage shared(@Nullable Passage passage) {
      return passage == null ? null : passages.computeIfAbsent(passage, same -> same);
    }

    private void countFlaws(long id, Map<String, String> tags) {
      if (profile.isConditional(tags)) {
        tally.add(Flaw.CONDITIONAL_ROAD, "way " + id);
      }
      if (profile.maxSpeed() == Profile.MaxSpeed.IGNORED) {
        return;
      }
      for (String key : LIMIT_KEYS) {
        String limit = tags.get(key);
        if (limit != null && Double.isNaN(Speeds.limit(limit))) {
          tally.add(Flaw.MAXSPEED, quote(limit) + " on way " + id);
          return;
        }
      }
    }

    private static int rank(Map<String, String> tags) {
      return switch (tags.getOrDefault("highway", "").replace("_link", "")) {
        case "motorway", "trunk" -> 0;
        case "primary" -> 1;
        case "secondary" -> 2;
        case "tertiary" -> 3;
        case "residential", "unclassified", "living_street", "pedestrian", "road" -> 4;
        default -> 5;
      };
    }

    @Override
    public void relation(long id, List<Member> members, Map<String, String> tags) {
      Restriction restriction = Restriction.of(id, members, tags, profile, tally);
      if (restriction != null) {
        restrictions.add(restriction);
      }
    }
  }
}
