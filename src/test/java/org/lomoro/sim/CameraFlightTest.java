package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.cli.setup.Feasibility;
import org.lomoro.cli.setup.Finding;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Plan;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.CameraFields;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;

/** A camera's footprint, from the plan to the audit. */
class CameraFlightTest {
  /** It sees 12 m from its lowest layer, and 45 m from the ceiling. */
  private static final String NARROW =
      "count: 4, altitude_m: 16, camera: {fov_deg: 74, max_range_m: 200}";

  /** It sees 21 m and 16 m from its first two layers, and nothing from the third. */
  private static final String SHORT =
      "count: 4, altitude_m: 18, camera: {fov_deg: 110, max_range_m: 28.5}";

  /** All that a run shows. */
  private static final class Flown implements RunObserver {
    private final List<Frame> frames = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();

    Flown(Scenario scenario) {
      new Simulation(scenario, this).run();
    }

    @Override
    public void frame(Frame frame) {
      frames.add(frame);
    }

    @Override
    public void plan(Plan plan) {
      plans.add(plan);
    }

    Summary judgedBy(Scenario scenario) {
      Audit audit = new Audit(scenario);
      frames.forEach(audit::frame);
      return audit.summary();
    }
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void looksAreMadeWithinTheFootprintAndJudgedByIt(WatchRule rule) {
    Scenario scenario = CameraFields.with(NARROW).withWatch(rule);
    Flown run = new Flown(scenario);

    assertThat(run.judgedBy(scenario).success()).isTrue();
    Scenario narrower = CameraFields.with(NARROW.replace("74", "4")).withWatch(rule);
    assertThat(run.judgedBy(narrower).success()).as("with a narrower camera").isFalse();
  }

  @Test
  void aLayerFromWhichItSeesNothingIsNeverLent() {
    Scenario scenario = CameraFields.with(SHORT).withDuration(100);
    String disc = "count: 4, altitude_m: 18, sensor_range_m: 16";
    Scenario control = CameraFields.with(disc).withDuration(100);

    assertThat(new Flown(control).plans).as("a disc").anyMatch(plan -> plan.layer() > 1);
    assertThat(new Flown(scenario).plans)
        .anyMatch(plan -> plan.layer() == 1)
        .noneMatch(plan -> plan.layer() > 1);
  }

  @Test
  void plansCountOnTheLeastWithinTheAllowance() {
    Scenario scenario = CameraFields.with(SHORT);
    FlightModel flight = new FlightModel(scenario.vehicles().get(0), new Airspace(scenario));

    assertThat(flight.sightM(1)).isCloseTo(Math.sqrt(28.5 * 28.5 - 24.75 * 24.75), within(1e-9));
    assertThat(Feasibility.of(scenario))
        .extracting(Finding::text)
        .anyMatch(text -> text.contains("above 23.5 m, so only 2 vehicles"));
  }

  @Test
  void aVehicleWhoseLowestLayerIsBlindIsRefused() {
    Scenario scenario =
        CameraFields.with("altitude_m: 17, sensor_range_m: 9", SHORT.replace("28.5", "23"));

    assertThat(new Airspace(scenario).problems())
        .singleElement()
        .asString()
        .contains("uav_2 is at 22.5 m", "sees 0.0 m");
  }

  @Test
  void theFleetsShortestAndFarthestSightBoundEveryLayerThatIsLent() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 60; i++) {
      int altitudeM = random.nextInt(5, 55);
      String group =
          "count: %d, altitude_m: %d, camera: {fov_deg: %d, max_range_m: %d}"
              .formatted(
                  random.nextInt(1, 6),
                  altitudeM,
                  random.nextInt(20, 170),
                  altitudeM + random.nextInt(2, 40));
      Scenario scenario = CameraFields.with(group);
      Airspace airspace = new Airspace(scenario);
      VehicleSpec vehicle = scenario.vehicles().get(0);
      int highest = Math.min(airspace.highestLayer(vehicle), scenario.vehicles().size());
      for (int layer = 0; layer <= highest; layer++) {
        assertThat(airspace.sightM(vehicle, layer))
            .as(group)
            .isPositive()
            .isBetween(scenario.shortestSightM() - 1e-9, vehicle.sensorRangeM());
      }
    }
  }
}
