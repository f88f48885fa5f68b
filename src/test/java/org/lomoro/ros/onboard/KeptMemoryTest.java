package org.lomoro.ros.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.executor.ExecutorMemory;
import org.lomoro.mission.PlanId;

class KeptMemoryTest {
  @TempDir private Path folder;

  private static ExecutorMemory held(int action) {
    return new ExecutorMemory(PlanId.NONE, action, -1, "", "pad", false, false, -1, 1, true, 0);
  }

  @Test
  void theFileEndsWithTheNewestHoweverFastTheyCome() {
    Optional<Path> file = Optional.of(folder.resolve("state/executor.json"));
    try (KeptMemory memory = new KeptMemory(file)) {
      for (int i = 0; i <= 1000; i++) {
        memory.keep(held(i));
      }
    }
    try (KeptMemory again = new KeptMemory(file)) {
      assertThat(again.latest()).contains(held(1000));
    }
  }

  @Test
  void aDiskThatFailsIsNamedAndStopsNothing() throws IOException {
    Path file = Files.createFile(folder.resolve("no-folder")).resolve("executor.json");
    KeptMemory memory = new KeptMemory(Optional.of(file));
    memory.keep(held(1));
    memory.close();
    assertThat(memory.latest()).contains(held(1));
    assertThat(memory.failure()).get().asString().contains(file.toString());
  }
}
