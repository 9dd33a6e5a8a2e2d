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
import skyroute.engine.Street;
import skyroute.tools.osm.Profile.WayRates;
import skyroute.tools.osm.Warnings.Flaw;

/**
 * The part of a file that a profile uses, and what is drawn around it.
 *
 * @param wayNodes the nodes of each way in turn, as numbers in {@code nodes}
 */
@SuppressWarnings("ArrayRecordComponent") // Made once and never compared.
record Extract(
    List<Way> ways,
    int[] wayNodes,
    OsmNodes nodes,
    List<TurnRestriction> restrictions,
    OsmFeatures features) {
  /**
   * A way that may be used in at least one direction.
   *
   * @param start where its nodes start in {@code wayNodes}, up to {@code end}
   * @param duration the seconds of a ferry's whole crossing, or NaN
   */
  record Way(
      long id,
      int start,
      int end,
      RoadKind kind,
      double duration,
      @Nullable WayRates forward,
      @Nullable WayRates backward,
      Street forwardStreet,
      Street backwardStreet) {}

  static Extract read(OsmFile file, Profile profile, Warnings warnings) throws IOException {
    FirstPass first = new FirstPass(profile, warnings);
    OsmFeatures features = new OsmFeatures();
    file.read(first.and(features.firstPass()));
    OsmNodes nodes = new OsmNodes(first.nodeIds.toLongArray(), file, profile);
    int[] wayNodes = new int[first.nodeIds.size()];
    Arrays.setAll(wayNodes, i -> nodes.find(first.nodeIds.getLong(i)));
    for (int i = 0; i < first.places.size(); i++) {
      nodes.place(wayNodes[i], first.places.getLong(i));
    }
    if (!first.ways.isEmpty()) {
      file.read(nodes.and(features.secondPass(file, profile)));
    }
    return new Extract(first.ways, wayNodes, nodes, first.restrictions, features);
  }

  private static final class FirstPass implements OsmHandler {
    private static final List<String> LIMIT_KEYS =
        List.of("maxspeed", "maxspeed:forward", "maxspeed:backward");

    final List<Way> ways = new ArrayList<>();
    final LongArrayList nodeIds = new LongArrayList();

    /** The packed coordinate of each of {@link #nodeIds}, as far as ways have given any. */
    final LongArrayList places = new LongArrayList(0, OsmNodes.NOWHERE);

    final List<TurnRestriction> restrictions = new ArrayList<>();

    private final Profile profile;
    private final Warnings warnings;
    private final LongHashSet wayIds = new LongHashSet();
    private final Map<WayRates, WayRates> sharedRates = new HashMap<>();
    private final Map<RoadKind, RoadKind> sharedKinds = new HashMap<>();
    private final Map<Street, Street> sharedStreets = new HashMap<>();

    FirstPass(Profile profile, Warnings warnings) {
      this.profile = profile;
      this.warnings = warnings;
    }

    @Override
    public boolean wantsNodes() {
      return false;
    }

    @Override
    public void way(long id, LongArrayList nodes, double[] degrees, Map<String, String> tags) {
      WayRates forward = shared(profile.rates(tags, false));
      WayRates backward = shared(profile.rates(tags, true));
      if ((forward == null && backward == null) || nodes.size() < 2) {
        return;
      }
      if (!wayIds.add(id)) {
        warnings.add(Flaw.REPEATED_WAY, "way " + id);
        return;
      }
      int start = nodeIds.size();
      for (int i = 0; i < nodes.size(); i++) {
        if (i == 0 || nodes.getLong(i) != nodes.getLong(i - 1)) {
          nodeIds.addLong(nodes.getLong(i));
          if (degrees.length > 0) {
            placeLastNode(degrees[2 * i], degrees[2 * i + 1]);
          }
        }
      }
      RoadKind kind = sharedKinds.computeIfAbsent(RoadKind.of(tags), same -> same);
      ways.add(
          new Way(
              id,
              start,
              nodeIds.size(),
              kind,
              duration(id, tags),
              forward,
              backward,
              street(tags, false),
              street(tags, true)));
      countFlaws(id, tags);
    }

    private Street street(Map<String, String> tags, boolean backward) {
      Street street = StreetTags.read(tags, backward, profile.traveller());
      return sharedStreets.computeIfAbsent(street, same -> same);
    }

    private void placeLastNode(double latitude, double longitude) {
      while (places.size() < nodeIds.size() - 1) {
        places.addLong(OsmNodes.NOWHERE);
      }
      places.addLong(OsmNodes.pack(latitude, longitude));
    }

    private double duration(long id, Map<String, String> tags) {
      String text = tags.containsKey("route") ? tags.get("duration") : null;
      if (text == null) {
        return Double.NaN;
      }
      double[] seconds = DurationParser.durations(text);
      if (seconds.length != 1) {
        warnings.add(
            seconds.length == 0 ? Flaw.NO_DURATION : Flaw.MANY_DURATIONS,
            quote(text) + " on way " + id);
      }
      return Arrays.stream(seconds).average().orElse(Double.NaN);
    }

    private @Nullable WayRates shared(@Nullable WayRates rates) {
      return rates == null ? null : sharedRates.computeIfAbsent(rates, same -> same);
    }

    private void countFlaws(long id, Map<String, String> tags) {
      if (profile.traveller().hasTimedAccess(tags)) {
        warnings.add(Flaw.CONDITIONAL_ROAD, "way " + id);
      }
      String size = profile.traveller().unreadableLimit(tags);
      if (size != null) {
        warnings.add(Flaw.UNCLEAR_SIZE, quote(size) + " on way " + id);
      }
      if (profile.maxSpeed() == Profile.MaxSpeed.IGNORED) {
        return;
      }
      for (String key : LIMIT_KEYS) {
        String limit = tags.get(key);
        if (limit != null && Double.isNaN(SpeedParser.limit(limit))) {
          warnings.add(Flaw.MAXSPEED, quote(limit) + " on way " + id);
          return;
        }
      }
    }

    @Override
    public void unknownBlock(long number, String type) {
      warnings.add(Flaw.UNKNOWN_BLOCK, quote(type) + ", block " + number);
    }

    @Override
    public void relation(long id, List<Member> members, Map<String, String> tags) {
      TurnRestriction restriction =
          TurnRestriction.of(id, members, tags, profile.traveller(), warnings);
      if (restriction != null) {
        restrictions.add(restriction);
      }
    }
  }
}
