package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.RecordJson;

/**
 * The streaming audit against the independent referee, which reads the whole trace back from the
 * files.
 */
class RefereeAgreementTest {
  private static final Path SHARED = Path.of("../shared");
  private static final int SEEDS = Integer.getInteger("referee.seeds", 40);
  private static final String JUDGE =
      """
      import json, pathlib, sys
      sys.path.insert(0, sys.argv[1])
      import referee
      for run in map(pathlib.Path, sys.argv[2:]):
          setup = json.loads((run / "resolved.json").read_text(encoding="utf-8"))
          looks = referee.find_looks(
              referee.read_tracks(run / "vehicles.csv", "vehicle"), referee.read_tracks(run / "targets.csv", "target"),
              {v["id"]: v for v in setup["vehicles"]}, setup, setup["trace_step_s"])
          print(json.dumps(referee.judge(run) | {"looks": sum(map(len, looks.values()))}))
      """;

  /** Vehicles that linger at the edge of their range, for about as long as a look must last. */
  private static final class Chance {
    private final Runs runs = new Runs();
    private final Random random;
    private final int[] spellEnds = new int[3];
    private final Frame.VehicleTruth[] spells = new Frame.VehicleTruth[3];
    private final int enters;
    private final int leaves;

    Chance(int seed) {
      random = new Random(seed * 7919L);
      runs.vehicles = List.of("=1+1", "'=1+1", "a,\"b\"\r\nc");
      runs.targets = List.of("<img src=x onerror=alert(1)>", "-7", "無人機;\n");
      runs.stepS = new double[] {0.1, 0.1, 0.25, 0.05}[seed % 4];
      runs.monitorS = new double[] {2, 0.5, 1.25}[seed % 3];
      runs.patrolled = runs.targets.subList(seed % 8 < 4 ? 3 : seed / 8 % 3, 3);
      runs.durationS = 40;
      runs.revisitS = 2 + random.nextInt(12);
      runs.maxSpeedMps = seed % 5 == 0 ? 100 : 10_000;
      runs.drainPerS = seed % 7 == 0 ? 1 : 0;
      enters = random.nextInt(80);
      leaves = enters + random.nextInt(400);
    }

    List<Object> step(int step) {
      List<Object> cast = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        if (step >= spellEnds[i]) {
          spells[i] = spell(runs.vehicles.get(i), step, spells[i]);
          spellEnds[i] =
              step
                  + (int) (runs.monitorS / runs.stepS) * (random.nextInt(5) == 0 ? 3 : 1)
                  + random.nextInt(4)
                  - 2;
        }
        cast.add(spells[i]);
        if (i < 2 || Runs.in(step, enters, leaves)) {
          cast.add(
              new Frame.TargetTruth(
                  runs.targets.get(i),
                  new Vec2(random.nextGaussian() * 2e-4, 0),
                  random.nextInt(25) == 0 ? "=j,1" : ""));
        }
      }
      return cast;
    }

    private Frame.VehicleTruth spell(String id, int step, Frame.VehicleTruth before) {
      double battery = Math.max(0, 100 - step * runs.stepS * (runs.revisitS > 12 ? 3 : 0.7));
      int draw = random.nextInt(200);
      if (draw == 0 || before != null && before.state() == VehicleState.FAILED) {
        return Runs.vehicle(id, VehicleState.FAILED, Vec3.ZERO, 50);
      }
      if (draw < 30) {
        return Runs.vehicle(
            id,
            draw < 3 ? VehicleState.CHARGE : VehicleState.IDLE,
            draw == 5 ? Vec3.ZERO : Runs.DEPOT,
            battery);
      }
      Vec3 place = new Vec3(random.nextBoolean() ? 5 : 10.002 + random.nextDouble(0.002), 0, 20);
      if (draw < 90) {
        VehicleState[] states = {
          VehicleState.TRAVEL, VehicleState.WAIT, VehicleState.TAKEOFF, VehicleState.LAND
        };
        return Runs.vehicle(id, states[draw % states.length], place, battery);
      }
      return new Frame.VehicleTruth(
          id, place, battery, VehicleState.MONITOR, runs.targets.get(random.nextInt(3)));
    }
  }

  @Test
  void agreesOnSeededTracesWithAwkwardNames(@TempDir Path folder) throws Exception {
    assumeTrue(Files.exists(SHARED.resolve("referee.py")), "the referee is not at ../shared");
    List<String> command =
        new ArrayList<>(List.of("python3", "-B", "-c", JUDGE, SHARED.toString()));
    List<Summary> summaries = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Chance chance = new Chance(seed);
      command.add(folder.resolve("seed-" + seed).toString());
      summaries.add(
          chance
              .runs
              .play(
                  RunRecorder.open(folder.resolve("seed-" + seed), chance.runs.scenario(), true),
                  chance::step)
              .finish());
    }
    Process referee = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> verdicts = referee.inputReader().lines().toList();
    assertThat(referee.waitFor()).as("%s", verdicts).isZero();
    for (int seed = 0; seed < SEEDS; seed++) {
      compare(summaries.get(seed), RecordJson.MAPPER.readTree(verdicts.get(seed)), "seed " + seed);
    }
    assertThat(summaries)
        .anyMatch(summary -> summary.violations().revisit() == 0)
        .anyMatch(summary -> summary.violations().revisit() > 3);
  }

  private static void compare(Summary ours, JsonNode theirs, String seed) {
    JsonNode faults = theirs.get("faults");
    Summary.Violations broken = ours.violations();
    assertThat(theirs.get("summary_disagrees")).as(seed).isEmpty();
    assertThat(faults.has("incomplete trace")).as(seed).isFalse();
    assertThat(
            List.of(
                ours.looks(),
                broken.revisit(),
                broken.junction(),
                ours.junctionCrossings(),
                (long) ours.vehiclesUsed()))
        .as(seed)
        .containsExactly(
            theirs.get("looks").asLong(),
            faults.path("revisit missed").asLong(),
            faults.path("junction missed").asLong(),
            theirs.get("junction_crossings").asLong(),
            theirs.get("vehicles_used").asLong());
    assertThat(
            new double[] {
              ours.meanActive(),
              ours.meanActiveSettled(),
              ours.longestIntervalS(),
              ours.meanAirborne(),
              ours.overdueShare()
            })
        .as(seed)
        .containsExactly(
            Stream.of(
                    "mean_active",
                    "mean_active_settled",
                    "longest_interval_s",
                    "mean_airborne",
                    "overdue_share")
                .mapToDouble(key -> theirs.get(key).asDouble())
                .toArray(),
            within(1e-9));
    // The referee counts rows where the audit counts episodes.
    assertThat(
            List.of(
                broken.battery() > 0,
                broken.speed() > 0,
                broken.landing() > 0,
                broken.energy() > 0))
        .as(seed)
        .containsExactly(
            faults.has("battery empty in flight"),
            faults.has("too fast"),
            faults.has("on the ground away from a pad"),
            faults.has("energy from nowhere") || faults.has("charging away from a station"));
  }
}
