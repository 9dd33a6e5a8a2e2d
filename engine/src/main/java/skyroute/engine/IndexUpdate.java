package skyroute.engine;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import skyroute.engine.router.MappedIndex;
import skyroute.engine.update.ArcChanges;
import skyroute.engine.update.ArcSelector;

/**
 * Changes costs and closes or reopens edges, and writes an index whose answers equal those of a
 * fresh build, or makes a {@link Traffic} of them. Changes apply in the order they are made. The
 * index that it starts from is not altered, and must stay open until {@link #write} returns. It is
 * not thread-safe.
 */
public final class IndexUpdate {
  private final Index index;
  private final ArcSelector selector;
  private final ArcChanges changes;
  private boolean verified;

  private IndexUpdate(MappedIndex index) {
    this.index = index;
    selector = new ArcSelector(index.index());
    changes = new ArcChanges(index.index(), selector);
  }

  /** Starts from an index, which is verified first so that no damage is copied as sound. */
  public static IndexUpdate of(Index index) {
    IndexUpdate update = forTraffic(index);
    update.verify();
    return update;
  }

  private void verify() {
    if (!verified) {
      index.verify();
      verified = true;
    }
  }

  /** Starts from an index without reading it through, which {@link #toTraffic} has no need of. */
  public static IndexUpdate forTraffic(Index index) {
    if (!(index instanceof MappedIndex mapped)) {
      throw invalid("an index must come from Index.open");
    }
    return new IndexUpdate(mapped);
  }

  /** The edge at this position in the input, in each direction that it has. */
  public Selection edge(int edge) {
    return new Selection(selector.edge(edge), false);
  }

  /** The edges that lead straight from one vertex to another, in that direction. */
  public Selection between(String from, String to) {
    return new Selection(selector.between(from, to), false);
  }

  /** Whether the index was built from a map. */
  public boolean hasWays() {
    return selector.hasWays();
  }

  /** Whether each direction of an edge has its own costs: on a map, or from reverse costs. */
  public boolean hasDirectedCosts() {
    return selector.hasDirectedCosts();
  }

  /** The edges of an OSM way, in each direction that they have. */
  public Selection way(long way) {
    return new Selection(selector.way(way), true);
  }

  /**
   * On a map, sets the speed from one OSM node to the next of its way, in that direction. The time
   * of the edge that holds this segment changes to match; its other segments keep their shares, by
   * length, unless they get speeds too. The speed 0 closes that direction of the edge.
   *
   * @return false, with nothing changed, if no road runs from the one node straight to the other
   */
  public boolean setSpeed(long fromNode, long toNode, double kilometresPerHour) {
    return changes.setSpeed(fromNode, toNode, kilometresPerHour);
  }

  /**
   * Writes the changed index, with the first one's options. It may replace the first one's file. An
   * update from {@link #forTraffic} verifies the first index now.
   */
  public IndexInfo write(Path out, int threads, Progress progress) throws IOException {
    verify();
    return IndexBuilder.write(out, writer -> changes.write(writer, threads, progress));
  }

  /**
   * The changes so far, to be laid over the open index. Whatever would make an edge cheaper than it
   * was built is held back and counted. While nothing is, answers equal those of the index that
   * {@link #write} gives.
   */
  public Traffic toTraffic(String name) {
    return changes.toTraffic(name);
  }

  /** Directions of edges, never none: whatever would select none fails with {@code NOT_FOUND}. */
  public final class Selection {
    private final int[] selected;
    private final boolean isWay;

    private Selection(int[] selected, boolean isWay) {
      this.selected = selected;
      this.isWay = isWay;
    }

    /** What is also in another selection of the same update. */
    public Selection and(Selection other) {
      return new Selection(selector.inBoth(selected, other.selected), false);
    }

    /**
     * With {@link #hasDirectedCosts}, only the direction of the way or the row, or only the
     * opposite one.
     */
    public Selection direction(boolean forward) {
      return new Selection(selector.direction(selected, forward), isWay);
    }

    /** The same edges, in each direction that they have. */
    public Selection bothDirections() {
      return new Selection(selector.bothDirections(selected), isWay);
    }

    /** The positions of the edges in the input, in rising order. */
    public int[] edges() {
      return selector.edges(selected);
    }

    /** A closed edge keeps its costs, and a later update can open it again. */
    public void setClosed(boolean closed) {
      changes.setClosed(selected, closed);
    }

    /**
     * Sets a cost, in the user's units, of each edge. For a way it sets the total in each
     * direction, which the edges share in proportion to what they cost now.
     */
    public void set(String cost, BigDecimal value) {
      changes.set(selected, cost, value, isWay);
    }

    /** Multiplies a cost of each edge, and rounds it half up to the cost's decimal places. */
    public void multiply(String cost, BigDecimal factor) {
      changes.multiply(selected, cost, factor);
    }
  }
}
