package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.scenario.ScenarioReader;

class FenceCapacityTest {
  /** The findings on a keep-in polygon whose every other corner lies further out. */
  private static List<String> findings(int corners, double teethM) throws IOException {
    List<List<Double>> ring =
        IntStream.range(0, corners)
            .mapToObj(
                i -> {
                  double angle = 2 * Math.PI * i / corners;
                  double radiusM = 90 + i % 2 * teethM;
                  return List.of(radiusM * Math.cos(angle), radiusM * Math.sin(angle));
                })
            .toList();
    String relay = Files.readString(Path.of("src/test/resources/relay.yaml"));
    String text = relay.substring(0, relay.indexOf("airspace:")) + "airspace:\n  keep_in: " + ring;
    return FenceCapacity.review(ScenarioReader.parse(text, Path.of("."))).stream()
        .map(Finding::toString)
        .toList();
  }

  @Test
  void saysNothingOfAFenceThatFits() throws IOException {
    assertThat(findings(64, 20)).isEmpty();
  }

  @Test
  void saysHowALargerOneIsSimplified() throws IOException {
    assertThat(findings(65, 0))
        .singleElement()
        .asString()
        .contains("note:", "65 corners, and PX4 holds 64", "simplified fence");
  }

  @Test
  void warnsOfOneThatCannotBe() throws IOException {
    assertThat(findings(80, 40))
        .singleElement()
        .asString()
        .contains("warning:", "80 corners, and PX4 holds 64", "fewer corners");
  }
}
