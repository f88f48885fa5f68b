package org.lomoro.sim;

import java.util.function.Consumer;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.FleetStatus;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;

/**
 * The embedded simulator: the coordinator, the executors and the world in one thread, in virtual
 * time. The coordinator hears only what comes over the radio, and never sees the truth. A scenario
 * with {@code model: paper} is flown by the paper's point vehicles instead.
 */
public final class Simulation {
  /** Faults begin and end at a step. */
  @Internal public static final double LONGEST_STEP_S = 0.1;

  private final Engine engine;
  private final long stepsPerFrame;
  private final double stepS;
  private final double lastStep;
  private long nextStep;
  private double nowS;

  public Simulation(Scenario scenario, RunObserver observer) {
    engine =
        scenario.model().isPaper()
            ? new PaperEngine(scenario, observer)
            : new FullEngine(scenario, observer);
    stepsPerFrame = (long) Math.ceil(scenario.traceStepS() / LONGEST_STEP_S - 1e-9);
    stepS = scenario.traceStepS() / stepsPerFrame;
    lastStep = Math.floor(scenario.durationS() / scenario.traceStepS() + 1e-6) * stepsPerFrame;
  }

  /** Runs a scenario to its end without writing anything, and returns the audit's verdict. */
  public static Summary audit(Scenario scenario) {
    Audit audit = new Audit(scenario);
    new Simulation(scenario, audit).run();
    return audit.summary();
  }

  /** The time of the latest step. */
  public double timeS() {
    return nowS;
  }

  public boolean finished() {
    return nextStep > lastStep;
  }

  /** Steps to the end. */
  public void run() {
    while (!finished()) {
      step();
    }
  }

  /** Simulates the next moment, at most 0.1 s on. The first is time 0. */
  public void step() {
    nowS = Math.rint(nextStep * stepS * 1e6) / 1e6;
    engine.step(nowS, nextStep > 0 ? stepS : 0, nextStep % stepsPerFrame == 0);
    nextStep++;
    if (finished()) {
      close();
    }
  }

  /** Ends a plug-in planner's process. Only a run that is left unfinished needs this. */
  public void close() {
    engine.close();
  }

  /** Gives the coordinator a command. A target that it adds or removes also comes or goes. */
  public Command.Reply command(Command command) {
    return engine.command(command);
  }

  /** Adds a fault. If its time has come, it begins at the next step. */
  public void inject(Fault fault) {
    engine.inject(fault);
  }

  /** What the coordinator believes. */
  public FleetStatus status() {
    return engine.status();
  }

  /** Tells a listener of each detection that reaches the ground. */
  @Internal
  public void onDetection(Consumer<Detection> listener) {
    engine.onDetection(listener);
  }
}
