package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RandomStreams;
import org.lomoro.scenario.WatchRule;

/**
 * Draws a field scenario from a seed, as the text of a scenario file: a crooked street grid, few
 * pads, a keep-in fence with a notch, no-fly zones, short batteries, noise and a lossy radio. Some
 * seeds have a wind that keeps turning and a fence along the roads, and some far too few vehicles.
 * A patrol has more targets for each vehicle, and on some seeds shares its fleet with crossings.
 * Some seeds have swaps, a moving station and memory: see {@link FieldKit}. Some stand on hills or
 * among buildings, which no text holds: see {@link FieldGround}.
 */
final class FieldDraft {
  /** As a share of a block, so that a zone inside one leaves its streets free. */
  private static final double ZONE_SIZE = 0.45;

  /** How far a target's speed varies from road to road, so that no forecast is exact. */
  private static final double SPEED_SPREAD = 0.25;

  static final double DURATION_S = 720;

  /** Blocks along each side of the grid. */
  private static final int SIDE = 3;

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private final double blockM;
  private final List<Integer> freeBlocks = new ArrayList<>();
  private final int vehicles;
  private final int stations;
  private final int targets;
  private final boolean squally;
  private final WatchRule watch;
  private final boolean mixed;
  private final boolean built;
  private final FieldKit kit;

  private FieldDraft(long seed, WatchRule watch) {
    this.watch = watch;
    mixed = isMixed(seed);
    built = FieldGround.isBuilt(seed);
    kit = new FieldKit(seed);
    random = RandomStreams.of(seed, "field", "");
    blockM = random.nextInt(80, 131);
    IntStream.range(0, SIDE * SIDE).forEach(freeBlocks::add);
    squally = isSqually(seed);
    if (isShort(seed)) {
      targets = random.nextInt(10, 31);
      vehicles = random.nextInt(1, 4);
    } else if (watch == WatchRule.PATROL) {
      targets = random.nextInt(4, 13);
      vehicles = random.nextInt(4, 8) + (mixed ? 2 : 0);
    } else {
      targets = random.nextInt(1, 4);
      vehicles = 2 * targets + random.nextInt(2, 4);
    }
    stations = random.nextInt(1, Math.min(4, vehicles + 1));
  }

  /** Whether this seed's wind turns again and again, with the fence close beside the roads. */
  static boolean isSqually(long seed) {
    return seed % 2 == 0;
  }

  /** Whether this seed's fleet is very short. Odd and even seeds take turns. */
  static boolean isShort(long seed) {
    return seed % 5 == 0;
  }

  /** Whether this seed's patrol leaves its first target under the crossing rule. */
  static boolean isMixed(long seed) {
    return seed % 3 == 0;
  }

  /** The scenario of one run of the fault campaign. */
  static String yaml(long seed, WatchRule watch) {
    FieldDraft draft = new FieldDraft(seed, watch);
    draft.line(
        "version: 1\nname: Fault campaign %d\nseed: %d\nduration_s: %.0f\nmonitor_s: 3",
        seed, seed, DURATION_S + draft.kit.longerS());
    if (draft.built) {
      draft.line("# Its hills and buildings are not in this file: only a replay draws them.");
    }
    draft.map();
    draft.airspace();
    draft.sites();
    draft.fleet();
    draft.targets();
    draft.conditions();
    draft.line("faults:");
    FaultMix.draw(seed, draft.vehicles, draft.stations, draft.targets, draft.squally)
        .forEach(fault -> draft.line("  - %s", fault));
    return draft.text.toString();
  }

  private void map() {
    line("map:\n  nodes:");
    for (int x = 0; x <= SIDE; x++) {
      for (int y = 0; y <= SIDE; y++) {
        line(
            "    n%d%d: %s",
            x,
            y,
            corner(
                new Vec2(
                    x * blockM + random.nextInt(-10, 11), y * blockM + random.nextInt(-10, 11))));
      }
    }
    line(
        "    end: %s\n  roads:\n    - [n01, end]",
        corner(new Vec2(-random.nextInt(15, 35), blockM)));
    int oneWay = random.nextInt(1, SIDE);
    for (int i = 0; i <= SIDE; i++) {
      line("    - {nodes: [n%1$d0, n%1$d1, n%1$d2, n%1$d3], one_way: %2$b}", i, i == oneWay);
      line("    - [n0%1$d, n1%1$d, n2%1$d, n3%1$d]", i);
    }
  }

