package org.lomoro.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.planner.Fixtures.AIRSPACE;
import static org.lomoro.planner.Fixtures.SCENARIO;
import static org.lomoro.planner.Fixtures.WEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Edit;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.planner.PluginOutcome.Credit;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.WallLimit;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

/** Whatever a program does, the coordinator gets routes that can be flown, and is told whose. */
@Timeout(120)
class GuardedPlannerTest {
  private static final String PATIENT_S = "600";
  private static final String GOOD = "answer '{\"uav_1\": [\"a/1\"], \"uav_2\": [\"b/1\"]}'";

  private static final Task A = Fixtures.crossing("a", 14, 25, 10).named("1");
  private static final Task B = Fixtures.crossing("b", 25, 28, 20).named("1");

  /** uav_3 is in the air, with the charge to land and not to make b's look. */
  private static final Snapshot SNAPSHOT =
      Fixtures.snapshot(
          List.of(
              Fixtures.onPad(0, WEST, 10),
              Fixtures.onPad(1, WEST, 10),
              Fixtures.inAir(2, new Vec2(14, 25), 1.5, "")),
          List.of(A, B));

  @TempDir Path folder;
  private Planner planner;

  @AfterEach
  void nothingIsLeftRunning() throws Exception {
    planner.close();
    PluginPlanners.reset();
    if (Files.exists(folder.resolve("pids"))) {
      assertThat(Scripts.survivors(folder)).isEmpty();
    }
  }

  private void start(String program, String timeoutS) {
    PluginPlanners.use(
        PluginSettings.of(Map.of()).withPrograms("", List.of(program)).withTimeout("", timeoutS));
    planner = Planners.of(SCENARIO.withPlanner("mine"), AIRSPACE);
  }

  private void startWith(String body) throws IOException {
    start(Scripts.forEachProblem(folder, body), PATIENT_S);
  }

  private static void assertFallback(Result result, String how) {
    assertThat(result.plugin().credit()).isEqualTo(Credit.FALLBACK);
    assertThat(result.plugin().alerts()).singleElement().asString().contains("'mine'", how);
    assertThat(result.routes()).isEqualTo(Planners.of(SCENARIO, AIRSPACE).plan(SNAPSHOT).routes());
  }

  /** As a real fleet's replan, which must end so soon. */
  private static Snapshot live(double seconds) {
    return new Snapshot(
        0, SNAPSHOT.routes(), SNAPSHOT.open(), WallLimit.in(0.05), WallLimit.in(seconds));
  }

  @Test
  void aGoodAnswerIsFlownAsItIs() throws IOException {
    startWith(GOOD);

    Result result = planner.plan(SNAPSHOT);

    assertThat(result.plugin().credit()).isEqualTo(Credit.OWN);
    assertThat(result.plugin().alerts()).isEmpty();
    assertThat(result.routes().stream().map(Route::tasks))
        .containsExactly(List.of(A), List.of(B), List.of());
    assertThat(result.routes().get(2)).isSameAs(SNAPSHOT.routes().get(2));
    assertThat(result.uncovered()).isEmpty();
  }

  @Test
  void underThePapersModelAnAnswerIsTimedByItsCostsAndNotRepaired() throws IOException {
    String program = Scripts.forEachProblem(folder, "answer '{\"uav_1\": [\"c/1\"]}'");
    PluginPlanners.use(
        PluginSettings.of(Map.of()).withPrograms("", List.of(program)).withTimeout("", PATIENT_S));
    planner = Planners.of(Model.PAPER.applyTo(SCENARIO).withPlanner("mine"), AIRSPACE);
    // Eq. 7 flies to where this target was, which our checker would refuse.
    Task fleeing = Fixtures.revisit("c", new Vec2(10, 40), new Vec2(0, 0.2), 25).named("1");

    Result result = planner.plan(SNAPSHOT.with(SNAPSHOT.routes(), List.of(fleeing, B)));

    assertThat(result.plugin().credit()).isEqualTo(Credit.OWN);
    assertThat(result.routes().get(0).tasks()).containsExactly(fleeing);
    assertThat(result.uncovered()).containsExactly(B);
  }

