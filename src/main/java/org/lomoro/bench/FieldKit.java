package org.lomoro.bench;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.RandomStreams;

/**
 * Draws what some of the campaign's runs have beyond chargers and two rates of drain. Their first
 * station swaps batteries with a small crew and stock, and their last drives between two blocks; a
 * lone station does both. Their vehicles drain by a table, and more in a climb, and have a memory.
 */
final class FieldKit {
  /** Such a run lasts this much longer, so that several batteries are changed in it. */
  static final int LONGER_S = 360;

  private final SplittableRandom random;
  private final boolean equipped;
  private final boolean driving;

  FieldKit(long seed) {
    random = RandomStreams.of(seed, "kit", "");
    equipped = isEquipped(seed);
    driving = drives(seed);
  }

  /** Three seeds in seven, which the other kinds of run divide evenly. */
  static boolean isEquipped(long seed) {
    return seed % 7 >= 4;
  }

  /** Whether its last station drives, which none may on terrain. */
  static boolean drives(long seed) {
    return isEquipped(seed) && !FieldGround.isHilly(seed);
  }

  int longerS() {
    return equipped ? LONGER_S : 0;
  }

  /** The keys of a station, but for its place and its pads. */
  String station(int number, int stations, double chargePerS, Supplier<Vec2> freePlace) {
    String charger = Words.format("charge_per_s: %.2f", chargePerS);
    if (!equipped) {
      return charger;
    }
    return (number == 1 ? swap() : charger)
        + Words.format(", offload_per_s: %d", random.nextInt(2, 9))
        + (driving && number == stations ? route(freePlace.get()) : "");
  }

  /** The keys of a group's drain and memory. It never drains more in level flight than given. */
  String vehicle(double hoverPerS, double cruisePerS) {
    if (!equipped) {
      return Words.format("drain_per_s: {hover: %.3f, cruise: %.3f}", hoverPerS, cruisePerS);
    }
    return Words.format(
        "drain_per_s: {table: [[0, %.3f], [7, %.3f], [15, %.3f]], climb: %.3f}, memory: %d, memory_per_s: 1",
        cruisePerS,
        hoverPerS,
        cruisePerS,
        cruisePerS * random.nextDouble(1.1, 1.4),
        random.nextInt(80, 300));
  }

  private String swap() {
    int packs = random.nextInt(2, 6);
    return Words.format(
        "swap_s: %d, crew: %d, packs: %d, pack_chargers: %d, charge_min: %d",
        random.nextInt(15, 46),
        random.nextInt(1, 3),
        packs,
        random.nextInt(1, packs + 1),
        random.nextInt(2, 6));
  }

  private String route(Vec2 place) {
    return Words.format(
        ", route: {via: [[%.0f, %.0f]], speed_mps: %d, stop_s: %d}",
        place.x(), place.y(), random.nextInt(3, 7), random.nextInt(80, 151));
  }
}
