package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.RandomStreams;

/**
 * Draws a scenario without faults or noise from a seed, as the text of a scenario file. It varies
 * what coverage depends on: the way to the stations, the length of the roads, the range of the
 * targets' speeds, the sensor and the wind. The fleet and the times are a user's rough guess.
 */
final class CoverageDraft {
  /** A run outlasts one battery, so that it holds a relief. */
  private static final double BATTERIES_PER_RUN = 1.3;

  /** As a share of the vehicles' speed: under half, so that a vehicle soon catches any target. */
  private static final double FASTEST_TARGET = 0.45;

  private static final double FARTHEST_STATION_M = 2800;
  private static final double LONGEST_RUN_S = 1800;
  private static final double[] SPEED_RATIOS = {1, 1, 1.3, 2, 3, 4};
  private static final double RESERVE = 15;

  /** The depot and the stations lie within this of the first station. */
  private static final double SITES_M = 110;

  /** About what a take-off takes, to a layer in the middle. */
  private static final double TAKEOFF_S = 30;

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();
  private final List<Vec2> corners = new ArrayList<>();
  private final int columns;
  private final int rows;
  private final Vec2 blockM;
  private final Vec2 station;
  private final double speedMps;
  private final int targets;
  private final boolean flat;

  /** A guess at the time from the station to the farthest road. */
  private final double outS;

  private final double enduranceS;

  private CoverageDraft(long seed) {
    random = RandomStreams.of(seed, "coverage", "");
    columns = random.nextInt(1, 4);
    rows = random.nextInt(2, 4);
    double widthM = spread(40, 600);
    blockM = new Vec2(widthM, Math.min(600, Math.max(30, widthM * spread(0.5, 2))));
    Vec2 size = new Vec2(columns * blockM.x(), rows * blockM.y());
    station =
        oneIn(2)
            ? outside(size)
            : new Vec2(
                (random.nextInt(columns) + 0.5) * blockM.x(),
                (random.nextInt(rows) + 0.5) * blockM.y());
    speedMps = random.nextInt(9, 17);
    targets = random.nextInt(1, 5);
    flat = oneIn(6);
    outS = TAKEOFF_S + (station.distanceTo(size.times(0.5)) + size.norm() / 2) / speedMps;
    enduranceS = Math.max(spread(400, 1500), outS * random.nextDouble(2.2, 4));
  }

  /** The scenario of one run of the coverage campaign. */
  static String yaml(long seed) {
    CoverageDraft draft = new CoverageDraft(seed);
    draft.line("version: 1\nname: Coverage campaign %d\nseed: %d", seed, seed);
    draft.line(
        "duration_s: %.0f\nmonitor_s: %d",
        Math.min(LONGEST_RUN_S, BATTERIES_PER_RUN * draft.enduranceS + draft.outS),
        draft.random.nextInt(2, 6));
    draft.map();
    draft.fleet();
    draft.targets();
    draft.conditions();
    return draft.text.toString();
  }

  /** A place off a grid of this size, but not so far that the scenario would be refused. */
  private Vec2 outside(Vec2 size) {
    Vec2 heading = heading();
    double awayM = size.norm() / 2 + random.nextDouble(100, FARTHEST_STATION_M);
    double mostM = Math.min(size.x(), size.y()) / 2 + FARTHEST_STATION_M;
    return size.times(0.5).plus(heading.times(Math.min(awayM, mostM)));
  }

  /** A crooked grid, sometimes with a dead end or a one-way street. */
  private void map() {
    line("map:\n  nodes:");
    double crook = oneIn(2) ? 0.15 : 0;
    for (int x = 0; x <= columns; x++) {
      for (int y = 0; y <= rows; y++) {
        Vec2 corner =
            new Vec2(
                (x + crook * random.nextDouble(-1, 1)) * blockM.x(),
                (y + crook * random.nextDouble(-1, 1)) * blockM.y());
        corners.add(corner);
        line("    n%d%d: [%.0f, %.0f]", x, y, corner.x(), corner.y());
      }
    }
    if (oneIn(3)) {
      Vec2 end = new Vec2(-spread(0.3, 1) * blockM.x(), blockM.y());
      corners.add(end);
      line("    end: [%.0f, %.0f]\n  roads:\n    - [n01, end]", end.x(), end.y());
    } else {
      line("  roads:");
    }
    int oneWay = oneIn(4) ? 1 : -1;
    for (int x = 0; x <= columns; x++) {
      for (int y = 0; y <= rows; y++) {
        if (y < rows) {
          line("    - [n%d%d, n%d%d]", x, y, x, y + 1);
        }
        if (x < columns) {
          line("    - {nodes: [n%d%d, n%d%d], one_way: %b}", x, y, x + 1, y, y == oneWay);
        }
      }
    }
  }

