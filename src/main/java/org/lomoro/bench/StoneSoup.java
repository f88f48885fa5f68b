package org.lomoro.bench;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.InputException;
import org.lomoro.input.WriteFailures;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.log.RecordJson;

/** Runs {@code stone_soup.py} on logs. It installs Stone Soup for itself, in a run's folder. */
final class StoneSoup {
  static final String RELEASE = "stonesoup==1.9.1";

  private static final String SCRIPT = "stone_soup.py";
  private static final TypeReference<List<List<TrackReport>>> TRACKS = new TypeReference<>() {};

  private record Job(DetectionLog log, Map<String, Double> settings) {}

  private final Path folder;
  private final String python;
  private final Map<DetectionLog, Path> logFiles = new HashMap<>();
  private final Map<Job, List<List<TrackReport>>> done = new HashMap<>();

  /** {@code python} is used as it is if it has Stone Soup, and otherwise makes an environment. */
  StoneSoup(Path folder, String python) {
    this.folder = folder;
    try (InputStream script = StoneSoup.class.getResourceAsStream(SCRIPT)) {
      Files.copy(script, folder.resolve(SCRIPT));
    } catch (IOException failure) {
      throw WriteFailures.cannotWrite(folder, failure);
    }
    if (succeeds(python, "-c", "import stonesoup")) {
      this.python = python;
    } else {
      Path environment = folder.resolve("venv");
      this.python = environment.resolve("bin/python").toString();
      require(
          "make a Python environment (on Debian, install python3-venv)",
          python,
          "-m",
          "venv",
          environment.toString());
      require("install " + RELEASE, this.python, "-m", "pip", "install", "--quiet", RELEASE);
    }
  }

  /** The tracks at each moment of a log. */
  List<List<TrackReport>> tracks(DetectionLog log, Map<String, Double> settings) {
    prepare(List.of(log), List.of(settings));
    return done.get(new Job(log, settings));
  }

  /** Runs all that has not been run in one process, since Python is slow to start. */
  void prepare(List<DetectionLog> logs, List<Map<String, Double>> trials) {
    List<Job> jobs =
        trials.stream()
            .flatMap(settings -> logs.stream().map(log -> new Job(log, settings)))
            .filter(job -> !done.containsKey(job))
            .toList();
    if (!jobs.isEmpty()) {
      try {
        run(jobs);
      } catch (IOException failure) {
        throw WriteFailures.cannotWrite(folder, failure);
      }
    }
  }

  private void run(List<Job> jobs) throws IOException {
    List<Object> orders = new ArrayList<>();
    for (Job job : jobs) {
      orders.add(
          RecordJson.object(
              "log", fileOf(job.log()).toString(),
              "settings", job.settings(),
              "out", outOf(orders.size()).toString()));
    }
    Path list = Files.writeString(folder.resolve("jobs.json"), RecordJson.text(orders));
    require("run Stone Soup", python, folder.resolve(SCRIPT).toString(), list.toString());
    for (int i = 0; i < jobs.size(); i++) {
      done.put(jobs.get(i), RecordJson.MAPPER.readValue(outOf(i).toFile(), TRACKS));
      Files.delete(outOf(i));
    }
  }

  private Path outOf(int job) {
    return folder.resolve("tracks-" + job + ".json");
  }

  private Path fileOf(DetectionLog log) throws IOException {
    if (!logFiles.containsKey(log)) {
      Path file = folder.resolve("detections-" + (logFiles.size() + 1) + ".json");
      logFiles.put(log, Files.writeString(file, log.forTracker()));
    }
    return logFiles.get(log);
  }

  private void require(String what, String... command) {
    if (!succeeds(command)) {
      throw new InputException(
          "Cannot %s. See %s, or give --python one that has Stone Soup.".formatted(what, output()));
    }
  }

  private Path output() {
    return folder.resolve("python.log");
  }

  private boolean succeeds(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output().toFile());
    // Its matrices are 4 by 4, and threads only slow those down.
    builder.environment().put("OMP_NUM_THREADS", "1");
    try {
      Process process = builder.start();
      try {
        return process.waitFor() == 0;
      } finally {
        process.destroy();
      }
    } catch (IOException missing) {
      throw new InputException(
          "Cannot run " + command[0] + ". Install Python 3, or name it with --python.", missing);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
