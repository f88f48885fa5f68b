package org.lomoro.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.lomoro.figures.Figure;
import org.lomoro.figures.Sheet;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.record.FigureFolder;
import org.lomoro.record.RunPicture;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.record.Window;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.sim.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Our versions of the paper's figures, each as one sheet and as its panels with their data. */
@Command(
    name = "figures",
    description =
        "The paper's figures 1, 3, 4 and 5, as SVG and CSV. --seeds and --limit apply to figure 4"
            + " (3 seeds); the others fly their scenarios' own seeds.")
@Internal
public final class PaperFigures implements Callable<Integer> {
  private static final List<Integer> NUMBERS = List.of(1, 3, 4, 5);

  /** The moments that the captions of figures 1 and 3 name. */
  private static final double FIGURE_1_EARLY_S = 12;

  private static final double FIGURE_1_LATE_S = 381;
  private static final double FIGURE_3_EARLY_S = 84;
  private static final double FIGURE_3_LATE_S = 347;

  /** A recording has the plans from before a crash, and from after it, within this time. */
  private static final double AROUND_CRASH_S = 0.5;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "N",
      description = "The figures to make (default: 1,3,4,5).")
  private List<Integer> numbers = NUMBERS;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "paper for the paper as written, or full for our rules (default: paper).")
  private String modelName = Model.PAPER.label();

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "Figure 4's numbers of targets (default: 10,25,50,100).")
  private List<Integer> targets = SweepsBench.TARGETS;

  @Mixin private Campaign campaign;

  private Model model;
  private final Table flown = new Table("Scenario", "Verdict", "Mean active", "Vehicles used");

  /** A run that has been recorded. */
  private record Flight(Scenario scenario, Path folder) {
    RunPicture whole() {
      return new RunPicture(folder, Window.WHOLE);
    }

    /** The time up to a moment, or up to the end of a run that is shorter. */
    RunPicture upTo(double timeS, double lastingS) {
      double toS = Math.min(timeS, scenario.durationS());
      return new RunPicture(folder, new Window(Math.max(0, toS - lastingS), toS));
    }

    Figure plansAt(double timeS) {
      return upTo(timeS, timeS).plans();
    }
  }

  @Override
  public Integer call() {
    Set<Integer> wanted = new TreeSet<>(numbers);
    if (!NUMBERS.containsAll(wanted)) {
      throw new InputException("--only is " + numbers + ". Choose from the figures 1, 3, 4 and 5.");
    }
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    model = ModelFlag.named(modelName);
    campaign.open(3);
    for (int number : wanted) {
      switch (number) {
        case 1 -> publish(number, "ten targets on the 50 m by 50 m map", figure1());
        case 3 -> publish(number, "fifteen targets on the 100 m by 50 m map", figure3());
        case 4 -> publish(number, "how the fleet grows with the targets", figure4());
        default -> publish(number, "a crash, and targets that enter and leave", figure5());
      }
    }
    if (!wanted.equals(Set.of(4))) {
      campaign.publish(
          "The runs behind the figures; " + conditions(), flown, "Their records are in runs/.");
    }
    return 0;
  }

  private List<List<Figure>> figure1() {
    Flight flight = fly("paper-fig1");
    RunPicture whole = flight.whole();
    Map<String, Figure> charts = whole.charts();
    return List.of(
        List.of(flight.plansAt(FIGURE_1_EARLY_S), flight.plansAt(FIGURE_1_LATE_S)),
        List.of(charts.get("batteries"), charts.get("active")),
        List.of(charts.get("intervals"), charts.get("replans")),
        List.of(whole.duties()));
  }

  private List<List<Figure>> figure3() {
    Flight flight = fly("paper-fig3");
    return List.of(
        List.of(
            flight.upTo(FIGURE_3_EARLY_S, FIGURE_3_EARLY_S).map(),
            flight.upTo(FIGURE_3_LATE_S, FIGURE_3_EARLY_S).map()),
        List.of(flight.whole().charts().get("actions")));
  }

  private List<List<Figure>> figure4() {
    List<Figure> panels =
        SweepsBench.figure4(campaign, targets, model.isPaper()).stream().map(Plot::figure).toList();
    return List.of(panels.subList(0, 2), panels.subList(2, 4));
  }

  private List<List<Figure>> figure5() {
    Flight crash = fly("paper-crash");
    double crashS = crash.scenario().faults().get(0).atS();
    Figure before = crash.plansAt(crashS - AROUND_CRASH_S);
    Figure after = crash.plansAt(crashS + AROUND_CRASH_S);
    Figure paths = fly("paper-membership").whole().map();
    return List.of(
        List.of(
            before.titled(before.title() + ", before the crash"),
            after.titled(after.title() + ", after it")),
        List.of(paths.titled(paths.title() + ", as targets enter and leave")));
  }

  private Flight fly(String name) {
    Scenario bundled = campaign.timed(Scenarios.load(name)).withPlanner("paper");
    Scenario scenario = model.applyTo(bundled);
    Path folder = campaign.folder().resolve("runs").resolve(name);
    campaign.progress("Flying " + name);
    RunRecorder recorder = RunRecorder.open(folder, scenario, false);
    Simulation simulation = new Simulation(scenario, recorder);
    while (!simulation.finished()) {
      simulation.step();
    }
    Summary summary = recorder.finish();
    String verdict =
        summary.success() ? "success" : Words.count(summary.violations().total(), "violation");
    flown.add(name, verdict, Table.fixed(summary.meanActive(), 2), summary.vehiclesUsed());
    return new Flight(scenario, folder);
  }

  private void publish(int number, String subject, List<List<Figure>> rows) {
    String name = "figure-" + number;
    List<Figure> panels = rows.stream().flatMap(List::stream).toList();
    for (int i = 0; i < panels.size(); i++) {
      FigureFolder.write(campaign.folder(), Map.of(name + Sheet.letter(i), panels.get(i)), true);
    }
    String heading = "Figure " + number + ": " + subject + " (" + conditions() + ")";
    campaign.write(name + ".svg", Sheet.svg(heading, rows));
    campaign.progress("Wrote " + name + ".svg, and an SVG and a CSV for each of its panels");
  }

  private String conditions() {
    return "paper planner, " + (model.isPaper() ? "the paper's model" : "our rules");
  }
}
