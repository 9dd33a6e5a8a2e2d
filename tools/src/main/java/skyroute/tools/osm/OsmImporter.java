package skyroute.tools.osm;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.tools.elevation.ElevationModel;
import skyroute.tools.osm.Profile.DrivingSide;

/** Runs the stages that turn a map into a network. */
final class OsmImporter {
  private final Profile profile;
  private final @Nullable ElevationModel elevation;
  private final DrivingSide side;
  private final boolean hasTurnCosts;

  OsmImporter(
      Profile profile, @Nullable ElevationModel elevation, DrivingSide side, boolean hasTurnCosts) {
    this.profile = profile;
    this.elevation = elevation;
    this.side = side;
    this.hasTurnCosts = hasTurnCosts;
  }

  /** Tells {@code notes} what was used and what was left out. */
  Network read(Path map, Progress progress, Consumer<String> notes) throws IOException {
    Warnings warnings = new Warnings();
    Extract extract = Extract.read(new OsmFile(map, progress), profile, warnings);
    List<Edge> edges = WaySplitter.split(extract, warnings);
    if (edges.isEmpty()) {
      throw invalid(
          extract.ways().isEmpty()
              ? map + " has no road that the profile " + profile.name() + " allows"
              : map + " has roads but not their nodes; export it with the nodes of its ways");
    }
    List<String> remarks = new ArrayList<>();
    HillyRoads hilly =
        elevation == null ? null : HillyRoads.of(edges, extract.nodes(), elevation, remarks::add);
    RoadGraph graph = new RoadGraph(hilly == null ? edges : hilly.edges(), extract.nodes());
    boolean keepLeft = keepsLeft(extract, remarks);
    NetworkWriter writer =
        new NetworkWriter(graph, profile, keepLeft, hilly == null ? null : hilly.shapes());
    if (hasTurnCosts) {
      writer.network.turnCosts(new TurnPricing(graph, profile, keepLeft, writer::nodeOfVertex));
    }
    int obeyed =
        new RestrictionResolver(graph, writer.network, hasTurnCosts, warnings)
            .forbid(extract.restrictions());
    notes.accept(
        "%s: profile %s; %s, %s"
            .formatted(
                map,
                profile.name(),
                Warnings.count(graph.wayCount(), "way"),
                Warnings.count(obeyed, "turn restriction")));
    remarks.addAll(warnings.sentences());
    remarks.forEach(sentence -> notes.accept(map + ": " + sentence));
    extract.features().addTo(writer.network, graph);
    return writer.network.build();
  }

  private boolean keepsLeft(Extract extract, List<String> remarks) {
    if (side == DrivingSide.AUTO && roundaboutsTurnClockwise(extract)) {
      remarks.add(
          "traffic keeps left, since roundabouts turn clockwise; --driving-side overrides it");
      return true;
    }
    return side == DrivingSide.LEFT;
  }

  /**
   * Where traffic keeps left, roundabouts turn clockwise. A few may be drawn the wrong way round.
   */
  private static boolean roundaboutsTurnClockwise(Extract extract) {
    int[] path = extract.wayNodes();
    OsmNodes nodes = extract.nodes();
    int majority = 0;
    for (Extract.Way way : extract.ways()) {
      double rightward = 0;
      for (int at = way.start() + 2; way.kind().isRoundabout() && at < way.end(); at++) {
        if (!nodes.isMissing(path[at - 2])
            && !nodes.isMissing(path[at - 1])
            && !nodes.isMissing(path[at])) {
          rightward +=
              Math.IEEEremainder(
                  nodes.bearing(path[at - 1], path[at]) - nodes.bearing(path[at - 2], path[at - 1]),
                  360);
        }
      }
      majority += (int) Math.signum(rightward);
    }
    return majority > 1;
  }
}
