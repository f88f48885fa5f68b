package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.cli.Main;
import org.lomoro.geo.Vec2;

/** Each of the paper's extended scenarios succeeds, and its trace shows the extension at work. */
class PaperExtensionsTest {
  private static final int DURATION_S = 160;
  private static final Set<String> GROUNDED = Set.of("idle", "queue", "charge");

  @TempDir Path temp;

  private record Row(double timeS, Vec2 place, double battery, String state, double memory) {}

  /** A whole stop between two flights. */
  private record Stand(Row landed, Row left) {}

  @Test
  void everyStopAtASwapStationLastsTheSwapAndEndsFull() throws IOException {
    List<Stand> stands = stands("paper-swap", "paper");

    assertThat(stands)
        .filteredOn(stand -> stand.left.battery > stand.landed.battery)
        .hasSizeGreaterThan(2)
        .allMatch(stand -> stand.left.battery == 10 && stand.left.timeS - stand.landed.timeS >= 20);
  }

  @Test
  void vehiclesRideOnTheMovingStation() throws IOException {
    assertThat(stands("paper-moving", "paper"))
        .filteredOn(stand -> stand.left.place.distanceTo(stand.landed.place) > 3)
        .hasSizeGreaterThan(2);
  }

  @Test
  void memoriesFillAndAreEmptiedBetweenFlights() throws IOException {
    List<Stand> stands = stands("paper-memory", "refined");

    assertThat(stands)
        .anyMatch(stand -> stand.landed.memory > 7.5)
        .allMatch(stand -> stand.landed.memory < 15);
    assertThat(stands)
        .filteredOn(stand -> stand.left.memory < stand.landed.memory - 3)
        .hasSizeGreaterThan(2);
  }

  private List<Stand> stands(String scenario, String planner) throws IOException {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        Main.run(
            out,
            out,
            "simulate",
            scenario,
            "--planner=" + planner,
            "--duration=" + DURATION_S,
            "--trace",
            "--out=" + temp);
    assertThat(status).as(said.toString()).isZero();
    assertThat(temp.resolve("events.jsonl")).content().doesNotContain("plan_rejected");
    List<Stand> stands = new ArrayList<>();
    for (List<Row> rows : rowsByVehicle().values()) {
      Row landed = null;
      for (int i = 1; i < rows.size(); i++) {
        boolean wasDown = GROUNDED.contains(rows.get(i - 1).state);
        boolean isDown = GROUNDED.contains(rows.get(i).state);
        if (isDown && !wasDown) {
          landed = rows.get(i);
        } else if (wasDown && !isDown && landed != null) {
          stands.add(new Stand(landed, rows.get(i - 1)));
        }
      }
    }
    return stands;
  }

  private Map<String, List<Row>> rowsByVehicle() throws IOException {
    List<String> lines = Files.readAllLines(temp.resolve("vehicles.csv"));
    int memory = List.of(lines.get(0).split(",")).indexOf("memory");
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      rows.computeIfAbsent(cells[1], vehicle -> new ArrayList<>())
          .add(
              new Row(
                  Double.parseDouble(cells[0]),
                  new Vec2(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])),
                  Double.parseDouble(cells[5]),
                  cells[6],
                  memory < 0 ? 0 : Double.parseDouble(cells[memory])));
    }
    return rows;
  }
}
