package org.lomoro.ros.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.node.WorldLink;
import org.lomoro.scenario.Scenarios;

class LockstepTest {
  private final Lockstep lockstep = new Lockstep(Scenarios.load("field-small").withFleetSize(1));

  private boolean hear(String node, String waitingFor, double timeS, double nowS) {
    return lockstep.hear(
        WorldLink.plain(new MissionTime(0).header(timeS), node, waitingFor), timeS, nowS);
  }

  @Test
  void theMissionWaitsForEveryNodeAndSaysWhy() {
    hear("uav_1", "no position", 0, -1);
    assertThat(lockstep.unready())
        .containsExactly("the coordinator (not heard yet)", "uav_1 (no position)");
    hear("uav_1", "", 0, -1);
    hear("", "", 0, -1);
    assertThat(lockstep.unready()).isEmpty();
    assertThat(lockstep.lagging(0)).containsExactly("", "uav_1");
  }

  @Test
  void anExecutorMustAnswerEachStepAndTheCoordinatorMayTrailByOne() {
    hear("", "", 1, 1);
    assertThat(hear("uav_1", "", 1, 1)).isTrue();
    assertThat(hear("uav_1", "", 1, 1)).as("a repeated answer").isFalse();
    assertThat(lockstep.lagging(1.1)).containsExactly("uav_1");
    assertThat(lockstep.lagS(1.5)).isEqualTo(0.5);
    assertThat(lockstep.lagging(1.2)).containsExactly("", "uav_1");
  }

  @Test
  void aNodeThatWasGivenUpCountsAgainOnceItAnswers() {
    lockstep.giveUp("uav_1");
    assertThat(lockstep.lagging(5)).containsExactly("");
    assertThat(lockstep.latest("uav_1", 5)).isEmpty();
    hear("uav_1", "", 5, 5);
    assertThat(lockstep.latest("uav_1", 5)).isPresent();
    assertThat(lockstep.lagging(5.1)).contains("uav_1");
  }

  @Test
  void answersFromStrangersAndFromTheFutureAreMalformed() {
    assertThatThrownBy(() -> hear("uav_9", "", 1, 1)).isInstanceOf(MalformedMessageException.class);
    assertThatThrownBy(() -> hear("uav_1", "", 2, 1)).isInstanceOf(MalformedMessageException.class);
  }
}
