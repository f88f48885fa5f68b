package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.cli.setup.TargetNotes;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;

class TargetKeysTest {
  private static final String SCENARIO =
      """
      version: 1
      duration_s: 100
      monitor_s: 2
      map: {nodes: {a: [0, 0], b: [200, 0]}, roads: [[a, b]]}
      depot: {x: 0, y: 5}
      stations: [{x: 20, y: 5, charge_per_s: 1}]
      fleet: [{max_speed_mps: 9, altitude_m: 0, max_accel_mps2: 3, battery: 99, reserve: 9, drain_per_s: {hover: 1, cruise: 1}, sensor_range_m: 9, max_targets: 2}]
      targets: [{revisit_s: 60, %s}]
      sensing: {%s}
      """;

  @TempDir private Path folder;

  @BeforeEach
  void writeTracks() throws IOException {
    Files.writeString(
        folder.resolve("two.csv"),
        "id,t,x,y\nfox,7,10,60\nfox,17,110,60\nhare,0,5,0\nhare,1,6,0\nowl,0,5,900\nowl,1,5,901");
  }

  private Scenario read(String target, String sensing) {
    return ScenarioReader.parse(SCENARIO.formatted(target, sensing), folder);
  }

  @Test
  void theCoordinatorLearnsNothingOfATrackButItsStart() throws IOException {
    String target = "enter_s: 5, track: {file: two.csv, id: fox, time_scale: 5}";
    Scenario scenario = read(target, "");
    assertThat(((Motion.Replay) scenario.targets().get(0).motion()).path().at(25))
        .isEqualTo(new Vec2(60, 60));
    assertThat(StatedStarts.of(StatedStarts.known(scenario)))
        .containsExactly(
            new TargetEntry("target_1", 5, new Vec2(10, 60), Vec2.ZERO, 5, 0.5, 2, 0, 60));
    Files.writeString(folder.resolve("two.csv"), "id,t,x,y\nfox,0,10,60\nfox,900,0,0");
    assertThat(StatedStarts.known(read(target, "")).targets())
        .isEqualTo(StatedStarts.known(scenario).targets());
  }

  @Test
  void eachOfAGroupTakesTheTrackOfItsName() {
    assertThat(read("ids: [hare, fox], track: {file: two.csv}", "").targets())
        .extracting(target -> target.start().orElseThrow())
        .containsExactly(new Vec2(5, 0), new Vec2(10, 60));
  }

  @Test
  void aTrackThatIsTooFastOrEndsEarlyIsNamed() {
    assertThat(TargetNotes.of(read("id: fox, track: {file: two.csv}", "")))
        .satisfiesExactly(
            note -> assertThat(note).contains("'fox' is faster than 2 m/s for 100%"),
            note -> assertThat(note).contains("ends at 10 s"));
    assertThat(TargetNotes.of(read("id: fox, track: {file: two.csv, time_scale: 10}", "")))
        .isEmpty();
  }

  @Test
  void readsHabitsTagsAndSensors() {
    Scenario scenario =
        read(
            "speed_mps: 1, tag: {every_s: 30}, turns: {left: 4}, behaviour: {turn_round_every_s: 90, cut_share: 0.5, off_path_every_s: 200, off_path_m: 70}",
            "noise_m: 2, ids: per_sighting, false_per_min: 1, fixed_cameras: [{x: 50, y: 4, range_m: 15}]");
    TargetSpec target = scenario.targets().get(0);
    assertThat(target.tag()).contains(new TagSpec(30, 3));
    assertThat(target.motion())
        .isEqualTo(
            new Motion.OnRoads(
                new Behaviour(90, 0.5, 20, 200, 70, 30, new Behaviour.Turns(1, 4, 1))));
    assertThat(target.asStated().motion()).isEqualTo(Motion.MODELLED);
    assertThat(scenario.sensing().ids()).isEqualTo(SensingSpec.Labelling.PER_SIGHTING);
    assertThat(scenario.sensing().falsePerMin()).isEqualTo(1);
    assertThat(scenario.sensing().fixedCameras())
        .containsExactly(new FixedCamera("camera_1", new Vec2(50, 4), 15, 2));
  }

  @Test
  void anOutsideTargetIsAnnouncedOnlyWithAStart() {
    assertThat(StatedStarts.of(read("speed_mps: 1", "outside: true"))).isEmpty();
    assertThat(StatedStarts.of(read("speed_mps: 1, outside: true, start: [9, 80]", "")))
        .extracting(TargetEntry::position)
        .containsExactly(new Vec2(9, 80));
    assertThat(read("speed_mps: 1, outside: false", "outside: true").targets())
        .noneMatch(TargetSpec::isOutside);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          track: {file: two.csv}                               |  | holds 3 tracks. Use one of: fox, hare, owl.
          track: {file: two.csv, id: hares}                    |  | Did you mean 'hare'?
          track: {file: two.csv, id: owl}                      |  | starts 900 m from the roads
          track: {file: none.gpx}                              |  | there is no file
          id: fox, track: {file: two.csv}, start: [0, 0]       |  | start cannot be used here
          id: fox, track: {file: two.csv}, outside: true       |  | outside cannot be used here
          id: fox, track: {file: two.csv, date_order: us}      |  | day_first or month_first
          speed_mps: 1, outside: true, announced: true         |  | needs a start
          speed_mps: 1, outside: true, turns: {left: 2}        |  | no simulator moves
          speed_mps: 1, behaviour: {off_path_m: 9}             |  | does nothing without off_path_every_s
          speed_mps: 1, turns: {left: 0, right: 0, straight: 0} | | only weights of 0
          speed_mps: 1, tag: {noise_m: 1}                      |  | lacks the key 'every_s'
          speed_mps: 1 | ids: local                               | stable, per_sighting or absent
          speed_mps: 1 | fixed_cameras: [{id: uav_1, x: 0, y: 0, range_m: 5}] | has the id of a vehicle
          """)
  void aRefusalNamesItsCause(String target, String sensing, String cause) {
    assertThatThrownBy(() -> read(target, sensing == null ? "" : sensing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
