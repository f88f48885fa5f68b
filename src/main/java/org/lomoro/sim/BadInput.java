package org.lomoro.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Plan;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;

/** Makes the bad input of a {@code bad_input} fault. A sound coordinator drops all of it. */
final class BadInput {
  private static final int FLOOD_PER_SAMPLE = 20;
  private static final double FAR_M = 1e7;
  private static final double FUTURE_S = 1e4;
  private static final String STRANGER = "no such vehicle";

  private final SplittableRandom random;
  private long ghosts;

  BadInput(long seed) {
    random = RandomStreams.of(seed, "nonsense", "");
  }

  /** A spoilt detection of a real target, if there is one, and a flood of ids never seen again. */
  List<Detection> detections(
      double nowS, List<Frame.VehicleTruth> vehicles, List<TargetMotion> targets) {
    List<Detection> bad = new ArrayList<>();
    if (vehicles.isEmpty()) {
      return bad;
    }
    Frame.VehicleTruth vehicle = vehicles.get(random.nextInt(vehicles.size()));
    Vec2 below = vehicle.position().xy();
    if (!targets.isEmpty()) {
      String target = targets.get(random.nextInt(targets.size())).spec().id();
      bad.add(
          switch (random.nextInt(5)) {
            case 0 -> new Detection(target, vehicle.id(), nowS, new Vec2(Double.NaN, below.y()));
            case 1 -> new Detection(target, vehicle.id(), nowS, new Vec2(FAR_M, -FAR_M));
            case 2 -> new Detection(target, vehicle.id(), nowS + FUTURE_S, below);
            case 3 -> new Detection(target, vehicle.id(), Double.NaN, below);
            default -> new Detection(target, STRANGER, nowS, below);
          });
    }
    for (int i = 0; i < FLOOD_PER_SAMPLE; i++) {
      bad.add(new Detection("ghost_" + ++ghosts, vehicle.id(), nowS, below));
    }
    return bad;
  }

  /** A copy of a real report with one field spoilt. If believed, it frees a pad and a layer. */
  Telemetry spoil(Telemetry real) {
    int flaw = random.nextInt(5);
    return new Telemetry(
        flaw == 0 ? STRANGER : real.vehicle(),
        flaw == 1 ? Double.NaN : real.timeS() + (flaw == 2 ? FUTURE_S : 1e-3),
        flaw == 3
            ? new Vec3(Double.NaN, 0, 0)
            : flaw == 4 ? new Vec3(FAR_M, FAR_M, 0) : real.position(),
        real.velocity(),
        real.battery(),
        VehicleState.IDLE,
        real.look(),
        real.plan(),
        real.action(),
        "",
        "",
        Plan.NO_LAYER,
        real.health(),
        real.reason());
  }
}
