package skyroute.tools.osm;

/**
 * The points of an edge, with more of them on long segments so that no hill is missed, and their
 * heights.
 */
final class EdgeShape {
  /** The longest step between points, which is about a cell of the usual elevation data. */
  private static final double STEP_METRES = 40;

  /** With an edge's own nodes, this stays within the bends that the engine takes. */
  private static final int MAX_ADDED = 7000;

  final double[] latitudes;
  final double[] longitudes;
  final double[] heights;

  /** The OSM node of each point between the ends, or 0 for one that was added. */
  final long[] bendNodes;

  /** The length of the step after each point but the last. */
  final double[] metres;

  /** How far from each point the ground is averaged, in metres. */
  final float[] smoothing;

  EdgeShape(Edge edge, OsmNodes nodes) {
    double step =
        edge.kind().isOffGround()
            ? Double.POSITIVE_INFINITY
            : Math.max(STEP_METRES, edge.metres() / MAX_ADDED);
    double[] lengths = new double[edge.segments()];
    int count = 0;
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = nodes.metres(edge.node(i), edge.node(i + 1));
      count += steps(lengths[i], step);
    }
    metres = new double[count];
    latitudes = new double[count + 1];
    longitudes = new double[count + 1];
    heights = new double[count + 1];
    smoothing = new float[count + 1];
    bendNodes = new long[count - 1];
    int point = 0;
    for (int i = 0; i < lengths.length; i++) {
      int from = edge.node(i);
      if (i > 0) {
        bendNodes[point - 1] = nodes.id(from);
      }
      int steps = steps(lengths[i], step);
      double north = nodes.latitude(edge.node(i + 1)) - nodes.latitude(from);
      double east =
          Math.IEEEremainder(nodes.longitude(edge.node(i + 1)) - nodes.longitude(from), 360);
      for (int done = 0; done < steps; done++, point++) {
        latitudes[point] = nodes.latitude(from) + north * done / steps;
        longitudes[point] = Math.IEEEremainder(nodes.longitude(from) + east * done / steps, 360);
        metres[point] = lengths[i] / steps;
      }
    }
    latitudes[count] = nodes.latitude(edge.node(lengths.length));
    longitudes[count] = nodes.longitude(edge.node(lengths.length));
  }

  private static int steps(double length, double step) {
    return Math.max(1, (int) Math.ceil(length / step));
  }

  /** The point at the edge's last node, or at its first. */
  int end(boolean last) {
    return last ? metres.length : 0;
  }

  /** Latitude and longitude of each point between the ends. */
  double[] bends() {
    double[] bends = new double[2 * (metres.length - 1)];
    for (int i = 0; i < bends.length; i += 2) {
      bends[i] = latitudes[1 + i / 2];
      bends[i + 1] = longitudes[1 + i / 2];
    }
    return bends;
  }

  double rise(int step, boolean backward) {
    return backward ? heights[step] - heights[step + 1] : heights[step + 1] - heights[step];
  }

  double ascent(boolean backward) {
    double ascent = 0;
    for (int step = 0; step < metres.length; step++) {
      ascent += Math.max(0, rise(step, backward));
    }
    return ascent;
  }
}