  private void fleet() {
    double cruisePerS = (100 - RESERVE) / enduranceS;
    double chargePerS = cruisePerS * random.nextDouble(1.5, 4);
    double watchShare = Math.max(0.2, 1 - 2 * outS / enduranceS);
    double perTarget = (1 + cruisePerS / chargePerS) / watchShare;
    int count = (int) Math.min(24, targets * perTarget * random.nextDouble(0.8, 2.5) + 2);
    line("depot: {x: %.0f, y: %.0f}", station.x(), station.y() + 70);
    line(
        "stations:\n  - {x: %.0f, y: %.0f, charge_per_s: %.3f, pads: %d}",
        station.x(), station.y(), chargePerS, oneIn(4) ? (count + 1) / 2 : count);
    if (oneIn(4)) {
      line(
          "  - {x: %.0f, y: %.0f, charge_per_s: %.3f, pads: 4}",
          station.x(), station.y() - 70, chargePerS / 2);
    }
    line(
        "fleet:\n  - {count: %d, max_speed_mps: %.0f, max_accel_mps2: %d, altitude_m: %d,",
        count, speedMps, random.nextInt(2, 5), flat ? 0 : random.nextInt(15, 31));
    line(
        "     battery: 100, reserve: %.0f, drain_per_s: {hover: %.4f, cruise: %.4f},",
        RESERVE, cruisePerS * random.nextDouble(0.5, 1), cruisePerS);
    line(
        "     sensor_range_m: %.0f, max_targets: %d}",
        oneIn(4) ? spread(2, 20) : spread(20, 80), random.nextInt(2, 6));
  }

  private void targets() {
    line("targets:");
    for (int i = 0; i < targets; i++) {
      double highMps = spread(1, FASTEST_TARGET * speedMps);
      line(
          "  - {speed_mps: [%.2f, %.2f], revisit_s: %.0f%s%s}",
          highMps / SPEED_RATIOS[random.nextInt(SPEED_RATIOS.length)],
          highMps,
          outS * spread(1.2, 5) + 20,
          oneIn(4) ? start(random.nextDouble()) : "",
          oneIn(5) ? ", enter_s: " + random.nextInt(300) : "");
    }
  }

  /** A place on the first road. */
  private String start(double share) {
    Vec2 place = corners.get(0).lerp(corners.get(1), share);
    return Words.format(", start: [%.0f, %.0f]", place.x(), place.y());
  }

  private void conditions() {
    Vec2 windMps = heading().times(oneIn(2) ? random.nextDouble(0.48) * speedMps : 0);
    line("wind_mps: [%.1f, %.1f]", windMps.x(), windMps.y());
    if (!flat) {
      line("airspace:\n  separation_m: %d", random.nextInt(2, 4));
      if (oneIn(5)) {
        fence();
      }
    }
    line("planner: {trigger_horizon_s: %.0f}", outS * random.nextDouble(1.1, 2) + 10);
  }

  /** A keep-in fence that passes near the outer roads. */
  private void fence() {
    Box sites = Box.about(station, new Vec2(SITES_M, SITES_M));
    List<Vec2> inside = new ArrayList<>(corners);
    inside.addAll(List.of(sites.low(), sites.high()));
    Box box = Box.round(inside).grownBy(spread(5, 50));
    line(
        "  keep_in: [[%.0f, %.0f], [%.0f, %2$.0f], [%3$.0f, %.0f], [%1$.0f, %4$.0f]]",
        box.low().x(), box.low().y(), box.high().x(), box.high().y());
  }

  /** As likely to be in one octave as in another. */
  private double spread(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private Vec2 heading() {
    double angleRad = random.nextDouble(2 * Math.PI);
    return new Vec2(Math.cos(angleRad), Math.sin(angleRad));
  }

  private void line(String format, Object... values) {
    text.append(Words.format(format, values)).append('\n');
  }
}
