package org.lomoro.record;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lomoro.figures.BarChart;
import org.lomoro.figures.Figure;
import org.lomoro.figures.Hue;
import org.lomoro.figures.LineChart;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.record.log.RecordedRun;
import org.lomoro.record.report.EventDigest;
import org.lomoro.record.report.Replay;
import org.lomoro.record.report.RunCharts;
import org.lomoro.record.report.RunFacts;

/** A part of a recorded run, read and thinned, from which its report and its figures are made. */
@Internal
public final class RunPicture {
  static final int MOST_PATH_POINTS = 500_000;

  private final Scene scene;
  private final Replay replay;
  private final EventDigest events;
  private final Report.Outcome outcome;

  /** Reads the run in a folder. */
  public RunPicture(Path folder, Window window) {
    this(folder, window, MOST_PATH_POINTS);
  }

  RunPicture(Path folder, Window window, int pathPoints) {
    RecordedRun run = new RecordedRun(folder);
    scene = Scene.of(run);
    Map<String, Double> batteries = new LinkedHashMap<>();
    scene.vehicles().forEach(craft -> batteries.put(craft.id(), craft.battery()));
    double rangeM =
        scene.vehicles().stream().mapToDouble(Scene.Craft::sensorRangeM).min().orElse(0);
    replay = new Replay(batteries, rangeM, window.fromS(), window.toS(), pathPoints);
    scene.vehicles().forEach(craft -> replay.limitMemory(craft.id(), craft.memory()));
    if (scene.land().hasObstacles()) {
      replay.followHeights();
    }
    events = new EventDigest(window::contains);
    long damaged = run.entries(replay::add) + run.events(events::add);
    if (window.fromS() > 0 && window.fromS() >= replay.endS()) {
      throw new InputException(
          "--from is %s s, but the last sample up to --to is at %s s. Give an earlier --from."
              .formatted(window.fromS(), replay.endS()));
    }
    replay.finish();
    outcome =
        new Report.Outcome(replay.endS(), replay.ended(), damaged, run.summary(Summary.class));
  }

  /** What the recording held. */
  public Report.Outcome outcome() {
    return outcome;
  }

  /** The report's charts, in order, by the names of their files. */
  public Map<String, Figure> charts() {
    return RunCharts.of(replay, events, facts());
  }

  /** The map with the trajectories. */
  public Figure map() {
    return new RunMap(scene, replay).trajectories();
  }

  /** The map with the plans as they stood at the end. */
  public Figure plans() {
    return new RunMap(scene, replay).plans();
  }

  /** Which vehicle's plan held each target's next looks. */
  public BarChart duties() {
    return RunCharts.duties(replay);
  }

  /** Every figure, by the name of its files, titled to stand alone. */
  public Map<String, Figure> figures() {
    Map<String, Figure> figures = new LinkedHashMap<>(Map.of("map", map()));
    figures.put("plans", plans());
    figures.putAll(charts());
    BarChart duties = duties();
    if (!duties.rows().isEmpty()) {
      figures.put("duties", duties);
    }
    figures.replaceAll((name, figure) -> standingAlone(figure));
    return figures;
  }

  /** With the run named in its title. */
  Figure standingAlone(Figure figure) {
    return figure.titled(
        Words.format(
            "%s: %s (%s, seed %d)", figure.title(), scene.name(), scene.planner(), scene.seed()));
  }

  Scene scene() {
    return scene;
  }

  Replay replay() {
    return replay;
  }

  EventDigest events() {
    return events;
  }

  private RunFacts facts() {
    List<Scene.Place> stations = scene.sites().stream().filter(Scene.Place::charges).toList();
    Map<String, Vec2> places = new LinkedHashMap<>();
    stations.forEach(site -> places.put(site.id(), new Vec2(site.x(), site.y())));
    Land land = scene.land();
    return new RunFacts(
        scene.vehicles().stream().map(craft -> 100 * craft.reserve() / craft.battery()).toList(),
        scene.vehicles().stream()
            .filter(Scene.Craft::freeWaiting)
            .map(Scene.Craft::id)
            .collect(Collectors.toSet()),
        places,
        stations.stream()
            .filter(site -> site.swapS() > 0)
            .map(Scene.Place::id)
            .collect(Collectors.toSet()),
        outcome.summary().map(Summary::meanActive).orElse(Double.NaN),
        scene.countsPlans(),
        land.hasObstacles()
            ? List.of(
                limit("ceiling", land.ceilingM(), Hue.BAD),
                limit("clearance", land.clearanceM(), Hue.TARGET))
            : List.of());
  }

  private static LineChart.Level limit(String name, double heightM, Hue colour) {
    return new LineChart.Level(name + ", " + Words.number(heightM) + " m", heightM, colour);
  }
}
