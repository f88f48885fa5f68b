package org.lomoro.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lomoro.input.Background;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.audit.Findings;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.record.log.LineFile;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.RecordingWriter;
import org.lomoro.record.log.ResolvedScenario;
import org.lomoro.record.log.TraceTables;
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
  private final FolderClaim claim;
  private final Scenario scenario;
  private final Audit audit;
  private final List<LineFile> files = new ArrayList<>();
  private final LineFile events;
  private final RecordingWriter recording;
  private final Optional<TraceTables> trace;
  private final ScheduledExecutorService flusher =
      Executors.newSingleThreadScheduledExecutor(Background.threads("run-recorder"));

  /**
   * Held, before this recorder's own lock, while whole files are written; the run does not wait.
   */
  private final Object saving = new Object();

  private boolean warned;
  private boolean unsaved = true;
  private Summary verdict;

  private RunRecorder(
      Path folder, FolderClaim claim, Scenario scenario, boolean traced, boolean estimated)
      throws IOException {
    this.folder = folder;
    this.claim = claim;
    this.scenario = scenario;
    events = create(RunFolder.EVENTS);
    trace = traced ? Optional.of(createTrace()) : Optional.empty();
    audit =
        new Audit(
            scenario,
            estimated,
            new Findings() {

              @Override
              public void lookBegan(String target, String vehicle, double startS) {
                recording.write(new Entry.LookBegan(startS, target, vehicle));
              }

              @Override
              public void lookEnded(String target, String vehicle, double endS) {
                recording.write(new Entry.LookEnded(endS, target, vehicle));
              }

              @Override
              public void intervalStated(String target, double revisitS) {
                recording.interval(target, revisitS);
              }
            },
            this::logMiss);
    PlanSketcher sketcher = new PlanSketcher(scenario);
    recording =
        new RecordingWriter(
            create(RunFolder.RECORDING),
            scenario,
            Scene.of(scenario),
            (plan, first, from) -> sketcher.legs(plan, first, from).stream().map(Leg::row).toList(),
            audit::revisitS);
  }

  /** Starts a record in a folder, which is made if need be and must not hold an earlier run. */
  public static RunRecorder open(Path folder, Scenario scenario, boolean trace) {
    return open(folder, scenario, trace, false);
  }

  /**
   * Starts a record; with {@code replace}, an earlier run's files are deleted first, unless that
   * run is still going.
   */
  public static RunRecorder open(Path folder, Scenario scenario, boolean trace, boolean replace) {
    return start(folder, scenario, trace, replace, false);
  }

  /**
   * Starts the record of a field run, whose frames are made from telemetry and tracks. The summary
   * and the report say so, and crossings, speed and energy are not judged.
   */
  public static RunRecorder openEstimated(
      Path folder, Scenario scenario, boolean trace, boolean replace) {
    return start(folder, scenario, trace, replace, true);
  }

  private static RunRecorder start(
      Path folder, Scenario scenario, boolean trace, boolean replace, boolean estimated) {
    FolderClaim claim = FolderClaim.take(folder);
    try {
      if (replace) {
        RunFolder.clear(folder);
      }
      RunFolder.requireNoRecord(folder);
      RunRecorder recorder = new RunRecorder(folder, claim, scenario, trace, estimated);
      recorder.flusher.scheduleWithFixedDelay(recorder::flush, 0, FLUSH_MS, TimeUnit.MILLISECONDS);
      return recorder;
    } catch (IOException e) {
      claim.close();
      throw WriteFailures.cannotWrite(folder, e);
    } catch (RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  @Override
  public synchronized void frame(Frame frame) {
    if (verdict == null) {
      recording.arrivals(frame);
      audit.frame(frame);
      recording.frame(frame);
      trace.ifPresent(tables -> tables.frame(frame));
      unsaved = true;
    }
  }

  @Override
  public synchronized void plan(Plan plan) {
    if (verdict == null) {
      audit.plan(plan);
      recording.plan(plan);
    }
  }

  @Override
  public synchronized void event(Event event) {
    if (verdict == null) {
      audit.event(event);
      events.add(Json.text(Json.event(event)));
      unsaved = true;
    }
  }

  @Override
  public synchronized void patrol(
      double timeS, Supplier<Map<String, FleetStatus.PatrolView>> beliefs) {
    if (verdict == null) {
      recording.beliefs(timeS, beliefs);
    }
  }

  @Override
  public synchronized void tracks(double timeS, Supplier<List<TrackReport>> tracks) {
    if (verdict == null) {
      audit.tracks(timeS, tracks);
    }
  }

  @Override
  public synchronized void outside(String target) {
    if (verdict == null) {
      audit.outside(target);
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
  public Summary finish() {
    synchronized (saving) {
      synchronized (this) {
        if (verdict != null) {
          return verdict;
        }
        verdict = audit.summary();
        flusher.shutdown();
        audit.announceEnd(this::logMiss);
        recording.end();
        files.forEach(LineFile::close);
      }
      try (claim) {
        save(verdict, audit.revisitsS());
        requireIntact();
        Report.write(folder, Window.WHOLE, report());
      } catch (IOException e) {
        throw WriteFailures.cannotWrite(folder, e);
      }
      return verdict;
    }
  }

  /** Brings every file up to date. */
  void flush() {
    synchronized (saving) {
      try {
        Summary summary;
        Map<String, Double> revisitsS;
        synchronized (this) {
          if (verdict != null || !unsaved) {
            return;
          }
          unsaved = false;
          files.forEach(LineFile::flush);
          summary = audit.summary();
          revisitsS = audit.revisitsS();
        }
        save(summary, revisitsS);
        requireIntact();
      } catch (IOException e) {
        if (!warned) {
          LOG.error(
              "The run goes on, but its record is incomplete. {}",
              WriteFailures.cannotWrite(folder, e).getMessage());
        }
        warned = true;
      }
    }
  }

  private void logMiss(Miss miss) {
    Event event = new Event(miss.timeS(), Event.Kind.VIOLATION, miss.subject(), miss.describe());
    events.add(Json.text(Json.event(event)));
  }

  private synchronized void requireIntact() throws IOException {
    for (LineFile file : files) {
      file.requireIntact();
    }
  }

  private TraceTables createTrace() throws IOException {
    return new TraceTables(
        scenario,
        create(RunFolder.VEHICLES),
        create(RunFolder.TARGETS),
        scenario.movingStations().isEmpty()
            ? Optional.empty()
            : Optional.of(create(RunFolder.STATIONS)));
  }

  private LineFile create(String name) throws IOException {
    LineFile file = new LineFile(folder.resolve(name));
    files.add(file);
    return file;
  }

  private void save(Summary summary, Map<String, Double> revisitsS) throws IOException {
    write(RunFolder.RESOLVED, ResolvedScenario.of(scenario, summary.durationS(), revisitsS));
    write(RunFolder.SUMMARY, summary);
  }

  private void write(String name, Object value) throws IOException {
    WholeFile.replace(
        folder.resolve(name),
        out -> RecordJson.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, value));
  }
}
