package org.lomoro.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

/** On files that GDAL wrote, against the heights that it reads from them: see make.py there. */
class GeoTiffTest {
  private static final Path SAMPLES = Path.of("src/test/resources/terrain");
  private static final LocalFrame FRAME = new LocalFrame(new GeoPoint(46.5, 7.5));
  private static final Box SITE = Box.about(Vec2.ZERO, new Vec2(180, 180));
  private static final int FUZZ_TRIALS = Integer.getInteger("lomoro.fuzz", 25);

  @TempDir private Path folder;

  static Stream<String> samples() throws IOException {
    return references().map(row -> row[0]).distinct();
  }

  private static Stream<String[]> references() throws IOException {
    return Files.readAllLines(SAMPLES.resolve("heights.csv")).stream()
        .skip(1)
        .map(line -> line.split(","));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void agreesWithGdal(String name) throws IOException {
    assertAgrees(read(SAMPLES.resolve(name)), name);
  }

  @Test
  void readsAFileThatIsZippedOrGzipped() throws IOException {
    byte[] bytes = Files.readAllBytes(SAMPLES.resolve("cog.tif"));
    assertAgrees(read(write("a.tif.gz", HgtFiles.gzipped(bytes))), "cog.tif");
    assertAgrees(read(write("a.zip", HgtFiles.zipped(Map.of("dem/a.TIF", bytes)))), "cog.tif");
  }

  @Test
  void aSurveyKeepsItsHeightsInsideACoarseTileWhicheverIsNamedFirst() throws IOException {
    Path coarse = write("N46E007.hgt", HgtFiles.tile(HgtFiles.COARSE, (column, row) -> 700));
    Landscape land = read(coarse, SAMPLES.resolve("rotated.tif"));
    assertAgrees(land, "rotated.tif");
    assertThat(aboveSeaM(land, new Vec2(470, -470))).isCloseTo(700, within(0.01));
  }

  @Test
  void aGeoidSeparationTakesEllipsoidalHeightsToSeaLevel() throws IOException {
    TerrainFile file =
        new TerrainFile(
            SAMPLES.resolve("odd-ellipsoid.tif"), Optional.empty(), OptionalDouble.of(50));
    assertThat(aboveSeaM(TerrainReader.read(List.of(file), FRAME, SITE), Vec2.ZERO))
        .isCloseTo(
            aboveSeaM(read(SAMPLES.resolve("int16-strips.tif")), Vec2.ZERO) - 50, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"odd-small-void.tif", "odd-unstated-void.tif"})
  void aSmallVoidIsFilledNoLowerThanTheGround(String name) {
    Landscape filled = read(SAMPLES.resolve(name));
    double trueM = aboveSeaM(read(SAMPLES.resolve("int16-strips.tif")), Vec2.ZERO);
    assertThat(aboveSeaM(filled, Vec2.ZERO)).isBetween(trueM, trueM + 10);
    assertThat(filled.notes()).singleElement().asString().contains("1 small void");
  }

  @ParameterizedTest
  @CsvSource({
    "odd-ellipsoid.tif, geoid_m",
    "odd-lerc.tif, compressed with LERC",
    "odd-photograph.tif, 3 bands",
    "odd-hillshade.tif, hillshade",
    "odd-no-crs.tif, names no coordinate system",
    "odd-large-void.tif, has a void under the site"
  })
  void refusesByTheCause(String name, String cause) {
    assertThatThrownBy(() -> read(SAMPLES.resolve(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void refusesASiteThatIsTooLargeForItsPostsBeforeJoiningThem() {
    List<TerrainFile> files = List.of(new TerrainFile(SAMPLES.resolve("uint16-packbits.tif")));
    assertThatThrownBy(() -> TerrainReader.read(files, FRAME, SITE.grownBy(52_000)))
        .hasMessageContaining("limit of 16,000,000 posts");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aCutFileIsRefusedOrReadRightAndADamagedOneBreaksNothing(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
    SplittableRandom random = new SplittableRandom(name.hashCode());
    for (int trial = 0; trial < FUZZ_TRIALS; trial++) {
      boolean cut = trial % 3 == 0;
      byte[] bytes = Arrays.copyOf(whole, cut ? random.nextInt(whole.length) : whole.length);
      for (int flips = cut ? 0 : random.nextInt(1, 4); flips > 0; flips--) {
        bytes[random.nextInt(trial % 3 == 1 ? 400 : bytes.length)] = (byte) random.nextInt();
      }
      try {
        Landscape land = read(write("fuzz.tif", bytes));
        assertThat(aboveSeaM(land, new Vec2(99, -99)))
            .as("trial %d", trial)
            .isBetween(-500.0, 8900.0);
        if (cut) {
          assertAgrees(land, name);
        }
      } catch (InputException refused) {
        assertThat(refused).as("trial %d", trial).hasMessageContaining("fuzz.tif");
      }
    }
  }

  private static void assertAgrees(Landscape land, String name) throws IOException {
    assertThat(references().filter(row -> row[0].equals(name)))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              GeoPoint point = new GeoPoint(Double.parseDouble(row[1]), Double.parseDouble(row[2]));
              assertThat(aboveSeaM(land, FRAME.toLocal(point)))
                  .isCloseTo(Double.parseDouble(row[3]), within(0.02));
            });
  }

  private static double aboveSeaM(Landscape land, Vec2 place) {
    return land.originAboveSeaM().orElseThrow() + land.groundZ(place);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static Landscape read(Path... files) {
    return TerrainReader.read(Stream.of(files).map(TerrainFile::new).toList(), FRAME, SITE);
  }
}
