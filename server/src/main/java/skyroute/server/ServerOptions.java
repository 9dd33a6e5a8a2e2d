package skyroute.server;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Limits;
import skyroute.server.dispatch.TrafficSource;
import skyroute.server.http.BrowserPolicy;
import skyroute.server.http.HttpHandler;

/** What a server serves, where, and within which limits. Do not change it once the server runs. */
public final class ServerOptions {
  /** Threads are left out by default rather than give each less heap than this. */
  private static final long HEAP_PER_THREAD = 64 << 20;

  private static final double HEAP_SHARE_OF_QUERIES = 0.6;

  final Map<String, Path> indexes = new LinkedHashMap<>();
  final Map<String, TrafficSource> traffic = new LinkedHashMap<>();
  final Map<String, HttpHandler> httpHandlers = new LinkedHashMap<>();
  final BrowserPolicy browsers = new BrowserPolicy();
  String host = "127.0.0.1";
  int port = 50051;
  @Nullable Integer httpPort;
  boolean watch;
  boolean warmUp;
  private int threads = defaultThreads();
  private int skylineThreads;
  private int maxQueue = 128;
  private int maxStreams = 256;
  private int maxBatch = 1_000_000;
  private int maxMessageBytes = 64 << 10;
  private int maxMatrixBytes = 1 << 20;
  private long maxCells = Query.MAX_CELLS;
  private long queryMemory;
  private long querySteps = QueryCaps.defaults().steps();
  private Duration defaultDeadline = Duration.ofSeconds(30);
  private Duration maxDeadline = Duration.ofMinutes(5);
  private Duration maxConnectionAge = Duration.ofMinutes(5);
  Duration drainTime = Duration.ofSeconds(20);
  @Nullable Path certificate;
  @Nullable Path privateKey;
  @Nullable Path clientAuthority;
  @Nullable Path tokens;

  /** Serves a file under a name. */
  public ServerOptions index(String name, Path file) {
    if (name.isEmpty()) {
      throw invalid("the index " + quote(file.toString()) + " needs a name, as in NAME=FILE");
    }
    if (indexes.putIfAbsent(name, file) != null) {
      throw invalid("two indexes are named " + quote(name) + "; name each, as in NAME=FILE");
    }
    return this;
  }

  /**
   * Lays the table in a file over an index that was given before, and each table that replaces it.
   * An empty name means the only index.
   */
  public ServerOptions traffic(String index, TrafficSource source) {
    String name =
        index.isEmpty() && indexes.size() == 1 ? indexes.keySet().iterator().next() : index;
    if (!indexes.containsKey(name)) {
      throw invalid(
          "the traffic %s must name one of the indexes %s, as in NAME=FILE"
              .formatted(
                  quote(source.file().toString()),
                  indexes.keySet().stream().map(SkyrouteException::quote).toList()));
    }
    if (traffic.putIfAbsent(name, source) != null) {
      throw invalid("index " + quote(name) + " has two files of traffic; join them into one");
    }
    return this;
  }

  public ServerOptions host(String host) {
    this.host = host;
    return this;
  }

  /** The gRPC port; 0 takes a free one. */
  public ServerOptions port(int port) {
    this.port = (int) within(port, 0, 65535, "the port");
    return this;
  }

  /** Turns HTTP on; 0 takes a free port. */
  public ServerOptions httpPort(int port) {
    httpPort = (int) within(port, 0, 65535, "the HTTP port");
    return this;
  }

  /** Answers HTTP GETs of a path, or of all that start alike if it ends in {@code *}. */
  public ServerOptions httpHandler(String path, HttpHandler handler) {
    httpHandlers.put(path, handler);
    return this;
  }

  /** Lets the web pages of an origin read HTTP answers, or with {@code *} all pages. */
  public ServerOptions cors(String origin) {
    browsers.allowOrigin(origin);
    return this;
  }

  /** Answers HTTP under this name and any others given so. By default it answers under any. */
  public ServerOptions allowedHost(String name) {
    browsers.allowHost(name);
    return this;
  }

  /** Whether an index is reloaded when its file is replaced. */
  public ServerOptions watch(boolean watch) {
    this.watch = watch;
    return this;
  }

  /** Whether pages are touched and code is compiled before health turns to serving. */
  public ServerOptions warmUp(boolean warmUp) {
    this.warmUp = warmUp;
    return this;
  }

  /** How many network threads there are, and how many workers for routes. */
  public ServerOptions threads(int threads) {
    this.threads = (int) within(threads, 1, 1024, "the number of threads");
    return this;
  }

