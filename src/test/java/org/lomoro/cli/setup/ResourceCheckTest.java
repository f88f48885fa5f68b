package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.scenario.Yards;

/** What {@code check} says of swaps, routes, memory and drain tables. */
class ResourceCheckTest {
  private static List<String> check(String station, String... replacements) {
    return Feasibility.of(Yards.of(station, replacements).withDuration(36_000)).stream()
        .map(Finding::toString)
        .toList();
  }

  @ParameterizedTest(name = "{4}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          swap_s: 30, crew: 1          | id: van | id: van | ok: | Swaps: van will make one
          swap_s: 3000, crew: 1        | id: van | id: van | warning: | Raise crew to
          swap_s: 30, packs: 2         | id: van | id: van | warning: | or give charge_min
          swap_s: 30, offload_per_s: 1 | id: van | id: van | note: | no vehicle has a memory
          swap_s: 30 | reserve: 10 | reserve: 10, memory: 1, memory_per_s: 1    | problem: | Raise memory to at least 2.2
          swap_s: 30 | reserve: 10 | reserve: 10, memory: 50, memory_per_s: 1   | problem: | the revisits alone need 704 s
          swap_s: 30 | reserve: 10 | reserve: 10, memory: 900, memory_per_s: 1  | warning: | of no more use after 900 s
          swap_s: 30, offload_per_s: 0.01 | reserve: 10 | reserve: 10, memory: 90, memory_per_s: 1 | warning: | Raise offload_per_s to at least 0.2
          swap_s: 30 | per_s: 0.2 | "per_s: {table: [[0, 0.2], [4, 0.1]]}" | warning: | ends at 4 m/s
          swap_s: 30 | per_s: 0.2 | "per_s: {hover: 4, cruise: 0.2}"       | problem: | Range (Eq. 5)
          "swap_s: 30, route: {via: [[160, 40]], speed_mps: 2}" | id: van | id: van | ok: | round its 2 stops in 60 s
          "swap_s: 30, route: {via: [[160, 40]], speed_mps: 8}" | id: van | id: van | warning: | Lower route.speed_mps to 5
          "swap_s: 30, route: {via: [[1700, 40]], speed_mps: 2}" | id: van | id: van | warning: | at its farthest stop
          "swap_s: 30, route: {via: [[2800, 40]], speed_mps: 2}" | battery: 100 | battery: 115 | warning: | in case the station is not there
          "swap_s: 30, route: {via: [[160, 40]], speed_mps: 2, stop_s: 10}" | altitude_m: 0 | altitude_m: 20 | problem: | Raise route.stop_s
          "swap_s: 30, route: {via: [[160, 40]], speed_mps: 0.1, stop_s: 90}" | altitude_m: 0 | altitude_m: 20 | warning: | up to 600 s between stops
          "swap_s: 30, route: {via: [[10, 190]], speed_mps: 2, stop_s: 90}" | altitude_m: 0 | altitude_m: 20 | note: | past the pads of depot
          """)
  void saysWhatToChange(String station, String before, String after, String level, String advice) {
    assertThat(check(station, before, after))
        .anyMatch(line -> line.startsWith(level) && line.contains(advice));
  }

  @Test
  void thePacksAndChargersThatItAsksForAreJustEnough() {
    String stock = "swap_s: 30, charge_min: 120, packs: %d, pack_chargers: %d";
    Matcher advice =
        Pattern.compile("Raise packs to (\\d+) and pack_chargers to (\\d+)")
            .matcher(String.join("\n", check(stock.formatted(1, 1))));
    assertThat(advice.find()).isTrue();
    int packs = Integer.parseInt(advice.group(1));
    int chargers = Integer.parseInt(advice.group(2));

    assertThat(check(stock.formatted(packs, chargers)))
        .anyMatch(line -> line.contains("its packs last"));
    assertThat(check(stock.formatted(packs - 1, chargers)))
        .anyMatch(line -> line.contains("has no full pack"));
  }
}
