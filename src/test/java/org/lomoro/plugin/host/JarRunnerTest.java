package org.lomoro.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.input.InputException;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.planner.PluginOutcome;
import org.lomoro.planner.Snapshot;
import org.lomoro.plugin.PlannerName;
import org.lomoro.plugin.PlannerPlugin;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;

/** Planners in Java: how they are found, and that nothing they do reaches this JVM. */
@Timeout(300)
class JarRunnerTest {
  private static final Snapshot SNAPSHOT =
      Fixtures.snapshot(
          List.of(Fixtures.onPad(0, Fixtures.WEST, 10)),
          List.of(Fixtures.crossing("a", 14, 25, 10).named("1")));

  @TempDir Path folder;

  /** Goes wrong in another way at each replan. */
  @PlannerName("moody")
  public static final class Moody implements PlannerPlugin {
    private int replans;

    @Override
    public Map<String, List<String>> plan(Problem problem, RouteTimer timer) {
      switch (++replans) {
        case 1 -> throw new IllegalStateException("no luck");
        case 2 -> throw new StackOverflowError();
        case 3 -> timer.time("uav_1", List.of("z/1"));
        case 4 -> System.out.println("Printing does no harm.");
        case 5 -> System.exit(9);
        default -> throw new AssertionError("it has ended");
      }
      List<String> route = List.of(problem.openTasks().get(0).id());
      // Together these are longer than a line may be.
      List<RouteTimer.Candidate> routes =
          new ArrayList<>(
              Collections.nCopies(
                  200, new RouteTimer.Candidate("uav_1", Collections.nCopies(1000, "west"))));
      routes.add(new RouteTimer.Candidate("uav_1", route));
      List<Optional<RouteTimer.Timing>> timings = timer.timeAll(routes);
      boolean right =
          timings.get(199).isEmpty()
              && timings.get(200).orElseThrow().startsS().equals(List.of(10.0))
              && timer.travelS("uav_1", route)[0][1] > 0;
      return right ? Map.of("uav_1", route) : null;
    }
  }

  /** Shows whether any of its code has run. */
  @PlannerName("touchy")
  public static final class Touchy implements PlannerPlugin {
    static {
      System.setProperty(Touchy.class.getName(), "initialised");
    }

    @Override
    public Map<String, List<String>> plan(Problem problem, RouteTimer timer) {
      return Map.of();
    }
  }

  /** Has no name. */
  public static final class Nameless implements PlannerPlugin {
    @Override
    public Map<String, List<String>> plan(Problem problem, RouteTimer timer) {
      return Map.of();
    }
  }

  @AfterEach
  void forgetThem() {
    PluginPlanners.reset();
  }

  private void offer(String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(PlannerPlugin.class.getName()), List.of(classes));
    PluginPlanners.use(
        PluginSettings.of(
            Map.of(
                "LOMORO_PLUGIN_PATH", folder.toString(),
                "LOMORO_PLUGIN_TIMEOUT_S", "200",
                "LOMORO_PLUGIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1")));
  }

  @Test
  void oneThatThrowsOrCallsExitIsReportedAndThisJvmGoesOn() throws IOException {
    offer(Moody.class.getName());
    Planner planner = Planners.of(Fixtures.SCENARIO.withPlanner("moody"), Fixtures.AIRSPACE);
    try {
      for (String how : List.of("IllegalStateException: no luck", "StackOverflowError", "'z/1'")) {
        assertThat(planner.plan(SNAPSHOT).plugin().alerts())
            .singleElement()
            .asString()
            .contains(how);
      }
      assertThat(planner.plan(SNAPSHOT).plugin().credit()).isEqualTo(PluginOutcome.Credit.OWN);

      Snapshot minuteLater = new Snapshot(60, SNAPSHOT.routes(), SNAPSHOT.open(), () -> false);
      assertThat(planner.plan(minuteLater).plugin().alerts())
          .singleElement()
          .asString()
          .contains("ended with status 9");
    } finally {
      planner.close();
    }
  }

  @Test
  void findingOneRunsNoneOfItsCode() throws IOException {
    offer(Touchy.class.getName(), Moody.class.getName());

    assertThat(Planners.names()).startsWith("refined").endsWith("touchy", "moody");
    assertThat(System.getProperty(Touchy.class.getName())).isNull();
  }

  @Test
  void oneThatCannotBeUsedIsBadInputWhichABuiltInPlannerNeverMeets() throws IOException {
    offer(Nameless.class.getName());
    assertThatThrownBy(Planners::names)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("@PlannerName");

    offer("com.example.Missing");
    assertThatThrownBy(Planners::names)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("com.example.Missing");
    assertThat(Planners.has("refined")).isTrue();
  }
}
