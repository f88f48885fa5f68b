package org.lomoro.bench;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.input.Resources;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A small team's patrol: three vehicles, eight walkers, and batteries changed by hand. */
@Internal
@Command(
    name = "park",
    description =
        "Three vehicles patrol a park, with battery swaps (5 seeds). Exits 1 if a run is unsafe, cuts a"
            + " swap short or meets under 99.5%% of revisits.")
public final class ParkBench implements Callable<Integer> {
  private static final double LEAST_SHARE = 0.995;

  @Parameters(
      paramLabel = "MAP",
      description =
          "An OpenStreetMap extract of Neukölln, Berlin, that holds 52.4728 N, 13.4396 E.")
  private Path map;

  @Mixin private Campaign campaign;

  /** Each finished swap's length and the charge that it took out, from the true states. */
  private static final class SwapLog implements RunObserver {
    private final Map<String, Double> begunS = new HashMap<>();
    private final DoubleSummaryStatistics lengthsS = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics oldCharges = new DoubleSummaryStatistics();

    @Override
    public void frame(Frame frame) {
      for (Frame.VehicleTruth vehicle : frame.vehicles()) {
        if (vehicle.state() != VehicleState.CHARGE) {
          Double sinceS = begunS.remove(vehicle.id());
          // A swap that the last run's end found under way began later than this run's first frame.
          if (sinceS != null && sinceS < frame.timeS()) {
            lengthsS.accept(frame.timeS() - sinceS);
          }
        } else if (begunS.putIfAbsent(vehicle.id(), frame.timeS()) == null) {
          oldCharges.accept(vehicle.battery());
        }
      }
    }
  }

  @Override
  public Integer call() {
    String file = TextNode.valueOf(map.toAbsolutePath().toString()).toString();
    String text = Resources.text("bench/park.yaml").replace("neukolln.osm", file);
    Scenario park = ScenarioReader.parse(text, Path.of(""));
    campaign.open(5);
    SwapLog swaps = new SwapLog();
    SeedRuns runs = campaign.run("park", park, swaps);
    Table table =
        new Table("Seed", "Revisits met", "Worst gap, s", "Unsafe", "In the air", "Sorties");
    for (Summary run : runs.summaries()) {
      table.add(
          run.seed(),
          run.revisits().met() + " of " + run.revisits().due(),
          Table.fixed(run.longestIntervalS(), 0),
          run.violations().unsafe(),
          Table.fixed(run.meanAirborne(), 2),
          run.sorties());
    }
    campaign.publish(
        "Park, " + campaign.seeds(),
        table,
        swaps.lengthsS.getCount() == 0
            ? "No swap was finished."
            : "%d swaps were finished, the shortest in %s s. Packs came out with %s%% on average, and at most %s%%."
                .formatted(
                    swaps.lengthsS.getCount(),
                    Table.fixed(swaps.lengthsS.getMin(), 1),
                    Table.fixed(swaps.oldCharges.getAverage(), 0),
                    Table.fixed(swaps.oldCharges.getMax(), 0)));
    // The audit counts a swap that is cut short as unsafe.
    boolean holds =
        runs.summaries().stream()
            .allMatch(
                run -> run.violations().unsafe() == 0 && run.revisits().share() >= LEAST_SHARE);
    return holds && !runs.overTime() ? 0 : 1;
  }
}
