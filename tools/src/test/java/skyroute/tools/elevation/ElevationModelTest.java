package skyroute.tools.elevation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.SkyrouteException;
import skyroute.tools.Shared;
import skyroute.tools.TestBytes;
import skyroute.tools.elevation.TestTiles.GeoTiff;

class ElevationModelTest {
  @TempDir Path folder;

  /** A tilted plane over S03W009, in whole metres at each hundredth of a degree. */
  private static double plane(double north, double east) {
    return 1000 * (north + 3) + 300 * (east + 9) - 200;
  }

  private static byte[] planeHgt() {
    return TestTiles.hgt(-3, -9, 101, ElevationModelTest::plane);
  }

  private static GeoTiff planeTiff() throws IOException {
    return tiff(ElevationModelTest::plane);
  }

  private Path save(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static double height(Path tiles, double latitude, double longitude) throws IOException {
    return ElevationModel.open(List.of(tiles))
        .sample(new double[] {latitude}, new double[] {longitude})
        .height(0);
  }

  private static GeoTiff tiff(DoubleBinaryOperator ground) throws IOException {
    return new GeoTiff(-2, -9, 0.01, 100, ground);
  }

  private static void assertIsThePlane(Path tiles) throws IOException {
    Random random = new Random(1);
    double[] latitudes = random.doubles(2000, -2.99, -2.01).toArray();
    double[] longitudes = random.doubles(2000, -8.99, -8.01).toArray();
    GroundSamples samples = ElevationModel.open(List.of(tiles)).sample(latitudes, longitudes);
    for (int i = 0; i < latitudes.length; i++) {
      assertThat(samples.height(i))
          .as("%s, point %d", tiles, i)
          .isCloseTo(plane(latitudes[i], longitudes[i]), within(0.01));
    }
  }

  @Test
  void everyFormGivesTheSameGround() throws IOException {
    byte[] hgt = planeHgt();
    assertIsThePlane(save("S03W009.hgt", hgt));
    assertIsThePlane(save("s03w009.HGT.gz", TestBytes.gzip(hgt)));
    assertIsThePlane(save("S03W009.SRTMGL3.hgt.zip", TestBytes.zip("S03W009.hgt", hgt)));
    assertIsThePlane(save("bundle.zip", TestBytes.zip("A29/S03W009.hgt", hgt)));
    assertIsThePlane(save("area.tif", planeTiff().bytes()));
    assertIsThePlane(
        save(
            "bands.tiff",
            new GeoTiff(-2, -9, 1 / 1100.0, 1100, ElevationModelTest::plane).bytes()));
    assertIsThePlane(
        save(
            "point.tif",
            planeTiff()
                .withKey(1025, 2)
                .with(33922, new double[] {1, 1, 0, -8.985, -2.015, 0})
                .bytes()));
    assertIsThePlane(
        save("east.tif", planeTiff().with(33922, new double[] {0, 0, 0, 351, -2, 0}).bytes()));
    assertIsThePlane(
        save("feet.tif", tiff((y, x) -> plane(y, x) / 0.3048).withKey(4099, 9002).bytes()));
    String tenths = "<Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.1</Item>";
    assertIsThePlane(
        save("scaled.tif", tiff((y, x) -> 10 * plane(y, x)).with(42112, tenths).bytes()));
  }

  private static DoubleBinaryOperator holed(double marker) {
    return (y, x) -> Math.hypot(y + 2.5, x + 8.5) < 0.2 ? marker : plane(y, x);
  }

  @Test
  void voidsAreFilledFromAroundThem() throws IOException {
    assertIsThePlane(save("S03W009.hgt", TestTiles.hgt(-3, -9, 101, holed(Double.NaN))));
    assertIsThePlane(save("nan.tif", tiff(holed(Double.NaN)).bytes()));
    assertIsThePlane(save("marked.tif", tiff(holed(7777)).with(42113, "7777").bytes()));
    assertIsThePlane(save("unmarked.tif", tiff(holed(-9999)).bytes()));
  }

  @Test
  void theFinestMeasuredHeightWins() throws IOException {
    save("S03W009.hgt", TestTiles.hgt(-3, -9, 11, (y, x) -> 5));
    save("fine.tif", tiff(holed(Double.NaN)).bytes());
    save("notes.txt", new byte[1]);
    assertThat(height(folder, -2.1, -8.9)).isCloseTo(730, within(0.01));
    assertThat(height(folder, -2.5, -8.5)).isEqualTo(5);
  }

  @Test
  void groundBeyondTheDataHasNoHeight() throws IOException {
    Path hgt = save("S03W009.hgt", planeHgt());
    assertThat(height(hgt, -2, -8)).isEqualTo(1100);
    assertThat(height(hgt, -3, -9)).isEqualTo(-200);
    assertThat(height(hgt, -1.9999, -8.5)).isNaN();
    assertThat(
            height(
                save("clipped.tif", tiff((y, x) -> x < -8.5 ? 9 : Double.NaN).bytes()),
                -2.5,
                -8.48))
        .isNaN();
  }

  @Test
  void aTileThatIsNearlyAllSeaIsNotTooSmallToBeTrue() throws IOException {
    Path sea = save("sea.tif", new GeoTiff(-2, -9, 1 / 3000.0, 3000, (y, x) -> 0).bytes());
    assertThat(height(sea, -2.01, -8.5)).isZero();
  }

  private void assertRefused(String name, byte[] bytes, String cause) throws IOException {
    Path file = save(name, bytes);
    assertThatThrownBy(() -> height(file, -2.5, -8.5))
        .isInstanceOf(SkyrouteException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  @Test
  void aBadFileIsRefusedWithItsCause() throws IOException {
    byte[] hgt = planeHgt();
    assertRefused("hills.hgt", hgt, "placed by its name");
    assertRefused("S03W009.hgt", Arrays.copyOf(hgt, 9000), "cut short");
    assertRefused("S03W009.hgt.gz", Arrays.copyOf(TestBytes.gzip(hgt), 900), "cut short");
    assertRefused(
        "S03W009.hgt.zip", Arrays.copyOf(TestBytes.zip("S03W009.hgt", hgt), 900), "cut short");
    assertRefused("other.zip", TestBytes.zip("readme.txt", hgt), "holds no tile");
    assertRefused("heights.asc", hgt, "holds no tile");
    assertRefused("a.tif", hgt, "not a TIFF");
    assertRefused("a.tif", planeTiff().withKey(1024, 1).bytes(), "gdalwarp");
    assertRefused("a.tif", planeTiff().with(277, new int[] {3}).bytes(), "several bands");
    assertRefused("a.tif", planeTiff().with(259, new int[] {50_000}).bytes(), "compression");
    assertRefused("a.tif", planeTiff().with(33922, new double[1]).bytes(), "where on the earth");
    assertRefused("a.tif", planeTiff().with(279, new int[] {50}).bytes(), "cut short");
    assertThatThrownBy(() -> height(folder.resolve("absent"), 0, 0))
        .hasMessageContaining("no such file");
  }

  @Test
  void realTilesGiveKnownHeights() throws IOException {
    Path tiles = Shared.file("data/elevation");
    assertThat(height(tiles, 42.5400, 1.7197)).as("Port d'Envalira").isCloseTo(2408, within(25.0));
    assertThat(height(tiles, 49.3981, 8.7261)).as("Königstuhl").isCloseTo(568, within(25.0));
    assertThat(height(tiles, 41.1579, -8.6291)).as("Boavista").isCloseTo(85, within(15.0));
  }
}
