package org.lomoro.sim;

import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.StatedStarts;
import org.lomoro.scenario.Behaviour;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Times a target's way over the roads. It moves from event to event (the end of a piece of its
 * {@link Itinerary}, a stop), and its stops have a random stream of their own.
 */
final class RoadWalk implements Movement {
  /** A model that is farther than this from its path says nothing about the timing. */
  private static final double ON_PATH_M = 3;

  private static final double LEAD_GAIN = 0.3;

  private final TargetSpec spec;
  private final Itinerary itinerary;
  private final SplittableRandom stops;

  private Itinerary.Piece piece;

  /** It is at {@code offsetM} until {@code movesAtS}, and goes on from there. */
  private double offsetM;

  private double movesAtS;
  private double untilStopS;
  private double alongM;
  private boolean moving;
  private String crossed = "";

  /** How far ahead of its timetable another simulator drives it. */
  private double leadS;

  RoadWalk(Scenario scenario, StatedStarts.Start start, Behaviour behaviour) {
    spec = start.target();
    itinerary = new Itinerary(scenario, start, behaviour);
    stops = RandomStreams.of(scenario.seed(), "stops", spec.id());
    movesAtS = start.movesAtS();
    takeNextPiece();
    untilStopS = drawUntilStopS();
  }

  /** Its path stays as it is, but is timed to match, so that a crossing shows when it happens. */
  @Override
  public void drivenOffBy(Vec2 off) {
    if (moving && off.norm() < ON_PATH_M) {
      leadS += LEAD_GAIN * off.dot(piece.shape().directionAt(alongM)) / piece.speedMps();
    }
  }

  @Override
  public String takeCrossing() {
    String junction = crossed;
    crossed = "";
    return junction;
  }

  @Override
  public Vec2 advanceTo(double timeS) {
    double nowS = timeS + leadS;
    while (true) {
      double toEndS =
          piece.speedMps() > 0
              ? (piece.toM() - offsetM) / piece.speedMps()
              : Double.POSITIVE_INFINITY;
      if (movesAtS + Math.min(toEndS, untilStopS) > nowS) {
        break;
      }
      if (toEndS <= untilStopS) {
        move(toEndS);
        crossed = piece.junction().isEmpty() ? crossed : piece.junction();
        takeNextPiece();
      } else {
        move(untilStopS);
        movesAtS += spec.stopForS() * stops.nextDouble();
        untilStopS = drawUntilStopS();
      }
    }
    alongM = offsetM + piece.speedMps() * Math.max(0, nowS - movesAtS);
    moving = nowS > movesAtS && piece.speedMps() > 0;
    return piece.shape().at(alongM);
  }

  @Override
  public void stop(double fromS, double untilS) {
    advanceTo(fromS - leadS);
    move(Math.max(0, fromS - movesAtS));
    movesAtS = Math.max(movesAtS, untilS);
  }

  private void move(double forS) {
    offsetM += piece.speedMps() * forS;
    movesAtS += forS;
    untilStopS -= forS;
  }

  private void takeNextPiece() {
    piece = itinerary.next();
    offsetM = piece.fromM();
    movesAtS += piece.waitS();
  }

  private double drawUntilStopS() {
    return Double.isInfinite(spec.stopEveryS())
        ? Double.POSITIVE_INFINITY
        : spec.stopEveryS() * stops.nextExponential();
  }
}
