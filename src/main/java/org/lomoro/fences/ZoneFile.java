package org.lomoro.fences;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** The zones of one file, gathered as its reader finds them, and what else it held. */
final class ZoneFile {
  private final Path file;
  private final List<Zone> zones = new ArrayList<>();
  private final FenceNotes notes;

  ZoneFile(Path file) {
    this.file = file;
    notes = new FenceNotes(file.getFileName().toString());
  }

  Path path() {
    return file;
  }

  List<Zone> zones() {
    return zones;
  }

  FenceNotes notes() {
    return notes;
  }

  /** A zone that cannot be read refuses the whole file, since it may lie anywhere. */
  void add(String name, Supplier<List<Zone>> reader) {
    try {
      zones.addAll(reader.get());
    } catch (BadZone bad) {
      throw error(
          "the zone "
              + Words.quote(name)
              + " cannot be read: "
              + bad.getMessage()
              + ". Correct it, or remove it.");
    }
  }

  InputException error(String problem) {
    return new InputException(file + ": " + problem);
  }
}
