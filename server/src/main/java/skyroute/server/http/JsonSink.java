package skyroute.server.http;

import java.io.IOException;
import skyroute.engine.Answer;
import skyroute.engine.IndexInfo;
import skyroute.engine.Route;
import skyroute.server.dispatch.SkylineSink;
import skyroute.wire.Reply;
import skyroute.wire.json.ResultWriter;

/** Sends the routes of one answer, in parts if they are many. */
final class JsonSink implements SkylineSink {
  private final JsonParts parts;
  private final ResultWriter writer;
  private final IndexInfo info;

  JsonSink(JsonParts parts, ResultWriter writer, IndexInfo info) {
    this.parts = parts;
    this.writer = writer;
    this.info = info;
  }

  @Override
  public boolean add(Route route) throws IOException {
    writer.route(info.costs(), route);
    return parts.isDue();
  }

  @Override
  public boolean sendsEarly() {
    return false;
  }

  @Override
  public void send() {
    parts.send("]");
  }

  @Override
  public void complete(Answer last) {
    parts.finish(writer, Reply.of(info, last));
  }
}
