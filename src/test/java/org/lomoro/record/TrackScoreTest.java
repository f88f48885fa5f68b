package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.Scenarios;

/** The bundled patrol's vehicles see 40 m, and its gate is 19 m. */
class TrackScoreTest {
  private final Audit audit = new Audit(Scenarios.load("patrol"));
  private double nowS = -1;

  private TrackReport seen(String id, double x) {
    return new TrackReport(id, new Vec2(x, 0), 1, nowS + 1, true, false, false);
  }

  private static TrackReport guessed(String id, double x) {
    return new TrackReport(id, new Vec2(x, 0), 50, -99, true, false, false);
  }

  /** One second, with the true targets a and b at these places. */
  private void second(double a, double b, TrackReport... tracks) {
    nowS++;
    audit.frame(
        new Frame(
            nowS,
            List.of(),
            List.of(
                new Frame.TargetTruth("a", new Vec2(a, 0), ""),
                new Frame.TargetTruth("b", new Vec2(b, 0), ""))));
    audit.tracks(nowS, () -> List.of(tracks));
  }

  private Summary.Tracking score() {
    return audit.summary().tracks();
  }

  @Test
  void aSwapCountsTwiceAndOnlyOnceTheTargetsPart() {
    second(0, 100, seen("a", 0), seen("b", 100));
    second(48, 52, seen("a", 52), seen("b", 48));
    assertThat(score().idSwitches()).isZero();
    second(100, 0, seen("a", 0), seen("b", 100));
    second(100, 0, seen("a", 0), seen("b", 100));
    assertThat(score()).isEqualTo(new Summary.Tracking(true, 2, 0, 2, 0, 40));
  }

  @Test
  void aGuessThatDriftsOverAnotherTargetIsNoSwitch() {
    second(0, 100, guessed("a", 97), guessed("b", 300));
    assertThat(score()).isEqualTo(new Summary.Tracking(true, 2, 0, 0, 3 + 40, 40));
  }

  @Test
  void aNewTrackForAnOldTargetIsASwitchAndAGhostIsFalse() {
    second(0, 100, guessed("a", 0), seen("b", 100), seen("ghost", 500), seen("double", 101));
    second(200, 100, guessed("a", 0), seen("b", 100), seen("new", 200));
    assertThat(RecordJson.text(audit.summary()))
        .contains("\"tracks\":{\"scored\":true,\"peak\":4,\"false\":2,\"id_switches\":1,");
    assertThat(SummaryText.of(audit.summary())).contains("4 at most, 2 false, 1 identity switch\n");
  }

  @Test
  void onlyTheLossOfATargetWithoutATruthIsNoSuccess() {
    audit.outside("b");
    second(0, 100, seen("a", 0), guessed("b", 900));
    audit.event(new Event(0, Event.Kind.TARGET_LOST, "a", "a is lost"));
    assertThat(audit.summary().success()).isTrue();
    assertThat(score().gospaM()).isZero();
    audit.event(new Event(0, Event.Kind.TARGET_LOST, "b", "b is lost"));
    Summary summary = audit.summary();
    assertThat(List.of(summary.success(), summary.estimated())).containsExactly(false, true);
    assertThat(SummaryText.of(summary))
        .startsWith("Targets lost")
        .contains("An estimate: 1 outside target judged from detections");
  }
}
