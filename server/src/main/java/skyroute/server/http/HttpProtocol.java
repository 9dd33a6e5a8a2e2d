package skyroute.server.http;

import org.jspecify.annotations.Nullable;

/**
 * Another way to spell queries as GETs, with paths and errors of its own. It is behind the same TLS
 * and tokens. It runs on a network thread, so it hands its work to the dispatcher and never blocks.
 */
public interface HttpProtocol {
  /** The name in metrics of a path that is this protocol's, never the client's text; else null. */
  @Nullable String callName(String rawPath);

  HttpCall.ErrorFormat errorFormat();

  /** Answers the path and query string of a request, as they were sent. */
  void answer(String target, HttpCall call);
}