  @Test
  void aDueLookThatIsLeftOutIsMadeAndIsNotCreditedToThePlugin() throws IOException {
    startWith("answer '{\"uav_1\": [\"a/1\"]}'");

    Result result = planner.plan(SNAPSHOT);

    assertThat(result.plugin().credit()).isEqualTo(Credit.REPAIRED);
    assertThat(result.routes().stream().flatMap(route -> route.tasks().stream())).contains(A, B);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      answer null                                           | no routes by vehicle
      answer '{"uav_1": null}'                              | stops that are no list
      answer '{"uav_1": [7]}'                               | a stop that is no id
      answer '{"uav_1": [{"task": "a/1", "start_s": 0}]}'   | a stop that is no id
      answer '{"uav_1": [NaN]}'                             | which is no message
      answer '{"uav_1": ["z/1"]}'                           | unknown stop 'z/1'
      answer '{"uav_9": []}'                                | unknown vehicle 'uav_9'
      answer '{"uav_1": ["a/1", "a/1"]}'                    | uav_1 that does not fit
      answer '{"uav_1": ["a/1"], "uav_2": ["a/1"]}'         | 'a/1' in two routes
      answer '{"uav_1": ["a/1"], "uav_1": []}'              | Duplicate field
      answer '{"uav_1": ["b/1", "a/1"]}'                    | uav_1 that does not fit
      answer '{"uav_1": ["north"]}'                         | uav_1 that does not fit
      answer '{"uav_1": ["a/1", "depot", "b/1"]}'           | uav_1 that does not fit
      answer '{"uav_3": ["b/1"]}'                           | uav_3 that does not fit
      answer '{"uav_3": ["b/1"]}, "energy": 0, "fits": true' | uav_3 that does not fit
      echo '{"type": "error", "id": 1, "reason": "no luck"}' | failed with no luck
      echo '{"type": "routes", "id": 0, "routes": {}}'      | without the id
      echo '{"type": "ready"}'                              | out of turn
      echo thinking                                         | 'thinking', which is no message
      echo "out of cheese" >&2; exit 7                      | status 7 (out of cheese)
      kill -s KILL $$                                       | status 137
      exec cat /dev/zero                                    | flooded its standard output
      exec cat /dev/zero >&2                                | flooded its standard error
      exec yes '{"type": "time", "routes": []}'             | does not read
      """)
  void refinedAnswersInPlaceOfAProgramThatFails(String body, String how) throws IOException {
    startWith(body);

    assertFallback(planner.plan(SNAPSHOT), how);
  }

  @Test
  void anotherVersionOfTheProtocolIsRefused() throws IOException {
    start(Scripts.whole(folder, "echo '{\"type\": \"ready\", \"protocol\": 2}'; cat"), PATIENT_S);

    assertFallback(planner.plan(SNAPSHOT), "speaks protocol '2', and this LOMORO speaks 1");
  }

  @Test
  void aRouteThatIsTimedMustStillPassTheChecker() throws IOException {
    // The scheduler takes a task's length as given, and the checker holds it to the rule.
    Scenario longerLooks = Scenarios.load("paper-fig1", List.of(Edit.parse("monitor_s=5")));
    startWith(GOOD);
    planner.close();
    planner = Planners.of(longerLooks.withPlanner("mine"), AIRSPACE);

    assertFallback(planner.plan(SNAPSHOT), "a route for uav_1 that the checker refuses");
  }

  @Test
  void aLookUnderWayStaysWithItsVehicle() throws IOException {
    startWith("answer '{\"uav_1\": []}'");
    Task begun = Fixtures.crossing("c", 14, 25, -1).named("1");
    Route watching = new Route(Fixtures.inAir(0, new Vec2(14, 25), 9, "c"), List.of(begun));

    Result result = planner.plan(SNAPSHOT.with(List.of(watching), List.of()));

    assertThat(result.plugin().alerts()).singleElement().asString().contains("locked task 'c/1'");
    assertThat(result.routes()).containsExactly(watching);
  }

  @Test
  void aProgramThatHangsIsRestartedOnceAndThenGivenUp() throws Exception {
    start(Scripts.forEachProblem(folder, "hang"), "0.05");

    assertFallback(planner.plan(SNAPSHOT), "gave no answer within 0.05 s");
    assertFallback(planner.plan(SNAPSHOT), "still gave no answer");
    assertFallback(planner.plan(SNAPSHOT), "plans the rest of the mission");

    Result later = planner.plan(SNAPSHOT);
    assertThat(later.plugin().credit()).isEqualTo(Credit.FALLBACK);
    assertThat(later.plugin().alerts()).isEmpty();
    assertThat(Scripts.survivors(folder)).as("before it is closed").isEmpty();
  }

  @Test
  void endlessRequestsAreAHangToo() throws IOException {
    String body = "while true; do ask '{\"type\": \"time\", \"routes\": []}'; done";
    start(Scripts.forEachProblem(folder, body), "0.05");

    assertFallback(planner.plan(SNAPSHOT), "gave no answer");
  }

  @Test
  void aLiveReplanDoesNotWaitForAProgramThatNeverStarts() throws IOException {
    start(Scripts.whole(folder, "cat >/dev/null"), PATIENT_S);

    assertThat(planner.plan(live(0.15)).plugin().alerts())
        .singleElement()
        .asString()
        .contains("is still starting");
  }

  @Test
  void aLiveReplanDoesNotWaitForALateAnswerWhichIsThenNeverUsed() throws IOException {
    startWith(
        "if [ $id = 2 ]; then until [ -e go ]; do sleep 0.01; done; answer null; else %s; fi"
            .formatted(GOOD));
    assertThat(planner.plan(SNAPSHOT).plugin().credit()).isEqualTo(Credit.OWN);

    assertThat(planner.plan(live(0.4)).plugin().credit()).isEqualTo(Credit.FALLBACK);
    Files.createFile(folder.resolve("go"));

    assertThat(planner.plan(SNAPSHOT).plugin().credit()).isEqualTo(Credit.OWN);
    assertThat(Scripts.pids(folder)).as("it was not restarted").hasSize(1);
  }

  @Test
  void aProgramThatEndsIsStartedAgainAndWhatItLeftIsKilled() throws IOException {
    startWith("[ -e ended ] || { sleep 600 & echo $! >>pids; touch ended; exit 1; }; " + GOOD);

    assertFallback(planner.plan(SNAPSHOT), "ended with status 1");
    assertThat(planner.plan(SNAPSHOT).plugin().credit()).isEqualTo(Credit.OWN);
  }

  @Test
  void everyFailureIsCountedThoughFewAreAlerts() throws IOException {
    startWith("answer null");
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      results.add(planner.plan(SNAPSHOT));
    }

    assertThat(results).allMatch(result -> result.plugin().credit() == Credit.FALLBACK);
    assertThat(results.stream().flatMap(result -> result.plugin().alerts().stream())).hasSize(3);
  }

  @Test
  void theProblemAndTheTimingsAreTheSchedulersOwn() throws IOException {
    startWith(
        """
        echo "$problem" >>replies
        ask '{"type": "time", "routes": [{"vehicle": "uav_1", "stops": ["a/1"]}, {"vehicle": "uav_3", "stops": ["b/1"]}]}'
        ask '{"type": "travel", "vehicle": "uav_1", "stops": ["a/1", "west"]}'
        ask '{"type": "time", "routes": [{"vehicle": "uav_1", "stops": ["z/1"]}]}'
        """
            + GOOD);

    assertThat(planner.plan(SNAPSHOT).plugin().credit()).isEqualTo(Credit.OWN);

    List<JsonNode> replies = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("replies"))) {
      replies.add(Protocol.JSON.readTree(line));
    }
    JsonNode problem = replies.get(0).get("problem");
    assertThat(problem.get("budget_s").asDouble()).isZero();
    assertThat(problem.get("tasks").findValuesAsText("id")).containsExactly("a/1", "b/1");
    assertThat(problem.at("/tasks/1/close_s").asDouble()).isEqualTo(20);
    assertThat(problem.at("/vehicles/2/battery").asDouble()).isEqualTo(1.5);
    assertThat(problem.get("stations").findValuesAsText("id"))
        .containsExactly("west", "north", "east");
    String reference = Files.readString(Path.of("docs/plugin-protocol.md"));
    for (String part : List.of("", "/vehicles/0", "/tasks/0", "/stations/0")) {
      problem
          .at(part)
          .fieldNames()
          .forEachRemaining(f -> assertThat(reference).contains("`" + f + "`"));
    }

    Route route = SNAPSHOT.routes().get(0);
    JsonNode timings = replies.get(1).get("timings");
    assertThat(timings.at("/0/cost_s").asDouble())
        .isEqualTo(planner.scheduler().costS(route.origin(), List.of(A)));
    assertThat(timings.at("/0/starts_s/0").asDouble()).isEqualTo(10);
    assertThat(timings.get(1).isNull()).isTrue();
    JsonNode seconds = replies.get(2).get("seconds");
    assertThat(seconds.at("/0/1").asDouble())
        .isCloseTo(route.origin().flight().straightS(4), within(0.001));
    assertThat(seconds.at("/0/2").asDouble()).isZero();
    assertThat(replies.get(3).get("reason").asText()).contains("unknown stop 'z/1'");
  }
}
