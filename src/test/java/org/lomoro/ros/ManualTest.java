package org.lomoro.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.camera.Unusable;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.MessageType;

class ManualTest {
  @Test
  void describesEveryParameter() throws IOException {
    assertThat(Files.readString(Path.of("docs/ros-nodes.md")))
        .contains(NodeKind.parameterNames().stream().map(name -> "| `" + name + "` |").toList());
  }

  @Test
  void namesEveryCauseForWhichABoxIsDropped() throws IOException {
    assertThat(Files.readString(Path.of("docs/camera.md")))
        .contains(Stream.of(Unusable.Cause.values()).map(Unusable.Cause::label).toList());
  }

  @Test
  void listsEveryTopic() throws Exception {
    List<Topic<?>> topics =
        new ArrayList<>(
            List.of(
                Topic.plan("V"), Topic.telemetry("V"), Topic.odometry("V"), Topic.battery("V")));
    for (java.lang.reflect.Field field : Topic.class.getDeclaredFields()) {
      if (field.getType() == Topic.class) {
        topics.add((Topic<?>) field.get(null));
      }
    }
    assertThat(Files.readString(Path.of("docs/ros-interfaces.md")))
        .contains(
            topics.stream()
                .map(
                    topic ->
                        "| `"
                            + topic.name()
                            + "` | `"
                            + new MessageType<>(topic.type()).rosPackage()
                            + "/"
                            + topic.type().getSimpleName()
                            + "` |")
                .toList());
  }
}
