package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Event;
import org.lomoro.mission.Health;
import org.lomoro.mission.Stray;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.SummaryText;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

/** A vehicle beyond its allowance says so, and the operator is told. */
class StrayTest {
  private static final Vec2 PLACE = new Vec2(100, 100);
  private static final Vec2 GALE_MPS = new Vec2(0, 30);

  private static TestFlight hovering(double horizontalM) {
    Scenario field = Ranges.field();
    TestFlight flight =
        new TestFlight(field.withAirspace(field.airspace().withAllowances(horizontalM, 1.25)));
    flight.hoverAt(3, PLACE);
    return flight;
  }

  private static List<Stray> strays(TestFlight flight) {
    return flight.reports.stream()
        .flatMap(report -> Stray.in(report.reason()).stream())
        .distinct()
        .toList();
  }

  @Test
  void reportsHowFarAGustTookItAndThenStops() {
    TestFlight flight = hovering(1.25);
    assertThat(strays(flight)).isEmpty();
    double fromS = flight.nowS();
    flight.windMps = GALE_MPS;
    flight.run(8);
    double worstM =
        flight.since(fromS).stream().mapToDouble(TestFlight.Sample::errorM).max().orElseThrow();

    assertThat(flight.report().health()).isEqualTo(Health.READY);
    assertThat(Stray.in(flight.report().reason()).orElseThrow().horizontalM())
        .isGreaterThan(1.25)
        .isCloseTo(worstM, within(0.25));
    flight.run(20);
    assertThat(flight.report().reason()).isEmpty();
  }

  @Test
  void saysNothingWithinALargerAllowance() {
    TestFlight flight = hovering(4);
    flight.windMps = GALE_MPS;
    flight.run(20);

    assertThat(strays(flight)).isEmpty();
  }

  @Test
  void keepsItOnReportUntilTheLinkIsBack() {
    TestFlight flight = hovering(1.25);
    flight.linked = false;
    flight.windMps = GALE_MPS;
    flight.run(60);
    flight.linked = true;
    flight.run(5);

    assertThat(Stray.in(flight.report().reason())).isPresent();
  }

  @Test
  void reportsALossOfHeight() {
    TestFlight flight = hovering(1.25);
    Vec3 sunk = flight.quadrotor.position().minus(new Vec3(0, 0, 2));
    flight.quadrotor.takeOver(sunk);
    flight.quadrotor.advance(10, Vec2.ZERO);
    flight.quadrotor.resume(flight.nowS());
    flight.run(3);

    assertThat(strays(flight)).hasSize(1);
    assertThat(strays(flight).get(0).verticalM()).isCloseTo(2, within(0.05));
    assertThat(strays(flight).get(0).horizontalM()).isLessThan(0.1);
  }

  @Test
  void travelsBesideAnyOtherReason() {
    Stray stray = new Stray(87.5, 2.31, 0);

    assertThat(stray.after("its battery is low"))
        .startsWith("its battery is low; it strayed 2.31 m");
    assertThat(Stray.in(stray.after("its battery is low"))).contains(stray);
    assertThat(Stray.in("it strayed far")).isEqualTo(Optional.empty());
  }

  @Test
  void reachesTheOperatorAndTheRecordOnce() {
    Scenario scenario =
        ScenarioReader.read(Path.of("src/test/resources/fence-breach-gust.yaml"))
            .withFaults(List.of(new Fault(100, Fault.Kind.WIND, "", 99, 0, GALE_MPS)));
    List<Event> alerts = new ArrayList<>();
    RunObserver listener =
        new RunObserver() {
          @Override
          public void event(Event event) {
            if (event.kind() == Event.Kind.VEHICLE_STRAYED) {
              alerts.add(event);
            }
          }
        };
    Audit audit = new Audit(scenario);
    Simulation simulation = new Simulation(scenario, RunObserver.all(audit, listener));
    simulation.run();

    assertThat(alerts).hasSize(1);
    assertThat(alerts.get(0).timeS()).isBetween(100.0, 103.0);
    assertThat(alerts.get(0).message()).contains("strayed", "horizontal_allowance_m is 1.25");
    assertThat(simulation.status().alerts()).containsAll(alerts);
    assertThat(SummaryText.of(audit.summary())).contains("strays beyond an allowance: 1");
  }
}
