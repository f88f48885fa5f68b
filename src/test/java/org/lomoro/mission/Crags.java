package org.lomoro.mission;

import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.terrain.Hills;

/** Seeded landscapes that are too rough to fly all over: steep hills, a cliff, a pit and towers. */
public final class Crags {
  /** The bundled patrol, for which a climb drains twice as much as a hover. */
  public static final Scenario TOWN = payingForClimbs(Scenarios.load("patrol"));

  private static final int TOWERS = 4;

  private Crags() {}

  /** The scenario with vehicles for which a climb drains twice as much as a hover. */
  public static Scenario payingForClimbs(Scenario scenario) {
    return scenario.withVehicles(
        scenario.vehicles().stream()
            .map(v -> v.withDrain(new DrainCurve(List.of(), 2 * v.hoverDrainPerS())))
            .toList());
  }

  /** The town on such a landscape, with seeded allowances, separation, ceiling and clearance. */
  static Scenario of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Vec2 hill = somewhere(random);
    Vec2 pit = somewhere(random);
    double heightM = random.nextDouble(30, 120);
    double widthM = heightM * random.nextDouble(0.8, 2.5);
    double cliffM = random.nextDouble(20, 150);
    double cliffY = random.nextDouble(150, 350);
    Scenario scenario =
        Hills.built(
            Hills.shaped(
                TOWN,
                p ->
                    heightM * bell(p, hill, widthM)
                        - 90 * bell(p, pit, 15)
                        + cliffM * Math.tanh((p.y() + p.x() / 3 - cliffY) / 20) / 2),
            seed);
    for (int i = 0; i < TOWERS; i++) {
      Box footprint = Box.about(somewhere(random), new Vec2(1, 1).times(random.nextDouble(1, 15)));
      scenario = Hills.withBlock(scenario, footprint, random.nextDouble(40, 200));
    }
    return scenario.withAirspace(
        new AirspaceSpec(3, random.nextDouble(90, 150), List.of(), List.of())
            .withAllowances(random.nextDouble(0.5, 1.25), random.nextDouble(0.5, 3))
            .withClearance(random.nextDouble(2, 15)));
  }

  /** A place in or near the town. */
  static Vec2 somewhere(SplittableRandom random) {
    Box area = TOWN.roads().bounds().grownBy(50);
    return new Vec2(
        random.nextDouble(area.low().x(), area.high().x()),
        random.nextDouble(area.low().y(), area.high().y()));
  }

  static Vec2 heading(SplittableRandom random) {
    double angle = random.nextDouble(2 * Math.PI);
    return new Vec2(Math.cos(angle), Math.sin(angle));
  }

  private static double bell(Vec2 place, Vec2 centre, double widthM) {
    return Math.exp(-Math.pow(place.distanceTo(centre) / widthM, 2) / 2);
  }
}
