package org.lomoro.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

class HgtTest {
  private static final Box SITE = Box.about(Vec2.ZERO, new Vec2(400, 400));
  private static final GeoPoint MIDDLE = new GeoPoint(46.5, 7.5);

  /** At the middle, 900 m; it rises 2 m a post eastwards and 1 m a post northwards. */
  private static final IntBinaryOperator RAMP = (column, row) -> 300 + 2 * column - row;

  private static final byte[] TILE = HgtFiles.tile(HgtFiles.COARSE, RAMP);

  @TempDir private Path folder;

  @Test
  void readsATileHoweverItIsPackedAndNamed() throws IOException {
    byte[] junk = {1, 2, 3};
    for (Path file :
        List.of(
            write("N46E007.hgt", TILE),
            write("N46E007.hgt.gz", HgtFiles.gzipped(TILE)),
            write("N46E007.SRTMGL3 (1).HGT", TILE),
            write(
                "download.zip",
                HgtFiles.zipped(
                    Map.of(
                        "L32/n46e007.hgt",
                        TILE,
                        "L32/N10E010.hgt",
                        junk,
                        "n46e007.num",
                        junk,
                        "__MACOSX/._n46e007.hgt",
                        junk))))) {
      Landscape land = read(MIDDLE, file);
      Vec2 place = new LocalFrame(MIDDLE).toLocal(new GeoPoint(46.502, 7.497));
      assertThat(land.originAboveSeaM().orElseThrow()).isCloseTo(900, within(0.01));
      assertThat(land.groundZ(place)).isCloseTo(1200 * (0.002 - 2 * 0.003), within(0.01));
      assertThat(land.extent()).contains(SITE.grownBy(TerrainReader.MARGIN_M));
    }
  }

  @Test
  void readsOneArcSecondInTheSouthAndTheWest() throws IOException {
    Path file = write("S34W071.hgt", HgtFiles.tile(3601, (column, row) -> column + 2 * row));
    Landscape land = read(new GeoPoint(-33.25, -70.9), file);
    assertThat(land.originAboveSeaM().orElseThrow()).isCloseTo(360 + 2 * 900, within(0.01));
    assertThat(land.spacingM()).isCloseTo(25.9, within(0.1));
  }

  @Test
  void tilesMeetWithoutASeamEvenAtTheDateLine() throws IOException {
    Path west = write("N46E179.hgt", HgtFiles.tile(HgtFiles.COARSE, (column, row) -> column));
    Path east =
        write("N46W180.hgt", HgtFiles.tile(HgtFiles.COARSE, (column, row) -> 1200 + column));
    GeoPoint seam = new GeoPoint(46.5, 180);
    Landscape land = read(seam, east, west);
    for (int x = -600; x <= 600; x += 13) {
      Vec2 place = new Vec2(x, 50);
      double eastDeg = Math.IEEEremainder(new LocalFrame(seam).toGeo(place).lonDeg() - 180, 360);
      assertThat(land.groundZ(place)).isCloseTo(1200 * eastDeg, within(0.01));
    }
    refused(seam, west).contains("does not cover the site", "Add the SRTM tile N46W180");
  }

  @Test
  void theMarginEndsWhereTheTileDoes() throws IOException {
    LocalFrame frame = new LocalFrame(new GeoPoint(46.5, 7.993));
    Box extent = read(frame.origin(), write("N46E007.hgt", TILE)).extent().orElseThrow();
    double edgeM = frame.toLocal(new GeoPoint(46.5, 8)).x();
    assertThat(extent.high().x()).isBetween(edgeM - 11, edgeM);
    assertThat(extent.low()).isEqualTo(new Vec2(-700, -700));
  }

  @Test
  void heightsCountFromAnOriginThatIsFarFromTheSite() throws IOException {
    LocalFrame frame = new LocalFrame(MIDDLE);
    Vec2 far = frame.toLocal(new GeoPoint(46.5, 7.6));
    List<TerrainFile> files = List.of(new TerrainFile(write("N46E007.hgt", TILE)));
    Landscape land = TerrainReader.read(files, frame, Box.about(far, new Vec2(100, 100)));
    assertThat(land.groundZ(far)).isCloseTo(240, within(0.01));
  }

