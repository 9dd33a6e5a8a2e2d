package skyroute.wire.json;

import java.io.IOException;
import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.Route;
import skyroute.wire.Result;

/** Writes one answer as one line: whole, or route by route and then {@link #finish}. */
public interface ResultWriter {
  void route(List<Cost> costs, Route route) throws IOException;

  /** Writes all that a result holds, after any routes that were written before. */
  void finish(Result result) throws IOException;
}
