package org.lomoro.tracking.belief;

import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;

/** One guess at a target's state, and its weight. Mutable, as a belief moves hundreds at a time. */
final class Particle {
  Lane lane;
  double offsetM;
  double speedMps;

  /** It is at its offset until then. Later than its belief's time, this is the end of a stop. */
  double movesAtS;

  /** For how much longer it moves before it stops. */
  double untilStopS = Double.POSITIVE_INFINITY;

  double weight;
  Vec2 position;

  /** From its place on the lane to its position: a real target keeps off the centre line. */
  Vec2 shift = Vec2.ZERO;

  /** When a sensor's present pass over it began. */
  double passedS = Double.NEGATIVE_INFINITY;

  /** The share of its weight that this pass has left it. */
  double passLeft = 1;

  Particle(Lane lane, double offsetM, double speedMps, double movesAtS, double weight) {
    this.lane = lane;
    this.speedMps = speedMps;
    this.movesAtS = movesAtS;
    this.weight = weight;
    moveTo(offsetM);
  }

  Particle copy() {
    Particle copy = new Particle(lane, offsetM, speedMps, movesAtS, weight);
    if (shift != Vec2.ZERO) {
      copy.putOn(lane, offsetM, shift);
    }
    copy.untilStopS = untilStopS;
    copy.passedS = passedS;
    copy.passLeft = passLeft;
    return copy;
  }

  /** Puts it at an offset on its lane, or at the lane's nearer end. */
  void moveTo(double newOffsetM) {
    offsetM = Math.max(0, Math.min(lane.lengthM(), newOffsetM));
    Vec2 onLane = lane.shape().at(offsetM);
    position = shift == Vec2.ZERO ? onLane : onLane.plus(shift);
  }

  void putOn(Lane other, double newOffsetM, Vec2 newShift) {
    lane = other;
    shift = newShift;
    moveTo(newOffsetM);
  }

  Vec2 direction() {
    return lane.shape().directionAt(offsetM);
  }

  boolean stands(double nowS) {
    return movesAtS > nowS;
  }
}
