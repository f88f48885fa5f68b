package org.lomoro.coordinator.rotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.mission.Event;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

/** Whole missions under the crossings rule, with few spares or none. */
class ShortFleetRotationTest {
  private static final String TWO_CARS =
      """
      version: 1
      duration_s: 900
      monitor_s: 3
      map:
        nodes: {a: [0, 0], b: [60, 0], c: [120, 0], d: [0, 60], e: [60, 60], f: [120, 60]}
        roads: [[a, b, c, f, e, d, a], [b, e]]
      depot: {x: 30, y: 30}
      stations: [{id: base, x: 90, y: 30, charge_per_s: 0.8}]
      fleet:
        - {count: %d, max_speed_mps: 10, max_accel_mps2: 4, altitude_m: 0, battery: 100,
           drain_per_s: 0.5, reserve: 10, sensor_range_m: 10, max_targets: 2}
      targets:
        - {id: van, speed_mps: 5, revisit_s: 15}
        - {id: bus, speed_mps: 5, revisit_s: 15, priority: %d}
      planner: {trigger_horizon_s: 25}
      """;

  private final List<Event> events = new ArrayList<>();

  private Summary fly(Scenario scenario) {
    Audit audit = new Audit(scenario);
    RunObserver listener =
        new RunObserver() {
          @Override
          public void event(Event event) {
            events.add(event);
          }
        };
    new Simulation(scenario, RunObserver.all(audit, listener)).run();
    return audit.summary();
  }

  private Summary twoCars(int vehicles, int busPriority) {
    return fly(ScenarioReader.parse(TWO_CARS.formatted(vehicles, busPriority), Path.of("")));
  }

  private List<String> said(Event.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).map(Event::message).toList();
  }

  /** Without early reliefs and real charges this took 48 take-offs, and met 259 crossings. */
  @Test
  void fourCarsAndSixVehiclesDoNotThrash() {
    Summary run =
        fly(ScenarioReader.read(Path.of("src/test/resources/missions/short-fleet-thrashes.yaml")));

    assertThat(run.sorties()).isLessThanOrEqualTo(24);
    assertThat(run.crossings().met()).isGreaterThanOrEqualTo(300);
    assertThat(run.incidents().plansRejected()).isZero();
    assertThat(said(Event.Kind.RELIEF_CALLED)).isNotEmpty();
  }

  @Test
  void anAmpleFleetIsLeftAlone() {
    assertThat(twoCars(8, 1).success()).isTrue();
    assertThat(said(Event.Kind.RELIEF_CALLED)).isEmpty();
    assertThat(said(Event.Kind.FLEET_SHORT)).isEmpty();
  }

  @Test
  void theTargetOfLowerPriorityIsSetAsideAndThatIsSaid() {
    Summary run = twoCars(2, 5);

    long busMisses = run.misses().stream().filter(miss -> miss.subject().equals("bus")).count();
    assertThat(busMisses).isLessThan((run.misses().size() - busMisses) / 2);
    assertThat(said(Event.Kind.FLEET_SHORT)).isNotEmpty();
    assertThat(said(Event.Kind.UNCOVERED))
        .contains("van is set aside at priority 1, so that bus keeps its looks: the fleet is short")
        .noneMatch(text -> text.startsWith("bus is set aside"));
  }
}
