package skyroute.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import skyroute.wire.Result;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.QueryLine;
import skyroute.wire.json.ResultWriter;

/**
 * Sends the JSON of an answer as it is written. An answer in several parts may yet fail, so its
 * status moves from its start to its end.
 */
final class JsonParts {
  private static final String OK = "\"status\":\"ok\"";

  /** What has not been sent yet. */
  final StringWriter writer = new StringWriter();

  private final StringBuffer text = writer.getBuffer();
  private final HttpCall call;
  private final String contentType;

  JsonParts(HttpCall call, String contentType) {
    this.call = call;
    this.contentType = contentType;
  }

  /** The server's own form of an error, which echoes the id of a line. */
  static HttpCall.ErrorFormat errorFormat(@Nullable QueryLine line) {
    return error -> {
      StringWriter body = new StringWriter();
      try {
        new AnswerWriter(body, line).error(error.message());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return body.toString();
    };
  }

  boolean isDue() {
    return call.isDue(text.length());
  }

  boolean endsWith(String suffix) {
    return text.indexOf(suffix, text.length() - suffix.length()) >= 0;
  }

  /** See {@link HttpCall#send}. */
  void send(String closers) {
    if (!call.isStreaming()) {
      // Only the id, which comes before the status and is now sent, could hold the same text.
      int status = text.lastIndexOf(OK + ",");
      text.delete(status, status + OK.length() + 1);
      call.reportErrorsAs(errorFormat(null));
    }
    call.send(contentType, text.toString().getBytes(UTF_8), closers);
    text.setLength(0);
  }

  /** Has a writer end the answer, and sends the rest. */
  void finish(ResultWriter answer, Result result) {
    try {
      answer.finish(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    finish();
  }

  /** Sends the rest, once the answer has been written whole. */
  void finish() {
    if (call.isStreaming()) {
      text.insert(text.lastIndexOf("}"), "," + OK);
    }
    call.finish(contentType, text.toString().getBytes(UTF_8));
  }
}
