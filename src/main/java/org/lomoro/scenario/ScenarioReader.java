package org.lomoro.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Edit;
import org.lomoro.input.Fields;
import org.lomoro.input.InputException;
import org.lomoro.input.TextFile;
import org.lomoro.input.Value;
import org.lomoro.input.Yaml;

/**
 * Reads and validates a scenario. Every refusal names the file, the line, the value and the fix.
 */
public final class ScenarioReader {
  /** The version of the format that this build reads and writes. */
  public static final int VERSION = 1;

  private static final double STEP_S = 0.1;

  private ScenarioReader() {}

  public static Scenario read(Path file) {
    return read(file, List.of());
  }

  static Scenario read(Path file, List<Edit> edits) {
    String text = TextFile.read(file, "scenario", Yaml.MOST_MEGABYTES);
    return parse(text, folderOf(file), file.toString(), edits);
  }

  /** Reads a scenario from text. Its map's path is relative to {@code folder}. */
  public static Scenario parse(String yaml, Path folder) {
    return parse(yaml, folder, "scenario", List.of());
  }

  private static Path folderOf(Path file) {
    try {
      Path real =
          Files.isSymbolicLink(file) && Files.isRegularFile(file) ? file.toRealPath() : file;
      return real.resolveSibling("");
    } catch (IOException gone) {
      throw new InputException(
          file + " is a link that cannot be followed. Name the file itself.", gone);
    }
  }

  private static Scenario parse(String yaml, Path folder, String source, List<Edit> edits) {
    Fields top = top(yaml, source, edits);
    return ModelReader.apply(top, FenceFileReader.apply(top, folder, stated(top, folder, source)));
  }

  private static Scenario stated(Fields top, Path folder, String source) {
    MapSection map = MapSection.read(top, folder, source);
    AirspaceSpec airspace = AirspaceReader.read(top.section("airspace"), map.places());
    List<VehicleSpec> fleet = FleetReader.read(top.get("fleet"), airspace);
    SiteReader sites = new SiteReader(map, fleet, airspace);
    List<Site> stations =
        top.get("stations").list(1, Limits.MOST_STATIONS).stream().map(sites::station).toList();
    Site depot = sites.depot(top.get("depot"));
    SensingSpec sensing = SensingReader.read(top.section("sensing"), map.places(), fleet);
    List<TargetSpec> targets = TargetReader.read(top.get("targets"), map.places(), folder, sensing);
    FaultReader faults = FaultReader.of(fleet, stations, targets);
    Scenario level =
        new Scenario(
            top.optional("name").map(Value::name).orElse(source.replaceAll("^.*/|\\.[^./]*$", "")),
            top.optional("seed").map(Value::longInteger).orElse(1L),
            top.get("duration_s").number(STEP_S, Limits.MOST_TIME_S),
            top.get("monitor_s").number(STEP_S, 3600),
            top.optional("trace_step_s").map(ScenarioReader::traceStepS).orElse(STEP_S),
            map.roads(),
            map.frame().map(LocalFrame::origin).orElse(Scenario.NOWHERE),
            depot,
            stations,
            IntStream.range(0, fleet.size())
                .mapToObj(i -> fleet.get(i).withHome(Sites.home(depot, i)))
                .toList(),
            targets,
            airspace,
            sensing,
            link(Section.LINK.of(top.section("link"))),
            top.optional("wind_mps").map(FaultReader::wind).orElse(Vec2.ZERO),
            planner(Section.PLANNER.of(top.section("planner"))),
            top.list("faults", Limits.MOST_FAULTS).stream().map(faults::read).toList());
    return new LandscapeReader(top, map, folder).under(level);
  }

  private static Fields top(String yaml, String source, List<Edit> edits) {
    if (yaml.stripLeading().startsWith("<")) {
      throw notAScenario(source);
    }
    Value root = Yaml.parse(yaml, source, edits);
    Map<String, Value> entries = root.entries();
    if (!entries.containsKey("map")
        && (entries.containsKey("nodes") || entries.containsKey("features"))) {
      throw notAScenario(source);
    }
    // A later version's keys would only be reported as unknown, so the version comes first.
    if (entries.containsKey("version") && entries.get("version").number() != VERSION) {
      throw entries.get("version").mustBe(VERSION + ", the only version that this build reads");
    }
    Fields top = Section.TOP.of(root);
    top.get("version");
    return top;
  }

  static InputException notAScenario(String source) {
    return new InputException(
        "%s looks like a map, not a scenario. Make a scenario for it with: lomoro init %<s"
            .formatted(source));
  }

  private static double traceStepS(Value value) {
    double stepS = value.number(STEP_S, 60);
    if (Math.abs(stepS / STEP_S - Math.rint(stepS / STEP_S)) > 1e-9) {
      throw value.mustBe("a multiple of 0.1");
    }
    return stepS;
  }

  private static LinkSpec link(Fields fields) {
    return new LinkSpec(
        fields.number("loss_rate", 0, 1, 0),
        fields.number("duplicate_rate", 0, 1, 0),
        fields.number("delay_s", 0, 60, 0),
        fields.number("timeout_s", 1, 3600, 3));
  }

  private static PlannerSpec planner(Fields fields) {
    return new PlannerSpec(
        fields.optional("name").map(Value::name).orElse("refined"),
        fields.number("trigger_horizon_s", 1, 86_400, 30),
        fields.integer("charge_levels", 1, 50, 5),
        fields.number("effort", 0.01, 100, 1));
  }
}
