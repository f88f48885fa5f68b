package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

/** After a fault that loses a patrol its targets, it finds every one again and keeps it. */
class PatrolRecoveryTest {
  private static final double FAULT_S = 300;

  /** Two of the town's intervals. */
  private static final double RECOVERY_S = 360;

  private static final double BLIND_S = 45;

  @Test
  void everyTargetIsFoundAgainAfterEveryVehicleInTheAirHasCrashed() {
    assertRecovers(1, Fault.Kind.CRASH, Double.POSITIVE_INFINITY, FAULT_S);
  }

  @Test
  void everyTargetIsFoundAgainAfterEverySensorHasBeenBlind() {
    assertRecovers(2, Fault.Kind.BLIND, BLIND_S, FAULT_S + BLIND_S);
  }

  private static void assertRecovers(long seed, Fault.Kind kind, double forS, double overS) {
    Scenario scenario =
        Scenarios.load("town")
            .withWatch(WatchRule.PATROL)
            .withSeed(seed)
            .withDuration(overS + 2 * RECOVERY_S);
    Audit audit = new Audit(scenario);
    Sightings sightings = new Sightings(scenario, overS);
    Simulation simulation = new Simulation(scenario, RunObserver.all(audit, sightings));
    while (simulation.timeS() < FAULT_S) {
      simulation.step();
    }
    List<String> struck = sightings.airborne;
    struck.forEach(
        vehicle ->
            simulation.inject(new Fault(simulation.timeS(), kind, vehicle, forS, 0, Vec2.ZERO)));
    simulation.run();

    assertThat(struck).isNotEmpty();
    assertThat(sightings.foundS)
        .hasSameSizeAs(scenario.targets())
        .allSatisfy((target, atS) -> assertThat(atS).as(target).isLessThan(overS + RECOVERY_S));
    assertThat(audit.summary().violations().unsafe()).isZero();
    assertThat(audit.summary().misses()).allMatch(miss -> miss.timeS() < overS + RECOVERY_S);
  }

  /** When each target first has a whole look after a time, from the true states. */
  private static final class Sightings implements RunObserver {
    private final Scenario scenario;
    private final double fromS;
    private final Map<List<String>, Double> inSightSinceS = new HashMap<>();
    private final Map<String, Double> foundS = new HashMap<>();
    private List<String> airborne = List.of();

    Sightings(Scenario scenario, double fromS) {
      this.scenario = scenario;
      this.fromS = fromS;
    }

    @Override
    public void frame(Frame frame) {
      airborne =
          frame.vehicles().stream()
              .filter(one -> one.state().airborne())
              .map(Frame.VehicleTruth::id)
              .toList();
      for (Frame.VehicleTruth vehicle : frame.vehicles()) {
        for (Frame.TargetTruth target : frame.targets()) {
          List<String> pair = List.of(vehicle.id(), target.id());
          boolean cruising =
              Set.of(VehicleState.TRAVEL, VehicleState.WAIT, VehicleState.MONITOR)
                  .contains(vehicle.state());
          if (frame.timeS() <= fromS
              || !cruising
              || vehicle.position().xy().distanceTo(target.position())
                  > scenario.shortestSightM()) {
            inSightSinceS.remove(pair);
          } else if (frame.timeS() - inSightSinceS.computeIfAbsent(pair, key -> frame.timeS())
              >= scenario.monitorS()) {
            foundS.putIfAbsent(target.id(), frame.timeS());
          }
        }
      }
    }
  }
}
