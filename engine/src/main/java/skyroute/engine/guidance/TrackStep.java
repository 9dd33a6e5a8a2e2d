package skyroute.engine.guidance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Step;
import skyroute.engine.Street;
import skyroute.engine.geometry.Polyline;
import skyroute.format.Point;

/** A step as the part of a track between two positions. Its shape is made when it is asked for. */
record TrackStep(
    Track track,
    int from,
    int to,
    Junction junction,
    @Override Type type,
    @Override @Nullable Modifier modifier,
    @Override Street street,
    @Override int exit,
    @Override String rotaryName,
    @Override int bearingAfter)
    implements Step {
  @Override
  public double latitude() {
    return junction.latitude();
  }

  @Override
  public double longitude() {
    return junction.longitude();
  }

  @Override
  public int bearingBefore() {
    return junction.bearingBefore();
  }

  @Override
  public long scaledCost(int cost) {
    return track.costs[cost][to] - track.costs[cost][from];
  }

  @Override
  public double length() {
    return track.points.length == 0 ? Double.NaN : track.metres(from, to);
  }

  @Override
  public @Nullable String polyline() {
    String text = Polyline.encode(points());
    return text.isEmpty() ? null : text;
  }

  @Override
  public double[] coordinates() {
    return Polyline.degrees(points());
  }

  /** A line has at least two points, so a step that goes nowhere repeats its one. */
  private long[] points() {
    return from == to || track.points.length == 0
        ? new long[] {junction.point(), junction.point()}
        : Arrays.copyOfRange(track.points, track.firstPoints[from], track.firstPoints[to] + 1);
  }

  @Override
  public List<Intersection> intersections() {
    List<Intersection> passed = new ArrayList<>();
    if (junction.point() != Point.NONE) {
      passed.add(junction);
      for (int at = from + 1; at < to; at++) {
        if (track.junctions[at].roadCount() > 2) {
          passed.add(track.junctions[at]);
        }
      }
    }
    return passed;
  }
}
