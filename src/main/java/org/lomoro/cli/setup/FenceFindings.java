package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.scenario.Scenario;

/** What became of a scenario's fence files. */
final class FenceFindings {
  private FenceFindings() {}

  static List<Finding> review(Scenario scenario) {
    return scenario.airspace().fenceNotes().stream()
        .map(
            note ->
                Finding.of(note.warning() ? Level.WARNING : Level.NOTE, "Fences: %s", note.text()))
        .toList();
  }
}
