package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import skyroute.engine.Avoid;
import skyroute.engine.Query;
import skyroute.tools.console.Console;
import skyroute.wire.Decimals;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** A command that asks one query. It has an option for each {@link QueryField} of its kind. */
abstract class QueryCommand implements Callable<Integer> {
  @ParentCommand Console console;

  @Mixin AvoidOptions avoidOptions;

  @Mixin BackendOptions backendOptions;

  private final Query.Kind kind;
  private final Map<QueryField, OptionSpec> options = new EnumMap<>(QueryField.class);

  QueryCommand(Query.Kind kind) {
    this.kind = kind;
  }

  @Spec
  void addOptions(CommandSpec command) {
    for (QueryField field : QueryField.ALL) {
      if (!field.option.isEmpty() && field.kinds.contains(kind)) {
        OptionSpec option = option(field);
        options.put(field, option);
        command.addOption(option);
      }
    }
  }

  private static OptionSpec option(QueryField field) {
    String[] words = field.option.split(" ", -1);
    return OptionSpec.builder(words[0])
        .paramLabel(words[words.length - 1])
        .description(field.help)
        .type(field.type.valueClass)
        .splitRegex(field.type == QueryField.Type.NAMES ? "," : "")
        .required(field.type == QueryField.Type.PLACE)
        // Annotated options have the order -1, and these go before them in the help.
        .order(QueryField.ALL.indexOf(field) - QueryField.ALL.size() - 1)
        .build();
  }

  /** The request of the options, and of the fields that the command itself gives. */
  QueryRequest request(Map<QueryField, Object> given) {
    Map<QueryField, Object> fields = new EnumMap<>(backendOptions.defaults());
    fields.putAll(given);
    Avoid avoid = avoidOptions.read();
    if (!avoid.isEmpty()) {
      fields.put(QueryField.AVOID, avoid);
    }
    for (Map.Entry<QueryField, OptionSpec> option : options.entrySet()) {
      Object value = option.getValue().getValue();
      if (value != null) {
        fields.put(option.getKey(), option.getKey() == QueryField.LIMITS ? limits(value) : value);
      }
    }
    return QueryRequest.of(kind, fields);
  }

  private static List<Query.Limit> limits(Object words) {
    List<Query.Limit> limits = new ArrayList<>();
    for (Object word : (List<?>) words) {
      String limit = (String) word;
      int equals = limit.lastIndexOf('=');
      if (equals <= 0) {
        throw invalid("--limit takes COST=MOST, such as time=900, not " + quote(limit));
      }
      String cost = limit.substring(0, equals);
      limits.add(new Query.Limit(cost, Decimals.limit(cost, limit.substring(equals + 1).strip())));
    }
    return limits;
  }
}