  /** The notch cuts the southern road. One zone sits on a road, and the others inside blocks. */
  private void airspace() {
    double vergeM = squally ? random.nextInt(10) : 45;
    double low = -vergeM;
    double high = SIDE * blockM + vergeM;
    Vec2 tip = takeBlock(random.nextInt(SIDE));
    double mouthM = random.nextInt(15, 45);
    line(
        "airspace:\n  separation_m: %d\n  ceiling_m: %d",
        random.nextInt(2, 5), random.nextInt(45, 75) + (built ? FieldGround.HIGHER_CEILING_M : 0));
    line(
        "  keep_in: %s",
        polygon(
            Stream.of(
                new Vec2(low, low),
                new Vec2(tip.x() - mouthM, low),
                tip,
                new Vec2(tip.x() + mouthM, low),
                new Vec2(high, low),
                new Vec2(high, high),
                new Vec2(low, high))));
    line("  no_fly:");
    zone(new Vec2(random.nextInt(SIDE + 1) * blockM, random.nextInt(1, SIDE + 1) * blockM), 22);
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      zone(takeBlock(random.nextInt(freeBlocks.size())), ZONE_SIZE * blockM);
    }
  }

  private void zone(Vec2 centre, double radiusM) {
    int corners = random.nextInt(4, 9);
    double turnRad = random.nextDouble(Math.PI);
    line(
        "    - %s",
        polygon(
            IntStream.range(0, corners)
                .mapToObj(
                    i -> {
                      double angleRad = turnRad + 2 * Math.PI * i / corners;
                      return centre.plus(
                          new Vec2(Math.cos(angleRad), Math.sin(angleRad))
                              .times(radiusM * random.nextDouble(0.4, 1)));
                    })));
  }

  /** An ample fleet has fewer charging pads than vehicles, so some must queue. */
  private void sites() {
    Vec2 depot = takeBlock(random.nextInt(freeBlocks.size()));
    line("depot: {x: %.0f, y: %.0f}\nstations:", depot.x(), depot.y());
    for (int i = 1; i <= stations; i++) {
      Vec2 place = takeBlock(random.nextInt(freeBlocks.size()));
      line(
          "  - {id: station_%d, x: %.0f, y: %.0f, %s, pads: %d}",
          i,
          place.x(),
          place.y(),
          kit.station(i, stations, random.nextDouble(0.3, 0.8), this::lastFreeBlock),
          random.nextInt(1, Math.max(1, Math.min(4, (vehicles - 1) / stations)) + 1));
    }
  }

  private void fleet() {
    line("fleet:");
    for (int count : List.of(vehicles - vehicles / 3, vehicles / 3)) {
      double cruisePerS = 100 / random.nextDouble(300, 480);
      line(
          "  - {count: %d, max_speed_mps: %d, max_accel_mps2: %d, altitude_m: %d, battery: 100, reserve: 20,",
          count, random.nextInt(9, 14), random.nextInt(2, 5), random.nextInt(12, 21));
      line(
          "     %s, sensor_range_m: %d, max_targets: %d}",
          kit.vehicle(cruisePerS * random.nextDouble(0.8, 0.95), cruisePerS),
          random.nextInt(35, 46),
          random.nextInt(2, 5));
    }
  }

  /** Some targets stop, one comes and goes, and one more is there unannounced. */
  private void targets() {
    line("targets:");
    for (int i = 1; i <= targets + 1; i++) {
      double speedMps = random.nextDouble(0.9, 1.6);
      line(
          "  - {speed_mps: [%.2f, %.2f], revisit_s: %d%s%s%s}",
          (1 - SPEED_SPREAD) * speedMps,
          (1 + SPEED_SPREAD) * speedMps,
          random.nextInt(120, 200),
          random.nextBoolean() ? ", stop_every_s: 150, stop_for_s: 15" : "",
          i > targets
              ? ", announced: false"
              : i == targets
                  ? ", enter_s: "
                      + random.nextInt(150)
                      + ", leave_s: "
                      + (random.nextInt(500, 700) + kit.longerS())
                  : "",
          rule(i));
    }
  }

  private String rule(int target) {
    return watch == WatchRule.CROSSINGS || mixed && target == 1
        ? ""
        : ", watch: patrol, priority: " + random.nextInt(1, 4);
  }

  private void conditions() {
    line(
        "sensing: {noise_m: %.1f, miss_rate: %.2f, delay_s: %.1f}",
        random.nextDouble(0.5, 2.5), random.nextDouble(0.2), random.nextDouble(0.6));
    line(
        "link: {loss_rate: %.2f, duplicate_rate: %.2f, delay_s: %.1f}",
        random.nextDouble(0.2), random.nextDouble(0.1), random.nextDouble(1));
    line("wind_mps: [%.1f, %.1f]", random.nextDouble(-2, 2), random.nextDouble(-2, 2));
    // Safety must not rest on a good plan, and a short search lets the campaign fly more runs.
    line("planner: {trigger_horizon_s: 90, effort: 0.05}");
  }

  /** The middle of a free block, by its place in the list. The southern row comes first. */
  private Vec2 takeBlock(int index) {
    int block = freeBlocks.remove(index);
    int row = block / SIDE;
    return new Vec2(block % SIDE + 0.5, row + 0.5).times(blockM);
  }

  private Vec2 lastFreeBlock() {
    return takeBlock(freeBlocks.size() - 1);
  }

  private static String polygon(Stream<Vec2> corners) {
    return corners.map(FieldDraft::corner).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String corner(Vec2 point) {
    return String.format(Locale.ROOT, "[%.1f, %.1f]", point.x(), point.y());
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
