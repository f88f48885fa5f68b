package org.lomoro.sim;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.StatedStarts;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Behaviour;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Chooses where a target goes, piece by piece without end. Turns, speeds and departures from the
 * model each have their own random stream, so the choice depends on the seed alone.
 */
final class Itinerary {
  /** A road that bears off by less than this goes straight on. */
  private static final double STRAIGHT_RAD = Math.toRadians(30);

  /**
   * A part of a line that is covered at one speed.
   *
   * @param waitS how long the target stands at its start
   * @param junction the one that is crossed at its end; empty if none is
   */
  record Piece(
      Polyline shape, double fromM, double toM, double speedMps, double waitS, String junction) {}

  private final RoadNetwork roads;
  private final TargetSpec spec;
  private final Behaviour behaviour;
  private final SplittableRandom turns;
  private final SplittableRandom speeds;
  private final SplittableRandom whims;
  private final Queue<Piece> chosen = new ArrayDeque<>();

  /** Where the chosen pieces end. */
  private Lane lane;

  private double offsetM;
  private double speedMps;
  private double untilTurnRoundS;
  private double untilOffPathS;

  Itinerary(Scenario scenario, StatedStarts.Start start, Behaviour behaviour) {
    this.behaviour = behaviour;
    roads = scenario.roads();
    spec = start.target();
    turns = RandomStreams.of(scenario.seed(), "turns", spec.id());
    speeds = RandomStreams.of(scenario.seed(), "speeds", spec.id());
    whims = RandomStreams.of(scenario.seed(), "whims", spec.id());
    enter(start.place().lane(), start.place().offsetM());
    untilTurnRoundS = drawWaitS(behaviour.turnRoundEveryS());
    untilOffPathS = drawWaitS(behaviour.offPathEveryS());
  }

  Piece next() {
    if (chosen.isEmpty()) {
      choose();
    }
    return chosen.remove();
  }

  private void choose() {
    double whimM = offsetM + speedMps * Math.min(untilTurnRoundS, untilOffPathS);
    if (whimM < lane.lengthM()) {
      boolean turnsRound = untilTurnRoundS <= untilOffPathS;
      followTo(whimM, "");
      if (turnsRound) {
        turnRound();
      } else {
        leavePath();
      }
      return;
    }
    Lane onward = chooseOnward();
    String junction = roads.endsAtJunction(lane) ? lane.to() : "";
    if (!junction.isEmpty()
        && Math.abs(bearingOff(onward)) > STRAIGHT_RAD
        && whims.nextDouble() < behaviour.cutShare()) {
      cutCorner(onward, junction);
    } else {
      followTo(lane.lengthM(), junction);
      enter(onward, 0);
    }
  }

  private void followTo(double toM, String junction) {
    chosen.add(new Piece(lane.shape(), offsetM, toM, speedMps, 0, junction));
    double takesS = speedMps > 0 ? (toM - offsetM) / speedMps : 0;
    untilTurnRoundS = Math.max(0, untilTurnRoundS - takesS);
    untilOffPathS = Math.max(0, untilOffPathS - takesS);
    offsetM = toM;
  }

  /** On a one-way road it goes on. */
  private void turnRound() {
    untilTurnRoundS = drawWaitS(behaviour.turnRoundEveryS());
    opposite().ifPresent(back -> enter(back, Math.max(0, back.lengthM() - offsetM)));
  }

  /** It goes square to the road, on the side with more open ground, and rejoins farther on. */
  private void leavePath() {
    untilOffPathS = drawWaitS(behaviour.offPathEveryS());
    Vec2 here = lane.shape().at(offsetM);
    Vec2 ahead = lane.shape().directionAt(offsetM);
    Vec2 aside =
        new Vec2(-ahead.y(), ahead.x())
            .times(behaviour.offPathM() * (whims.nextBoolean() ? 1 : -1));
    boolean otherSide =
        Math.round(roads.distanceM(here.minus(aside)))
            > Math.round(roads.distanceM(here.plus(aside)));
    Vec2 away = otherSide ? here.minus(aside) : here.plus(aside);
    offsetM += Math.min(behaviour.offPathM(), (lane.lengthM() - offsetM) / 2);
    goStraight(here, away, 0, "");
    goStraight(away, lane.shape().at(offsetM), behaviour.offPathForS(), "");
  }

  /** The junction counts as crossed half-way over. */
  private void cutCorner(Lane onward, String junction) {
    followTo(Math.max(offsetM, lane.lengthM() - behaviour.cutM()), "");
    double rejoinM = Math.min(behaviour.cutM(), onward.lengthM() / 2);
    Vec2 from = lane.shape().at(offsetM);
    Vec2 to = onward.shape().at(rejoinM);
    goStraight(from, from.lerp(to, 0.5), 0, junction);
    goStraight(from.lerp(to, 0.5), to, 0, "");
    enter(onward, rejoinM);
  }

  private void goStraight(Vec2 from, Vec2 to, double waitS, String junction) {
    Polyline line = new Polyline(List.of(from, to));
    chosen.add(new Piece(line, 0, line.lengthM(), speedMps, waitS, junction));
  }

  /** Where only roads of weight 0 lead on, they are equally likely. */
  private Lane chooseOnward() {
    List<Lane> onward = roads.onward(lane);
    double total = onward.stream().mapToDouble(this::weight).sum();
    if (behaviour.turns().equals(Behaviour.Turns.EVEN) || total == 0) {
      return onward.get(turns.nextInt(onward.size()));
    }
    double left = total * turns.nextDouble();
    for (Lane next : onward) {
      left -= weight(next);
      if (left < 0) {
        return next;
      }
    }
    return onward.get(onward.size() - 1);
  }

  private double weight(Lane next) {
    double turnRad = bearingOff(next);
    Behaviour.Turns weights = behaviour.turns();
    if (Math.abs(turnRad) <= STRAIGHT_RAD) {
      return weights.straight();
    }
    return turnRad > 0 ? weights.left() : weights.right();
  }

  /** Radians to the left, from the end of the present lane into the next. */
  private double bearingOff(Lane next) {
    double before = lane.shape().directionAt(lane.lengthM()).heading();
    return Math.IEEEremainder(next.shape().directionAt(0).heading() - before, 2 * Math.PI);
  }

  /** A road's two lanes are neighbours in the network's list. */
  private Optional<Lane> opposite() {
    List<Lane> lanes = roads.lanes();
    return lanes
        .subList(Math.max(0, lane.index() - 1), Math.min(lanes.size(), lane.index() + 2))
        .stream()
        .filter(other -> other.road() == lane.road() && other.index() != lane.index())
        .findFirst();
  }

  private void enter(Lane next, double atM) {
    lane = next;
    offsetM = atM;
    speedMps = spec.minSpeedMps() + (spec.maxSpeedMps() - spec.minSpeedMps()) * speeds.nextDouble();
  }

  private double drawWaitS(double meanS) {
    return Double.isInfinite(meanS) ? meanS : meanS * whims.nextExponential();
  }
}
