package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import skyroute.engine.Answer;
import skyroute.engine.Query;
import skyroute.server.json.AnswerWriter;
import skyroute.server.json.Decimals;
import skyroute.server.json.GeoJson;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;
import skyroute.tools.console.ExitStatus;

/** The options that {@code route} and {@code skyline} share: one trip, and how to print it. */
final class TripOptions {
  enum Format {
    JSON,
    GEOJSON,
    TABLE
  }

  @Option(
      names = "--from",
      required = true,
      paramLabel = "PLACE",
      description = "A vertex id or, on a map, @LAT,LON.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "PLACE", description = "Likewise.")
  String to = "";

  @Option(
      names = "--limit",
      paramLabel = "COST=MOST",
      description = "An inclusive bound on a route's total. Repeat it for several costs.")
  List<String> limits = new ArrayList<>();

  @Option(
      names = "--snap-radius",
      paramLabel = "METRES",
      description = "How far a coordinate may lie from a road. Default: 1000.")
  double snapRadius = Query.DEFAULT_SNAP_RADIUS;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default), geojson, or table for costs alone.")
  Format format = Format.JSON;

  @Option(names = "--no-path", description = "Leave out vertices, edges and shapes.")
  boolean noPath;

  @Option(names = "--explain", description = "Report the work behind the answer.")
  boolean explain;

  Query.Builder query() {
    if (noPath && format == Format.GEOJSON) {
      throw invalid("--format geojson needs the paths that --no-path leaves out");
    }
    Query.Builder query =
        Query.between(from, to)
            .snapRadius(snapRadius)
            .path(!noPath && format != Format.TABLE)
            .explain(explain);
    for (String limit : limits) {
      int equals = limit.lastIndexOf('=');
      if (equals <= 0) {
        throw invalid("--limit takes COST=MOST, such as time=900, not " + quote(limit));
      }
      String cost = limit.substring(0, equals);
      query.limit(cost, Decimals.limit(cost, limit.substring(equals + 1).strip()));
    }
    return query;
  }

  /** Asks, prints the answer, and returns the exit status. */
  int answer(SourceOptions options, boolean skyline, Query.Builder query, PrintWriter out)
      throws IOException {
    Question question =
        new Question(options.indexName, skyline, query.method(options.method).build());
    Reply reply;
    try (Source source = options.open()) {
      reply = source.answer(question);
    }
    switch (format) {
      case JSON -> new AnswerWriter(out, null).finish(reply);
      case GEOJSON -> GeoJson.write(reply, out);
      case TABLE -> AnswerTable.print(reply, out);
    }
    return reply.answer().status() == Answer.Status.OK ? ExitStatus.DONE : ExitStatus.NO_ROUTE;
  }
}
