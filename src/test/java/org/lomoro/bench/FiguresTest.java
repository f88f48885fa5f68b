package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.figures.Axis;
import org.lomoro.figures.LineChart;

class FiguresTest {
  @Test
  void aTableLinesUpAndKeepsNamesAsText() {
    Table table = new Table("Case", "N");
    table.add("a|<b>", 100);

    assertThat(table.toString().lines())
        .containsExactly("| Case     | N   |", "| -------- | --- |", "| a\\|\\<b\\> | 100 |");
  }

  @Test
  void numbersAreWrittenPlainly() {
    assertThat(
            List.of(
                Table.plain(100), Table.plain(0), Table.plain(0.25), Table.fixed(Double.NaN, 1)))
        .containsExactly("100", "0", "0.25", "-");
  }

  @Test
  void aPlotPlacesItsPointsInOrderOnRoundAxes() {
    Plot plot = new Plot("Times", "Targets", "Mean replan (ms)");
    plot.add("line", 100, 23);
    plot.add("line", 75, Double.NaN);
    plot.add("line", 50, 12.5);

    LineChart chart = (LineChart) plot.figure();
    assertThat(chart.across()).isEqualTo(new Axis("Targets", "", "targets", 0, 100));
    assertThat(chart.up()).isEqualTo(new Axis("Mean replan", "ms", "mean_replan_ms", 0, 25));
    assertThat(plot.csv()).isEqualTo("case,targets,mean_replan_ms\nline,50,12.5\nline,100,23\n");
  }
}
