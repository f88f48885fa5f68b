package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Crags;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Landscape;

/** The flight model's times and energy on hills, against those of the executor's own flight. */
class HillTimingTest {
  private static final int SEEDS = Integer.getInteger("flight.seeds", 4);
  private static final int LEGS = 6;
  private static final Box SITE = new Box(new Vec2(-100, -100), new Vec2(400, 300));

  @Test
  void boundsEveryLegThatStartsOnTheMove() {
    DoubleSummaryStatistics lateS = new DoubleSummaryStatistics();
    DoubleSummaryStatistics usedShare = new DoubleSummaryStatistics();
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TestFlight flight = new TestFlight(hills(random));
      Supplier<Vec2> places = () -> new Vec2(random.nextDouble(300), random.nextDouble(50, 250));
      flight.hoverAt(0, places.get());
      for (int leg = 0; leg < LEGS; leg++) {
        flight.quadrotor.battery().setLevel(flight.spec.battery());
        Vec2 decoy = places.get();
        flight.sendTo(0, decoy);
        flight.run(random.nextDouble() * flight.model.travelS(flight.place(), decoy));
        Vec2 from = flight.place();
        Vec2 to = flight.airspace.nearestLegal(places.get());
        double plannedS = flight.model.travelS(from, flight.quadrotor.velocityMps().xy(), to);
        double planned =
            plannedS * flight.spec.mostDrainPerS() + flight.model.ascentEnergy(from, to);
        double startS = flight.nowS();
        double level = flight.quadrotor.battery().level();
        flight.sendTo(0, to);
        flight.step();
        flight.runUntil(VehicleState.WAIT);
        double used = level - flight.quadrotor.battery().level();
        lateS.accept(flight.nowS() - flight.stepS - startS - plannedS);
        usedShare.accept(used / planned);
      }
    }

    assertThat(lateS.getMax()).isLessThanOrEqualTo(0);
    assertThat(lateS.getMin()).isGreaterThan(-1.5);
    assertThat(usedShare.getMax()).isLessThanOrEqualTo(1);
    assertThat(usedShare.getAverage()).isGreaterThan(0.8);
  }

  /** Rolling ground, with slopes of up to about 0.5. */
  private static Scenario hills(SplittableRandom random) {
    double heightM = random.nextDouble(8, 20);
    double phase = random.nextDouble(2 * Math.PI);
    double tilt = random.nextDouble(-0.2, 0.2);
    return Crags.payingForClimbs(Ranges.field())
        .withLandscape(
            Landscape.of(
                SITE,
                10,
                p -> heightM * Math.sin(p.x() / 50 + phase) * Math.sin(p.y() / 70) + tilt * p.y()));
  }
}
