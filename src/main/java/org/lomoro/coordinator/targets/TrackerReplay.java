package org.lomoro.coordinator.targets;

import java.util.List;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;

/**
 * The coordinator's tracking without its planning, for logged measurements. The mission starts at
 * time 0, and calls come in the order of {@code nowS}.
 */
@Internal
public final class TrackerReplay {
  private final Scenario scenario;
  private final Journal journal = new Journal();
  private final TargetRegistry targets;

  public TrackerReplay(Scenario scenario) {
    this.scenario = scenario;
    targets = new TargetRegistry(scenario, Margins.of(scenario), journal, new Triggers());
    targets.followTimetable(0, 0);
  }

  /** Takes a report of one of the scenario's vehicles, so that what it did not see counts too. */
  public void onTelemetry(Telemetry report, double nowS) {
    targets.hear(report, scenario.vehicle(report.vehicle()).orElseThrow(), nowS);
  }

  public void onMeasurement(Measurement measurement, double nowS) {
    targets.take(measurement, nowS);
  }

  /** Does all that is due by now, and gives the events. Call it ten times a second. */
  public List<Event> step(double nowS) {
    targets.followTimetable(nowS, 0);
    targets.advance(nowS);
    return journal.drain();
  }

  public List<TrackReport> tracks(double nowS) {
    return targets.reports(nowS);
  }
}
