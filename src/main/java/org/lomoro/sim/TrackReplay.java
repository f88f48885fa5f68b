package org.lomoro.sim;

import java.util.Queue;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Scenario;

/** Follows a recorded track, from its first fix at the target's entry. */
final class TrackReplay implements Movement {
  private final TimedPath path;
  private final Queue<JunctionPasses.Pass> passes;

  /** It is {@code playedS} into the track until {@code movesAtS}, and goes on from there. */
  private double playedS;

  private double movesAtS;
  private String crossed = "";

  TrackReplay(Scenario scenario, TimedPath path, double enterS) {
    this.path = path;
    movesAtS = enterS;
    passes = JunctionPasses.along(path, scenario.roads(), scenario.durationS() - enterS);
  }

  @Override
  public Vec2 advanceTo(double timeS) {
    double trackS = trackS(timeS);
    while (!passes.isEmpty() && passes.peek().timeS() <= trackS) {
      crossed = passes.remove().junction();
    }
    return path.at(trackS);
  }

  @Override
  public String takeCrossing() {
    String junction = crossed;
    crossed = "";
    return junction;
  }

  @Override
  public void stop(double fromS, double untilS) {
    playedS = trackS(fromS);
    movesAtS = Math.max(movesAtS, untilS);
  }

  private double trackS(double timeS) {
    return playedS + Math.max(0, timeS - movesAtS);
  }
}
