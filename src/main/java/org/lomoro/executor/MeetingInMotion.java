package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;

/**
 * The flat world's landing on a station that drives: the vehicle waits on the station's route, and
 * drops on to the pad as that passes under it.
 */
final class MeetingInMotion implements StationApproach {
  /** Leaves the rest of a deck's half metre for what the station does between two reports. */
  private static final double OVER_PAD_M = 0.25;

  /** A meeting stands until the station is expected this far from it. */
  private static final double MISSED_M = 0.1;

  /** A station is slower than the vehicle, so each round brings the two times nearer. */
  private static final int SEARCH_ROUNDS = 40;

  private final HeardStation station;
  private final Avionics avionics;
  private final Guidance guidance;
  private final double plannedS;
  private Pad meeting;
  private double meetingS;

  MeetingInMotion(HeardStation station, Avionics avionics, Pad pad, double landedS) {
    this.station = station;
    this.avionics = avionics;
    guidance = avionics.guidance();
    plannedS = landedS;
    meeting = pad;
    meetingS = landedS;
  }

  @Override
  public Optional<String> obstacle(int layer, double nowS) {
    if (station.isOnRoute(nowS)) {
      return Optional.of("is late").filter(any -> nowS > plannedS + PATIENCE_S);
    }
    return Optional.of(station.isFresh(nowS) ? "is off its route" : "is silent")
        .filter(any -> nowS > plannedS);
  }

  @Override
  public Optional<Pad> steer(VehicleStatus status, int layer, double nowS) {
    if (station.isOnRoute(nowS)) {
      Pad pad = station.padAt(meeting, nowS);
      boolean over = pad.position().distanceTo(status.position().xy()) <= OVER_PAD_M;
      if (over && (guidance.hasArrived() || guidance.restedS() >= 0)) {
        return Optional.of(pad);
      }
      Vec2 expected = station.padAt(meeting, Math.max(nowS, meetingS)).position();
      if (expected.distanceTo(meeting.position()) > (nowS > meetingS ? OVER_PAD_M : MISSED_M)) {
        meetSoonest(status, nowS);
      }
    }
    guidance.goTo(meeting.position());
    guidance.face(meeting.position());
    return Optional.empty();
  }

  @Override
  public boolean land(Column column, VehicleStatus status, double nowS) {
    avionics.vehicle().land(nowS);
    return true;
  }

  /** The time is a whole number of steps away, since a fast pad is under it for only one. */
  private void meetSoonest(VehicleStatus status, double nowS) {
    double stepS = guidance.stepS();
    meetingS = nowS;
    for (int round = 0; round < SEARCH_ROUNDS; round++) {
      meeting = station.padAt(meeting, meetingS);
      Vec2 place = meeting.position();
      double flownS =
          avionics.model().travelS(status.position().xy(), status.velocityMps().xy(), place);
      double readyS = nowS + stepS * (Math.ceil(flownS / stepS) + 1);
      if (readyS <= meetingS + PlanCursor.INSTANT_S && avionics.airspace().isLegal(place)) {
        return;
      }
      meetingS = Math.max(readyS, meetingS + stepS * (round + 1));
    }
    meeting = station.padAt(meeting, meetingS);
  }
}
