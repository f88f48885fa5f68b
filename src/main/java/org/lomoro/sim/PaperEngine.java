package org.lomoro.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.Telemetry;
import org.lomoro.pointmodel.KnownWay;
import org.lomoro.pointmodel.PointFleet;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.PaperLimits;
import org.lomoro.scenario.Scenario;

/** The paper's model: the same world and targets, watched by a fleet of points. */
final class PaperEngine implements Engine {
  private final RunObserver observer;
  private final World world;
  private final PointFleet fleet;
  private final Map<String, Foresight> foresights = new LinkedHashMap<>();

  PaperEngine(Scenario scenario, RunObserver observer) {
    PaperLimits.objection(scenario)
        .ifPresent(
            objection -> {
              throw new InputException("The model " + objection);
            });
    this.observer = observer;
    world = new World(scenario);
    fleet = new PointFleet(scenario);
    for (StatedStarts.Start start : StatedStarts.all(scenario)) {
      foresights.put(start.target().id(), new Foresight(scenario, start));
    }
  }

  @Override
  public void step(double nowS, double passedS, boolean framed) {
    World.Changes changes = world.advanceTo(nowS);
    changes.events().forEach(observer::event);
    fleet.advanceTo(nowS);
    changes.begun().forEach(crash -> fleet.crash(id -> FaultSchedule.covers(crash, id)));
    Map<String, KnownWay> ways = new LinkedHashMap<>();
    for (TargetMotion target : world.population().present()) {
      ways.put(target.spec().id(), foresights.get(target.spec().id()).at(nowS));
    }
    PointFleet.Step step = fleet.coordinate(ways);
    step.events().forEach(observer::event);
    step.plans().forEach(observer::plan);
    if (framed) {
      observer.frame(world.frame(truths()));
    }
  }

  @Override
  public Command.Reply command(Command command) {
    return new Command.Reply(false, "The paper's model has no operator, and takes no commands.");
  }

  @Override
  public void inject(Fault fault) {
    if (!PaperLimits.allows(fault)) {
      throw new InputException("The paper's model has no fault but a crash.");
    }
    world.inject(fault);
  }

  @Override
  public FleetStatus status() {
    return fleet.status();
  }

  @Override
  public void close() {
    fleet.close();
  }

  private List<Frame.VehicleTruth> truths() {
    return fleet.reports().stream().map(PaperEngine::truth).toList();
  }

  private static Frame.VehicleTruth truth(Telemetry report) {
    return new Frame.VehicleTruth(
        report.vehicle(),
        report.position(),
        report.battery(),
        report.state(),
        report.look().target());
  }
}