  /**
   * How many skylines and matrices compute at once beside routes. The default is half of {@link
   * #threads}.
   */
  public ServerOptions skylineThreads(int threads) {
    skylineThreads = (int) within(threads, 1, 1024, "the number of skyline threads");
    return this;
  }

  /** How many routes, and how many skylines, may wait for a worker. */
  public ServerOptions maxQueue(int calls) {
    maxQueue = (int) within(calls, 0, 1_000_000, "the queue's length");
    return this;
  }

  /** How many streaming calls may be open. */
  public ServerOptions maxStreams(int calls) {
    maxStreams = (int) within(calls, 1, 1_000_000, "the number of streams");
    return this;
  }

  /** How many queries one RouteBatch call may carry. */
  public ServerOptions maxBatch(int queries) {
    maxBatch = (int) within(queries, 1, Integer.MAX_VALUE, "the batch size");
    return this;
  }

  /** How many cells one matrix may have. */
  public ServerOptions maxCells(long cells) {
    maxCells = within(cells, 1, Query.MAX_CELLS, "the number of cells");
    return this;
  }

  /** The size of the largest request. By default a matrix may be larger than the others. */
  public ServerOptions maxMessageBytes(long bytes) {
    maxMessageBytes = (int) within(bytes, 256, 16 << 20, "the message size in bytes");
    maxMatrixBytes = maxMessageBytes;
    return this;
  }

  /** The heap for one query. By default the queries that can run at once share 60% of it. */
  public ServerOptions queryMemory(long bytes) {
    queryMemory = within(bytes, 1, Runtime.getRuntime().maxMemory(), "a query's memory in bytes");
    return this;
  }

  /** How many partial routes one query may examine. */
  public ServerOptions querySteps(long steps) {
    querySteps = within(steps, 1, Long.MAX_VALUE, "a query's steps");
    return this;
  }

  /** The deadline of a call that brings none. */
  public ServerOptions defaultDeadline(Duration time) {
    defaultDeadline = atLeast(1, time, "the default deadline");
    return this;
  }

  /** Longer deadlines are cut to this. */
  public ServerOptions maxDeadline(Duration time) {
    maxDeadline = atLeast(1, time, "the maximum deadline");
    return this;
  }

  /** When a client is asked to connect afresh, so that new replicas get traffic. */
  public ServerOptions maxConnectionAge(Duration time) {
    maxConnectionAge = atLeast(1000, time, "the maximum connection age");
    return this;
  }

  /** How long a stopping server waits for its calls. */
  public ServerOptions drainTime(Duration time) {
    drainTime = atLeast(0, time, "the drain time");
    return this;
  }

  /** Turns TLS on, with a PEM certificate chain and its PEM PKCS #8 key. */
  public ServerOptions tls(Path certificate, Path privateKey) {
    this.certificate = certificate;
    this.privateKey = privateKey;
    return this;
  }

  /** Admits only clients whose certificates come from an authority in this PEM file. */
  public ServerOptions clientAuthority(Path certificates) {
    clientAuthority = certificates;
    return this;
  }

  /** Admits only calls that bear one of the tokens in this file. */
  public ServerOptions tokens(Path file) {
    tokens = file;
    return this;
  }

  Limits limits() {
    int skylines = skylineThreads > 0 ? skylineThreads : Math.max(1, threads / 2);
    return new Limits(
        threads,
        skylines,
        maxQueue,
        maxStreams,
        maxBatch,
        maxMessageBytes,
        maxMatrixBytes,
        maxCells,
        defaultDeadline,
        maxDeadline,
        maxConnectionAge);
  }

  QueryCaps caps() {
    double shared = Runtime.getRuntime().maxMemory() * HEAP_SHARE_OF_QUERIES;
    long each = Math.min(1L << 30, (long) (shared / (threads + limits().skylineWorkers())));
    return new QueryCaps(queryMemory > 0 ? queryMemory : each, querySteps);
  }

  private static int defaultThreads() {
    Runtime runtime = Runtime.getRuntime();
    long affordable = Math.max(1, runtime.maxMemory() / HEAP_PER_THREAD);
    return (int) Math.min(runtime.availableProcessors(), affordable);
  }

  private static Duration atLeast(long millis, Duration time, String what) {
    within(time.toMillis(), millis, Duration.ofDays(365).toMillis(), what + " in milliseconds");
    return time;
  }

  private static long within(long value, long least, long most, String what) {
    if (value < least || value > most) {
      throw invalid("%s is %d; use %d to %d".formatted(what, value, least, most));
    }
    return value;
  }
}
