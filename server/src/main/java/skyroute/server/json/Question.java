package skyroute.server.json;

import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;

/**
 * A query, with what the engine leaves to its caller.
 *
 * @param index the name of the index; empty for the only one
 * @param skyline whether it asks for the skyline rather than the best route
 */
public record Question(String index, boolean skyline, Query query) {
  public Question {
    if (query.from().isEmpty() || query.to().isEmpty()) {
      throw SkyrouteException.invalid("a query needs a place to go from and a place to go to");
    }
    if (skyline && query.minimize() != null) {
      throw SkyrouteException.invalid("a query asks for a skyline or minimizes a score, not both");
    }
    if (!skyline && (query.epsilon() > 0 || query.maxRoutes() > 0 || !query.costs().isEmpty())) {
      throw SkyrouteException.invalid("costs, epsilon and max_routes apply only to a skyline");
    }
  }
}
