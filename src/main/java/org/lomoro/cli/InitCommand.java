package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lomoro.cli.setup.Feasibility;
import org.lomoro.cli.setup.Finding;
import org.lomoro.cli.setup.Missions;
import org.lomoro.cli.setup.Overview;
import org.lomoro.cli.setup.ScenarioFile;
import org.lomoro.cli.setup.ScenarioText;
import org.lomoro.cli.setup.Starter;
import org.lomoro.cli.setup.Surroundings;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.roads.Crs;
import org.lomoro.roads.MapFile;
import org.lomoro.roads.MapOptions;
import org.lomoro.roads.RoadMap;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.WatchRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    sortOptions = false,
    description =
        "Writes a commented scenario for a map, with stations placed and the fleet sized.")
final class InitCommand implements Callable<Integer> {
  private static final double NARROWEST_M = 50;
  private static final double WIDEST_M = 5000;
  private static final double MOST_SEPARATION_M = 30;
  private static final String DECIMAL = "\\s*[-+]?\\d{1,9}(\\.\\d*)?\\s*";

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "MAP",
      description =
          "OpenStreetMap (XML, PBF or Overpass JSON), GeoJSON, Shapefile, GeoPackage, KML, GraphML or YAML.")
  private Path mapFile;

  @Option(
      names = "--targets",
      paramLabel = "N",
      defaultValue = "6",
      description = "How many targets to watch (default: ${DEFAULT-VALUE}).")
  private int targets;

  @Option(
      names = "--watch",
      paramLabel = "RULE",
      description =
          "crossings: every junction crossing is seen too; patrol: only the revisits, with far fewer vehicles (default: crossings).")
  private WatchRule watch = WatchRule.CROSSINGS;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where the scenario goes (default: the map's name with .yaml, in this folder).")
  private Path out;

  @Option(names = "--force", description = "Replaces FILE if it exists.")
  private boolean force;

  @Option(
      names = {"--centre", "--center"},
      paramLabel = "LAT,LON",
      description =
          "The middle of the working area; X,Y on a YAML map (default: where there is the most road).")
  private String centre;

  @Option(
      names = "--width",
      paramLabel = "M",
      defaultValue = "800",
      description = "The side of the working area, in metres (default: ${DEFAULT-VALUE}).")
  private double widthM;

  @Option(
      names = "--separation",
      paramLabel = "M",
      defaultValue = "3",
      description = "The least distance between vehicles, in metres (default: ${DEFAULT-VALUE}).")
  private double separationM;

  @Option(
      names = "--highways",
      paramLabel = "KIND",
      split = ",",
      description = "The values of the highway tag to use (default: roads for cars).")
  private List<String> highways = List.of();

  @Option(names = "--ignore-one-way", description = "Lets targets use every road both ways.")
  private boolean ignoreOneWay;

  @Option(
      names = "--join-crossings",
      description = "Joins lines that cross without a shared point.")
  private boolean joinCrossings;

  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description =
          "The coordinate system of a GIS map that lacks or misstates its own, such as EPSG:27700.")
  private String crs = "";

  @Option(
      names = "--skip-closed-roads",
      description = "Leaves out roads that the map marks as closed or private.")
  private boolean skipClosedRoads;

  @Mixin private LandscapeFlags landscape;

  @Override
  public Integer call() {
    require("--targets", targets, 1, Limits.MOST_TARGETS);
    require("--width", widthM, NARROWEST_M, WIDEST_M);
    require("--separation", separationM, 0, MOST_SEPARATION_M);
    landscape.validate();
    ScenarioFile file = new ScenarioFile(Optional.ofNullable(out), mapFile, force);
    landscape.paths().forEach(path -> file.spare(path, "terrain"));
    RoadMap map = MapFile.read(mapFile, system());
    WorkingArea area = area(map);
    Surroundings around = landscape.read(map, area);
    Starter starter = new Starter(ScenarioFile.name(mapFile), area, targets, separationM, around);
    Scenario laidOut = watch == WatchRule.PATROL ? starter.patrol() : crossings(starter);
    String text =
        ScenarioText.of(laidOut, file.mapPath(), area.options(), crs, around, file::pathOf);
    // The landscape reaches round the sites too, so only the text itself gives the one that is
    // flown.
    Scenario draft =
        around.isNone()
            ? laidOut
            : Missions.withRoom(
                ScenarioReader.parse(text, file.folder()),
                "The sites that were chosen cannot be used. Try another --centre or --width");
    List<Finding> findings = Feasibility.of(draft);
    if (findings.get(0).level() == Finding.Level.PROBLEM) {
      throw new InputException(
          "The working area is too large for a field fleet; use a smaller --width. "
              + findings.get(0).text());
    }
    file.write(text);

    PrintWriter results = spec.commandLine().getOut();
    results.println(Overview.of(area, draft, centre == null));
    results.println(Overview.of(draft));
    findings.stream()
        .filter(finding -> finding.level() != Finding.Level.OK)
        .forEach(results::println);
    if (watch == WatchRule.CROSSINGS) {
      patrolHint(starter).ifPresent(results::println);
    }
    results.println("Wrote " + file.path() + ". Next: lomoro simulate " + forShell(file.path()));
    return Main.SUCCESS;
  }

  private static Scenario crossings(Starter starter) {
    try {
      return starter.scenario();
    } catch (InputException tooMany) {
      throw new InputException(
          tooMany.getMessage() + patrolHint(starter).map(hint -> " " + hint).orElse(""));
    }
  }

  /** Empty if there are too many targets even for a patrol. */
  private static Optional<String> patrolHint(Starter starter) {
    try {
      return Optional.of(Overview.ofPatrol(starter.patrol()));
    } catch (InputException tooMany) {
      return Optional.empty();
    }
  }

  private WorkingArea area(RoadMap map) {
    List<String> kinds =
        highways.stream().map(kind -> kind.strip().toLowerCase(Locale.ROOT)).toList();
    MapOptions options =
        new MapOptions(Optional.empty(), ignoreOneWay, kinds, joinCrossings, skipClosedRoads);
    LocalFrame nowhere = new LocalFrame(Scenario.NOWHERE);
    if (centre == null) {
      return WorkingArea.choose(map, nowhere, options, widthM);
    }
    if (!centre.matches(DECIMAL + "," + DECIMAL)) {
      throw new InputException(
          "--centre is "
              + Words.quote(centre)
              + ", but must be two numbers, such as 52.4734,13.4391.");
    }
    double first = Double.parseDouble(centre.split(",")[0]);
    double second = Double.parseDouble(centre.split(",")[1]);
    if (map.centre().isEmpty()) {
      return WorkingArea.about(map, nowhere, new Vec2(first, second), options, widthM);
    }
    GeoPoint point = new GeoPoint(first, second);
    if (!map.reaches(point)) {
      throw new InputException(
          "--centre is "
              + centre
              + (map.reaches(point.swapped())
                  ? ": latitude and longitude look swapped. Give the latitude first."
                  : ", far off the map, which lies about "
                      + Words.number(map.centre().get().latDeg())
                      + ","
                      + Words.number(map.centre().get().lonDeg())
                      + ". Give a place on it."));
    }
    return WorkingArea.about(map, WorkingArea.frameAt(point), Vec2.ZERO, options, widthM);
  }

  private Optional<Crs> system() {
    if (crs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Crs.named(crs)
            .orElseThrow(
                () ->
                    new InputException(
                        "--crs is "
                            + Words.quote(crs)
                            + ", but must be a known EPSG code, such as EPSG:27700.")));
  }

  static void require(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s is %s, but must be from %s to %s."
              .formatted(option, Words.number(value), Words.number(least), Words.number(most)));
    }
  }

  private static String forShell(Path file) {
    String path = file.toString().startsWith("-") ? "./" + file : file.toString();
    return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
