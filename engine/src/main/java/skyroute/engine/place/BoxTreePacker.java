package skyroute.engine.place;

import static skyroute.format.BoxTreeView.BOX_INTS;
import static skyroute.format.BoxTreeView.EAST;
import static skyroute.format.BoxTreeView.FANOUT;
import static skyroute.format.BoxTreeView.NORTH;
import static skyroute.format.BoxTreeView.PIECE_SEGMENTS;
import static skyroute.format.BoxTreeView.RANKS;
import static skyroute.format.BoxTreeView.SOUTH;
import static skyroute.format.BoxTreeView.WEST;

import java.io.IOException;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import skyroute.format.BoxTreeView;
import skyroute.format.IndexWriter;
import skyroute.format.Point;

/** Sorts the pieces of roads along a Hilbert curve, and writes the roads and their R-tree. */
final class BoxTreePacker {
  private final Roads roads;
  private final IntArrayList pieceRoads = new IntArrayList();
  private final IntArrayList pieceStarts = new IntArrayList();

  BoxTreePacker(Roads roads) {
    this.roads = roads;
    for (int road = 0; road < roads.count(); road++) {
      for (int segment = 0; segment < roads.segments(road); segment += PIECE_SEGMENTS) {
        pieceRoads.addInt(road);
        pieceStarts.addInt(segment);
      }
    }
  }

  /** Roads are renumbered in the order of their first pieces, so neighbours share cache lines. */
  void write(IndexWriter writer) throws IOException {
    int[] pieces = sortedPieces();
    int[] numbers = new int[roads.count()];
    Arrays.fill(numbers, -1);
    IntArrayList order = new IntArrayList();
    int[] rows = new int[2 * pieces.length];
    for (int i = 0; i < pieces.length; i++) {
      int road = pieceRoads.getInt(pieces[i]);
      if (numbers[road] < 0) {
        numbers[road] = order.size();
        order.addInt(road);
      }
      rows[2 * i] = numbers[road];
      rows[2 * i + 1] = pieceStarts.getInt(pieces[i]);
    }
    roads.write(writer, order.toIntArray());
    BoxTreeView.write(writer, roads.count(), rows, boxes(pieces));
  }

  /** Sorts by each piece's rank among the curve positions, which fits beside it in one long. */
  private int[] sortedPieces() {
    long[] positions = new long[pieceRoads.size()];
    Arrays.setAll(positions, piece -> hilbert(middle(piece)));
    long[] sorted = positions.clone();
    Arrays.sort(sorted);
    Arrays.setAll(positions, i -> (long) Arrays.binarySearch(sorted, positions[i]) << 32 | i);
    Arrays.sort(positions);
    return Arrays.stream(positions).mapToInt(key -> (int) key).toArray();
  }

  private long middle(int piece) {
    int road = pieceRoads.getInt(piece);
    return Earth.between(
        roads.point(road, pieceStarts.getInt(piece)), roads.point(road, lastPoint(piece)), 0.5);
  }

  private int lastPoint(int piece) {
    return Math.min(
        pieceStarts.getInt(piece) + PIECE_SEGMENTS, roads.segments(pieceRoads.getInt(piece)));
  }

  /** The position on a Hilbert curve over the whole earth, in cells of about three metres. */
  private static long hilbert(long point) {
    int x = Point.longitude(point) ^ Integer.MIN_VALUE;
    int y = Point.latitude(point) ^ Integer.MIN_VALUE;
    long position = 0;
    for (int bit = 31; bit >= 8; bit--) {
      int right = (x >>> bit) & 1;
      int up = (y >>> bit) & 1;
      position = position << 2 | ((3 * right) ^ up);
      if (up == 0) {
        int mirroredX = x ^ -right;
        x = y ^ -right;
        y = mirroredX;
      }
    }
    return position;
  }

  private int[] boxes(int[] pieces) {
    int[] sizes = BoxTreeView.levelSizes(pieces.length);
    int[] boxes = new int[BOX_INTS * Arrays.stream(sizes).skip(1).sum()];
    for (int at = 0; at < boxes.length; at += BOX_INTS) {
      boxes[at + SOUTH] = boxes[at + WEST] = Integer.MAX_VALUE;
      boxes[at + NORTH] = boxes[at + EAST] = Integer.MIN_VALUE;
    }
    for (int i = 0; i < pieces.length; i++) {
      coverPiece(boxes, BOX_INTS * (i / FANOUT), pieces[i]);
    }
    for (int level = 1, first = 0; level < sizes.length - 1; first += sizes[level++]) {
      for (int node = 0; node < sizes[level]; node++) {
        int child = BOX_INTS * (first + node);
        int parent = BOX_INTS * (first + sizes[level] + node / FANOUT);
        cover(boxes, parent, boxes[child + SOUTH], boxes[child + WEST]);
        cover(boxes, parent, boxes[child + NORTH], boxes[child + EAST]);
        boxes[parent + RANKS] |= boxes[child + RANKS];
      }
    }
    return boxes;
  }

  private void coverPiece(int[] boxes, int at, int piece) {
    int road = pieceRoads.getInt(piece);
    boxes[at + RANKS] |= 1 << roads.rank(road);
    long previous = roads.point(road, pieceStarts.getInt(piece));
    for (int i = pieceStarts.getInt(piece); i <= lastPoint(piece); i++) {
      long point = roads.point(road, i);
      cover(boxes, at, Point.latitude(point), Point.longitude(point));
      if (Earth.crossesAntimeridian(previous, point)) {
        boxes[at + WEST] = (int) -Earth.HALF_TURN;
        boxes[at + EAST] = (int) Earth.HALF_TURN;
      }
      previous = point;
    }
  }

  private static void cover(int[] boxes, int at, int latitude, int longitude) {
    boxes[at + SOUTH] = Math.min(boxes[at + SOUTH], latitude);
    boxes[at + WEST] = Math.min(boxes[at + WEST], longitude);
    boxes[at + NORTH] = Math.max(boxes[at + NORTH], latitude);
    boxes[at + EAST] = Math.max(boxes[at + EAST], longitude);
  }
}
