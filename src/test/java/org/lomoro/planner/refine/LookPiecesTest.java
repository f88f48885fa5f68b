package org.lomoro.planner.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;

class LookPiecesTest {
  private final List<Task> pieces = List.of(piece(8), piece(14), piece(20));

  /**
   * The first vehicle is at the target, and has too little charge for all of it. The other is 5 m
   * off.
   */
  private final Solution solution =
      new Solution(
          Scheduler.standingOff(Fixtures.SCENARIO, Fixtures.AIRSPACE),
          List.of(
              new Route(Fixtures.inAir(0, new Vec2(5, 25), 4, ""), List.of()),
              new Route(Fixtures.inAir(1, new Vec2(0, 25), 10, ""), List.of())),
          () -> false);

  private static Task piece(double fromS) {
    Whereabouts where = Whereabouts.along(Trajectory.resting(0, new Vec2(5, 25)), 0.2, 0);
    return new Task(
        "a",
        Purpose.ESCORT,
        Window.of(fromS - 0.5, fromS - 0.5, fromS, fromS + 9),
        2,
        fromS + 6,
        where,
        false);
  }

  @Test
  void piecesThatFollowOnAreOneLook() {
    Task other = Fixtures.crossing("b", 1, 25, 10);
    Task afterAGap = piece(40);

    assertThat(
            LookPieces.of(List.of(afterAGap, pieces.get(2), other, pieces.get(0), pieces.get(1))))
        .containsExactly(pieces, List.of(other), List.of(afterAGap));
  }

  @Test
  void aLookGoesToAVehicleThatCanStayForAllOfIt() {
    assertThat(LookPieces.insert(pieces, solution, vehicle -> false)).isEmpty();
    assertThat(solution.route(1).tasks()).isEqualTo(pieces);
  }

  @Test
  void aLookThatNoVehicleCanFinishIsMadeAsFarAsItCanBe() {
    assertThat(LookPieces.insert(pieces, solution, vehicle -> vehicle == 1))
        .containsExactly(pieces.get(2));
    assertThat(solution.owner(pieces.get(0))).isZero();
  }
}
