package org.lomoro.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lomoro.input.CsvText;

/** A sweep's results as tables: a row for each run, each case's means, and paired differences. */
final class SweepTables {
  private static final int DECIMALS = 3;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE]-?\\d{1,3})?");

  private final SweepGrid grid;
  private final Map<String, RunFigures> results;
  private final List<String> metrics;

  /** A case against the one that has the first level of a factor. */
  private record Comparison(
      SweepGrid.Case of, Factor factor, String metric, PairedDifference difference) {}

  /**
   * @param results by their runs' names; a run that failed has none
   */
  SweepTables(SweepGrid grid, Map<String, RunFigures> results, List<String> metrics) {
    this.grid = grid;
    this.results = results;
    this.metrics = metrics;
  }

  String runsCsv() {
    List<SweepGrid.Run> runs =
        grid.runs().stream().filter(run -> results.containsKey(run.name())).toList();
    List<String> names =
        runs.stream()
            .flatMap(run -> results.get(run.name()).figures().keySet().stream())
            .distinct()
            .filter(name -> !grid.keys().contains(name))
            .toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(joined(grid.keys(), List.of("seed"), names, List.of("wall_s")));
    for (SweepGrid.Run run : runs) {
      RunFigures result = results.get(run.name());
      rows.add(
          joined(
              run.of().levels(),
              List.of(run.seed()),
              names.stream().map(result::text).toList(),
              List.of(Table.fixed(result.wallS(), DECIMALS))));
    }
    return csv(rows);
  }

  String differencesCsv() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        joined(
            grid.keys(),
            List.of(
                "factor",
                "baseline",
                "metric",
                "pairs",
                "baseline_mean",
                "difference",
                "low_95",
                "high_95")));
    for (Comparison one : comparisons()) {
      PairedDifference found = one.difference();
      rows.add(
          joined(
              one.of().levels(),
              List.of(one.factor().key(), one.factor().levels().get(0), one.metric()),
              List.of(
                  found.pairs(), found.baselineMean(), found.mean(), found.low(), found.high())));
    }
    return csv(rows);
  }

  String markdown() {
    String means = "## Means, on " + grid.seeds() + "\n\n" + means() + "\n";
    List<Comparison> comparisons = comparisons();
    return comparisons.isEmpty()
        ? means
        : means + "## Paired differences\n\n" + differences(comparisons) + "\n";
  }

  private Table means() {
    boolean plugins = grid.cases().stream().anyMatch(one -> pluginShare(one).isAny());
    Table table =
        new Table(
            joined(
                    grid.keys(),
                    List.of("Runs", "Succeeded"),
                    metrics,
                    plugins ? List.of("Plug-in's replans") : List.of())
                .stream()
                .map(Object::toString)
                .toList());
    for (SweepGrid.Case one : grid.cases()) {
      double[] successes =
          DoubleStream.of(figures(one, "success")).filter(Double::isFinite).toArray();
      List<String> means =
          metrics.stream()
              .map(
                  metric ->
                      DoubleStream.of(figures(one, metric)).filter(Double::isFinite).average())
              .map(mean -> Table.fixed(mean.orElse(Double.NaN), DECIMALS))
              .toList();
      table.add(
          joined(
              one.levels(),
              List.of(successes.length, (int) DoubleStream.of(successes).sum()),
              means,
              plugins ? List.of(pluginShare(one)) : List.of()));
    }
    return table;
  }

  private PluginShare pluginShare(SweepGrid.Case of) {
    return new PluginShare(
        total(of, "incidents.plugin_plans"),
        total(of, "incidents.plugin_repairs"),
        total(of, "incidents.plugin_fallbacks"));
  }

  private long total(SweepGrid.Case of, String metric) {
    return Math.round(DoubleStream.of(figures(of, metric)).filter(Double::isFinite).sum());
  }

  private Table differences(List<Comparison> comparisons) {
    Table table =
        new Table(
            joined(grid.keys(), List.of("Against", "Figure", "Pairs", "Difference", "95% interval"))
                .stream()
                .map(Object::toString)
                .toList());
    for (Comparison one : comparisons) {
      PairedDifference found = one.difference();
      table.add(
          joined(
              one.of().levels(),
              List.of(
                  one.factor().key() + "=" + one.factor().levels().get(0),
                  one.metric(),
                  found.pairs(),
                  Table.fixed(found.mean(), DECIMALS),
                  found.pairs() < 2
                      ? "-"
                      : Table.fixed(found.low(), DECIMALS)
                          + " to "
                          + Table.fixed(found.high(), DECIMALS))));
    }
    return table;
  }

  private List<Comparison> comparisons() {
    List<Comparison> comparisons = new ArrayList<>();
    for (int i = 0; i < grid.factors().size(); i++) {
      Factor factor = grid.factors().get(i);
      for (SweepGrid.Case one : grid.cases()) {
        if (one.levels().get(i).equals(factor.levels().get(0))) {
          continue;
        }
        SweepGrid.Case baseline = grid.baseline(one, i);
        for (String metric : metrics) {
          PairedDifference difference =
              PairedDifference.of(figures(baseline, metric), figures(one, metric));
          comparisons.add(new Comparison(one, factor, metric, difference));
        }
      }
    }
    return comparisons;
  }

  /** One for each seed; not a number where the run has none. */
  private double[] figures(SweepGrid.Case of, String metric) {
    return grid.seeds().list().stream()
        .map(seed -> results.get(new SweepGrid.Run(of, seed).name()))
        .mapToDouble(result -> result == null ? Double.NaN : result.number(metric))
        .toArray();
  }

  private static String csv(List<List<?>> rows) {
    CsvText text = new CsvText(rows.get(0).toArray());
    rows.stream().skip(1).forEach(row -> text.add(row.stream().map(SweepTables::exact).toArray()));
    return text.toString();
  }

  /** A number keeps all its digits, since a share may be well under a thousandth. */
  private static Object exact(Object cell) {
    return NUMBER.matcher(cell.toString()).matches() ? new BigDecimal(cell.toString()) : cell;
  }

  private static List<?> joined(List<?>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
