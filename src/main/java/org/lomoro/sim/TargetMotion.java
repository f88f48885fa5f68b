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
  private String crossed = "";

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

  /** Until its next step, it is where another simulator has it. Its path stays as it is. */
  void placeAt(Vec2 actual) {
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

  void advanceTo(double nowS) {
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
    position = lane.shape().at(offsetM + speedMps * Math.max(0, nowS - movesAtS));
  }

  /** Makes it stand still from one time to another, and then go on as it would have. */
  void stop(double fromS, double untilS) {
    advanceTo(fromS);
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
