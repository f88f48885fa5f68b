package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.SwapStock;

/**
 * Whether the crews, the packs and their chargers keep up with the landings to the end of the
 * mission. Landings are taken to come evenly, and to be shared alike among the stations.
 */
final class SwapLoad {
  /** Landings come in bunches, so a crew that is busier than this makes vehicles queue. */
  private static final double BUSY_SHARE = 0.8;

  /** A stock that has lasted for this many swaps has settled. */
  private static final int MOST_SWAPS = 20_000;

  private final Scenario scenario;
  private final double swapsPerS;
  private final double leftShare;
  private final double firstS;
  private final List<Finding> findings = new ArrayList<>();

  private SwapLoad(Scenario scenario, Reach type, Workload load) {
    this.scenario = scenario;
    swapsPerS = load.sorties().perS() / scenario.stations().size();
    leftShare = Math.max(0, 1 - load.sorties().charge() / type.vehicle().battery());
    // Every vehicle flies out its own first battery.
    firstS = load.sorties().flightS();
  }

  static List<Finding> review(Scenario scenario, Reach type, Workload load) {
    SwapLoad check = new SwapLoad(scenario, type, load);
    for (Site station : check.swapsPerS > 0 ? scenario.stations() : List.<Site>of()) {
      station.swap().ifPresent(spec -> check.station(station.id(), spec));
    }
    return check.findings;
  }

  private void station(String id, SwapSpec spec) {
    int before = findings.size();
    double hands = swapsPerS * spec.swapS();
    if (hands > BUSY_SHARE * spec.crew()) {
      add(
          Level.WARNING,
          "Crew: %s will have roughly %.1f swaps under way on average, and a crew of %d, so vehicles will queue. Raise crew to %.0f, or lower swap_s.",
          id,
          hands,
          spec.crew(),
          Math.ceil(hands / BUSY_SHARE));
    }
    double outS = spec.limitsPacks() ? runsOutS(spec) : Double.POSITIVE_INFINITY;
    if (outS < scenario.durationS()) {
      add(
          Level.WARNING,
          "Packs: with a swap roughly every %.0f s, %s has no full pack after about %.0f s of the %s s. %s",
          1 / swapsPerS,
          id,
          outS,
          Words.number(scenario.durationS()),
          remedy(spec));
    }
    if (findings.size() == before) {
      add(
          Level.OK,
          "Swaps: %s will make one roughly every %.0f s%s.",
          id,
          1 / swapsPerS,
          spec.limitsPacks() ? ", and its packs last" : "");
    }
  }

  private String remedy(SwapSpec spec) {
    if (!spec.recharges()) {
      return Words.format(
          "Raise packs to %.0f, or give charge_min so that they are charged again.",
          Math.ceil(swapsPerS * (scenario.durationS() - firstS)));
    }
    double charging = swapsPerS * spec.rechargeS(leftShare);
    int packs = (int) Math.ceil(charging + swapsPerS * spec.swapS());
    int chargers = (int) Math.ceil(charging);
    List<String> raises = new ArrayList<>();
    if (packs > spec.packs()) {
      raises.add("packs to " + packs);
    }
    if (chargers > spec.chargers()) {
      raises.add("pack_chargers to " + chargers);
    }
    return raises.isEmpty()
        ? "Add a pack, or lower charge_min."
        : "Raise " + String.join(" and ", raises) + ", or lower charge_min.";
  }

  /** When a vehicle first finds no full pack; infinite if none does during the mission. */
  private double runsOutS(SwapSpec spec) {
    SwapStock stock = SwapStock.of(spec.withCrew(SwapSpec.UNLIMITED));
    for (int swap = 0; swap < MOST_SWAPS; swap++) {
      double atS = firstS + swap / swapsPerS;
      if (atS >= scenario.durationS()) {
        break;
      }
      if (stock.packFullS() > atS) {
        return atS;
      }
      stock = stock.swapped(atS, leftShare);
    }
    return Double.POSITIVE_INFINITY;
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
