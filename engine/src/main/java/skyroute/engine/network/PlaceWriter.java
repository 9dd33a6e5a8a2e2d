package skyroute.engine.network;

import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.format.EdgeView;
import skyroute.format.FeatureView;
import skyroute.format.HeightView;
import skyroute.format.IndexWriter;
import skyroute.format.PlaceSummary;
import skyroute.format.Point;
import skyroute.format.SplitView;

/** Writes the sections about places, leaving out those that a network has no use for. */
public final class PlaceWriter {
  private PlaceWriter() {}

  public static void write(Network input, IndexWriter writer) throws IOException {
    if (!(input instanceof SplitNetwork network)) {
      throw SkyrouteException.invalid("a network must come from Network.builder");
    }
    summary(network).write(writer);
    network.ids.write(writer);
    if (network.vertexCount() > network.originalVertices) {
      SplitView.write(
          writer,
          IntStream.range(network.originalVertices, network.vertexCount())
              .map(network::original)
              .toArray(),
          IntStream.range(network.originalArcs, network.arcCount())
              .map(network::originalArc)
              .toArray());
    }
    if (network.directedCosts) {
      EdgeView.markDirectedCosts(writer);
    }
    if (network.points.length > 0 || network.ways.length > 0 || network.directedCosts) {
      int[] entries = new int[network.arcCount()];
      Arrays.setAll(entries, arc -> EdgeView.arcEntry(network.edge(arc), network.isReversed(arc)));
      EdgeView.writeArcs(writer, entries);
      EdgeView.writeEdges(writer, network.ways, network.firstBend, network.bends);
      EdgeView.writeBendNodes(writer, network.bendNodes);
    }
    if (network.points.length > 0 && network.ways.length > 0) {
      new EdgeDetails(network).write(writer);
      network.streets.write(writer);
    }
    if (network.points.length > 0) {
      new RTreePacker(new RoadTable(network)).write(writer);
      HeightView.write(writer, network.heights);
      FeatureView.write(writer, network.features);
    }
  }

  private static PlaceSummary summary(SplitNetwork network) {
    IntSummaryStatistics latitudes = range(network, Point::latitude);
    IntSummaryStatistics longitudes = range(network, Point::longitude);
    boolean placed = network.points.length > 0;
    return new PlaceSummary(
        network.originalVertices,
        network.originalArcs,
        placed ? Point.of(latitudes.getMin(), longitudes.getMin()) : Point.NONE,
        placed ? Point.of(latitudes.getMax(), longitudes.getMax()) : Point.NONE,
        network.attribution);
  }

  private static IntSummaryStatistics range(SplitNetwork network, LongToIntFunction axis) {
    return LongStream.concat(Arrays.stream(network.points), Arrays.stream(network.bends))
        .filter(point -> point != Point.NONE)
        .mapToInt(axis)
        .summaryStatistics();
  }
}
