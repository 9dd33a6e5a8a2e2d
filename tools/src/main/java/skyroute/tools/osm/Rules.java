package skyroute.tools.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A table in which the first rule whose conditions all hold gives the result. */
final class Rules<T> {
  private record Rule<T>(List<Condition> conditions, T result) {
    boolean holds(Map<String, String> tags) {
      for (Condition condition : conditions) {
        if (!condition.holds(tags)) {
          return false;
        }
      }
      return true;
    }
  }

  private final List<Rule<T>> rules = new ArrayList<>();
  private final T otherwise;

  Rules(T otherwise) {
    this.otherwise = otherwise;
  }

  void add(List<Condition> conditions, T result) {
    rules.add(new Rule<>(conditions, result));
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  T of(Map<String, String> tags) {
    for (Rule<T> rule : rules) {
      if (rule.holds(tags)) {
        return rule.result;
      }
    }
    return otherwise;
  }
}
