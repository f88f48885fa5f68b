package org.lomoro.record;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.mission.VehicleState;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;

/**
 * Times the audit with a large fleet, and sizes the record of a long run. The frames are made up,
 * so that no planner's time is in the figures: targets roam the town, and each vehicle tours its
 * own.
 *
 * <p>Arguments: an empty folder, hours, targets, vehicles in the air, vehicles in all.
 */
public final class RecordBenchmark {
  private static final double VISIT_S = 30;
  private static final double PLAN_GAP_S = 3;

  private final Scenario scenario;
  private final Random random = new Random(1);
  private final LanePosition[] walkers;
  private final Vec2[] flyers;
  private final List<Frame.VehicleTruth> parked;
  private long plans;

  private RecordBenchmark(double hours, int targets, int flying, int fleet) {
    Scenario town = Scenarios.load("town").withFleetSize(fleet).withDuration(3600 * hours);
    scenario =
        town.withTargets(
            IntStream.range(0, targets)
                .mapToObj(
                    i ->
                        new TargetSpec(
                            "target_" + (i + 1),
                            1.5,
                            1.5,
                            180,
                            0,
                            Runs.NEVER,
                            Optional.empty(),
                            Runs.NEVER,
                            0,
                            true))
                .toList());
    List<Lane> lanes = scenario.roads().lanes();
    walkers =
        random
            .ints(targets, 0, lanes.size())
            .mapToObj(lanes::get)
            .map(lane -> new LanePosition(lane, random.nextDouble(lane.lengthM())))
            .toArray(LanePosition[]::new);
    flyers =
        IntStream.range(0, flying)
            .mapToObj(i -> walkers[i % targets].position())
            .toArray(Vec2[]::new);
    parked =
        scenario.vehicles().stream()
            .skip(flying)
            .map(
                spec ->
                    Runs.vehicle(
                        spec.id(),
                        VehicleState.IDLE,
                        spec.home().position().atHeight(0),
                        spec.battery()))
            .toList();
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    RecordBenchmark run =
        new RecordBenchmark(
            Double.parseDouble(args[1]),
            Integer.parseInt(args[2]),
            Integer.parseInt(args[3]),
            Integer.parseInt(args[4]));
    RunRecorder recorder = RunRecorder.open(folder, run.scenario, false);
    long steps = Math.round(run.scenario.durationS() / run.scenario.traceStepS());
    long recordingNanos = 0;
    for (long step = 0; step <= steps; step++) {
      Frame frame = run.frame(step * run.scenario.traceStepS());
      List<Plan> due = run.plans(step, frame.timeS());
      long before = cpuNanos();
      due.forEach(recorder::plan);
      recorder.frame(frame);
      recordingNanos += cpuNanos() - before;
      if (step > 0 && step % (steps / 4) == 0) {
        System.gc();
        System.out.printf(
            "%.1f h: %.1f MB of heap in use%n",
            frame.timeS() / 3600,
            (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6);
      }
    }
    long before = cpuNanos();
    recorder.finish();
    System.out.printf(
        "%.3f ms of CPU a frame; recording %.1f MB; report %.2f MB, built in %.1f s of CPU%n",
        recordingNanos / 1e6 / steps,
        Files.size(folder.resolve(RunFolder.RECORDING)) / 1e6,
        Files.size(recorder.report()) / 1e6,
        (cpuNanos() - before) / 1e9);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private Frame frame(double nowS) {
    double stepS = scenario.traceStepS();
    List<Frame.TargetTruth> targets =
        IntStream.range(0, walkers.length).mapToObj(i -> walk(i, 1.5 * stepS)).toList();
    List<Frame.VehicleTruth> vehicles = new ArrayList<>();
    for (int i = 0; i < flyers.length; i++) {
      Frame.TargetTruth goal = targets.get(goal(i, nowS));
      flyers[i] = flyers[i].plus(goal.position().minus(flyers[i]).limitedTo(12 * stepS));
      boolean near = flyers[i].distanceTo(goal.position()) < 30;
      vehicles.add(
          new Frame.VehicleTruth(
              scenario.vehicles().get(i).id(),
              flyers[i].atHeight(20 + 4 * (i % 25)),
              20 + Math.abs((nowS + 97 * i) % 2000 - 1000) * 0.08,
              near ? VehicleState.MONITOR : VehicleState.TRAVEL,
              near ? goal.id() : ""));
    }
    vehicles.addAll(parked);
    return new Frame(nowS, vehicles, targets);
  }

  private Frame.TargetTruth walk(int index, double stepM) {
    Lane lane = walkers[index].lane();
    double offsetM = walkers[index].offsetM() + stepM;
    boolean atEnd = offsetM > lane.lengthM();
    List<Lane> onward = scenario.roads().onward(lane);
    walkers[index] =
        atEnd
            ? new LanePosition(onward.get(random.nextInt(onward.size())), 0)
            : new LanePosition(lane, offsetM);
    return new Frame.TargetTruth(
        scenario.targets().get(index).id(),
        walkers[index].position(),
        atEnd && onward.size() > 1 ? lane.to() : "");
  }

  private int goal(int flyer, double nowS) {
    return (int) ((flyer + (long) ((nowS + flyer) / VISIT_S) * flyers.length) % walkers.length);
  }

  private List<Plan> plans(long step, double nowS) {
    if (step % Math.round(PLAN_GAP_S / scenario.traceStepS()) != 0) {
      return List.of();
    }
    plans++;
    return IntStream.range(0, flyers.length)
        .mapToObj(
            i -> {
              int goal = goal(i, nowS);
              Trajectory path = Trajectory.resting(nowS, walkers[goal].position());
              Pad pad = scenario.stations().get(0).pads().get(0);
              return new Plan(
                  scenario.vehicles().get(i).id(),
                  new PlanId(1, plans),
                  nowS,
                  0,
                  -1,
                  List.of(
                      new Action.Travel(nowS, nowS + 10, walkers[goal].position(), ""),
                      new Action.Monitor(
                          nowS + 10,
                          nowS + 20,
                          scenario.targets().get(goal).id(),
                          Purpose.REVISIT,
                          path,
                          path),
                      new Action.Travel(nowS + 20, nowS + 80, pad.position(), pad.id())));
            })
        .toList();
  }
}
