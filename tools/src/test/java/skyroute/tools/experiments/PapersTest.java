package skyroute.tools.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import skyroute.engine.BuildOptions;
import skyroute.tools.Shared;
import skyroute.tools.experiments.Contest.Entrant;
import skyroute.tools.experiments.Contest.Trip;

class PapersTest {
  private final StringWriter text = new StringWriter();
  private final PrintWriter out = new PrintWriter(text);

  @Test
  void everyExperimentRunsOnASmallGraph() throws IOException {
    Papers papers = new Papers(out, 0);
    papers.partition("Grid", Arcs.grid(12), 3, 20);
    papers.linear(20);
    papers.ibas("Outward", Arcs.grid(6).withRandomCosts(1, new Random(1)).outward());
    assertThat(text.toString())
        .contains("Grid, 3 random costs: 144 vertices, 528 arcs", "Outward: 36 vertices, 60 arcs")
        .contains("| partition, neither |", "| BLRSC |", "| IBAS |");
  }

  @Test
  void aDisagreementEndsTheContest() throws IOException {
    Arcs graph = Arcs.grid(6).withRandomCosts(2, new Random(1));
    Entrant byA = new Entrant("by a", (router, query) -> router.route(query.minimize("a").build()));
    Entrant byB = new Entrant("by b", (router, query) -> router.route(query.minimize("b").build()));
    try (Contest contest = new Contest("Grid", graph, BuildOptions.defaults(), 0, out)) {
      assertThatThrownBy(() -> contest.run("", List.of(new Trip(0, 35)), List::equals, byA, byB))
          .hasMessageContaining("by a and by b disagree");
    }
  }

  @Test
  void readsThePublishedFiles() throws IOException {
    assertThat(Arcs.california(Shared.file("data/other/cal.cedge")).arcs()).hasSize(2 * 21_693);
    assertThat(Arcs.weighted(Shared.file("data/other/1000EWD.txt")).ascending().arcs())
        .hasSize(16_866 / 2);
  }
}
