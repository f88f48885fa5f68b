package org.lomoro.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.mission.Event;
import org.lomoro.record.Audit;
import org.lomoro.record.Rule;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

/**
 * One run of the fault campaign.
 *
 * @param ghosts the invented ids that became targets
 * @param failures each way in which the fleet was unsafe, gave way to a flood or stopped working
 */
record FaultRun(long seed, Summary summary, int ghosts, KitUse.Counts kit, List<String> failures) {
  /** One detection can make a target, so the first ids of a flood get in before it shows as one. */
  private static final int GHOSTS_PER_FLOOD = 2;

  static Scenario scenario(long seed, WatchRule watch, String planner) {
    Scenario level = ScenarioReader.parse(FieldDraft.yaml(seed, watch), Path.of(""));
    return FieldGround.under(level).withPlanner(planner);
  }

  /** Flies the run. Missed looks are no failure: with these faults, some are past saving. */
  static FaultRun of(Scenario scenario, RunObserver also) {
    Audit audit = new Audit(scenario);
    List<String> failures = new ArrayList<>();
    Set<String> targets =
        scenario.targets().stream().map(TargetSpec::id).collect(Collectors.toSet());
    List<Event> ghosts = new ArrayList<>();
    RunObserver ghostWatch =
        new RunObserver() {
          @Override
          public void event(Event event) {
            if (event.kind() == Event.Kind.TARGET_ADDED && !targets.contains(event.subject())) {
              ghosts.add(event);
            }
          }
        };
    KitUse kit = new KitUse(scenario);
    Simulation simulation = new Simulation(scenario, RunObserver.all(audit, ghostWatch, kit, also));
    try {
      simulation.run();
    } catch (RuntimeException bug) {
      simulation.close();
      failures.add(
          at(
              simulation.timeS(),
              "the run stopped: "
                  + bug
                  + " in "
                  + Stream.of(bug.getStackTrace())
                      .filter(place -> place.getClassName().startsWith("org.lomoro"))
                      .limit(3)
                      .toList()));
    }
    long floods =
        scenario.faults().stream().filter(fault -> fault.kind() == Fault.Kind.BAD_INPUT).count();
    ghosts.stream()
        .skip(GHOSTS_PER_FLOOD * floods)
        .findFirst()
        .ifPresent(
            ghost -> failures.add(at(ghost.timeS(), "too many invented ids had become targets")));
    Summary summary = audit.summary();
    summary.misses().stream()
        .filter(miss -> miss.rule() != Rule.REVISIT && miss.rule() != Rule.JUNCTION)
        .forEach(miss -> failures.add(at(miss.timeS(), miss.describe())));
    return new FaultRun(
        scenario.seed(), summary, ghosts.size(), kit.counts(), List.copyOf(failures));
  }

  private static String at(double timeS, String what) {
    return String.format(Locale.ROOT, "at %.1f s, %s", timeS, what);
  }
}
