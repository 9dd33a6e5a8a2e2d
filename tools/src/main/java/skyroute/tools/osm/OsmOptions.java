package skyroute.tools.osm;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.tools.elevation.ElevationModel;
import skyroute.tools.osm.Profile.DrivingSide;

/** The options of a build from OpenStreetMap, which set up an {@link OsmImporter}. */
public final class OsmOptions {
  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "Who travels on a map: car, bike, foot, truck or a profile file. Default: car.")
  @Nullable String profile;

  @Option(
      names = "--print-profile",
      paramLabel = "NAME",
      help = true,
      description = "Print a built-in profile, to copy and change, and build nothing.")
  @Nullable String printed;

  @Option(
      names = "--elevation",
      paramLabel = "FILE|FOLDER",
      description = "Heights for a map, as SRTM .hgt or GeoTIFF. May be repeated.")
  List<Path> elevation = new ArrayList<>();

  @Option(
      names = "--no-turn-costs",
      description = "Let turns on a map cost nothing. Turn restrictions still hold.")
  boolean noTurnCosts;

  @Option(
      names = "--driving-side",
      paramLabel = "right|left|auto",
      description = "The side that traffic keeps. Default: the profile's, or as roundabouts turn.")
  @Nullable DrivingSide drivingSide;

  /** Prints the profile that was asked for, and returns whether one was. */
  public boolean printProfile(PrintWriter out) throws IOException {
    if (printed != null) {
      out.print(ProfileText.shipped(printed).text());
    }
    return printed != null;
  }

  /** Who travels, if it was given. A table may say who can use each edge, as a map does. */
  public @Nullable String traveller() {
    return profile;
  }

  /** Fails if any other of these options was given for an input that is not a map. */
  public void refuseMapOptions(Path input) {
    refuse(!elevation.isEmpty(), "--elevation", input);
    refuse(noTurnCosts, "--no-turn-costs", input);
    refuse(drivingSide != null, "--driving-side", input);
  }

  private static void refuse(boolean given, String option, Path input) {
    if (given) {
      throw invalid(
          option + " does not apply to " + input + "; a map is named *.osm.pbf, *.osm or *.osm.gz");
    }
  }

  /**
   * Reads a map.
   *
   * @param costs the names of the profile's costs to index; empty for its default
   * @param notes receives what was used and what was left out
   */
  public Network read(Path map, List<String> costs, Progress progress, Consumer<String> notes)
      throws IOException {
    Profile rules = ProfileParser.parse(ProfileText.find(profile == null ? "car" : profile), costs);
    OsmImporter importer =
        new OsmImporter(
            rules,
            openElevation(rules),
            drivingSide == null ? rules.drivingSide() : drivingSide,
            rules.hasTurnCosts() && !noTurnCosts);
    return importer.read(map, progress, notes);
  }

  private @Nullable ElevationModel openElevation(Profile rules) throws IOException {
    if (!elevation.isEmpty()) {
      return ElevationModel.open(elevation);
    }
    for (CostRules cost : rules.costRules()) {
      if (cost.needsHeights()) {
        throw invalid(
            "the cost %s of the profile %s needs heights; give --elevation"
                .formatted(quote(cost.cost().name()), rules.name()));
      }
    }
    return null;
  }
}
