package skyroute.server;

import skyroute.engine.Answer;
import skyroute.server.json.Reply;

/** An answer and the build that gave it. It needs no lease, as it reads nothing of the file. */
record Found(ServedIndex served, Answer answer) {
  /** For JSON. */
  Reply reply() {
    return Reply.of(served.info, answer);
  }

  /** For gRPC, as a {@code RouteResponse}. */
  Encoded response() {
    return served.encoder.response(answer);
  }
}
