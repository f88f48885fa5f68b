package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.record.Frame;
import org.lomoro.scenario.FixedCamera;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.SensingSpec.Labelling;
import org.lomoro.scenario.TagSpec;
import org.lomoro.scenario.TargetSpec;

class RealisticSensorsTest {
  private static final Vec2 PLACE = new Vec2(50, 0);
  private static final TargetSpec STILL = Worlds.steady("t", 0, PLACE);
  private static final Frame.VehicleTruth OVER = Worlds.hovering("a", 50, 0);

  private final Worlds worlds = new Worlds();
  private final List<Detection> detections = new ArrayList<>();
  private final List<Measurement> measurements = new ArrayList<>();

  private void run(int seconds, IntFunction<List<Frame.VehicleTruth>> vehicles) {
    World world = worlds.world();
    for (int timeS = 0; timeS < seconds; timeS++) {
      world.advanceTo(timeS);
      detections.addAll(world.sense(vehicles.apply(timeS)));
      measurements.addAll(world.senseFromGround());
    }
  }

  @Test
  void anIdLastsThroughMissesButNotOutOfView() {
    worlds.targets = List.of(STILL);
    worlds.sensing = new SensingSpec(1, 0, 0.5, 0).withIds(Labelling.PER_SIGHTING);
    run(
        60,
        timeS ->
            List.of(timeS == 30 ? Worlds.hovering("a", 0, 0) : OVER, Worlds.hovering("b", 50, 0)));
    assertThat(detections)
        .hasSizeBetween(40, 80)
        .allMatch(
            seen ->
                seen.target().equals(seen.vehicle().equals("a") && seen.timeS() > 30 ? "2" : "1"));
  }

  @Test
  void absentIdsAreEmpty() {
    worlds.targets = List.of(STILL);
    worlds.sensing = new SensingSpec(1, 0, 0, 0).withIds(Labelling.ABSENT).withFalsePerMin(60);
    run(20, timeS -> List.of(OVER));
    assertThat(detections).hasSizeGreaterThan(20).allMatch(seen -> seen.target().isEmpty());
  }

  @Test
  void falseDetectionsFillTheFootprintAtTheirRateAndLeaveTrueOnesAlone() {
    worlds.targets = List.of(STILL);
    worlds.sensing = new SensingSpec(1, 2, 0.1, 0);
    run(3000, timeS -> List.of(OVER));
    List<Detection> real = List.copyOf(detections);
    detections.clear();
    worlds.sensing = worlds.sensing.withFalsePerMin(20);
    run(3000, timeS -> List.of(OVER));
    assertThat(detections.stream().filter(seen -> seen.target().equals("t"))).isEqualTo(real);
    detections.removeIf(seen -> seen.target().equals("t"));
    assertThat(detections)
        .hasSizeBetween(900, 1100)
        .extracting(Detection::target)
        .doesNotHaveDuplicates();
    assertThat(detections).allMatch(seen -> seen.position().distanceTo(PLACE) <= 10);
    assertThat(detections.stream().filter(seen -> seen.position().distanceTo(PLACE) < 5).count())
        .isBetween(200L, 300L);
  }

  @Test
  void aTagReportsAtItsPeriodWithItsNoise() {
    worlds.targets = List.of(STILL.withTag(new TagSpec(3, 5)), Worlds.erratic("untagged"));
    run(3000, timeS -> List.of());
    assertThat(measurements)
        .hasSize(1000)
        .allMatch(fix -> fix.timeS() % 3 == 0)
        .allMatch(
            fix ->
                fix.equals(
                    Measurement.ofTag("t", fix.timeS(), fix.position(), Covariance.round(5))));
    double meanSquare =
        measurements.stream()
            .mapToDouble(fix -> Math.pow(fix.position().distanceTo(PLACE), 2))
            .average()
            .orElseThrow();
    assertThat(meanSquare).isCloseTo(2 * 25, within(5.0));
  }

  @Test
  void aFixedCameraSeesWhatIsInItsRange() {
    worlds.targets = List.of(STILL, Worlds.steady("far", 0, new Vec2(70, 0)));
    worlds.sensing =
        new SensingSpec(1, 9, 0, 0)
            .withIds(Labelling.PER_SIGHTING)
            .withFixedCameras(List.of(new FixedCamera("gate", new Vec2(45, 0), 20, 0)));
    run(1, timeS -> List.of());
    assertThat(measurements)
        .containsExactly(
            new Measurement(
                "gate",
                Measurement.SourceKind.FIXED,
                0,
                PLACE,
                Covariance.UNSTATED,
                "1",
                Measurement.IdKind.LOCAL));
  }

  @Test
  void noSimulatedSensorSeesAnOutsideTarget() {
    worlds.targets = List.of(STILL.withTag(new TagSpec(1, 0)).withMotion(Motion.OUTSIDE));
    run(5, timeS -> List.of(OVER));
    assertThat(detections).isEmpty();
    assertThat(measurements).isEmpty();
    assertThat(Rehearsal.of(worlds.scenario()).targets()).noneMatch(TargetSpec::isOutside);
  }
}
