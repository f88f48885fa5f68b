package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.sim.Worlds.FOR_GOOD;
import static org.lomoro.sim.Worlds.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault.Kind;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.SensingSpec;

class SimulationTest {
  private static final Scenario PAPER = few(Scenarios.load("paper-fig1"), 3).withDuration(200);
  private static final Scenario FIELD = Scenarios.load("field-small").withDuration(150);

  /** Everything that a run shows. */
  private static final class Log implements RunObserver {
    final List<Frame> frames = new ArrayList<>();
    final List<Plan> plans = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    Summary summary;

    static Log of(Scenario scenario) {
      Log log = new Log();
      Audit audit = new Audit(scenario);
      new Simulation(scenario, RunObserver.all(log, audit)).run();
      log.summary = audit.summary();
      return log;
    }

    @Override
    public void frame(Frame frame) {
      frames.add(frame);
    }

    @Override
    public void plan(Plan plan) {
      plans.add(plan);
    }

    @Override
    public void event(Event event) {
      events.add(event);
    }

    List<Double> times(Event.Kind kind) {
      return events.stream().filter(event -> event.kind() == kind).map(Event::timeS).toList();
    }

    /** The first moment at which a vehicle is in a state, and its place in the fleet. */
    Moment first(VehicleState state) {
      for (Frame frame : frames) {
        for (int i = 0; i < frame.vehicles().size(); i++) {
          if (frame.vehicles().get(i).state() == state) {
            return new Moment(frame.timeS(), i, frame.vehicles().get(i).id());
          }
        }
      }
      throw new AssertionError("no vehicle was ever in the state " + state);
    }

    Frame.VehicleTruth after(Moment moment, double laterS) {
      return frames
          .get((int) Math.round(10 * (moment.timeS() + laterS)))
          .vehicles()
          .get(moment.index());
    }
  }

  private record Moment(double timeS, int index, String vehicle) {}

  private static Scenario few(Scenario scenario, int targets) {
    return scenario.withTargets(scenario.targets().subList(0, targets));
  }

  @Test
  void theSameSeedGivesTheSameRunThroughNoiseAndFaults() {
    Scenario rough =
        FIELD
            .withSensing(new SensingSpec(5, 1, 0.1, 0.4))
            .withLink(new LinkSpec(0.1, 0.1, 0.4, 3))
            .withFaults(
                List.of(
                    fault(50, Kind.RESTART_COORDINATOR, "", 2), fault(70, Kind.BAD_INPUT, "", 2)));
    Log first = Log.of(rough);
    Log second = Log.of(rough);

    assertThat(first.plans).hasSizeGreaterThan(3);
    assertThat(second.plans.equals(first.plans) && second.frames.equals(first.frames)).isTrue();
    assertThat(Log.of(rough.withSeed(2).withDuration(1)).frames.get(0))
        .isNotEqualTo(first.frames.get(0));
  }

  @Test
  void targetPathsOweNothingToThePlannerOrTheFleet() {
    Log paper = Log.of(PAPER.withPlanner("paper"));
    Log greedy = Log.of(PAPER.withPlanner("greedy").withFleetSize(2));

    assertThat(paper.summary.junctionCrossings()).isGreaterThan(3);
    assertThat(
            IntStream.rangeClosed(0, 2000)
                .filter(i -> !paper.frames.get(i).targets().equals(greedy.frames.get(i).targets()))
                .count())
        .isZero();
  }

  @Test
  void withItsSensorsBlindedTheCoordinatorMisses() {
    Summary sighted = Simulation.audit(PAPER);
    Summary blind = Simulation.audit(PAPER.withFaults(List.of(fault(0, Kind.BLIND, "", FOR_GOOD))));

    assertThat(sighted.misses()).isEmpty();
    assertThat(blind.violations().junction()).isPositive();
    assertThat(blind.incidents().targetsLost()).isEqualTo(3);
    assertThat(blind.violations().unsafe()).isZero();
    assertThat(blind.misses().get(0).cause()).contains("blind");
  }

  @Test
  void thereIsOneFrameForEachTraceStepAndTheStepDoesNotChangeTheRun() {
    Scenario fine = PAPER.withDuration(60.2);
    Scenario coarse =
        new Scenario(
            fine.name(),
            fine.seed(),
            fine.durationS(),
            fine.monitorS(),
            0.5,
            fine.roads(),
            fine.origin(),
            fine.depot(),
            fine.stations(),
            fine.vehicles(),
            fine.targets(),
            fine.airspace(),
            fine.sensing(),
            fine.link(),
            fine.windMps(),
            fine.planner(),
            fine.faults());
    List<Frame> fineFrames = Log.of(fine).frames;
    List<Frame> coarseFrames = Log.of(coarse).frames;

    assertThat(fineFrames)
        .extracting(Frame::timeS)
        .hasSize(603)
        .startsWith(0.0, 0.1, 0.2, 0.3)
        .endsWith(60.2);
    assertThat(coarseFrames).extracting(Frame::timeS).hasSize(121).endsWith(59.5, 60.0);
    assertThat(coarseFrames.get(120).vehicles()).isEqualTo(fineFrames.get(600).vehicles());
  }

