package skyroute.tools.query;

import java.io.IOException;
import java.util.List;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;

/**
 * What answers questions. A {@link SkyrouteException} is one question's fault; an {@link
 * IOException} says that no question can be answered.
 */
interface Source extends AutoCloseable {
  /** An answer that is found, or looked up, when it is wanted. */
  interface Pending {
    Reply get() throws IOException;
  }

  /** A query made ready, so that running it does nothing but ask. */
  interface Prepared {
    Object run() throws IOException;
  }

  Reply answer(Question question) throws IOException;

  /** Answers in order, sending questions together where that is quicker. */
  default List<Pending> answerAll(List<Question> questions) throws IOException {
    return questions.stream().<Pending>map(question -> () -> answer(question)).toList();
  }

  /** Prepares questions for one thread to ask again and again. */
  List<Prepared> prepare(List<Question> questions);

  @Override
  void close();
}
