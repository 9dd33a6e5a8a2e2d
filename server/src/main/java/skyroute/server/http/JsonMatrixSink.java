package skyroute.server.http;

import skyroute.server.dispatch.MatrixSink;
import skyroute.wire.MatrixWriter;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.MatrixJson;
import skyroute.wire.json.QueryLine;

/** Sends a matrix as one JSON answer, in parts if it is large. */
final class JsonMatrixSink implements MatrixSink {
  private final JsonParts parts;
  private final MatrixJson json;

  JsonMatrixSink(JsonParts parts, QueryLine line) {
    this.parts = parts;
    json = new MatrixJson(new AnswerWriter(parts.writer, line));
  }

  @Override
  public MatrixWriter writer() {
    return json;
  }

  @Override
  public boolean isDue() {
    return parts.isDue();
  }

  /** A part ends after a row, which has closed its table if it was the last. */
  @Override
  public void send() {
    parts.send(parts.endsWith("]]") ? "}" : "]}");
  }

  @Override
  public void complete() {
    parts.finish();
  }
}
