package skyroute.server.dispatch;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import skyroute.server.Logged;

class LogLimitTest {
  @Test
  void eachKindIsLoggedOnceInTenSecondsWithACountOfTheRest() {
    AtomicLong clock = new AtomicLong();
    LogLimit limit = new LogLimit(clock::get);
    List<String> lines = new ArrayList<>();
    for (int second = 0; second <= 10; second++) {
      clock.set(SECONDS.toNanos(second));
      limit.offer("a", leftOut -> lines.add("a" + leftOut));
    }
    limit.offer("b", leftOut -> lines.add("b" + leftOut));
    assertThat(lines).containsExactly("a", "a (and 9 more of this kind that were not logged)", "b");
  }

  @Test
  void aFloodOfFailedCallsIsLoggedOnce() {
    try (Logged log = new Logged()) {
      for (int call = 0; call < 400; call++) {
        assertThat(CallError.of(new ConcurrentModificationException()).httpStatus()).isEqualTo(500);
      }
      assertThat(log.lines).containsExactly("SEVERE a call failed");
    }
  }
}
