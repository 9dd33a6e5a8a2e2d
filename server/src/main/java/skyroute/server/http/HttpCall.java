package skyroute.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Status;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.server.dispatch.Call;
import skyroute.server.dispatch.CallError;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.SkylineSink;

/** An HTTP request that any thread may answer: at once, or in parts of one JSON object. */
public final class HttpCall extends Call {
  public static final String JSON = "application/json";

  private static final Logger LOG = LoggerFactory.getLogger(HttpCall.class);

  /** So much is held back, so that most failures can still be told by the status. */
  private static final int FIRST_PART_BYTES = 1 << 20;

  /** How a protocol tells of a failure. */
  public interface ErrorFormat {
    /** A JSON object. */
    String body(CallError error);

    default int status(CallError error) {
      return error.httpStatus();
    }
  }

  private final String name;
  private final HttpConnection connection;
  private final boolean knowsChunks;
  private final boolean acceptsGzip;
  private volatile boolean keepAlive;
  private volatile @Nullable String allowedOrigin;
  private volatile ErrorFormat errorFormat = JsonParts.errorFormat(null);
  private volatile Map<String, String> errorHeaders = Map.of();
  private volatile @Nullable Gzip gzip;

  /** What would make the parts sent so far ready for a further field; null before the first. */
  private volatile @Nullable String closers;

  HttpCall(String name, Dispatcher dispatcher, HttpConnection connection, HttpRequest head) {
    super(name, dispatcher.metrics, dispatcher.timeout(null));
    this.name = name;
    this.connection = connection;
    keepAlive = head.decoderResult().isSuccess() && HttpUtil.isKeepAlive(head);
    knowsChunks = head.protocolVersion().compareTo(HttpVersion.HTTP_1_1) >= 0;
    acceptsGzip = Gzip.isAccepted(head.headers().get(HttpHeaderNames.ACCEPT_ENCODING));
  }

  public void reportErrorsAs(ErrorFormat format) {
    errorFormat = format;
  }

  /** Lets the pages of an origin read the answer; null lets none. */
  void allowOrigin(@Nullable String origin) {
    allowedOrigin = origin;
  }

  @Override
  public boolean isReady() {
    return connection.channel().isWritable();
  }

  boolean isStreaming() {
    return closers != null;
  }

  /** Whether a part of this size should be sent before it grows further. */
  public boolean isDue(int bytes) {
    return bytes >= (isStreaming() ? SkylineSink.PART_BYTES : FIRST_PART_BYTES);
  }

  void complete(HttpHandler.Response response) {
    complete(200, response);
  }

  /** Sends a whole answer. */
  public void complete(int status, HttpHandler.Response response) {
    HttpResponse whole = whole(status, response);
    if (end(Status.Code.OK)) {
      sendLast(whole);
    }
  }

  /**
   * Sends a part of a JSON object. The first commits the call to status 200, so a later failure
   * ends the object with the error's fields.
   *
   * @param closers the brackets that are open inside the object after this part, such as {@code ]}
   */
  public void send(String contentType, byte[] part, String closers) {
    if (!isStreaming()) {
      // Simple clients ask to close, read to the end, and would take chunks' sizes for content.
      keepAlive &= knowsChunks;
      gzip = acceptsGzip ? new Gzip() : null;
      HttpResponse head = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
      describe(head, contentType);
      HttpUtil.setTransferEncodingChunked(head, keepAlive);
      connection.write(head);
    }
    this.closers = closers;
    connection.write(new DefaultHttpContent(encode(part, false)));
  }

  /** Sends the last part, which may be the only one. */
  public void finish(String contentType, byte[] part) {
    if (!isStreaming()) {
      complete(new HttpHandler.Response(contentType, part));
    } else if (end(Status.Code.OK)) {
      sendLast(new DefaultLastHttpContent(encode(part, true)));
    }
  }

  void completeJson(String json) {
    finish(JSON, json.getBytes(UTF_8));
  }

  /** Fails with a status that only HTTP has. */
  void refuse(int httpStatus, Status.Code code, String message, Map<String, String> headers) {
    errorHeaders = headers;
    if (end(code)) {
      sendError(new CallError(code, httpStatus, message, null));
    }
  }

  @Override
  protected void sendError(CallError error) {
    String body = errorFormat.body(error);
    if (isStreaming()) {
      LOG.warn("an answer of {} failed after it had begun: {}", name, error.message());
      String ending = closers + "," + body.substring(1);
      sendLast(new DefaultLastHttpContent(encode(ending.getBytes(UTF_8), true)));
      return;
    }
    int status = errorFormat.status(error);
    HttpResponse response =
        whole(status, new HttpHandler.Response(JSON, body.getBytes(UTF_8), errorHeaders));
    if (status == 401) {
      response.headers().add(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
      response.headers().add(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"skyroute\"");
    } else if (status == 429) {
      response.headers().set(HttpHeaderNames.RETRY_AFTER, "1");
    }
    sendLast(response);
  }

  private HttpResponse whole(int status, HttpHandler.Response content) {
    gzip = acceptsGzip && content.body().length >= Gzip.LEAST_BYTES ? new Gzip() : null;
    ByteBuf body = encode(content.body(), true);
    HttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), body);
    describe(response, content.contentType());
    HttpUtil.setContentLength(response, body.readableBytes());
    content.headers().forEach(response.headers()::set);
    return response;
  }

  private ByteBuf encode(byte[] part, boolean isLast) {
    Gzip encoder = gzip;
    return Unpooled.wrappedBuffer(encoder == null ? part : encoder.compress(part, isLast));
  }

  private void describe(HttpResponse response, String contentType) {
    HttpHeaders headers = response.headers();
    headers.set(HttpHeaderNames.CONTENT_TYPE, contentType);
    headers.set(HttpHeaderNames.CACHE_CONTROL, "no-store");
    headers.set(HttpHeaderNames.VARY, "accept-encoding, origin");
    headers.set(HttpHeaderNames.CONTENT_SECURITY_POLICY, "default-src 'none'");
    headers.set("x-content-type-options", "nosniff");
    headers.set(HttpHeaderNames.CONNECTION, staysOpen() ? "keep-alive" : "close");
    if (gzip != null) {
      headers.set(HttpHeaderNames.CONTENT_ENCODING, HttpHeaderValues.GZIP);
    }
    if (allowedOrigin != null) {
      headers.set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_ORIGIN, allowedOrigin);
    }
  }

  private boolean staysOpen() {
    return keepAlive && !connection.isRetiring();
  }

  private void sendLast(Object message) {
    connection.writeLast(message, staysOpen());
  }
}
