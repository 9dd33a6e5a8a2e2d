package skyroute.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.quote;

import com.google.common.io.Resources;
import io.grpc.Status;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.TooLongHttpLineException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.Lease;
import skyroute.server.dispatch.Rejection;
import skyroute.server.dispatch.Tokens;
import skyroute.wire.json.QueryLine;
import skyroute.wire.proto.IndexMessages;

/** What each HTTP path does. It runs on a network thread and never blocks. */
public final class HttpApi {
  private static final String QUERY = "/v1/query";
  private static final String DESCRIBE = "/v1/describe";
  private static final String METRICS = "/metrics";
  private static final String HEALTH = "/healthz";
  private static final String OPEN_API = "/v1/openapi.yaml";
  public static final List<String> OWN_PATHS = List.of(QUERY, DESCRIBE, OPEN_API, METRICS, HEALTH);
  private static final String READING = "GET, HEAD";

  private static final HttpHandler.Response PREFLIGHT =
      new HttpHandler.Response(
          "text/plain",
          new byte[0],
          Map.of(
              "access-control-allow-methods", "GET, HEAD, POST",
              "access-control-allow-headers", "authorization, content-type, x-requested-with",
              "access-control-max-age", "600"));

  private final Dispatcher dispatcher;
  private final Tokens tokens;
  private final BrowserPolicy browsers;
  private final HttpProtocol protocol;
  private final Map<String, HttpHandler> handlers;
  private final HttpHandler.Grpc grpc;
  private final BooleanSupplier serving;

  /** Serves the server's own paths, those of {@code handlers} and those of another protocol. */
  public HttpApi(
      Dispatcher dispatcher,
      Tokens tokens,
      BrowserPolicy browsers,
      Map<String, HttpHandler> handlers,
      HttpProtocol protocol,
      HttpHandler.Grpc grpc,
      BooleanSupplier serving) {
    this.dispatcher = dispatcher;
    this.tokens = tokens;
    this.browsers = browsers;
    this.handlers = handlers;
    this.protocol = protocol;
    this.grpc = grpc;
    this.serving = serving;
  }

  /** Starts a call, so that even its refusal comes in a form that its client can read. */
  HttpCall open(HttpRequest head, HttpConnection connection) {
    String path = new QueryStringDecoder(head.uri()).rawPath();
    String foreign = protocol.callName(path);
    HttpCall call =
        new HttpCall(foreign == null ? callName(path) : foreign, dispatcher, connection, head);
    call.allowOrigin(browsers.admitted(head.headers().get(HttpHeaderNames.ORIGIN)));
    if (foreign != null) {
      call.reportErrorsAs(protocol.errorFormat());
    }
    return call;
  }

  /** The name in metrics: one of the server's own paths, never the client's text. */
  private String callName(String path) {
    if (OWN_PATHS.contains(path)) {
      return path;
    }
    Map.Entry<String, HttpHandler> added = added(path);
    return added == null ? "unknown" : added.getKey();
  }

  private Map.@Nullable Entry<String, HttpHandler> added(String path) {
    for (Map.Entry<String, HttpHandler> handler : handlers.entrySet()) {
      String pattern = handler.getKey();
      if (pattern.endsWith("*")
          ? path.regionMatches(0, pattern, 0, pattern.length() - 1)
          : path.equals(pattern)) {
        return handler;
      }
    }
    return null;
  }

  void answer(HttpConnection.Received request, HttpCall call) {
    HttpRequest head = request.head();
    checkHead(head);
    if (isAdmittedPreflight(head)) {
      call.complete(204, PREFLIGHT);
      return;
    }
    QueryStringDecoder uri = new QueryStringDecoder(head.uri());
    String path = uri.rawPath();
    if (!path.equals(HEALTH)) {
      tokens.check(head.headers().get(HttpHeaderNames.AUTHORIZATION));
    }
    if (request.rejection() != null) {
      throw request.rejection();
    }
    if (protocol.callName(path) != null) {
      if (allows(head, call, READING)) {
        protocol.answer(head.uri(), call);
      }
      return;
    }
    Map.Entry<String, HttpHandler> added = added(path);
    QueryLine line = path.equals(QUERY) ? QueryLine.parse(request.body()) : null;
    if (line == null || line.kind() != Query.Kind.MATRIX) {
      dispatcher.limits.checkSize(Math.max(request.body().length, head.uri().length()));
    }
    if (line != null) {
      if (allows(head, call, "POST")) {
        call.reportErrorsAs(JsonParts.errorFormat(line));
        String accept = head.headers().get(HttpHeaderNames.ACCEPT);
        String format = new Decoded(uri, call).parameter("format");
        PostedQuery.answer(line, PostedQuery.wantsGeoJson(format, accept), dispatcher, call);
      }
    } else if (added == null && !OWN_PATHS.contains(path)) {
      throw new SkyrouteException(
          SkyrouteException.Code.NOT_FOUND,
          "there is nothing at " + quote(path) + "; POST a query to " + QUERY);
    } else if (allows(head, call, READING)) {
      get(uri, added == null ? null : added.getValue(), call);
    }
  }

