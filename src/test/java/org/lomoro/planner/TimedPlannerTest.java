package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimedPlannerTest {
  private static final Snapshot SNAPSHOT =
      Fixtures.snapshot(
          List.of(Fixtures.onPad(0, Fixtures.WEST, 10)),
          List.of(Fixtures.crossing("a", 14, 25, 10)));

  @Test
  void refinedUsesAllOfAWallTimeThoughItsCountedWorkIsLess() {
    Planner planner = Fixtures.planner("refined@200ms");
    WallLimit limit = WallLimit.in(0.2);

    Result result = planner.plan(SNAPSHOT);

    assertThat(limit.getAsBoolean()).isTrue();
    assertThat(result.routes().get(0).tasks()).isEqualTo(SNAPSHOT.open());
  }

  @Test
  void aLiveFleetsLimitHoldsIfItIsSooner() {
    Snapshot live = new Snapshot(0, SNAPSHOT.routes(), SNAPSHOT.open(), WallLimit.in(0));

    assertThat(Fixtures.planner("refined@999999ms").plan(live).effort().iterations()).isZero();
  }
}
