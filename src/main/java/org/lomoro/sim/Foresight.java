package org.lomoro.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.Trajectory;
import org.lomoro.pointmodel.KnownWay;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Tells a target's true way one junction at a time, which is what the paper knows of it. It reads
 * its own copy of the target's {@link Itinerary}, and never beyond the next junction.
 */
final class Foresight {
  private final TargetSpec spec;
  private final Itinerary itinerary;

  /** On a loop with no junction, the way ends after the last look that could be planned. */
  private final double lastS;

  private KnownWay way;

  Foresight(Scenario scenario, StatedStarts.Start start) {
    spec = start.target();
    itinerary = new Itinerary(scenario, start, ((Motion.OnRoads) spec.motion()).behaviour());
    lastS =
        scenario.durationS()
            + spec.revisitS()
            + scenario.planner().triggerHorizonS()
            + scenario.monitorS();
    way = wayFrom(start.movesAtS());
  }

  /** The way that it is on at a time, which never goes back. */
  KnownWay at(double nowS) {
    while (way.crossingS() <= nowS) {
      way = wayFrom(way.crossingS());
    }
    return way;
  }

  private KnownWay wayFrom(double fromS) {
    DoubleStream.Builder timesS = DoubleStream.builder();
    List<Vec2> points = new ArrayList<>();
    double timeS = fromS;
    double crossingS = Double.POSITIVE_INFINITY;
    do {
      Itinerary.Piece piece = itinerary.next();
      Polyline shape = piece.shape();
      timesS.add(timeS);
      points.add(shape.at(piece.fromM()));
      if (piece.speedMps() == 0) {
        break;
      }
      for (int i = 0; i < shape.points().size(); i++) {
        if (shape.offsetM(i) > piece.fromM() && shape.offsetM(i) < piece.toM()) {
          timesS.add(timeS + (shape.offsetM(i) - piece.fromM()) / piece.speedMps());
          points.add(shape.points().get(i));
        }
      }
      timeS += (piece.toM() - piece.fromM()) / piece.speedMps();
      timesS.add(timeS);
      points.add(shape.at(piece.toM()));
      crossingS = piece.junction().isEmpty() ? crossingS : timeS;
    } while (Double.isInfinite(crossingS) && timeS < lastS);
    return new KnownWay(spec, new Trajectory(timesS.build().toArray(), points), crossingS);
  }
}
