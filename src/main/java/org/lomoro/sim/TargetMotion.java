package org.lomoro.sim;

import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.StatedStarts;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * One true target. It moves from event to event (a road's end, a stop), so its path does not depend
 * on how often it is asked for its position. Turns, speeds and stops each have their own stream.
 */
final class TargetMotion {
  /** A model that is farther than this from its path says nothing about the timing. */
  private static final double ON_PATH_M = 3;

  private static final double LEAD_GAIN = 0.3;

  private final RoadNetwork roads;
  private final TargetSpec spec;
  private final SplittableRandom turns;
  private final SplittableRandom speeds;
  private final SplittableRandom stops;

  private Lane lane;
  private double speedMps;

  /** It is at {@code offsetM} until {@code movesAtS}, and goes on from there. */
  private double offsetM;

  private double movesAtS;
  private double untilStopS;
  private Vec2 position;
  private double alongM;
  private boolean moving;
  private String crossed = "";

  /** How far ahead of its timetable another simulator drives it. */
  private double leadS;

  TargetMotion(Scenario scenario, StatedStarts.Start start) {
    roads = scenario.roads();
    spec = start.target();
    turns = RandomStreams.of(scenario.seed(), "turns", spec.id());
    speeds = RandomStreams.of(scenario.seed(), "speeds", spec.id());
    stops = RandomStreams.of(scenario.seed(), "stops", spec.id());
    enter(start.place().lane());
    offsetM = start.place().offsetM();
    movesAtS = start.movesAtS();
    untilStopS = drawUntilStopS();
    position = start.place().position();
  }

  TargetSpec spec() {
    return spec;
  }

  Vec2 position() {
    return position;
  }

  /**
   * Until its next step, it is where another simulator has it. Its path stays as it is, but is
   * timed to match, so that a crossing shows when it truly happens.
   */
  void placeAt(Vec2 actual) {
    Vec2 off = actual.minus(position);
    if (moving && off.norm() < ON_PATH_M) {
      leadS += LEAD_GAIN * off.dot(lane.shape().directionAt(alongM)) / speedMps;
    }
    position = actual;
  }

  boolean isPresent(double nowS) {
    return nowS >= spec.enterS() && nowS < spec.leaveS();
  }

  /** The last junction crossed since this was last called; empty if none was. */
  String takeCrossing() {
    String junction = crossed;
    crossed = "";
    return junction;
  }

  void advanceTo(double timeS) {
    double nowS = timeS + leadS;
    while (true) {
      double toEndS =
          speedMps > 0 ? (lane.lengthM() - offsetM) / speedMps : Double.POSITIVE_INFINITY;
      if (movesAtS + Math.min(toEndS, untilStopS) > nowS) {
        break;
      }
      if (toEndS <= untilStopS) {
        move(toEndS);
        List<Lane> onward = roads.onward(lane);
        if (roads.endsAtJunction(lane)) {
          crossed = lane.to();
        }
        enter(onward.get(turns.nextInt(onward.size())));
      } else {
        move(untilStopS);
        movesAtS += spec.stopForS() * stops.nextDouble();
        untilStopS = drawUntilStopS();
      }
    }
    alongM = offsetM + speedMps * Math.max(0, nowS - movesAtS);
    moving = nowS > movesAtS && speedMps > 0;
    position = lane.shape().at(alongM);
  }

  /** Makes it stand still from one time to another, and then go on as it would have. */
  void stop(double fromS, double untilS) {
    advanceTo(fromS - leadS);
    move(Math.max(0, fromS - movesAtS));
    movesAtS = Math.max(movesAtS, untilS);
  }

  private void move(double forS) {
    offsetM += speedMps * forS;
    movesAtS += forS;
    untilStopS -= forS;
  }

  private void enter(Lane next) {
    lane = next;
    offsetM = 0;
    speedMps = spec.minSpeedMps() + (spec.maxSpeedMps() - spec.minSpeedMps()) * speeds.nextDouble();
  }

  private double drawUntilStopS() {
    return Double.isInfinite(spec.stopEveryS())
        ? Double.POSITIVE_INFINITY
        : spec.stopEveryS() * stops.nextExponential();
  }
}
