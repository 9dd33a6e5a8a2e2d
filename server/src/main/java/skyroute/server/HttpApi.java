package skyroute.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.quote;

import io.grpc.Status;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.AnswerWriter;
import skyroute.server.json.IndexList;
import skyroute.server.json.QueryLine;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;

/** What each HTTP path does. It runs on a network thread and never blocks. */
final class HttpApi {
  private static final String QUERY = "/v1/query";
  private static final String DESCRIBE = "/v1/describe";
  private static final String METRICS = "/metrics";
  private static final String HEALTH = "/healthz";

  private final Dispatcher dispatcher;
  private final Tokens tokens;
  private final int grpcPort;
  private final BooleanSupplier serving;

  HttpApi(Dispatcher dispatcher, Tokens tokens, int grpcPort, BooleanSupplier serving) {
    this.grpcPort = grpcPort;
    this.dispatcher = dispatcher;
    this.tokens = tokens;
    this.serving = serving;
  }

  /** The name in metrics: one of the server's own paths, never the client's text. */
  String callName(HttpRequest head) {
    String path = new QueryStringDecoder(head.uri()).rawPath();
    if (List.of(QUERY, DESCRIBE, METRICS, HEALTH).contains(path)) {
      return path;
    }
    Map.Entry<String, HttpRoute> added = added(path);
    return added == null ? "unknown" : added.getKey();
  }

  private Map.@Nullable Entry<String, HttpRoute> added(String path) {
    for (Map.Entry<String, HttpRoute> route : dispatcher.options.httpRoutes.entrySet()) {
      String pattern = route.getKey();
      if (pattern.endsWith("*")
          ? path.regionMatches(0, pattern, 0, pattern.length() - 1)
          : path.equals(pattern)) {
        return route;
      }
    }
    return null;
  }

  void answer(HttpConnection.Received request, HttpCall call) {
    HttpRequest head = request.head();
    if (head.decoderResult().isFailure()) {
      throw SkyrouteException.invalid("the request is not valid HTTP, or its head is too long");
    }
    QueryStringDecoder uri = new QueryStringDecoder(head.uri());
    String path = uri.rawPath();
    if (!path.equals(HEALTH)) {
      tokens.check(head.headers().get(HttpHeaderNames.AUTHORIZATION));
    }
    if (request.refusal() != null) {
      throw request.refusal();
    }
    Map.Entry<String, HttpRoute> added = added(path);
    if (path.equals(QUERY)) {
      if (allows(head, call, "POST")) {
        query(QueryLine.parse(request.body()), call);
      }
    } else if (added == null && !List.of(DESCRIBE, METRICS, HEALTH).contains(path)) {
      throw new SkyrouteException(
          SkyrouteException.Code.NOT_FOUND,
          "there is nothing at " + quote(path) + "; POST a query to " + QUERY);
    } else if (allows(head, call, "GET, HEAD")) {
      get(uri, added == null ? null : added.getValue(), call);
    }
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

  private void get(QueryStringDecoder uri, @Nullable HttpRoute added, HttpCall call) {
    switch (uri.rawPath()) {
      case DESCRIBE -> {
        Map<String, IndexInfo> indexes = new LinkedHashMap<>();
        dispatcher.registry.current().forEach(served -> indexes.put(served.name, served.info));
        call.completeJson(IndexList.json(indexes));
      }
      // Not through a queue: metrics matter most when the queues are full.
      case METRICS ->
          call.complete(
              new HttpRoute.Response(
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
          Get request = new Get(uri, call);
          dispatcher.routes.submit(call, () -> request.answer(added));
        }
      }
    }
  }

  private void query(QueryLine line, HttpCall call) {
    call.answers(line);
    Question question = line.question();
    if (question.skyline()) {
      dispatcher.skyline(
          question, call, (served, method) -> new HttpSkyline(call, line, served.info));
    } else {
      dispatcher.route(question, call, found -> call.completeJson(json(line, found.reply())));
    }
  }

  private static String json(QueryLine line, Reply reply) {
    StringWriter text = new StringWriter();
    try {
      new AnswerWriter(text, line).finish(reply);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A request for an added route. */
  private final class Get implements HttpRoute.Request {
    private final String path;
    private final Map<String, List<String>> parameters;
    private final HttpCall call;
    private @Nullable Lease lease;

    Get(QueryStringDecoder uri, HttpCall call) {
      this.call = call;
      try {
        path = uri.path();
        parameters = uri.parameters();
      } catch (IllegalArgumentException e) {
        throw SkyrouteException.invalid("the address has a % that starts no valid escape");
      }
    }

    void answer(HttpRoute route) {
      try {
        call.complete(route.get(this));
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
    public HttpRoute.Grpc grpc() {
      ServerOptions options = dispatcher.options;
      return new HttpRoute.Grpc(
          grpcPort,
          options.certificate != null,
          options.clientAuthority != null,
          options.tokens != null);
    }

    @Override
    public boolean isCancelled() {
      return call.isCancelled();
    }
  }
}
