package skyroute.tools.query;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.Route;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Snap;
import skyroute.engine.Step;
import skyroute.engine.UnreachableLeg;
import skyroute.wire.Decimals;
import skyroute.wire.Reply;

/** Prints an answer for a person: a row of costs for each route, and sentences for the rest. */
public final class AnswerTable {
  private AnswerTable() {}

  public static void print(Reply reply, PrintWriter out) {
    Answer answer = reply.answer();
    switch (answer.status()) {
      case UNREACHABLE -> out.println(unreachable(answer.unreachableLeg()));
      case INFEASIBLE -> {
        out.println("No route is within the limits. The least of each cost is:");
        long[] least = answer.least();
        List<String> headings = reply.costs().stream().map(AnswerTable::heading).toList();
        printRows(List.of(headings, cells(reply.costs(), cost -> least[cost])), List.of(), out);
      }
      case OK -> printRoutes(reply.costs(), answer.routes(), out);
    }
    printNotes(answer, out);
  }

  private static String unreachable(@Nullable UnreachableLeg leg) {
    return leg == null
        ? "No route leads there."
        : "No route leads from %s to %s."
            .formatted(SkyrouteException.quote(leg.from()), SkyrouteException.quote(leg.to()));
  }

  private static void printRoutes(List<Cost> costs, List<Route> routes, PrintWriter out) {
    Route first = routes.get(0);
    List<List<String>> rows = new ArrayList<>(List.of(headings(costs, first.length())));
    routes.forEach(route -> rows.add(cells(costs, route::scaledCost, route.length())));
    if (!Double.isNaN(first.score())) {
      rows.get(0).add("score");
      rows.get(1).add(Decimals.text(first.score()));
    }
    printRows(rows, List.of(), out);
    if (routes.size() == 1 && !first.legs().isEmpty()) {
      out.println("Its legs:");
      printRows(
          first.legs().stream().map(leg -> cells(costs, leg::scaledCost, leg.length())).toList(),
          List.of(),
          out);
    }
    for (int i = 0; i < routes.size() && !first.steps().isEmpty(); i++) {
      out.println(routes.size() == 1 ? "Its steps:" : "The steps of route " + (i + 1) + ":");
      printSteps(costs, routes.get(i), out);
    }
  }

  private static void printSteps(List<Cost> costs, Route route, PrintWriter out) {
    List<List<String>> rows = new ArrayList<>(List.of(headings(costs, route.length())));
    List<String> sentences = new ArrayList<>(List.of(""));
    for (Step step : route.steps()) {
      rows.add(cells(costs, step::scaledCost, step.length()));
      sentences.add(StepText.of(step));
    }
    printRows(rows, sentences, out);
  }

  /** The length has a column unless it is unknown, or a cost has it already. */
  private static boolean showsLength(List<Cost> costs, double length) {
    return !Double.isNaN(length)
        && costs.stream().noneMatch(c -> c.name().equals("distance") && c.unit().equals("m"));
  }

  private static List<String> headings(List<Cost> costs, double length) {
    List<String> headings = new ArrayList<>(costs.stream().map(AnswerTable::heading).toList());
    if (showsLength(costs, length)) {
      headings.add("length (m)");
    }
    return headings;
  }

  private static List<String> cells(List<Cost> costs, IntToLongFunction scaled, double length) {
    List<String> cells = cells(costs, scaled);
    if (showsLength(costs, length)) {
      cells.add(String.format(Locale.ROOT, "%.1f", length));
    }
    return cells;
  }

  private static String heading(Cost cost) {
    String text = cost.unit().isEmpty() ? cost.name() : cost.name() + " (" + cost.unit() + ")";
    String quoted = SkyrouteException.quote(text);
    return quoted.substring(1, quoted.length() - 1);
  }

  private static List<String> cells(List<Cost> costs, IntToLongFunction scaled) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      Cost cost = costs.get(i);
      cells.add(cost.value(scaled.applyAsLong(i)).setScale(cost.decimals()).toPlainString());
    }
    return cells;
  }

  /** Aligns the cells to the right. A remark, if there are any, follows each row. */
  private static void printRows(List<List<String>> rows, List<String> remarks, PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (int at = 0; at < rows.size(); at++) {
      List<String> row = rows.get(at);
      for (int i = 0; i < widths.length; i++) {
        out.print(" ".repeat(widths[i] - row.get(i).length() + (i == 0 ? 0 : 2)) + row.get(i));
      }
      out.println(remarks.isEmpty() || remarks.get(at).isEmpty() ? "" : "  " + remarks.get(at));
    }
  }

  private static void printNotes(Answer answer, PrintWriter out) {
    printSnap("Starts", answer.from(), out);
    answer.via().forEach(stop -> printSnap("Stops", stop, out));
    printSnap("Ends", answer.to(), out);
    if (answer.epsilon() > 0 && !answer.routes().isEmpty()) {
      // Only the answer to a route query has a score.
      out.printf(
          Double.isNaN(answer.routes().get(0).score())
              ? "Approximate: every exact route is matched within %s%% in every cost.%n"
              : "Approximate: its score is within %s%% of the best.%n",
          Decimals.of(answer.epsilon()).movePointRight(2).toPlainString());
    }
    if (answer.traffic() != null) {
      out.printf("Under traffic %s.%n", answer.traffic());
    }
    if (answer.thinnedFrom() > 0) {
      out.printf("Thinned: %d of %d routes.%n", answer.routes().size(), answer.thinnedFrom());
    }
    Explanation work = answer.explanation();
    if (work != null) {
      out.printf(
          "Method %s: %d of %d hubs and %d vertices filtered, %d labels expanded, %.1f µs.%n",
          answer.method(),
          work.hubsFiltered(),
          work.hubs(),
          work.verticesFiltered(),
          work.labelsExpanded(),
          work.nanos() / 1000.0);
    }
  }

  private static void printSnap(String verb, @Nullable Snap snap, PrintWriter out) {
    if (snap != null) {
      out.printf(
          "%s at %.6f,%.6f, %.0f m from the point given.%n",
          verb, snap.latitude(), snap.longitude(), snap.metres());
    }
  }
}
