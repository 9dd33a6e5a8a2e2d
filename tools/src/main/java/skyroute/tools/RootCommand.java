package skyroute.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import skyroute.tools.console.Console;

/** The parent of every command: the options before a command's name, and the streams. */
@Command(
    name = "skyroute",
    description = "Finds exact routes and skylines under several costs at once.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RootCommand.Version.class,
    footer = {
      "",
      "New here? Run `skyroute demo`. Every command takes --help.",
      "Exit status: 0 done, 1 no route, 2 bad input or usage, 3 any other failure."
    })
final class RootCommand implements Console {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;

  RootCommand(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  @Override
  public InputStream in() {
    return in;
  }

  @Override
  public PrintWriter out() {
    return out;
  }

  @Override
  public PrintWriter err() {
    return err;
  }

  @Override
  public boolean interactive() {
    return interactive;
  }

  /** Reads the version that Maven wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties properties = new Properties();
      try (InputStream file = Version.class.getResourceAsStream("version.properties")) {
        properties.load(Objects.requireNonNull(file));
      }
      return new String[] {"skyroute " + properties.getProperty("version")};
    }
  }
}
