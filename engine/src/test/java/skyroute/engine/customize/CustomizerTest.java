package skyroute.engine.customize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.BuildOptions;
import skyroute.engine.TestGraph;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

class CustomizerTest {
  @Test
  @Timeout(120)
  void aWaitingQueryCanBeCancelledAndTheNextGetsTheSameWork(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("grid.sky");
    TestGraph.grid(new Random(1), 5, 2, false, false).index(file, BuildOptions.defaults()).close();
    OpenIndex index = OpenIndex.open(file);
    CountDownLatch mayRead = new CountDownLatch(1);
    Graph held =
        (Graph)
            Proxy.newProxyInstance(
                Graph.class.getClassLoader(),
                new Class<?>[] {Graph.class},
                (proxy, method, arguments) -> {
                  mayRead.await();
                  return method.invoke(index.graph, arguments);
                });
    AtomicInteger pins = new AtomicInteger();
    CountDownLatch unpinned = new CountDownLatch(1);
    Customizer customizer =
        new Customizer(
            held,
            () -> {
              pins.incrementAndGet();
              return unpinned::countDown;
            });

    QueryBudget impatient = QueryBudget.unlimited();
    AtomicInteger polls = new AtomicInteger();
    impatient.begin(() -> polls.incrementAndGet() > 3);
    assertThatThrownBy(() -> customizer.metric(Trade.NONE, impatient))
        .hasMessageContaining("cancelled");
    assertThat(unpinned.getCount()).isOne();

    mayRead.countDown();
    assertThat(customizer.metric(Trade.NONE, QueryBudget.unlimited())).isNotNull();
    assertThat(pins).hasValue(1);
    unpinned.await();
    index.readers.ownerLeaves();
  }
}
