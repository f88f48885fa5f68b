package org.lomoro.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Scenario;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Audits a run and writes its record. What it has been told reaches the files within a second, so a
 * killed run keeps its record. A full disk never stops the run: it is logged at once, and {@link
 * #finish} throws. Safe for several threads; whatever it is told after it finishes is ignored.
 */
public final class RunRecorder implements RunObserver {
  private static final Logger LOG = LoggerFactory.getLogger(RunRecorder.class);
  private static final long FLUSH_MS = 500;

  private final Path folder;
  private final Scenario scenario;
  private final Audit audit;
  private final List<LineFile> files = new ArrayList<>();
  private final LineFile events;
  private final Optional<TraceTables> trace;
  private final ScheduledExecutorService flusher =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "run-recorder");
            thread.setDaemon(true);
            return thread;
          });
  private boolean warned;
  private Summary verdict;

  private RunRecorder(Path folder, Scenario scenario, boolean traced) throws IOException {
    this.folder = folder;
    this.scenario = scenario;
    events = create(RunFolder.EVENTS);
    trace =
        traced
            ? Optional.of(new TraceTables(create(RunFolder.VEHICLES), create(RunFolder.TARGETS)))
            : Optional.empty();
    audit =
        new Audit(
            scenario,
            new Findings() {
              @Override
              public void miss(Miss miss) {
                logMiss(miss);
              }
            });
  }

  /** Starts a record in a folder, which is made if need be and must not hold an earlier run. */
  public static RunRecorder open(Path folder, Scenario scenario, boolean trace) {
    return open(folder, scenario, trace, false);
  }

  /** Starts a record; with {@code replace}, an earlier run's files are deleted first. */
  public static RunRecorder open(Path folder, Scenario scenario, boolean trace, boolean replace) {
    try {
      Files.createDirectories(folder);
      if (replace) {
        RunFolder.clear(folder);
      }
      RunFolder.requireUnused(folder);
      RunRecorder recorder = new RunRecorder(folder, scenario, trace);
      recorder.flusher.scheduleWithFixedDelay(
          recorder::flush, FLUSH_MS, FLUSH_MS, TimeUnit.MILLISECONDS);
      return recorder;
    } catch (IOException e) {
      throw RunFolder.cannotWrite(folder, e);
    }
  }

  @Override
  public synchronized void frame(Frame frame) {
    if (verdict == null) {
      audit.frame(frame);
      trace.ifPresent(tables -> tables.frame(frame));
    }
  }

  @Override
  public synchronized void plan(Plan plan) {
    if (verdict == null) {
      audit.plan(plan);
    }
  }

  @Override
  public synchronized void event(Event event) {
    if (verdict == null) {
      audit.event(event);
      events.add(Json.text(Json.event(event)));
    }
  }

  /** The verdict if the run ended now. */
  public synchronized Summary summary() {
    return audit.summary();
  }

  /** Where {@link #finish} puts the report. */
  public Path report() {
    return folder.resolve(RunFolder.REPORT);
  }

  /**
   * Ends the record at the latest frame, and writes the summary and the report. May be repeated.
   */
  public synchronized Summary finish() {
    if (verdict == null) {
      verdict = audit.summary();
      flusher.shutdown();
      audit.announceEnd(this::logMiss);
      files.forEach(LineFile::close);
      try {
        write(
            RunFolder.RESOLVED,
            ResolvedScenario.of(scenario, verdict.durationS(), audit.revisitsS()));
        write(RunFolder.SUMMARY, verdict);
        if (failure().isPresent()) {
          throw failure().get();
        }
      } catch (IOException e) {
        throw RunFolder.cannotWrite(folder, e);
      }
    }
    return verdict;
  }

  private synchronized void flush() {
    if (verdict == null) {
      files.forEach(LineFile::flush);
      if (!warned && failure().isPresent()) {
        warned = true;
        LOG.error(
            "The run goes on unrecorded. {}",
            RunFolder.cannotWrite(folder, failure().get()).getMessage());
      }
    }
  }

  private void logMiss(Miss miss) {
    events.add(
        Json.text(
            Json.event(
                new Event(miss.timeS(), Event.Kind.VIOLATION, miss.subject(), miss.describe()))));
  }

  private Optional<IOException> failure() {
    return files.stream().flatMap(file -> file.failure().stream()).findFirst();
  }

  private LineFile create(String name) throws IOException {
    LineFile file = new LineFile(folder.resolve(name));
    files.add(file);
    return file;
  }

  private void write(String name, Object value) throws IOException {
    RunFolder.replace(
        folder.resolve(name),
        out -> Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, value));
  }
}