  @Test
  void aSmallVoidTakesTheHighestHeightRoundItAndALargeOneIsRefused() throws IOException {
    Landscape land = read(MIDDLE, withVoid(1));
    assertThat(land.originAboveSeaM().orElseThrow()).isCloseTo(906, within(0.01));
    assertThat(land.notes()).singleElement().asString().contains("1 small void");
    refused(MIDDLE, withVoid(3)).contains("has a void under the site", "void-filled");
  }

  @Test
  void aSecondFileFillsTheVoidsOfTheFirst() throws IOException {
    Landscape land = read(MIDDLE, withVoid(3), write("N46E007.whole.hgt", TILE));
    assertThat(land.originAboveSeaM().orElseThrow()).isCloseTo(900, within(0.01));
  }

  @Test
  void feetAreConvertedWhenTheUserSaysSoAndSuspectedWhenNoLandIsSoHigh() throws IOException {
    Path file = write("N46E007.hgt", HgtFiles.tile(HgtFiles.COARSE, (column, row) -> 10_000));
    refused(MIDDLE, file).contains("10000 m", "unit: ft");
    TerrainFile feet =
        new TerrainFile(file, Optional.of(TerrainFile.Unit.FT), OptionalDouble.empty());
    assertThat(TerrainReader.read(List.of(feet), new LocalFrame(MIDDLE), SITE).originAboveSeaM())
        .hasValue(3048);
  }

  @Test
  void aFileThatCannotBeUsedIsRefusedByItsCause() throws IOException {
    byte[] zip = HgtFiles.zipped(Map.of("N46E007.hgt", TILE));
    refused(MIDDLE, write("N43E007.hgt", TILE)).contains("lies about lat 43.5000", "N46E007");
    refused(MIDDLE, write("N46E007.hgt", Arrays.copyOf(TILE, 100_000))).contains("cut off");
    refused(MIDDLE, write("N46E007.hgt", new byte[0])).contains("holds 0 bytes");
    refused(MIDDLE, write("hill.hgt", TILE)).contains("does not say where it lies");
    refused(MIDDLE, write("N46E007.zip", Arrays.copyOf(zip, zip.length / 2))).contains("cut off");
    refused(MIDDLE, write("N46E007.hgt.gz", Arrays.copyOf(HgtFiles.gzipped(new byte[99_999]), 50)))
        .contains("cut off");
    refused(MIDDLE, write("a.zip", HgtFiles.zipped(Map.of("a.txt", new byte[9]))))
        .contains("holds 0 .hgt");
    refused(MIDDLE, write("a.asc", "ncols 4".getBytes(StandardCharsets.UTF_8))).contains("neither");
    refused(MIDDLE, folder.resolve("gone.hgt")).contains("does not exist");
    byte[] bomb = HgtFiles.zipped(Map.of("N46E007.hgt", new byte[30 << 20]));
    refused(MIDDLE, write("bomb.zip", bomb)).contains("more than 25,934,402 bytes");
  }

  @Test
  void aDamagedArchiveIsRefusedOrReadRight() throws IOException {
    byte[] zip =
        HgtFiles.zipped(
            Map.of("N46E007.hgt", HgtFiles.tile(HgtFiles.COARSE, (column, row) -> row)));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      byte[] damaged = zip.clone();
      int at = trial % 2 == 0 ? random.nextInt(zip.length) : zip.length - 1 - random.nextInt(80);
      damaged[at] ^= (byte) random.nextInt(1, 256);
      try {
        Landscape land = read(MIDDLE, write("tile.zip", damaged));
        assertThat(land.originAboveSeaM().orElseThrow()).isCloseTo(600, within(0.01));
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("tile.zip");
      }
    }
  }

  private Path withVoid(int halfPosts) throws IOException {
    return write(
        "N46E007.hgt",
        HgtFiles.tile(
            HgtFiles.COARSE,
            (column, row) ->
                Math.max(Math.abs(column - 600), Math.abs(row - 600)) <= halfPosts
                    ? Short.MIN_VALUE
                    : RAMP.applyAsInt(column, row)));
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static Landscape read(GeoPoint origin, Path... files) {
    return TerrainReader.read(
        Stream.of(files).map(TerrainFile::new).toList(), new LocalFrame(origin), SITE);
  }

  private static AbstractStringAssert<?> refused(GeoPoint origin, Path file) {
    return assertThatThrownBy(() -> read(origin, file))
        .isInstanceOf(InputException.class)
        .message();
  }
}
