package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class HoldsTest {
  private static final Scenario FIELD = Scenarios.load("field-small");

  @TempDir Path folder;
  private Coordinator coordinator =
      new Coordinator(FIELD, CoordinatorOptions.SIMULATION, Optional.empty(), 0);

  private String give(Command command) {
    return coordinator.onCommand(command, 0).message();
  }

  private List<String> recalled() {
    return coordinator.status(0).vehicles().stream()
        .filter(FleetStatus.VehicleView::recalled)
        .map(view -> view.telemetry().vehicle())
        .toList();
  }

  private Path save() {
    Path file = folder.resolve("state.json");
    StateFile.write(file, coordinator.step(0).state().orElseThrow());
    return file;
  }

  private void restart(Path file) {
    coordinator = new Coordinator(FIELD, CoordinatorOptions.SIMULATION, StateFile.read(file), 0);
  }

  @Test
  void aRecallByNameOutlastsResumeAllAndARestartAndIsNamed() {
    give(new Command.Recall("uav_2"));
    give(new Command.Recall(""));
    give(new Command.Recall("uav_4"));
    restart(save());

    assertThat(give(new Command.Resume("")))
        .startsWith("Still recalled, until resumed by name: uav_2, uav_4. Every other vehicle");
    assertThat(recalled()).containsExactly("uav_2", "uav_4");
    give(new Command.Resume("uav_2"));
    give(new Command.Recall(""));
    give(new Command.Resume(""));
    assertThat(recalled()).containsExactly("uav_4");
  }

  @ParameterizedTest
  @CsvSource({"uav_3, uav_3", "'', ''"})
  void aStateFileThatDoesNotSayWhoWasNamedStillOpens(String subject, String kept)
      throws IOException {
    give(new Command.Recall(subject));
    List<String> before = recalled();
    Path file = save();
    ObjectMapper json = new ObjectMapper();
    ObjectNode tree = (ObjectNode) json.readTree(file.toFile());
    assertThat(tree.remove("recalledByName")).isNotNull();
    json.writeValue(file.toFile(), tree);

    restart(file);
    assertThat(recalled()).isEqualTo(before);
    give(new Command.Resume(""));
    assertThat(String.join(",", recalled())).isEqualTo(kept);
  }
}
