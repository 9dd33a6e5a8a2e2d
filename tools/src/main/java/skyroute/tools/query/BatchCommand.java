package skyroute.tools.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.SkyrouteException;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.wire.QueryRequest;
import skyroute.wire.Result;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.QueryLine;

/** {@code skyroute batch}. */
@Command(
    name = "batch",
    description = "Answer a file of JSON queries, one a line, in order.",
    customSynopsis = "skyroute batch (--index FILE | --server HOST:PORT) QUERIES [OPTIONS]",
    sortOptions = false)
public final class BatchCommand implements Callable<Integer> {
  /** Lines that are read ahead, so that a server gets them on one call. */
  private static final int CHUNK = 1000;

  @ParentCommand Console console;

  @Parameters(paramLabel = "QUERIES", description = "The query file, or - for standard input.")
  Path file = Path.of("-");

  @Mixin BackendOptions options;

  /** A line, and what is wrong with it if it is no request. */
  private record Entry(QueryLine line, @Nullable String error) {}

  @Override
  public Integer call() throws IOException {
    try (QueryFile queries = new QueryFile(file, console.in());
        Backend backend = options.open(console.err()::println)) {
      List<QueryLine> chunk = new ArrayList<>();
      for (QueryLine line = queries.next(); line != null; line = queries.next()) {
        chunk.add(line);
        if (chunk.size() == CHUNK || !queries.hasMoreNow()) {
          if (!answer(chunk, backend)) {
            return ExitStatus.DONE;
          }
          chunk.clear();
        }
      }
      answer(chunk, backend);
    }
    return ExitStatus.DONE;
  }

  /** Prints the answers to some lines; false once nobody reads them. */
  private boolean answer(List<QueryLine> lines, Backend backend) throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<QueryRequest> requests = new ArrayList<>();
    for (QueryLine line : lines) {
      try {
        requests.add(line.request(options.defaults()));
        entries.add(new Entry(line, null));
      } catch (SkyrouteException e) {
        entries.add(new Entry(line, e.getMessage()));
      }
    }
    Iterator<Backend.Deferred<Result>> answers = backend.answerAll(requests).iterator();
    for (Entry entry : entries) {
      AnswerWriter writer = new AnswerWriter(console.out(), entry.line());
      if (entry.error() != null) {
        writer.error(entry.error());
      } else {
        print(answers.next(), writer);
      }
      // This flushes, so that a slow batch shows each answer as it comes.
      if (console.out().checkError()) {
        return false;
      }
    }
    return true;
  }

  private static void print(Backend.Deferred<Result> answer, AnswerWriter writer)
      throws IOException {
    try {
      writer.finish(answer.get());
    } catch (SkyrouteException e) {
      if (e.code() == SkyrouteException.Code.DATA_LOSS) {
        throw e;
      }
      writer.error(e.getMessage());
    }
  }
}
