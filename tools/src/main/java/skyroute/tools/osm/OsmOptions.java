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

/** The options of a build from OpenStreetMap, and the way into the importer. */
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
    ElevationModel model = openElevation(rules);
    Warnings warnings = new Warnings();
    Extract extract = Extract.read(new OsmFile(map, progress), rules, warnings);
    List<Edge> edges = WaySplitter.split(extract, warnings);
    if (edges.isEmpty()) {
      throw invalid(
          extract.ways().isEmpty()
              ? map + " has no road that the profile " + rules.name() + " allows"
              : map + " has roads but not their nodes; export it with the nodes of its ways");
    }
    List<String> remarks = new ArrayList<>();
    HillyRoads hilly =
        model == null ? null : HillyRoads.of(edges, extract.nodes(), model, remarks::add);
    RoadGraph graph = new RoadGraph(hilly == null ? edges : hilly.edges(), extract.nodes());
    boolean keepLeft = keepsLeft(rules, extract, remarks);
    NetworkWriter writer =
        new NetworkWriter(graph, rules, keepLeft, hilly == null ? null : hilly.shapes());
    boolean hasTurnCosts = rules.hasTurnCosts() && !noTurnCosts;
    if (hasTurnCosts) {
      writer.network.turnCosts(new TurnPricing(graph, rules, keepLeft, writer::nodeOfVertex));
    }
    int obeyed =
        new RestrictionResolver(graph, writer.network, hasTurnCosts, warnings)
            .forbid(extract.restrictions());
    notes.accept(
        "%s: profile %s; %s, %s"
            .formatted(
                map,
                rules.name(),
                Warnings.count(graph.wayCount(), "way"),
                Warnings.count(obeyed, "turn restriction")));
    remarks.addAll(warnings.sentences());
    remarks.forEach(sentence -> notes.accept(map + ": " + sentence));
    extract.features().addTo(writer.network, graph);
    return writer.network.build();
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

  private boolean keepsLeft(Profile rules, Extract extract, List<String> remarks) {
    DrivingSide side = drivingSide == null ? rules.drivingSide() : drivingSide;
    if (side == DrivingSide.AUTO && TurnPricing.roundaboutsTurnClockwise(extract)) {
      remarks.add(
          "traffic keeps left, since roundabouts turn clockwise; --driving-side overrides it");
      return true;
    }
    return side == DrivingSide.LEFT;
  }
}
