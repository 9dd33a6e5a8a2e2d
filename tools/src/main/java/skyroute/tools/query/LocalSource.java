package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;

/** Answers from an index in this process. */
final class LocalSource implements Source {
  private final String name;
  private final QueryCaps caps;
  private final Index index;
  private final Router router;

  LocalSource(Path file, String name, QueryCaps caps) {
    this.name = name;
    this.caps = caps;
    index = Index.open(file);
    router = index.newRouter(caps);
  }

  @Override
  public Reply answer(Question question) {
    Query query = query(question);
    Answer answer = question.skyline() ? router.skyline(query) : router.route(query);
    return Reply.of(index.info(), answer);
  }

  @Override
  public List<Prepared> prepare(List<Question> questions) {
    Router own = index.newRouter(caps);
    List<Prepared> prepared = new ArrayList<>();
    for (Question question : questions) {
      Query query = query(question);
      prepared.add(question.skyline() ? () -> own.skyline(query) : () -> own.route(query));
    }
    return prepared;
  }

  private Query query(Question question) {
    if (!question.index().isEmpty() && !question.index().equals(name)) {
      throw new SkyrouteException(
          SkyrouteException.Code.NOT_FOUND,
          "unknown index " + quote(question.index()) + "; there is only " + quote(name));
    }
    return question.query();
  }

  @Override
  public void close() {
    index.close();
  }
}
