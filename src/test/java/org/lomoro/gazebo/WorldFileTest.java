package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.gazebo.Field.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.roads.Road;

class WorldFileTest {
  private final Field field = new Field();

  private ParsedWorld world() throws Exception {
    return new ParsedWorld(WorldFile.of(field.scenario()));
  }

  @Test
  void hasTheStepOriginAndSystemsThatPx4Needs() throws Exception {
    ParsedWorld world = world();

    assertThat(world.texts("/sdf/@version | //world/@name")).containsExactly("1.9", "lomoro");
    assertThat(world.texts("//physics/*")).containsExactly("0.004", "1");
    assertThat(world.texts("//spherical_coordinates/*"))
        .containsExactly("EARTH_WGS84", "ENU", "-1.2921", "36.8219", "0");
    assertThat(world.texts("//wind/linear_velocity")).containsExactly("1.5 -0.5 0");
    assertThat(world.texts("//world/plugin/@name"))
        .map(name -> name.replace("gz::sim::systems::", ""))
        .containsExactly(
            "Physics",
            "UserCommands",
            "SceneBroadcaster",
            "Imu",
            "AirPressure",
            "NavSat",
            "Magnetometer");
  }

  @Test
  void theWindowOpensWithEveryCornerOfATownInView() throws Exception {
    field.roads =
        List.of(
            Field.road(
                "a", "a", false, at(0, 0), at(2000, 0), at(2000, 3000), at(0, 3000), at(0, 0)));
    ParsedWorld world = world();
    double[] pose =
        Arrays.stream(world.texts("//gui//camera_pose").get(0).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double pitch = pose[4];
    double farM = Double.parseDouble(world.texts("//gui//camera_clip/far").get(0));

    assertThat(field.roads.get(0).shape().points())
        .hasSize(5)
        .allSatisfy(
            corner -> {
              Vec2 offset = corner.minus(new Vec2(pose[0], pose[1]));
              double ahead = offset.x() * Math.cos(pose[5]) + offset.y() * Math.sin(pose[5]);
              double left = offset.y() * Math.cos(pose[5]) - offset.x() * Math.sin(pose[5]);
              double depth = ahead * Math.cos(pitch) + pose[2] * Math.sin(pitch);
              double up = ahead * Math.sin(pitch) - pose[2] * Math.cos(pitch);
              assertThat(depth).isLessThan(farM);
              // Gazebo's camera sees 90 degrees across.
              assertThat(Math.abs(left)).isLessThan(depth);
              assertThat(Math.abs(up)).isBetween(0.1 * depth, 9.0 / 16 * depth);
            });
  }

  @Test
  void refersToNoOtherFile() throws Exception {
    assertThat(world().nodes("//uri | //include | //mesh")).isEmpty();
  }

  @Test
  void theOnlyThingToCollideWithIsGroundUnderTheWholeField() throws Exception {
    ParsedWorld world = world();

    assertThat(world.texts("//collision/pose")).containsExactly("3000 -1955 -1 0 0 0");
    assertThat(world.texts("//collision//box/size")).containsExactly("900 810 2");
  }

  @Test
  void roadsAreWhereTheMapHasThemAndBlocksStayOpen() throws Exception {
    field.roads =
        List.of(
            Field.road("a", "a", false, at(0, 0), at(100, 0), at(100, 100), at(0, 100), at(0, 0)));
    Predicate<Vec2> asphalt = world().paint("roads");

    assertThat(List.of(at(50, 2.9), at(50, -2.9), at(101, 101), at(0, 70))).allMatch(asphalt);
    assertThat(List.of(at(50, 3.1), at(50, -3.1), at(50, 50))).noneMatch(asphalt);
  }

  @Test
  void oneWayRoadsGetArrowsThatPointTheirWayAndOthersGetDashes() throws Exception {
    field.roads =
        List.of(
            Field.road("a", "b", true, at(0, 0), at(120, 0)),
            Field.road("b", "a", false, at(120, 0), at(120, 60), at(0, 60), at(0, 0)));
    Predicate<Vec2> white = world().paint("markings");

    assertThat(List.of(at(5, 0.5), at(5, -0.5), at(7, 0), at(120, 6))).allMatch(white);
    assertThat(List.of(at(7, 0.5), at(12, 0), at(120.5, 6), at(120, 12))).noneMatch(white);
  }

  @Test
  void padsHaveTheirSitesColourAndTheirNumber() throws Exception {
    ParsedWorld world = world();
    Predicate<Vec2> white = world.paint("pad_numbers");

    assertThat(List.of(at(0.9, -30.9), at(6, -30))).allMatch(world.paint("depot"));
    assertThat(List.of(at(3, -30), at(60, -30))).noneMatch(world.paint("depot"));
    assertThat(List.of(at(60, -30), at(126, -30))).allMatch(world.paint("stations"));
    assertThat(lit(white, at(0, -30), 0.6)).as("1").isEqualTo("..#.#..");
    assertThat(lit(white, at(6, -30), 0.6)).as("2").isEqualTo("#.##.##");
    assertThat(lit(white, at(96, -30), 0.6)).as("7").isEqualTo("#.#.#..");
    double unitM = 1.2 / 2.6;
    assertThat(lit(white, at(114 - 0.8 * unitM, -30), unitM)).as("1 of 10").isEqualTo("..#.#..");
    assertThat(lit(white, at(114 + 0.8 * unitM, -30), unitM)).as("0 of 10").isEqualTo("###.###");
  }

  /** Top, upper left, upper right, middle, lower right, lower left and bottom. */
  private static String lit(Predicate<Vec2> white, Vec2 centre, double unitM) {
    double[][] segments = {
      {0, 1}, {-0.5, 0.5}, {0.5, 0.5}, {0, 0}, {0.5, -0.5}, {-0.5, -0.5}, {0, -1}
    };
    return Arrays.stream(segments)
        .map(xy -> white.test(centre.plus(new Vec2(xy[0], xy[1]).times(unitM))) ? "#" : ".")
        .collect(Collectors.joining());
  }

  @Test
  void noFlyZonesRiseToTheCeilingAndTheKeepInZoneIsALine() throws Exception {
    ParsedWorld world = world();

    assertThat(world.paint("no_fly")).accepts(at(31, 59)).rejects(at(29, 59));
    assertThat(world.texts("//visual[@name='no_fly_1']//height")).containsExactly("50");
    assertThat(world.paint("keep_in")).accepts(at(-150, 0), at(0, -60)).rejects(at(0, 0));
  }

  @Test
  void targetsWaitAtTheirStartsAndLateOnesUnderGround() throws Exception {
    field.targets = List.of(Field.target("early", 3, 0, 50), Field.target("late", 3, 20, 50));
    ParsedWorld world = world();

    assertThat(world.texts("//model[@name='car_early']/pose"))
        .containsExactly("3040 -2000 0 0 0 0");
    assertThat(world.texts("//model/plugin/initial_position[3]")).containsExactly("0", "-4");
  }

  @Test
  void aRunsWorldHasAnX500OnEachHomePadWhateverItsId() throws Exception {
    field.vehicles = List.of("a b/<é>", "a_b");
    ParsedWorld world = new ParsedWorld(WorldFile.withFleet(field.scenario(), 2.5));

    assertThat(world.texts("//include/*"))
        .containsExactly(
            "model://x500",
            "x500_a-0020b-002f-003c-00e9-003e",
            "3000 -2030 0 0 0 0",
            "model://x500",
            "x500_a_b",
            "3006 -2030 0 0 0 0");
    assertThat(world.texts("//physics/real_time_factor")).containsExactly("2.5");
  }

  @Test
  void aTownIsCutIntoAFewSmallVisualsThatLeaveNoGap() throws Exception {
    List<Road> grid = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      for (int j = 0; j < 25; j++) {
        Vec2 from = at(i * 80 + j, j * 80);
        grid.add(
            Field.road(i + ":" + j, (i + 1) + ":" + j, false, from, from.plus(new Vec2(80, 0))));
        grid.add(
            Field.road(i + ":" + j, i + ":" + (j + 1), false, from, from.plus(new Vec2(1, 80))));
      }
    }
    field.roads = grid;
    String sdf = WorldFile.of(field.scenario());
    ParsedWorld world = new ParsedWorld(sdf);

    assertThat(sdf.length()).isLessThan(1_000_000);
    assertThat(world.nodes("//visual"))
        .hasSizeLessThan(40)
        .allMatch(visual -> ParsedWorld.points(visual).size() <= Paint.MOST_POINTS_PER_VISUAL);
    assertThat(grid).map(road -> road.shape().at(33)).allMatch(world.paint("roads"));
  }

  @Test
  void savingMakesTheFolderAndLeavesNoDraft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/world.sdf");
    WorldFile.save("first", file);
    WorldFile.save("second", file);

    assertThat(file).hasContent("second");
    assertThat(file.getParent().toFile().list()).containsExactly("world.sdf");
    assertThatThrownBy(() -> WorldFile.save("third", folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> WorldFile.save("third", file.resolve("x.sdf")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Cannot write");
  }
}
