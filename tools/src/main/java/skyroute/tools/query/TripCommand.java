package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Option;
import skyroute.engine.Answer;
import skyroute.engine.Query;
import skyroute.tools.console.ExitStatus;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.Reply;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.GeoJsonWriter;

/** A command that asks for routes from one place to another. */
abstract class TripCommand extends QueryCommand {
  enum Format {
    JSON,
    GEOJSON,
    TABLE
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default), geojson, or table for costs and steps alone.")
  Format format = Format.JSON;

  @Option(names = "--no-path", description = "Leave out vertices, edges and shapes.")
  boolean noPath;

  TripCommand(Query.Kind kind) {
    super(kind);
  }

  @Override
  public Integer call() throws IOException {
    QueryRequest request = request();
    Reply reply;
    try (Backend backend = backendOptions.open(console.err()::println)) {
      reply = (Reply) backend.answer(request);
    }
    switch (format) {
      case JSON -> new AnswerWriter(console.out(), null).finish(reply);
      case GEOJSON -> new GeoJsonWriter(console.out(), null).finish(reply);
      case TABLE -> AnswerTable.print(reply, console.out());
    }
    return reply.answer().status() == Answer.Status.OK ? ExitStatus.DONE : ExitStatus.NO_ROUTE;
  }

  QueryRequest request() {
    if (noPath && format == Format.GEOJSON) {
      throw invalid("--format geojson needs the paths that --no-path leaves out");
    }
    return request(Map.of(QueryField.PATH, !noPath && format != Format.TABLE));
  }
}
