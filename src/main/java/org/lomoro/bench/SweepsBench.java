package org.lomoro.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The four sweeps of the paper's figure 4 (IV-D). */
@Command(
    name = "sweeps",
    description = "The four sweeps of the paper's figure 4, as tables and SVG plots (3 seeds).")
public final class SweepsBench implements Callable<Integer> {
  static final List<Integer> TARGETS = List.of(10, 25, 50, 100);

  private static final int CAPACITY = 6;
  private static final double REVISIT_S = 80;

  /** One curve of a sweep, with its names in a table and in the key of a plot. */
  private record Curve(
      String name, String legend, int capacity, double revisitS, double drainOverCharge) {}

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: 10,25,50,100).")
  private List<Integer> targets = TARGETS;

  @Option(names = "--planner", paramLabel = "P", description = "The planner (default: paper).")
  private String planner = "paper";

  @Option(names = "--free-waiting", description = "Makes waits free, under our other rules.")
  private boolean free;

  @Mixin private ModelFlag modelFlag;

  @Mixin private Campaign campaign;

  private Model model = Model.FULL;

  /** Each case of the paper's model, since curves share some and each is counted in two ways. */
  private final Map<PaperSetup, PaperRuns> counted = new HashMap<>();

  /** With the usual options, as part of a larger campaign. */
  static void run(Campaign campaign) {
    figure4(campaign, TARGETS, false);
  }

  /** Flies and publishes the four sweeps on an open campaign, and gives the plots (a) to (d). */
  static List<Plot> figure4(Campaign campaign, List<Integer> targets, boolean paperModel) {
    SweepsBench sweeps = new SweepsBench();
    sweeps.campaign = campaign;
    sweeps.targets = targets;
    sweeps.model = paperModel ? Model.PAPER : Model.FULL;
    return sweeps.sweepAll();
  }

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    Checks.planner("--planner", planner);
    model = modelFlag.model();
    campaign.open(3);
    sweepAll();
    return 0;
  }

  private List<Plot> sweepAll() {
    List<Curve> ratios =
        Stream.of(0.5, 1.0, 2.0)
            .map(
                ratio ->
                    new Curve(
                        "ratio " + Table.plain(ratio),
                        "drain/charge " + Table.plain(ratio),
                        CAPACITY,
                        REVISIT_S,
                        ratio))
            .toList();
    List<Curve> revisits =
        Stream.of(30, 60, 90)
            .map(s -> new Curve(s + " s", "revisit " + s + " s", CAPACITY, s, 1))
            .toList();
    List<Curve> capacities =
        Stream.of(2, 4, 6, 8)
            .map(n -> new Curve("max_targets " + n, "capacity " + n, n, REVISIT_S, 1))
            .toList();
    return List.of(
        sweep("4a", "drain rate over charge rate", ratios, "4.5 down to 2.5"),
        sweep("4b", "revisit interval", revisits, "2.7 at 30 s up to 6.0 at 90 s"),
        sweep("4c", "capacity", capacities, "1.9 at 2 up to 5.0 at 8"),
        times(capacities));
  }

  private Plot sweep(String figure, String subject, List<Curve> curves, String published) {
    Plot plot = new Plot("Active vehicles by " + subject, "Targets", "Mean active vehicles");
    Table table =
        model.isPaper()
            ? table("Targets per vehicle", "Per employed vehicle", "Looks met")
            : table("Targets per vehicle", "Looks met");
    for (Curve curve : curves) {
      List<String> row = row(curve, plot, runs -> runs.mean(Summary::meanActive));
      row.add(perVehicle(count -> runs(curve, count).mean(Summary::meanActive)));
      if (model.isPaper()) {
        row.add(
            perVehicle(count -> counted(curve, count).active(Assumption.COUNT_EMPLOYED).mean()));
      }
      double met = targets.stream().mapToDouble(count -> runs(curve, count).metShare()).sum();
      row.add(Table.percent(met / targets.size(), 1));
      table.add(row);
    }
    String note = "The paper's targets per vehicle (its fleet efficiency): " + published + ".";
    publish(figure, "active vehicles by " + subject, plot, table, note);
    return plot;
  }

  /** The paper's fleet efficiency, over all the numbers of targets. */
  private String perVehicle(ToDoubleFunction<Integer> vehicles) {
    int all = targets.stream().mapToInt(count -> count).sum();
    return Table.fixed(all / targets.stream().mapToDouble(vehicles).sum(), 2);
  }

  private Plot times(List<Curve> curves) {
    Plot plot = new Plot("Replan time by capacity", "Targets", "Mean replan (ms)");
    Table table = table();
    for (Curve curve : curves) {
      table.add(row(curve, plot, runs -> runs.perReplan(run -> run.replanMs().mean())));
    }
    String note = "The paper: under 10,000 ms with 200 targets and a capacity of 6.";
    publish("4d", "mean replan in ms by capacity", plot, table, note);
    return plot;
  }

  private Table table(String... last) {
    List<String> headings = new ArrayList<>(List.of("Case"));
    targets.forEach(count -> headings.add(count + " targets"));
    headings.addAll(List.of(last));
    return new Table(headings);
  }

  private List<String> row(Curve curve, Plot plot, ToDoubleFunction<SeedRuns> figure) {
    List<String> row = new ArrayList<>(List.of(curve.name));
    for (int count : targets) {
      double value = figure.applyAsDouble(runs(curve, count));
      plot.add(curve.legend, count, value);
      row.add(runs(curve, count).overTime() ? "over time" : Table.fixed(value, 2));
    }
    return row;
  }

  private SeedRuns runs(Curve curve, int count) {
    return model.isPaper()
        ? counted(curve, count).runs()
        : campaign.run(count + " " + curve.name, setup(curve, count).scenario(planner));
  }

  private PaperRuns counted(Curve curve, int count) {
    return counted.computeIfAbsent(
        setup(curve, count),
        setup -> PaperRuns.of(campaign, count + " " + curve.name, setup.scenario(planner, model)));
  }

  private PaperSetup setup(Curve curve, int count) {
    return new PaperSetup(count, curve.capacity, curve.revisitS, curve.drainOverCharge, free);
  }

  private void publish(String figure, String title, Plot plot, Table table, String note) {
    String terms = model.isPaper() ? "model: paper, " : free ? "waits free, " : "";
    String file = "figure-" + figure + ".svg";
    campaign.write(file, plot.svg());
    campaign.write(file.replace(".svg", ".csv"), plot.csv());
    campaign.publish(
        "Figure %s: %s; %s planner, %s%s"
            .formatted(figure, title, planner, terms, campaign.seeds()),
        table,
        note + " The plot is " + file + ".");
  }
}
