package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.Miss;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Simulation;

/**
 * After a crash, a look is missed only if no vehicle could have flown into range in time, short of
 * giving up a crossing that it alone could reach.
 */
class CrashTest {
  /** To hear of the crash, send a plan, get up to speed, and start before the crossing. */
  private static final double REACTION_S = 1;

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void everyLookThatCanStillBeMadeIsMade(String planner) {
    int saved = 0;
    for (long seed = 1; seed <= Long.getLong("crash.seeds", 14); seed++) {
      Scenario scenario =
          Scenarios.load("paper-fig1").withPlanner(planner).withSeed(seed).withDuration(110);
      Wreck wreck = new Wreck(scenario, 30 + 3 * (seed % 12));
      for (Miss miss : wreck.audit.summary().misses()) {
        assertThat(miss.timeS() - wreck.atCrash.timeS())
            .as("seed %d: %s", seed, miss.describe())
            .isBetween(0.0, wreck.soonestS(miss) + REACTION_S);
      }
      assertThat(wreck.audit.summary().safety().crashes()).isEqualTo(1);
      saved += wreck.audit.summary().success() ? 1 : 0;
    }
    assertThat(saved).isPositive();
  }

  /** A run in which the first vehicle to be travelling after some time crashes. */
  private static final class Wreck implements RunObserver {
    final Audit audit;
    final List<Frame> frames = new ArrayList<>();
    final VehicleSpec type;
    Frame atCrash;
    String victim;

    Wreck(Scenario scenario, double afterS) {
      audit = new Audit(scenario);
      type = scenario.vehicles().get(0);
      Simulation simulation = new Simulation(scenario, this);
      while (!simulation.finished()) {
        simulation.step();
        Frame frame = frames.get(frames.size() - 1);
        Optional<Frame.VehicleTruth> flying =
            frame.vehicles().stream()
                .filter(vehicle -> vehicle.state() == VehicleState.TRAVEL)
                .findFirst();
        if (victim == null && frame.timeS() >= afterS && flying.isPresent()) {
          victim = flying.get().id();
          atCrash = frame;
          simulation.inject(
              new Fault(
                  frame.timeS(), Fault.Kind.CRASH, victim, Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
        }
      }
    }

    /** The least flight into range of the miss, for a vehicle that could be spared for it. */
    double soonestS(Miss miss) {
      Vec2 place =
          frames.get((int) Math.round(10 * miss.timeS())).targets().stream()
              .filter(target -> target.id().equals(miss.subject()))
              .findFirst()
              .orElseThrow()
              .position();
      return ready()
          .filter(vehicle -> !wasIndispensable(vehicle))
          .mapToDouble(vehicle -> flightS(vehicle, place))
          .min()
          .orElseThrow();
    }

    /** The vehicles that were on the ground and full at the crash. */
    private Stream<Frame.VehicleTruth> ready() {
      return atCrash.vehicles().stream()
          .filter(
              vehicle ->
                  vehicle.state() == VehicleState.IDLE && vehicle.battery() == type.battery());
    }

    /** Whether the next crossing that it watched was beyond every other ready vehicle. */
    private boolean wasIndispensable(Frame.VehicleTruth vehicle) {
      int index = atCrash.vehicles().indexOf(vehicle);
      for (Frame frame : frames.subList(frames.indexOf(atCrash), frames.size())) {
        for (Frame.TargetTruth target : frame.targets()) {
          if (!target.junction().isEmpty()
              && frame.vehicles().get(index).target().equals(target.id())) {
            double leftS = frame.timeS() - atCrash.timeS() - REACTION_S;
            return ready()
                .noneMatch(other -> other != vehicle && flightS(other, target.position()) <= leftS);
          }
        }
      }
      return false;
    }

    private double flightS(Frame.VehicleTruth vehicle, Vec2 place) {
      return (vehicle.position().xy().distanceTo(place) - type.sensorRangeM()) / type.maxSpeedMps();
    }

    @Override
    public void frame(Frame frame) {
      frames.add(frame);
      audit.frame(frame);
    }

    @Override
    public void plan(Plan plan) {
      audit.plan(plan);
    }

    @Override
    public void event(Event event) {
      audit.event(event);
    }
  }
}
