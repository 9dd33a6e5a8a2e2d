package skyroute.engine.geometry;

import static skyroute.format.RTreeView.CLASSES;
import static skyroute.format.RTreeView.EAST;
import static skyroute.format.RTreeView.FANOUT;
import static skyroute.format.RTreeView.NORTH;
import static skyroute.format.RTreeView.SOUTH;
import static skyroute.format.RTreeView.WEST;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.agrona.collections.Hashing;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Road;
import skyroute.engine.SkyrouteException;
import skyroute.engine.collection.Buckets;
import skyroute.format.Point;
import skyroute.format.RTreeView;
import skyroute.format.RoadView;

/**
 * The roads of a view in a bounded number of segments.
 *
 * <p>All the points in one cell of a grid become the first of them, which drops what is too small
 * to see and keeps roads joined; that point is the cell's dot. Classes are added whole, the most
 * important first, while they fit.
 */
final class RoadSimplifier {
  private static final int MAX_SEGMENTS = 1_000_000;

  private final SpatialIndex map;
  private final RoadShape shape;
  private final @Nullable RoadNames names;
  private final Viewport view;
  private final int cellBits;
  private final int maxSegments;

  private final Long2LongHashMap dotOfCell = new Long2LongHashMap(-1);
  private final LongArrayList dots = new LongArrayList();
  private final LongHashSet joined = new LongHashSet();

  /** The two dots of each segment in turn. */
  private final IntArrayList ends = new IntArrayList();

  /** The road of each segment. */
  private final IntArrayList roads = new IntArrayList();

  /** The size of {@link #ends} after each class that fitted. */
  private final IntArrayList classEnds = new IntArrayList();

  private RoadSimplifier(
      SpatialIndex map, @Nullable RoadNames names, Viewport view, int cellBits, int maxSegments) {
    this.map = map;
    shape = new RoadShape(map);
    this.names = names;
    this.view = view;
    this.cellBits = cellBits;
    this.maxSegments = maxSegments;
    for (int roadClass = 0;
        roadClass < RoadView.CLASS_COUNT && add(roadClass, map.tree().topLevel(), 0);
        roadClass++) {
      classEnds.addInt(ends.size());
    }
  }

  static List<Road> draw(
      SpatialIndex map, @Nullable RoadNames names, Viewport view, int maxSegments) {
    if (maxSegments < 1 || maxSegments > MAX_SEGMENTS) {
      throw SkyrouteException.invalid(
          "a view has 1 to %d segments, not %d".formatted(MAX_SEGMENTS, maxSegments));
    }
    int cellBits = view.finestBits();
    RoadSimplifier drawing = new RoadSimplifier(map, names, view, cellBits, maxSegments);
    // Coarser cells are tried once to make room for more classes, and then only if little is drawn.
    for (int bits = cellBits + 2; !drawing.isWhole() && bits < Integer.SIZE; bits++) {
      RoadSimplifier coarser = new RoadSimplifier(map, names, view, bits, maxSegments);
      drawing = coarser.classEnds.size() > drawing.classEnds.size() ? coarser : drawing;
      if (drawing.segments() > maxSegments / 8) {
        break;
      }
    }
    return drawing.lines();
  }

  private boolean isWhole() {
    return classEnds.size() == RoadView.CLASS_COUNT;
  }

  private int segments() {
    return classEnds.isEmpty() ? 0 : classEnds.getInt(classEnds.size() - 1) / 2;
  }

  /** Adds the roads of one class under a node; returns false as soon as they are too many. */
  private boolean add(int roadClass, int level, int node) {
    RTreeView tree = map.tree();
    if (level == 0) {
      if (map.roads().roadClass(tree.road(node)) == roadClass) {
        addPiece(tree.road(node), tree.firstSegment(node));
      }
      return ends.size() <= 2 * maxSegments;
    }
    if (((tree.box(level, node, CLASSES) >>> roadClass) & 1) == 0
        || !shows(
            Point.of(tree.box(level, node, SOUTH), tree.box(level, node, WEST)),
            Point.of(tree.box(level, node, NORTH), tree.box(level, node, EAST)))) {
      return true;
    }
    for (int i = 0; i < tree.children(level, node); i++) {
      if (!add(roadClass, level - 1, FANOUT * node + i)) {
        return false;
      }
    }
    return true;
  }

  private void addPiece(int road, int first) {
    for (int i = first, end = shape.of(road).pieceEnd(first); i < end; i++) {
      long from = shape.point(i);
      long to = shape.point(i + 1);
      if (shows(from, to) && !Earth.crossesAntimeridian(from, to)) {
        int a = dot(from);
        int b = dot(to);
        if (joined.add(Hashing.compoundKey(Math.min(a, b), Math.max(a, b)))) {
          ends.addInt(a);
          ends.addInt(b);
          roads.addInt(road);
        }
      }
    }
  }

  /** Whether the box with these opposite corners meets the view and is more than a dot. */
  private boolean shows(long a, long b) {
    return view.meets(a, b) && cell(a) != cell(b);
  }

  private long cell(long point) {
    return Viewport.cell(point, cellBits);
  }

  private int dot(long point) {
    int dot = (int) dotOfCell.get(cell(point));
    if (dot < 0) {
      dot = dots.size();
      dotOfCell.put(cell(point), dot);
      dots.addLong(point);
    }
    return dot;
  }

  /**
   * Strings the segments of each class and name into long lines, which are cheaper to send and to
   * draw, and have room for the name.
   */
  private List<Road> lines() {
    List<Road> lines = new ArrayList<>();
    Buckets touching = Buckets.of(dots.size(), 2 * segments(), ends::getInt);
    BitSet drawn = new BitSet();
    for (int roadClass = 0, end = 0; roadClass < classEnds.size(); roadClass++) {
      for (int limit = classEnds.getInt(roadClass); end < limit; end += 2) {
        if (!drawn.get(end / 2)) {
          LongArrayList back = follow(end, limit, touching, drawn);
          LongArrayList onward = follow(end, limit, touching, drawn);
          Collections.reverse(back);
          onward.stream().skip(1).forEach(back::addLong);
          String polyline = Polyline.encode(back.toLongArray());
          lines.add(
              names == null
                  ? new Road(roadClass, polyline)
                  : names.named(roads.getInt(end / 2), roadClass, polyline));
        }
      }
    }
    return lines;
  }

  /** Walks from an end's dot along segments of its name that are below the limit and not drawn. */
  private LongArrayList follow(int first, int limit, Buckets touching, BitSet drawn) {
    LongArrayList line = new LongArrayList();
    long name = nameAt(first);
    for (int dot = ends.getInt(first); dot >= 0; ) {
      line.addLong(dots.getLong(dot));
      int next = -1;
      for (int i = touching.start(dot); i < touching.end(dot) && next < 0; i++) {
        int end = touching.items[i];
        if (end < limit && !drawn.get(end / 2) && nameAt(end) == name) {
          drawn.set(end / 2);
          next = ends.getInt(end % 2 == 0 ? end + 1 : end - 1);
        }
      }
      dot = next;
    }
    return line;
  }

  private long nameAt(int end) {
    return names == null ? 0 : names.key(roads.getInt(end / 2));
  }
}
