package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.format.IndexFile;

class DamagedPlacesTest {
  /** Past the header and the summary, which are checked at open. */
  private static final int FIRST_UNCHECKED_BYTE = 4096 + 64;

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damageGivesAnAnswerOrAnExceptionButNoHang(@TempDir Path folder) throws IOException {
    Random random = new Random(3);
    TestMap streets = TestMap.random(random);
    Network network = streets.builder.forbid(0, 1).terminal(0).build();
    Path path = PlacesFixture.write(network, folder);
    Path whole = PlacesFixture.index(network, folder);
    byte[] intact = Files.readAllBytes(path);
    int failures = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes = intact.clone();
      for (int i = 1 << random.nextInt(8); i > 0; i--) {
        bytes[random.nextInt(FIRST_UNCHECKED_BYTE, bytes.length)] = (byte) random.nextInt();
      }
      Files.write(path, bytes, StandardOpenOption.WRITE);
      try (PlacesFixture fixture =
          new PlacesFixture(network, IndexFile.open(path, Places.SECTIONS), whole)) {
        fixture.route("101", PlacesFixture.at(PlacesFixture.randomPoint(random)));
        fixture.route(PlacesFixture.at(PlacesFixture.randomPoint(random)), "100");
        fixture.places.baseMap().roads(new Bounds(47, -123, 48, -122), 100);
      } catch (IndexOutOfBoundsException | SkyrouteException e) {
        failures++;
      }
    }
    assertThat(failures).isBetween(1, 299);
  }
}
