package skyroute.tools.serve;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives an option that the command line leaves out, such as --http-port, SKYROUTE_HTTP_PORT. */
final class Environment implements IDefaultValueProvider {
  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option) || option.usageHelp()) {
      return null;
    }
    String value = get(option.longestName().substring("--".length()));
    if (value == null || option.type() != boolean.class) {
      return value;
    }
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "1", "yes", "on" -> "true";
      case "0", "no", "off" -> "false";
      default -> value;
    };
  }

  static String[] split(String list) {
    return list.strip().split("\\s*,\\s*", -1);
  }

  static @Nullable String get(String name) {
    String value = System.getenv("SKYROUTE_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
    // Kubernetes sets SKYROUTE_PORT=tcp://... in every pod beside a service named skyroute.
    return value == null || value.isEmpty() || value.startsWith("tcp://") ? null : value;
  }
}