  private void checkHead(HttpRequest head) {
    if (head.decoderResult().cause() instanceof TooLongHttpLineException) {
      throw new Rejection(
          Rejection.Reason.MESSAGE_TOO_LARGE,
          "a request may have " + dispatcher.limits.maxMatrixBytes() + " bytes");
    }
    if (head.decoderResult().isFailure()) {
      throw SkyrouteException.invalid("the request is not valid HTTP, or its head is too long");
    }
    String host = head.headers().get(HttpHeaderNames.HOST);
    if (!browsers.answers(host)) {
      throw new Rejection(
          Rejection.Reason.UNKNOWN_HOST,
          "the server does not answer as "
              + quote(host)
              + "; use its address, or a name in --allowed-hosts");
    }
  }

  /** A browser asks first whether a page may send a request, and brings no token when it does. */
  private boolean isAdmittedPreflight(HttpRequest head) {
    return head.method().equals(HttpMethod.OPTIONS)
        && head.headers().contains(HttpHeaderNames.ACCESS_CONTROL_REQUEST_METHOD)
        && browsers.admitted(head.headers().get(HttpHeaderNames.ORIGIN)) != null;
  }

  private static boolean allows(HttpRequest head, HttpCall call, String methods) {
    HttpMethod method = head.method();
    if (List.of(methods.split(", ", -1)).contains(method.name())) {
      return true;
    }
    call.refuse(
        405,
        Status.Code.UNIMPLEMENTED,
        "this path takes " + methods,
        Map.of(HttpHeaderNames.ALLOW.toString(), methods));
    return false;
  }

  private void get(QueryStringDecoder uri, @Nullable HttpHandler added, HttpCall call) {
    switch (uri.rawPath()) {
      case DESCRIBE ->
          call.completeJson(IndexMessages.toJson(dispatcher.registry.describe()) + "\n");
      case OPEN_API -> dispatcher.routes.submit(call, () -> call.complete(openApi()));
      // Not through a queue: metrics matter most when the queues are full.
      case METRICS ->
          call.complete(
              new HttpHandler.Response(
                  "text/plain; version=0.0.4; charset=utf-8",
                  dispatcher.metrics.scrape().getBytes(UTF_8)));
      case HEALTH -> {
        if (serving.getAsBoolean()) {
          call.completeJson("{\"status\":\"ok\"}\n");
        } else {
          call.refuse(503, Status.Code.UNAVAILABLE, "the server is not serving", Map.of());
        }
      }
      default -> {
        if (added != null) {
          Decoded request = new Decoded(uri, call);
          dispatcher.routes.submit(call, () -> request.answer(added));
        }
      }
    }
  }

  private static HttpHandler.Response openApi() {
    try {
      URL file = Resources.getResource(HttpApi.class, "openapi.yaml");
      return new HttpHandler.Response("application/yaml", Resources.toByteArray(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A request with its address decoded, as a handler sees it. */
  private final class Decoded implements HttpHandler.Request {
    private final String path;
    private final Map<String, List<String>> parameters;
    private final HttpCall call;
    private @Nullable Lease lease;

    Decoded(QueryStringDecoder uri, HttpCall call) {
      this.call = call;
      try {
        path = uri.path();
        parameters = uri.parameters();
      } catch (IllegalArgumentException e) {
        throw SkyrouteException.invalid("the address has a % that starts no valid escape");
      }
    }

    void answer(HttpHandler handler) {
      try {
        call.complete(handler.get(this));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        if (lease != null) {
          lease.close();
        }
      }
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public @Nullable String parameter(String name) {
      List<String> values = parameters.get(name);
      return values == null ? null : values.get(0);
    }

    @Override
    public Index index() {
      if (lease == null) {
        String name = parameter("index");
        lease = dispatcher.registry.lease(name == null ? "" : name);
      }
      return lease.served.index;
    }

    @Override
    public HttpHandler.Grpc grpc() {
      return grpc;
    }

    @Override
    public boolean isCancelled() {
      return call.isCancelled();
    }
  }
}
