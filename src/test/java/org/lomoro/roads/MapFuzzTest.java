package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.roads.Maps.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

/** Damaged files of every format give a map or a refusal on one line, and never a crash. */
class MapFuzzTest {
  private static final int SEEDS = Integer.getInteger("lomoro.fuzz", 40);
  private static final List<String> TOKENS =
      List.of(
          "",
          "null",
          "[]",
          "{}",
          "[[",
          "\"",
          "-",
          "1e999",
          "NaN",
          "0",
          "-1",
          "99999999999999999999",
          ",",
          " ",
          "<a/>",
          "%s");

  @TempDir Path folder;

  /** Changes a few of the bytes that say something, or in text a whole word. */
  private static byte[] damaged(byte[] sound, SplittableRandom random) {
    byte[] bytes = sound.clone();
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.indexOf(0) < 0 && random.nextInt(4) > 0) {
      String[] words = text.split("(?<=[^\\w.])|(?=[^\\w.])");
      words[random.nextInt(words.length)] =
          random.nextBoolean()
              ? TOKENS.get(random.nextInt(TOKENS.size()))
              : words[random.nextInt(words.length)];
      return String.join("", words).getBytes(StandardCharsets.ISO_8859_1);
    }
    int[] telling =
        IntStream.range(0, sound.length)
            .filter(at -> at < 200 || sound[at] != 0 && sound[at] != ' ')
            .toArray();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int at =
          Math.min(bytes.length - 1, telling[random.nextInt(telling.length)] + random.nextInt(3));
      bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(-1, 2));
    }
    return bytes;
  }

  private void assertReadOrRefused(byte[] content, String label) {
    try {
      RoadMap map = Maps.read(folder, content);
      Buildings buildings = map.buildings(Maps.VILLAGE, Maps.BLOCK, 9);
      assertThat(buildings.all()).as(label).allMatch(building -> building.polygon().isValid());
      assertThat(
              map.network(Maps.VILLAGE, MapOptions.WHOLE.within(Maps.BLOCK.grownBy(50))).lengthM())
          .as(label)
          .isPositive();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).as(label).contains("MAP.DAT").hasLineCount(1);
    } catch (RuntimeException crash) {
      throw new AssertionError(label, crash);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "village.osm",
        "village-overpass.json",
        "village.geojson",
        "village.gpkg.gz",
        "village.kml",
        "village.kmz",
        "village-undirected-utm.graphml"
      })
  void anyDamageGivesAMapOrARefusal(String name) throws IOException {
    byte[] sound = Maps.bytes("exports/" + name);
    for (int seed = 0; seed < SEEDS; seed++) {
      assertReadOrRefused(damaged(sound, new SplittableRandom(seed)), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines.shp", "lines.dbf", "lines.prj", "lines.cpg", "areas.shp"})
  void soDoesDamageToAPartOfAShapefile(String part) throws IOException {
    Map<String, byte[]> files = Maps.unzipped("exports/village-shp.zip");
    byte[] sound = files.get("village/" + part);
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      files.put("village/" + part, damaged(sound, new SplittableRandom(seed)));
      assertReadOrRefused(Maps.zip(files), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "village.osm",
        "village-overpass.json",
        "village.gpkg.gz",
        "village.kml",
        "village.kmz",
        "village.graphml",
        "village-shp.zip"
      })
  void aFileCutAnywhereIsRefused(String name) throws IOException {
    byte[] whole = Maps.bytes("exports/" + name);
    for (int length = whole.length - 2; length > 0; length -= 1 + whole.length / SEEDS * 2) {
      assertRefused(folder, Arrays.copyOf(whole, length));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"village/lines.shp", "village/lines.dbf"})
  void soIsAPartOfAShapefile(String part) throws IOException {
    Map<String, byte[]> files = Maps.unzipped("exports/village-shp.zip");
    byte[] whole = files.get(part);
    for (int length = whole.length - 2; length > 0; length -= 1 + whole.length / SEEDS * 2) {
      files.put(part, Arrays.copyOf(whole, length));
      assertRefused(folder, Maps.zip(files), "cut short");
    }
  }

  @Test
  void anyTextGivesAPlausibleHeightOrNone() {
    List<String> words =
        List.of(
            "1", "25", "0", ".", ",", "'", "\"", " ", "-", ";", "m", "ft", "in", "[", "]", "~",
            "e9");
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int i = 0; i < SEEDS * 50; i++) {
      String text =
          random
              .ints(random.nextInt(7), 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining());
      Tags tags = new Tags();
      tags.put("height", text);
      OptionalDouble heightM = new BuildingTags(tags).statedM();
      assertThat(heightM.orElse(1))
          .as(text)
          .isPositive()
          .isLessThanOrEqualTo(Buildings.MOST_HEIGHT_M);
      read += heightM.isPresent() ? 1 : 0;
    }
    assertThat(read).isGreaterThan(SEEDS);
  }
}
