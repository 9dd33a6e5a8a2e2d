package skyroute.tools.query;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.Route;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Snap;
import skyroute.engine.UnreachableLeg;
import skyroute.wire.Decimals;
import skyroute.wire.Reply;

/** Prints an answer for a person: a row of costs for each route, and sentences for the rest. */
public final class AnswerTable {
  private AnswerTable() {}

  public static void print(Reply reply, PrintWriter out) {
    Answer answer = reply.answer();
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(reply.costs().stream().map(AnswerTable::heading).toList()));
    switch (answer.status()) {
      case UNREACHABLE -> out.println(unreachable(answer.unreachableLeg()));
      case INFEASIBLE -> {
        out.println("No route is within the limits. The least of each cost is:");
        long[] least = answer.least();
        rows.add(cells(reply.costs(), cost -> least[cost]));
        printRows(rows, out);
      }
      case OK -> {
        for (Route route : answer.routes()) {
          List<String> row = cells(reply.costs(), route::scaledCost);
          if (!Double.isNaN(route.score())) {
            rows.get(0).add("score");
            row.add(Decimals.text(route.score()));
          }
          rows.add(row);
        }
        printRows(rows, out);
        if (answer.routes().size() == 1) {
          printLegs(reply.costs(), answer.routes().get(0).legs(), out);
        }
      }
    }
    printNotes(answer, out);
  }

  private static String unreachable(@Nullable UnreachableLeg leg) {
    return leg == null
        ? "No route leads there."
        : "No route leads from %s to %s."
            .formatted(SkyrouteException.quote(leg.from()), SkyrouteException.quote(leg.to()));
  }

  private static void printLegs(List<Cost> costs, List<Route> legs, PrintWriter out) {
    if (!legs.isEmpty()) {
      out.println("Its legs:");
      printRows(legs.stream().map(leg -> cells(costs, leg::scaledCost)).toList(), out);
    }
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

  private static void printRows(List<List<String>> rows, PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        out.print(" ".repeat(widths[i] - row.get(i).length() + (i == 0 ? 0 : 2)) + row.get(i));
      }
      out.println();
    }
  }

  private static void printNotes(Answer answer, PrintWriter out) {
    printSnap("Starts", answer.from(), out);
    answer.via().forEach(stop -> printSnap("Stops", stop, out));
    printSnap("Ends", answer.to(), out);
    if (answer.epsilon() > 0) {
      out.printf(
          "Approximate: every exact route is matched within %s%% in every cost.%n",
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
