package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec3;

class PoseLogTest {
  private final PoseLog log = new PoseLog(Set.of("a"));

  @Test
  void readsProtobufsJsonWithItsZerosLeftOut() {
    log.add(
        "{\"header\":{\"stamp\":{}},\"pose\":[{\"name\":\"a\",\"id\":8,\"position\":{\"y\":-2e-1}}]}");

    assertThat(log.timeS()).hasValue(0);
    assertThat(log.position("a", 0)).contains(new Vec3(0, -0.2, 0));
  }

  @Test
  void interpolatesAndHoldsItsEnds() {
    log.add(FakeGz.poses(10.5, Map.of("a", new Vec3(1, 2, 3))));
    log.add(FakeGz.poses(11.5, Map.of("a", new Vec3(5, 2, 7), "other", Vec3.ZERO)));

    assertThat(log.position("a", 10.75)).contains(new Vec3(2, 2, 4));
    assertThat(log.position("a", 0)).contains(new Vec3(1, 2, 3));
    assertThat(log.position("a", 99)).contains(new Vec3(5, 2, 7));
    assertThat(log.position("other", 11.5)).isEmpty();
  }

  @Test
  void keepsOnlyTheLastMinute() {
    IntStream.rangeClosed(0, 100)
        .forEach(s -> log.add(FakeGz.poses(s, Map.of("a", new Vec3(s, 0, 0)))));

    assertThat(log.position("a", 0)).contains(new Vec3(40, 0, 0));
  }

  @Test
  void itsClockStandsInAPauseAndNeverGoesBack() {
    assertThat(log.add(FakeGz.poses(5, Map.of()))).isEqualTo(PoseLog.Line.POSES);
    assertThat(log.add(FakeGz.poses(5, Map.of()))).isEqualTo(PoseLog.Line.POSES);
    assertThat(log.add(FakeGz.poses(0.004, Map.of()))).isEqualTo(PoseLog.Line.EARLIER);
    assertThat(log.timeS()).hasValue(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "null", "[1]", "{\"header\":{\"sta", "Exception sending a multicast message"})
  void otherOutputChangesNothing(String line) {
    assertThat(log.add(line)).isEqualTo(PoseLog.Line.OTHER);
    assertThat(log.timeS()).isEmpty();
  }

  @Test
  void aModelWhosePhysicsBlewUpIsNowhere() {
    log.add("{\"header\":{\"stamp\":{}},\"pose\":[{\"name\":\"a\",\"position\":{\"x\":\"NaN\"}}]}");

    assertThat(log.position("a", 0)).isEmpty();
  }
}
