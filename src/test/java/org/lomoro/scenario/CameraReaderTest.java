package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;

class CameraReaderTest {
  private static VehicleSpec vehicle(String keys) {
    return CameraFields.with(keys).vehicles().get(0);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0, 0", "10, 10", "30, 30", "40, 30", "48, 14", "50, 0", "70, 0"})
  void theFootprintGrowsWithHeightUntilTheSlantRangeCutsIt(double heightM, double radiusM) {
    SensorModel sensor =
        vehicle("altitude_m: 20, camera: {fov_deg: [120, 90], max_range_m: 50}").sensor();
    Vec3 pose = new Vec3(5, 0, heightM);

    assertThat(sensor.rangeM(heightM)).isCloseTo(radiusM, within(1e-9));
    assertThat(sensor.sees(pose, new Vec2(5, 0.99 * radiusM))).isEqualTo(radiusM > 0);
    assertThat(sensor.chance(pose, new Vec2(5, radiusM + 0.01))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"50, 35.355", "500, 60"})
  void theSensorRangeIsTheFarthestUnderTheCeiling(double slantM, double farthestM) {
    assertThat(
            vehicle("altitude_m: 20, camera: {fov_deg: 90, max_range_m: " + slantM + "}")
                .sensorRangeM())
        .isCloseTo(farthestM, within(1e-3));
  }

  @Test
  void aTiltedMountCountsOnlyOnWhatItSeesOnEveryHeading() {
    assertThat(
            vehicle(
                    "altitude_m: 20, camera: {fov_deg: 120, max_range_m: 99, mount: {pitch_deg: 75}}")
                .sightM())
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void aCameraWithNoFieldOfViewKeepsTheDisc() {
    VehicleSpec vehicle =
        vehicle("altitude_m: 20, sensor_range_m: 15, camera: {mount: {pitch_deg: 30, up_m: -0.1}}");

    assertThat(vehicle.sensor()).isEqualTo(new SensorModel.Disc(15));
    assertThat(vehicle.camera().orElseThrow().mount())
        .isEqualTo(new CameraSpec.Mount(new Vec3(0, 0, -0.1), 0, 30, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      20; camera: {fov_deg: 60, max_range_m: 21}                           ; does not reach the ground
      1 ; camera: {fov_deg: 60, max_range_m: 50}                           ; next to nothing
      20; camera: {fov_deg: 60}                                            ; max_range_m
      20; camera: {gimbal: true}                                           ; fov_deg
      20; camera: {fov_deg: 1.2, max_range_m: 50}                          ; fov_deg
      20; camera: {fov_deg: [90, 60, 5], max_range_m: 50}                  ; fov_deg
      20; camera: {fov: 60, max_range_m: 50}                               ; fov_deg
      20; camera: {fov_deg: 60, max_range_m: 50}, sensor_range_m: 9        ; Remove sensor_range_m
      20; camera: {fov_deg: 60, max_range_m: 50, mount: {pitch_deg: 45}}   ; does not see the ground below
      20; camera: {fov_deg: 60, max_range_m: 50, mount: {pitch_deg: -90}}  ; 90 for straight down
      20; camera: {gimbal: true, mount: {yaw_deg: 5}}, sensor_range_m: 9   ; with no gimbal
      """)
  void aCameraThatCannotWorkIsRefused(int altitudeM, String keys, String words) {
    assertThatThrownBy(() -> vehicle("altitude_m: " + altitudeM + ", " + keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
