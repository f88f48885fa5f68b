package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.looking;
import static org.lomoro.record.Runs.target;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.figures.Drawn;
import org.lomoro.figures.Figure;
import org.lomoro.figures.LineChart;
import org.lomoro.mission.Event;

/** One scripted run, in which a looks from 2.1 s and 20 s, and b from 4.8 s. */
class RunFiguresTest {
  @TempDir private static Path folder;
  private static Map<String, Figure> whole;

  @BeforeAll
  static void record() {
    Runs runs = new Runs();
    runs.vehicles = List.of("a", "b", "unused");
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    recorder.plan(Runs.plan("a", 1, "t", 20, 23));
    recorder.plan(Runs.plan("b", 1, "t", 5, 8));
    recorder.event(new Event(3, Event.Kind.REPLAN, "", "t is due", Map.of("ms", 1.234)));
    runs.play(
            recorder,
            step ->
                List.of(
                    looking("a", "t", 0, in(step, 21, 52) || in(step, 200, 230)),
                    looking("b", "t", 3, in(step, 48, 77)),
                    looking("unused", "t", 0, false),
                    target("t", false)))
        .finish();
    whole = new RunPicture(folder, Window.WHOLE).figures();
  }

  private static String rows(Figure figure) {
    return String.join(" ", figure.csv().lines().skip(1).toList());
  }

  @Test
  void everyFigureNamesItsRunAndItsAxesAndHasAKey() {
    assertThat(whole)
        .containsOnlyKeys(
            "map", "plans", "active", "batteries", "intervals", "replans", "actions", "duties");
    for (Figure figure : whole.values()) {
      Drawn drawn = new Drawn(figure.svg());
      assertThat(drawn.words("title"))
          .singleElement()
          .asString()
          .endsWith(": test (paper, seed 7)");
      assertThat(drawn.words("axis")).hasSize(2).doesNotContain("");
      assertThat(drawn.words("key")).isNotEmpty().doesNotContain("unused");
    }
    assertThat(new Drawn(whole.get("map").svg()).words("key"))
        .containsExactly("road", "targets' paths", "a", "b", "depot", "station", "target");
  }

  @Test
  void theChartsHoldWhatHappened() {
    assertThat(rows(whole.get("actions")))
        .isEqualTo("a,2.1,5.3,looking,t a,20,23.1,looking,t b,4.8,7.8,looking,t");
    assertThat(rows(whole.get("active")).replace("active vehicles,", ""))
        .isEqualTo(
            "0,0 2.1,0 2.1,1 4.8,1 4.8,2 5.3,2 5.3,1 7.8,1 7.8,0 20,0 20,1 23.1,1 23.1,0 30,0");
    assertThat(rows(whole.get("intervals")).replace("t,", ""))
        .isEqualTo("0,0 2.1,2.1 2.1,0 7.7,0 20,12.3 20,0 23,0 30,7");
    assertThat(((LineChart) whole.get("intervals")).breaches()).containsExactly(20, 12.3);
    assertThat(rows(whole.get("batteries"))).isEqualTo("a,0,100 a,30,100 b,0,100 b,30,100");
    assertThat(rows(whole.get("replans"))).isEqualTo("a replan,3,1.23");
    assertThat(rows(whole.get("duties"))).isEqualTo("t revisit,0,8,b t revisit,8,23,a");
    assertThat(rows(whole.get("map"))).contains("vehicle,b,4.8,3,0,20", "target,t,30,0,0,");
  }

  @Test
  void aPartIsCutAtBothEnds() {
    RunPicture part = new RunPicture(folder, new Window(10, 21));
    assertThat(rows(part.charts().get("intervals")).replace("t,", ""))
        .isEqualTo("10,2.3 20,12.3 20,0 21,0");
    assertThat(rows(part.charts().get("actions"))).isEqualTo("a,20,21,looking,t");
    assertThat(new Drawn(part.map().svg()).words("key")).as("b keeps its colour").contains("b");
    assertThat(part.plans().title()).isEqualTo("Plans at 21 s");
    assertThat(rows(part.plans()))
        .doesNotContain("travel")
        .startsWith("a,20,23,monitor,t,revisit,0,0")
        .endsWith("a,23,28,land,p1,,47,-20");
  }
}
