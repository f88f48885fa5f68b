package org.lomoro.mission;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;

/**
 * A scenario's fences, barriers and keep-outs, combined into nested regions.
 *
 * @param legal where routes run: the connected part of the airspace that holds the depot
 * @param passable the legal region grown by a hair, so that its own edge counts as inside
 * @param safe the legal region grown by the slack that turns may use
 * @param tolerated the safe region grown by a usual tracking error
 * @param fenced all that is safely inside the fences, the keep-outs over the pads included
 */
record Areas(Region legal, Region passable, Region safe, Region tolerated, Region fenced) {
  static final double TOLERATED_SLACKS = 4.0 / 3;

  private static final GeometryFactory JTS = new GeometryFactory();
  private static final double HAIR_M = 0.01;
  private static final double UNFENCED_M = 2e7;
  private static final double MITRE_LIMIT = 1.5;

  /** Keeps {@code marginM} from fences, and {@code keepOutM} (if above 0) from every pad. */
  static Areas of(Scenario scenario, double marginM, double keepOutM, double slackM) {
    Geometry fenced =
        clearOfBarriers(
            insideFences(scenario.airspace(), marginM), FlightSurface.of(scenario), marginM);
    List<Geometry> keepOuts =
        scenario.sites().stream()
            .flatMap(site -> site.standingPads().stream())
            .filter(pad -> keepOutM > 0)
            .map(pad -> square(pad.position(), keepOutM))
            .toList();
    Geometry free = TopologyPreservingSimplifier.simplify(without(fenced, keepOuts), HAIR_M / 10);
    if (free.isEmpty()) {
      throw new InputException(
          "The airspace leaves nowhere to fly: vehicles stay "
              + marginM
              + " m from every fence. Enlarge the keep-in polygon or remove a no-fly polygon.");
    }
    Geometry legal = partAt(free, scenario.depot().pads().get(0).position(), 2 * keepOutM);
    return new Areas(
        new Region(legal),
        new Region(grown(legal, HAIR_M, BufferParameters.JOIN_BEVEL)),
        new Region(grown(legal, slackM, BufferParameters.JOIN_BEVEL)),
        new Region(grown(legal, TOLERATED_SLACKS * slackM, BufferParameters.JOIN_BEVEL)),
        new Region(grown(fenced, slackM, BufferParameters.JOIN_BEVEL)));
  }

  private static Geometry insideFences(AirspaceSpec spec, double marginM) {
    Geometry keepIn =
        spec.keepIn().isEmpty()
            ? square(Vec2.ZERO, UNFENCED_M)
            : grown(polygon(spec.keepIn()), -marginM, BufferParameters.JOIN_MITRE);
    return without(
        keepIn,
        spec.noFly().stream()
            .map(zone -> grown(polygon(zone), marginM, BufferParameters.JOIN_MITRE))
            .toList());
  }

  private static Geometry clearOfBarriers(Geometry area, FlightSurface surface, double marginM) {
    if (surface.isLevel() || area.isEmpty()) {
      return area;
    }
    Box known = surface.extent().orElseThrow().grownBy(-marginM);
    Geometry covered =
        JTS.toGeometry(new Envelope(Jts.point(known.low()), Jts.point(known.high())));
    Geometry clear =
        without(
            OverlayNGRobust.overlay(area, covered, OverlayNG.INTERSECTION),
            List.of(grown(surface.barred(), marginM, BufferParameters.JOIN_MITRE)));
    if (clear.isEmpty()) {
      throw new InputException(
          "The landscape leaves nowhere to fly: no layer both clears it and stays under the"
              + " ceiling. Raise airspace.ceiling_m, or lower altitude_m or airspace.clearance_m.");
    }
    return clear;
  }

  /** The largest connected part among those about as near to the point as any. */
  private static Geometry partAt(Geometry area, Vec2 point, double withinM) {
    Geometry at = JTS.createPoint(Jts.point(point));
    double limitM = area.distance(at) + withinM;
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(area::getGeometryN)
        .filter(part -> part.distance(at) <= limitM)
        .max(Comparator.comparingDouble(Geometry::getArea))
        .orElseThrow();
  }

  private static Geometry without(Geometry area, List<Geometry> holes) {
    return holes.isEmpty()
        ? area
        : OverlayNGRobust.overlay(area, OverlayNGRobust.union(holes), OverlayNG.DIFFERENCE);
  }

  private static Geometry grown(Geometry area, double byM, int join) {
    BufferParameters style = new BufferParameters(1, BufferParameters.CAP_FLAT, join, MITRE_LIMIT);
    style.setSimplifyFactor(0);
    return BufferOp.bufferOp(area, byM, style);
  }

  private static Geometry square(Vec2 centre, double halfM) {
    return JTS.toGeometry(
        new Envelope(
            centre.x() - halfM, centre.x() + halfM, centre.y() - halfM, centre.y() + halfM));
  }

  private static Geometry polygon(List<Vec2> corners) {
    return GeometryFixer.fix(JTS.createPolygon(Jts.ring(corners)));
  }
}
