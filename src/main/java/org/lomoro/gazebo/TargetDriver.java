package org.lomoro.gazebo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.World;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps Gazebo's targets on their paths: sends their routes before the last ones run out, and again
 * if the targets' true poses show that the routes came early, late or never.
 *
 * <p>It sends seldom, because Gazebo keeps trying to reach every publisher that it has ever had.
 */
final class TargetDriver {
  /** Each correction waits longer, so that a target that cannot follow does not flood Gazebo. */
  private static final double PATIENCE_GROWTH = 1.5;

  static final double TOLERANCE_M = 0.5;

  private static final Logger LOG = LoggerFactory.getLogger(TargetDriver.class);
  private static final double FAR_M = 20;

  /** A car that is this far off has probably not had its route, so the first resend comes soon. */
  private static final double ASTRAY_M = 2;

  /** Long enough for a car to have caught up with a new route, or to have rounded a corner. */
  static final double FIRST_PATIENCE_S = 8;

  private static final double MOST_PATIENCE_S = 120;
  private static final double RENEW_AT_SHARE = 0.75;
  private static final double MOST_CORRECTION_S = 1;
  private static final double MOST_DELAY_S = 10;
  private static final double MOVING_MPS = 0.1;

  private final Scenario scenario;
  private final PoseLog poses;
  private final Consumer<String> publisher;
  private final List<TargetRoutes.Change> changes = new CopyOnWriteArrayList<>();
  private int changesSent;
  private TargetRoutes routes;
  private double onPathS;
  private double patienceS = FIRST_PATIENCE_S;

  /** The simulated time that a message takes to arrive. {@code gz topic} waits 0.8 s to send. */
  private double delayS = 1;

  TargetDriver(Scenario scenario, PoseLog poses, Consumer<String> publisher) {
    this.scenario = scenario;
    this.poses = poses;
    this.publisher = publisher;
  }

  /** Notes what was done to the true world at a mission time. For any thread. */
  void change(double timeS, Consumer<World> apply) {
    changes.add(new TargetRoutes.Change(timeS, apply));
  }

  /** Sends new routes if they are due, and waits until they have gone. */
  void step(double missionStartS) {
    double gazeboS = poses.timeS().orElse(missionStartS);
    double nowS = Math.max(0, gazeboS - missionStartS);
    if (routes == null
        || changes.size() > changesSent
        || nowS > routes.startS() + RENEW_AT_SHARE * (routes.endS() - routes.startS())) {
      send(nowS);
      return;
    }
    Stray worst =
        scenario.targets().stream()
            .flatMap(target -> stray(target.id(), gazeboS, nowS).stream())
            .max(Comparator.comparingDouble(Stray::distanceM))
            .orElse(new Stray(0, 0));
    if (worst.distanceM() <= TOLERANCE_M) {
      onPathS = Math.max(onPathS, nowS);
    } else if (nowS > onPathS + patienceS(worst)) {
      if (worst.distanceM() > FAR_M) {
        LOG.warn(
            "A target in Gazebo is {} m off its path. See whether Gazebo's log names a missing plugin.",
            Math.round(worst.distanceM()));
      }
      double correctionS = Math.max(-MOST_CORRECTION_S, Math.min(MOST_CORRECTION_S, worst.lateS()));
      delayS = Math.max(0, Math.min(MOST_DELAY_S, delayS + correctionS));
      patienceS = Math.min(MOST_PATIENCE_S, PATIENCE_GROWTH * patienceS);
      send(nowS);
    }
  }

  private double patienceS(Stray worst) {
    boolean unheard = worst.distanceM() > ASTRAY_M && patienceS == FIRST_PATIENCE_S;
    return unheard ? patienceS / 4 : patienceS;
  }

  private void send(double nowS) {
    List<TargetRoutes.Change> known = List.copyOf(changes);
    changesSent = known.size();
    routes = new TargetRoutes(scenario, known, nowS + delayS);
    onPathS = routes.startS();
    publisher.accept(routes.message());
  }

  /** How far a car is from where it should be, and by how much time it trails. */
  private record Stray(double distanceM, double lateS) {}

  private Optional<Stray> stray(String id, double gazeboS, double nowS) {
    Optional<Vec3> actual = poses.position(ModelNames.target(id), gazeboS);
    Optional<Vec2> due = routes.position(id, nowS);
    Optional<Vec2> soon = routes.position(id, nowS + 0.1);
    if (actual.isEmpty() || due.isEmpty() || soon.isEmpty()) {
      return Optional.empty();
    }
    Vec2 behind = due.get().minus(actual.get().xy());
    Vec2 velocity = soon.get().minus(due.get()).times(10);
    double lateS = velocity.norm() < MOVING_MPS ? 0 : behind.dot(velocity) / velocity.dot(velocity);
    return Optional.of(new Stray(behind.norm(), lateS));
  }
}
