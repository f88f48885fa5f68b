package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;

/** Reads what a station does for a vehicle: it charges or swaps its battery, and may offload. */
final class ServiceReader {
  private static final double LEAST_SWAP_S = 0.1;

  private final double largestBattery;

  ServiceReader(List<VehicleSpec> fleet) {
    largestBattery = fleet.stream().mapToDouble(VehicleSpec::battery).max().orElseThrow();
  }

  /** The rate of its charger; 0 if it swaps. */
  double chargePerS(Fields station) {
    if (station.has("swap_s")) {
      refuse(
          station,
          "charge_per_s",
          "and swap_s are both given, but a station either charges or swaps. Remove one. The time to charge a spare pack is charge_min.");
      return 0;
    }
    for (String key : List.of("crew", "packs", "pack_chargers")) {
      refuse(station, key, "applies only where batteries are swapped. Add swap_s, or remove it.");
    }
    if (station.has("charge_min")) {
      refuse(station, "charge_per_s", "and charge_min both give the rate. Remove one of them.");
      return largestBattery / DrainReader.minutesS(station.get("charge_min"));
    }
    if (station.written("charge_per_s").isEmpty()) {
      throw station
          .whole()
          .error(
              "lacks the key 'charge_per_s', which is required. Add it, or charge_min (minutes from empty to full), or swap_s (seconds to change a battery).");
    }
    return station.get("charge_per_s").number(Limits.LEAST_ENERGY, Limits.MOST_ENERGY);
  }

  /** The site with its swaps and its offloading. */
  Site equipped(Site site, Fields station) {
    Site offloading =
        station
            .optional("offload_per_s")
            .map(DrainReader::amount)
            .map(site::withOffload)
            .orElse(site);
    return station.has("swap_s") ? offloading.withSwap(swap(station), largestBattery) : offloading;
  }

  private static SwapSpec swap(Fields station) {
    if (!station.has("packs")) {
      for (String key : List.of("charge_min", "pack_chargers")) {
        refuse(
            station,
            key,
            "is for the spare packs of a swap station, which has no end of them unless it says. Add packs, or remove it.");
      }
    }
    Optional<Value> chargeMin = station.optional("charge_min");
    if (chargeMin.isEmpty()) {
      refuse(
          station,
          "pack_chargers",
          "needs charge_min: the minutes that a pack takes from empty to full. Add it. If packs are not charged again, remove pack_chargers.");
    }
    return new SwapSpec(
        station.get("swap_s").number(LEAST_SWAP_S, Limits.MOST_TIME_S),
        station.integer("crew", 1, Limits.MOST_VEHICLES, SwapSpec.UNLIMITED),
        station.integer("packs", 1, Limits.MOST_PACKS, SwapSpec.UNLIMITED),
        station.integer("pack_chargers", 1, Limits.MOST_PACKS, SwapSpec.UNLIMITED),
        chargeMin.map(DrainReader::minutesS).orElse(Double.POSITIVE_INFINITY));
  }

  private static void refuse(Fields station, String key, String problem) {
    if (station.has(key)) {
      throw station.get(key).error(problem);
    }
  }
}
