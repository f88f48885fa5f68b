package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.looking;
import static org.lomoro.record.Runs.target;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.RecordedRun;

class ReportTest {
  private final Runs runs = new Runs();
  @TempDir private Path folder;

  private void record() {
    runs.play(
            RunRecorder.open(folder, runs.scenario(), false),
            step ->
                List.of(
                    looking("a", "t", 0, in(step, 21, 52) || in(step, 200, 230)),
                    looking("b", "t", 3, in(step, 48, 77)),
                    target("t", step == 33)))
        .finish();
  }

  private Report.Outcome rebuild(Window window) {
    return Report.write(folder, window, folder.resolve("report.html"));
  }

  private JsonNode data() throws IOException {
    String page = Files.readString(folder.resolve("report.html"));
    int start = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
    byte[] packed =
        Base64.getDecoder().decode(page.substring(start, page.indexOf('<', start)).strip());
    return RecordJson.MAPPER.readTree(new GZIPInputStream(new ByteArrayInputStream(packed)));
  }

  @Test
  void holdsLooksAndActionsToTheStep() throws IOException {
    record();
    JsonNode data = data();
    assertThat(data.at("/targets/0/watched")).hasToString("[210,770,1790,1530]");
    assertThat(data.at("/targets/0/crossings")).hasToString("[330]");
    assertThat(data.get("activities")).hasToString("[[\"idle\",\"\"],[\"monitor\",\"t\"]]");
    assertThat(data.at("/vehicles/1/spans")).hasToString("[0,0,480,100,300,-100]");
    assertThat(data.at("/vehicles/1/path").toString())
        .as("it stands still until the last sample before it leaves")
        .startsWith("[0,0,-2000,0,450,0,0,0,30,");
    assertThat(data.at("/summary/misses/0/time_s").asDouble()).isEqualTo(17.7);
  }

  @Test
  void aTargetThatIsAddedAgainHasItsNewIntervalEvenIfTheNewsComesLate() throws IOException {
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    recorder.event(new Event(0, Event.Kind.TARGET_ADDED, "t", "", Map.of("revisit_s", 1.0)));
    runs.play(recorder, 0, 100, step -> in(step, 50, 99) ? List.of() : List.of(target("t", false)));
    recorder.event(new Event(10, Event.Kind.TARGET_ADDED, "t", "", Map.of("revisit_s", 25.0)));
    runs.play(recorder, 101, 300, step -> List.of(target("t", false)));
    assertThat(recorder.finish().success()).isTrue();
    assertThat(data().get("targets").findValuesAsText("revisit_s")).containsExactly("10", "25");
  }

  @Test
  void readsASummaryThatHasNoCountOfStrays() throws IOException {
    record();
    Summary whole = new RecordedRun(folder).summary(Summary.class).orElseThrow();
    Path file = folder.resolve("summary.json");
    String older = Files.readString(file).replaceAll(",\\s*\"strays\"\\s*:\\s*0", "");
    Files.writeString(file, older);

    assertThat(older).doesNotContain("strays");
    assertThat(new RecordedRun(folder).summary(Summary.class)).contains(whole);
  }

