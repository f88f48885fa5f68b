package org.lomoro.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.mission.FleetStatus.PackView;
import org.lomoro.mission.FleetStatus.SwapStage;
import org.lomoro.mission.FleetStatus.SwapView;

class CrewWordsTest {
  private static final double NOW_S = 100;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      COMING        ; 225; 225     ; 405     ; lands in 2:05
      COMING        ; 90 ; Infinity; Infinity; lands any moment, with no pack for it
      WAITING       ; 90 ; 140     ; 320     ; its turn comes in 40 s
      WAITING       ; 90 ; Infinity; Infinity; waits for a pack
      SWAPPING      ; 90 ; 90      ; 130     ; swap now, due in 30 s
      SWAPPING      ; 10 ; 10      ; 70      ; swap now, 30 s overdue
      AWAITS_RELEASE; 10 ; 10      ; 70      ; waits for release
      """)
  void aSwap(SwapStage stage, double landsS, double startsS, double readyS, String words) {
    SwapView swap = new SwapView("a", "s", "p", stage, landsS, startsS, readyS, false, false);
    assertThat(CrewWords.of(swap, NOW_S)).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      3; 0; Infinity; 3 packs charged
      1; 2; 700     ; 1 pack charged, 2 to charge, the next in 10:00
      0; 3; Infinity; 0 packs charged, 3 spent
      """)
  void packs(int charged, int charging, double nextS, String words) {
    assertThat(CrewWords.of(new PackView(charged, charging, nextS), NOW_S)).isEqualTo(words);
  }
}
