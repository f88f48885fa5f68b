package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sight.Streets;
import org.lomoro.terrain.Hills;

class HiddenRoadsTest {
  private static Finding sight(Scenario scenario) {
    return Feasibility.of(scenario).stream()
        .filter(finding -> finding.text().startsWith("Sight:"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void itGivesTheShareByCauseAndWarnsOnlyIfAMissIsToBeExpected() {
    Scenario passed = Streets.tunnelled(Streets.cross(), Streets.line(100, 0, 220, 0));
    passed = Hills.withBlock(passed, Streets.box(-5, 100, 5, 130), 10);
    assertThat(sight(passed).text())
        .contains("12.5% of the roads (150 m)", "120 m in a tunnel, 30 m hidden by buildings");
    assertThat(sight(passed).level()).isEqualTo(Finding.Level.NOTE);

    Finding tooLong = sight(Streets.tunnelled(Streets.cross(), Streets.line(10, 0, 290, 0)));
    assertThat(tooLong.level()).isEqualTo(Finding.Level.WARNING);
    assertThat(tooLong.text()).contains("Raise revisit_s");
  }

  @Test
  void aHiddenJunctionIsAWarningUnderTheCrossingRule() {
    Scenario scenario = Streets.tunnelled(Streets.cross(), Streets.line(-20, 0, 20, 0));
    scenario = Streets.tunnelled(scenario, Streets.line(0, -20, 0, 20));
    assertThat(sight(scenario).level()).isEqualTo(Finding.Level.NOTE);
    assertThat(sight(scenario.withWatch(WatchRule.CROSSINGS)).text())
        .contains("Crossings at 1 junction there will be missed");
  }
}