  @Test
  void aPartOfARunBeginsWithWhatWasTrueThen() throws IOException {
    record();
    rebuild(new Window(10, 22));
    assertThat(data().at("/end_s").asDouble()).isEqualTo(22);
    assertThat(data().at("/targets/0/watched")).hasToString("[210,770,1790,1430]");
    assertThat(data().at("/vehicles/1/spans")).hasToString("[780,0]");
    assertThatThrownBy(() -> rebuild(new Window(31, 40)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Give an earlier --from");
  }

  @Test
  void isRebuiltFromARecordingTornAtAnyByte() throws IOException {
    record();
    Path file = folder.resolve("recording.jsonl");
    String whole = Files.readString(file);
    for (int cut = whole.indexOf('\n'); cut < whole.length() - 2; cut += 97) {
      String torn = whole.substring(0, cut);
      Files.writeString(file, torn);
      double lastS =
          Pattern.compile("\"sample\",\"t\":([\\d.]+),.*}")
              .matcher(torn)
              .results()
              .mapToDouble(line -> Double.parseDouble(line.group(1)))
              .max()
              .orElse(0);
      Report.Outcome outcome = rebuild(Window.WHOLE);
      assertThat(outcome.ended()).isFalse();
      assertThat(outcome.endS()).as("cut at %d", cut).isEqualTo(lastS);
      assertThat(outcome.damagedLines())
          .isEqualTo(torn.endsWith("}") || torn.endsWith("\n") ? 0 : 1);
    }
  }

  @Test
  void damageInTheMiddleAndMissingFilesLoseNothingElse() throws IOException {
    record();
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("recording.jsonl")));
    lines.addAll(
        9,
        List.of(
            "\0\0\0",
            "null",
            "[1]",
            "{\"type\":\"sample\",\"t\":1}",
            "{\"type\":\"change\",\"t\":1,\"vehicle\":[\"a\"]}",
            "{\"type\":\"sample\",\"t\":1,\"vehicles\":[null],\"targets\":[]}"));
    Files.write(folder.resolve("recording.jsonl"), lines);
    Files.delete(folder.resolve("events.jsonl"));
    Files.writeString(folder.resolve("summary.json"), "{\"version\":");
    assertThat(rebuild(Window.WHOLE)).isEqualTo(new Report.Outcome(30, true, 6, Optional.empty()));
    assertThat(data().at("/targets/0/watched")).hasToString("[210,770,1790,1530]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|does not begin with",
        "{\"type\":\"head|does not begin with",
        "{\"type\":\"end\",\"t\":1}|does not begin with",
        "{\"version\":2}|has version 2"
      })
  void aRecordingThatCannotBeReadIsNamedAndTheOldReportKept(String content, String words)
      throws IOException {
    record();
    Files.writeString(folder.resolve("recording.jsonl"), content);
    assertThatThrownBy(() -> rebuild(Window.WHOLE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("recording.jsonl " + words);
    assertThat(data().at("/end_s").asDouble()).isEqualTo(30);
  }

  @Test
  void namesStayTextAndThePageFetchesNothing() throws IOException {
    runs.name = "</title><img src=x onerror=alert(1)> {{script}} $1";
    runs.play(
            RunRecorder.open(folder, runs.scenario(), false),
            step -> List.of(target("</script><img src=y>", false)))
        .finish();
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page)
        .contains("&lt;img src=x onerror=alert(1)&gt; {{script}} $1")
        .doesNotContain("<img", "http://", "https://");
    assertThat(data().at("/targets/0/id").asText()).isEqualTo("</script><img src=y>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.js", "live.js"})
  void aJoinedScriptHasNoImportLeftAndNoNameTwice(String entry) {
    String script = PageFiles.script(entry);
    assertThat(script)
        .doesNotContainPattern("(?m)^import ")
        .doesNotContain("</script", "innerHTML");
    assertThat(
            Pattern.compile("(?m)^(?:export )?(?:async )?(?:function|class|const|let) (\\w+)")
                .matcher(script)
                .results()
                .map((MatchResult name) -> name.group(1))
                .toList())
        .contains("MapView")
        .doesNotHaveDuplicates();
  }

  @Test
  void aLongRunIsThinnedToItsBudgetAndSaysSo() throws IOException {
    runs.durationS = 6000;
    runs.stepS = 1;
    Random random = new Random(1);
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    runs.play(
            recorder,
            step -> {
              recorder.plan(Runs.plan("a", step + 1, "t" + step % 2, step + 1, step + 3));
              recorder.event(new Event(step, Event.Kind.UNCOVERED, "t", "none is free"));
              return List.of(
                  looking("a", "t", random.nextDouble(9), step % 6 < 3 && !in(step, 3000, 3599)),
                  target("t", step % 6 == 0));
            })
        .finish();
    Report.write(folder, Window.WHOLE, folder.resolve("report.html"), 1000);
    JsonNode data = data();
    assertThat(data.at("/vehicles/0/path").size()).isBetween(8, 4 * 1000);
    assertThat(data.at("/vehicles/0/spans").size()).isBetween(2 * 200, 2 * 500);
    assertThat(data.at("/vehicles/0/plans").size()).isBetween(10, 40);
    assertThat(data.at("/targets/0/watched"))
        .as("the one long gap is kept")
        .hasToString("[0,299600,360000,300400]");
    assertThat(data.at("/thinned/plans_s").asDouble()).isEqualTo(256);
    assertThat(data.get("thinned_kinds")).hasToString("[\"uncovered\"]");
    assertThat(data.get("events").size() + data.get("events_left_out").asInt())
        .isEqualTo(Files.readAllLines(folder.resolve("events.jsonl")).size());
  }

  @Test
  void theBeliefsOfTwoHundredTargetsKeepTheRecordSmallAndReachTheReport() throws IOException {
    runs.targets = IntStream.range(0, 200).mapToObj(i -> "t" + i).toList();
    runs.patrolled = runs.targets;
    runs.stepS = 1;
    runs.durationS = 120;
    Map<String, FleetStatus.PatrolView> views = new LinkedHashMap<>();
    runs.targets.forEach(
        id ->
            views.put(
                id,
                new FleetStatus.PatrolView(
                    1,
                    0.01,
                    0.5,
                    id.equals("t1"),
                    "",
                    Collections.nCopies(15, new FleetStatus.Stretch(2, 10.04, 31.26, 0.0123)))));
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    for (int step = 0; step <= 120; step++) {
      runs.play(
          recorder,
          step,
          step,
          any -> runs.targets.stream().<Object>map(id -> target(id, false)).toList());
      recorder.patrol(step, () -> views);
    }
    recorder.finish();

    JsonNode patrol = data().at("/targets/1/patrol");
    assertThat(patrol.get("beliefs").findValuesAsText("t"))
        .containsExactly("0", "20", "40", "60", "80", "100", "120");
    assertThat(patrol.at("/beliefs/0/stretches").toString()).startsWith("[2.0,10.0,31.3,0.012,");
    assertThat(patrol.get("given_up_s").asDouble()).isEqualTo(120);
    assertThat(data().at("/targets/0/patrol/given_up_s").asDouble()).isZero();

    Report.write(folder, new Window(50, 120), folder.resolve("report.html"), 20_000);
    assertThat(data().at("/thinned/beliefs_s").asDouble()).isEqualTo(64);
    assertThat(data().at("/targets/1/patrol/beliefs").findValuesAsText("t"))
        .containsExactly("40", "80");
    assertThat(data().at("/targets/1/patrol/given_up_s").asDouble()).isEqualTo(70);
  }
}
