package skyroute.tools.demo;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.tools.console.Text;

/** What the demo prints: a first skyline, and what to try next. */
final class DemoOutput {
  private static final int BAR_WIDTH = 40;

  /** The command as the user typed it, which the launcher passes on. */
  private final String skyroute =
      Text.shellWord(System.getProperty("skyroute.command", "skyroute"));

  private final Town town;
  private final PrintWriter out;

  DemoOutput(Town town, PrintWriter out) {
    this.town = town;
    this.out = out;
  }

  void showSkyline(Path file) {
    List<Route> routes;
    try (Index index = Index.open(file)) {
      out.printf(
          "A made-up town of %,d junctions and %,d roads, with hills, a river and two toll roads.%n%n",
          index.info().vertices(), index.info().edges());
      routes = index.newRouter().skyline(Query.between(town.home(), town.work()).build()).routes();
    }
    out.printf(
        "The skyline from junction %s to %s: %d routes that no other beats in both costs.%n%n",
        town.home(), town.work(), routes.size());
    out.println("         time      toll");
    long slowest = routes.get(routes.size() - 1).scaledCost(0);
    for (Route route : routes) {
      long seconds = route.scaledCost(0);
      out.printf(
          "  %2d min %02d s  %s EUR  %s%n",
          seconds / 60,
          seconds % 60,
          BigDecimal.valueOf(route.scaledCost(1), TownPlan.COSTS.get(1).decimals()),
          "#".repeat((int) (BAR_WIDTH * seconds / slowest)));
    }
    out.printf("%n").flush();
  }

  void suggestCommands(Path file) {
    out.println("Try:");
    queries("--index " + Text.shellWord(file.toString()), file);
  }

  void suggestCommands(Path file, String address, String url) {
    out.printf("See them on a map at %s%n%n", url);
    out.printf("gRPC is served at %s. In another terminal, try:%n", address);
    queries("--server " + address, file);
    out.printf(
        "  curl %sv1/query -d '{\"from\":\"%s\",\"to\":\"%s\",\"limits\":{\"toll\":3}}'%n",
        url, town.home(), town.work());
    out.printf("%nCtrl-C stops the server.%n").flush();
  }

  private void queries(String source, Path file) {
    String trip = "%s --from %s --to %s".formatted(source, town.home(), town.work());
    out.printf("  %s route %s --minimize time --limit toll=5%n", skyroute, trip);
    out.printf("  %s route %s --minimize 'time + 60 * toll'%n", skyroute, trip);
    out.printf("  %s skyline %s --linear%n", skyroute, trip);
    out.printf("  %s info %s%n", skyroute, Text.shellWord(file.toString()));
  }
}
