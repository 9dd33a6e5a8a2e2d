package skyroute.server.osrm;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The services that are answered, each with its options. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Service {
  ROUTE(
      "alternatives steps annotations geometries overview continue_straight waypoints minimize limit"),
  TABLE(
      "sources destinations annotations fallback_speed fallback_coordinate scale_factor minimize limit"),
  NEAREST("number");

  private static final String GENERAL =
      "bearings radiuses hints generate_hints approaches exclude snapping skip_waypoints";

  /** The rest of OSRM's services. */
  static final List<String> ABSENT = List.of("match", "trip", "tile");

  final String word = name().toLowerCase(Locale.ROOT);
  final List<String> options;

  Service(String own) {
    options = Stream.of((own + " " + GENERAL).split(" ", -1)).toList();
  }
}
