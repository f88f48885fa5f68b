package org.lomoro.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.Edit;
import org.lomoro.plugin.PlannerName;
import org.lomoro.plugin.PlannerPlugin;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.sim.Simulation;

/** Routes that fit, and make no other sense, may miss looks but endanger no vehicle. */
class RandomAnswersTest {
  @TempDir Path folder;

  /** Throws away all that it may, and puts tasks and stations back anywhere that they fit. */
  @PlannerName("random")
  public static final class Scatter implements PlannerPlugin {
    private static final int TRIES = 6;

    @Override
    public Map<String, List<String>> plan(Problem problem, RouteTimer timer) {
      SplittableRandom random = new SplittableRandom(problem.seed());
      Map<String, List<String>> routes = new HashMap<>();
      List<String> locked =
          problem.tasks().stream()
              .filter(Problem.TaskInfo::locked)
              .map(Problem.TaskInfo::id)
              .toList();
      for (Problem.VehicleInfo vehicle : problem.vehicles()) {
        routes.put(vehicle.id(), vehicle.route().stream().filter(locked::contains).toList());
      }
      for (Problem.TaskInfo task : problem.tasks()) {
        List<RouteTimer.Candidate> tries = new ArrayList<>();
        for (int i = 0; i < TRIES && !task.locked(); i++) {
          Problem.VehicleInfo vehicle = pick(problem.vehicles(), random);
          List<String> stops = new ArrayList<>(routes.get(vehicle.id()));
          stops.add(random.nextInt(stops.size() + 1), task.id());
          if (random.nextBoolean() && !vehicle.stations().isEmpty()) {
            stops.add(random.nextInt(stops.size() + 1), pick(vehicle.stations(), random));
          }
          tries.add(new RouteTimer.Candidate(vehicle.id(), stops));
        }
        int fits = timer.timeAll(tries).stream().map(one -> one.isPresent()).toList().indexOf(true);
        if (fits >= 0) {
          routes.put(tries.get(fits).vehicle(), tries.get(fits).stops());
        }
      }
      return routes;
    }

    private static <T> T pick(List<T> some, SplittableRandom random) {
      return some.get(random.nextInt(some.size()));
    }
  }

  @AfterEach
  void forgetIt() {
    PluginPlanners.reset();
  }

  @ParameterizedTest
  @CsvSource({"field-small, full, 200", "paper-moving, full, 40", "paper-fig1, paper, 60"})
  void noRuleOfSafetyIsBroken(String source, String model, double durationS) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(PlannerPlugin.class.getName()), Scatter.class.getName());
    PluginPlanners.use(
        PluginSettings.of(
            Map.of(
                "LOMORO_PLUGIN_PATH", folder.toString(),
                "LOMORO_PLUGIN_TIMEOUT_S", "200",
                "LOMORO_PLUGIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1")));

    Scenario scenario = Scenarios.load(source, List.of(Edit.parse("model=" + model)));
    Summary run = Simulation.audit(scenario.withDuration(durationS).withPlanner("random"));

    assertThat(run.incidents().pluginPlans()).isGreaterThan(run.incidents().pluginFallbacks());
    assertThat(run.sorties()).isPositive();
    assertThat(run.violations().unsafe()).isZero();
    assertThat(run.safety().reserveDips()).isZero();
  }
}
