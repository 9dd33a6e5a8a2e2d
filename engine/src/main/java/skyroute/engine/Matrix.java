package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The costs of the best route from each source to each target: all the rows of a matrix, or a block
 * of them. It stays valid after its index is closed.
 */
public interface Matrix {
  /** Each cost of a cell that is infeasible or unreachable, or whose place was not found. */
  long NO_ROUTE = -1;

  /**
   * What became of a source or a target.
   *
   * @param snap where it met a road, if it was a coordinate
   * @param failure why it could not be resolved, if so
   * @param streetName the name of that road, or empty
   */
  record Place(@Nullable Snap snap, @Nullable SkyrouteException failure, String streetName) {
    public Place(@Nullable Snap snap, @Nullable SkyrouteException failure) {
      this(snap, failure, "");
    }
  }

  /** One for each row of the whole matrix. */
  List<Place> sources();

  List<Place> targets();

  /** It holds the rows from this one up to {@link #endRow}. */
  int firstRow();

  int endRow();

  /** A total of the route that a single query would give, scaled; see {@link Cost#value}. */
  long scaledCost(int source, int target, int cost);

  /** The method that answered; never {@link Method#AUTO}. */
  Method method();

  /** 0 for exact cells, else the share within which each cell's score is of the best. */
  double epsilon();

  /** The name of the {@link Traffic} under which every cell was found, if any. */
  default @Nullable String traffic() {
    return null;
  }
}
