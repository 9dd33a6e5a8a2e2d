package skyroute.wire;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;

/**
 * A checked query, whatever carried it.
 *
 * @param fields the values that were given, from which it can be sent on to a server
 */
public record QueryRequest(Query.Kind kind, Map<QueryField, Object> fields, Query query) {
  private static final List<QueryField> PLACES =
      List.of(
          QueryField.FROM, QueryField.TO, QueryField.SOURCES, QueryField.TARGETS, QueryField.NEAR);

  /** The one way from a transport's values to the engine's query. It keeps {@code fields}. */
  public static QueryRequest of(Query.Kind kind, Map<QueryField, Object> fields) {
    Query query = builder(kind, fields).build();
    kind.check(query);
    return new QueryRequest(kind, fields, query);
  }

  private static Query.Builder builder(Query.Kind kind, Map<QueryField, Object> fields) {
    for (QueryField place : PLACES) {
      if (fields.containsKey(place) && !place.kinds.contains(kind)) {
        throw SkyrouteException.invalid(
            "a query has from and to, or sources and targets, or near; not a mix of them");
      }
    }
    Query.Builder query =
        switch (kind) {
          case ROUTE, SKYLINE -> trip(fields);
          case MATRIX -> matrix(fields);
          case NEAREST -> Query.near((String) fields.getOrDefault(QueryField.NEAR, ""));
        };
    for (QueryField field : QueryField.ALL) {
      Object value = fields.get(field);
      if (value != null) {
        field.set(query, value);
      }
    }
    return query;
  }

  private static Query.Builder trip(Map<QueryField, Object> fields) {
    String from = (String) fields.getOrDefault(QueryField.FROM, "");
    String to = (String) fields.getOrDefault(QueryField.TO, "");
    if (from.isEmpty() || to.isEmpty()) {
      throw SkyrouteException.invalid("a query needs a place to go from and a place to go to");
    }
    return Query.between(from, to);
  }

  @SuppressWarnings("unchecked")
  private static Query.Builder matrix(Map<QueryField, Object> fields) {
    List<String> sources = (List<String>) fields.getOrDefault(QueryField.SOURCES, List.of());
    return Query.matrix(sources, (List<String>) fields.getOrDefault(QueryField.TARGETS, sources));
  }

  /** The name of the index; empty for the only one. */
  public String index() {
    return (String) fields.getOrDefault(QueryField.INDEX, "");
  }

  public QueryRequest with(QueryField field, Object value) {
    Map<QueryField, Object> changed = new EnumMap<>(fields);
    changed.put(field, value);
    return of(kind, changed);
  }

  /** Switches techniques off in this process. No transport carries them. */
  public QueryRequest without(List<Query.Technique> techniques) {
    return withLocal(query -> techniques.forEach(query::without));
  }

  /** Sets options that hold in this process alone. */
  public QueryRequest withLocal(Consumer<Query.Builder> options) {
    Query.Builder changed = builder(kind, fields);
    options.accept(changed);
    return new QueryRequest(kind, fields, changed.build());
  }
}
