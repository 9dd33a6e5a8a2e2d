package skyroute.server.osrm;

import skyroute.server.dispatch.Dispatcher;
import skyroute.server.http.HttpCall;
import skyroute.wire.QueryRequest;

/**
 * A request of one service, read and checked: the query that it stands for, and how to answer it.
 */
public interface Exchange {
  QueryRequest query();

  /** Hands the query to the dispatcher, and has the answer sent when it comes. */
  void dispatch(Dispatcher dispatcher, HttpCall call);
}