  @Test
  void aRestartedCoordinatorIsSilentWhileDownAndThenGoesOnInANewEpoch() {
    Log log = Log.of(PAPER.withFaults(List.of(fault(60, Kind.RESTART_COORDINATOR, "", 2))));

    assertThat(log.times(Event.Kind.RESTARTED)).containsExactly(62.0);
    assertThat(log.plans).noneMatch(plan -> plan.issuedS() >= 60 && plan.issuedS() < 62);
    assertThat(log.plans).allMatch(plan -> plan.id().epoch() == (plan.issuedS() < 60 ? 1 : 2));
    assertThat(log.summary.misses()).isEmpty();
  }

  @Test
  void aVehicleHoldsStillWhileItsExecutorIsDownAndIsPickedUpInFlight() {
    Moment look = Log.of(FIELD).first(VehicleState.MONITOR);
    Log log =
        Log.of(
            FIELD.withFaults(
                List.of(fault(look.timeS() + 0.5, Kind.RESTART_EXECUTOR, look.vehicle(), 8))));

    assertThat(log.after(look, 6).state()).isEqualTo(VehicleState.WAIT);
    assertThat(log.after(look, 6).position().distanceTo(log.after(look, 8).position()))
        .isLessThan(0.2);
    assertThat(log.times(Event.Kind.RESTARTED)).hasSize(1);
    assertThat(log.after(look, 20).position().distanceTo(log.after(look, 8).position()))
        .isGreaterThan(2);
    assertThat(log.summary.violations().unsafe()).isZero();
  }

  @Test
  void aCrashIsReportedOnlyOnceTheLinkIsBack() {
    Moment flight = Log.of(PAPER).first(VehicleState.TRAVEL);
    double atS = Math.ceil(flight.timeS()) + 1;
    Log log =
        Log.of(
            PAPER.withFaults(
                List.of(
                    fault(atS, Kind.LINK_LOSS, flight.vehicle(), 10),
                    fault(atS + 1, Kind.CRASH, flight.vehicle(), FOR_GOOD))));

    assertThat(log.after(flight, 4).state()).isEqualTo(VehicleState.FAILED);
    assertThat(log.times(Event.Kind.LINK_LOST).get(0)).isBetween(atS + 2, atS + 3.2);
    assertThat(log.times(Event.Kind.VEHICLE_FAILED).get(0)).isBetween(atS + 10, atS + 11.1);
  }

  @Test
  void aDeadStationChargesNothingAndTheCoordinatorHearsOfItAfterARestart() {
    Moment charge = Log.of(PAPER).first(VehicleState.CHARGE);
    Log log =
        Log.of(
            PAPER.withFaults(
                List.of(
                    fault(charge.timeS() + 1, Kind.STATION_OUTAGE, "", FOR_GOOD),
                    fault(charge.timeS() + 0.5, Kind.RESTART_COORDINATOR, "", 5))));

    assertThat(log.after(charge, 1).battery() - log.after(charge, 0).battery())
        .isCloseTo(0.2, within(0.021));
    assertThat(log.after(charge, 5).battery())
        .isLessThanOrEqualTo(log.after(charge, 1.1).battery());
    assertThat(log.times(Event.Kind.STATION_CLOSED))
        .hasSize(3)
        .allMatch(timeS -> timeS > charge.timeS() + 5);
    assertThat(log.summary.violations().unsafe()).isZero();
  }

  @Test
  void aTargetThatTheOperatorAddsIsWatchedUntilItIsRemoved() {
    Scenario empty = few(PAPER, 0);
    Audit audit = new Audit(empty);
    Log log = new Log();
    Simulation simulation = new Simulation(empty, RunObserver.all(audit, log));
    simulation.step();
    TargetEntry entry = StatedStarts.of(PAPER).get(0);

    assertThat(simulation.command(new Command.AddTarget(entry)).accepted()).isTrue();
    while (simulation.timeS() < 190) {
      simulation.step();
    }
    assertThat(simulation.command(new Command.RemoveTarget(entry.id())).accepted()).isTrue();
    simulation.run();

    assertThat(log.frames.stream().filter(frame -> !frame.targets().isEmpty()).count())
        .isEqualTo(1900);
    assertThat(audit.summary().looks()).isGreaterThanOrEqualTo(2);
    assertThat(audit.summary().misses()).isEmpty();
    assertThat(simulation.status().targets()).isEmpty();
  }
}
