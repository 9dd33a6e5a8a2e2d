package skyroute.server;

import java.io.IOException;
import java.io.StringWriter;
import skyroute.engine.Answer;
import skyroute.engine.IndexInfo;
import skyroute.engine.Route;
import skyroute.server.json.AnswerWriter;
import skyroute.server.json.QueryLine;
import skyroute.server.json.Reply;

/** Sends a skyline as one JSON answer, in chunks if it is large. */
final class HttpSkyline implements SkylineSink {
  /** So much is held back, so that most failures can still be told by the status. */
  private static final int FIRST_PART_CHARS = 1 << 20;

  private final HttpCall call;
  private final StringWriter part = new StringWriter();
  private final AnswerWriter answer;
  private final IndexInfo info;

  HttpSkyline(HttpCall call, QueryLine line, IndexInfo info) {
    this.call = call;
    this.info = info;
    answer = new AnswerWriter(part, line);
  }

  @Override
  public boolean add(Route route) throws IOException {
    answer.route(info.costs(), route);
    return part.getBuffer().length() >= (call.isStreaming() ? PART_BYTES : FIRST_PART_CHARS);
  }

  @Override
  public boolean sendsEarly() {
    return false;
  }

  @Override
  public void send() {
    call.send(part.toString());
    part.getBuffer().setLength(0);
  }

  @Override
  public void complete(Answer summary) throws IOException {
    answer.finish(Reply.of(info, summary));
    call.completeJson(part.toString());
  }
}
