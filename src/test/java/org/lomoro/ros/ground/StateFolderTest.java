package org.lomoro.ros.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.input.InputException;

class StateFolderTest {
  @TempDir Path folder;

  @Test
  void anOriginCountsOnlyBesideAState() throws IOException {
    StateFolder files = new StateFolder(folder);
    files.writeOriginNanos(1_800_000_000_123_456_789L);
    assertThat(files.readOriginNanos()).isEmpty();
    Files.writeString(folder.resolve("coordinator.json"), "{}");
    assertThat(files.readOriginNanos()).hasValue(1_800_000_000_123_456_789L);
    Files.writeString(folder.resolve("clock.json"), "{\"version\": 2, \"origin_ns\": 1}");
    assertThatThrownBy(files::readOriginNanos)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("clock.json", "state_dir");
  }

  @Test
  void yesterdaysMissionIsKeptButNotResumed() throws IOException {
    StateFolder files = new StateFolder(folder);
    Path state = Files.writeString(folder.resolve("coordinator.json"), "yesterday");
    assertThat(files.setAsideIfOlder(Duration.ofMinutes(10))).isEmpty();
    Files.setLastModifiedTime(state, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
    assertThat(files.setAsideIfOlder(Duration.ofMinutes(10)).orElseThrow()).hasContent("yesterday");
    assertThat(files.readState()).isEmpty();
  }
}
