package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.lomoro.executor.Ranges;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.PadLayout;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

class AirspaceTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  @Test
  void isOpenAndStraightInThePapersWorld() {
    Airspace airspace = new Airspace(Ranges.flat());

    assertThat(airspace.isOpen()).isTrue();
    assertThat(airspace.layers()).isOne();
    assertThat(airspace.route(Vec2.ZERO, new Vec2(50, 50)).points()).hasSize(2);
  }

  @Test
  void goesRoundANoFlyZoneAtTheMargin() {
    Airspace airspace =
        new Airspace(Ranges.field(12, 3, List.of(), List.of(Ranges.rectangle(100, 90, 120, 200))));

    assertThat(airspace.route(new Vec2(50, 100), new Vec2(170, 100)).points())
        .containsExactly(
            new Vec2(50, 100), new Vec2(97, 87), new Vec2(123, 87), new Vec2(170, 100));
    assertThat(airspace.nearestLegal(new Vec2(105, 150))).isEqualTo(new Vec2(97, 150));
  }

  @Test
  void findsRoutesAsShortAsAPlainSearchThatKeepClearOfEveryFence() {
    for (int seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Scenario scenario = Ranges.fenced(random);
      Airspace airspace = new Airspace(scenario);
      List<Vec2> corners =
          Areas.of(scenario, 3, 8.5, 0.75).legal().boundaries().stream()
              .flatMap(List::stream)
              .toList();
      for (int i = 0; i < 25; i++) {
        Vec2 from = new Vec2(random.nextDouble(-200, 500), random.nextDouble(-350, 350));
        Polyline route =
            airspace.route(
                from, new Vec2(random.nextDouble(-200, 500), random.nextDouble(-350, 350)));
        Geometry line = JTS.createLineString(coordinates(route.points().stream()));

        assertThat(route.lengthM())
            .as("seed %d, route %d", seed, i)
            .isCloseTo(plainSearchM(airspace, corners, route.start(), route.end()), within(0.05));
        assertThat(polygon(scenario.airspace().keepIn()).buffer(-2.95).covers(line)).isTrue();
        assertThat(scenario.airspace().noFly())
            .allMatch(zone -> polygon(zone).distance(line) > 2.95);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 9, 21, 100})
  void givesEveryPadAShortWayOutThatClearsEveryOtherColumn(int count) {
    Site depot = Ranges.site("depot", Vec2.ZERO, 0, count);
    Airspace airspace = new Airspace(with(depot, new AirspaceSpec(5, 120, List.of(), List.of())));
    Vec2 extentM = PadLayout.halfExtentM(count, 5);

    assertThat(airspace.problems()).isEmpty();
    for (Pad pad : depot.pads()) {
      Vec2 gate = airspace.gate(pad);
      Polyline way = new Polyline(List.of(pad.position(), gate));
      Polyline onwards = airspace.route(gate, new Vec2(500, 3));
      assertThat(way.lengthM()).isCloseTo(8.5, within(0.26));
      assertThat(Math.abs(gate.x()) < extentM.x() && Math.abs(gate.y()) < extentM.y()).isTrue();
      assertThat(onwards.start()).isEqualTo(gate);
      assertThat(depot.pads())
          .allMatch(other -> other.equals(pad) || distanceM(way, other) > 7.44)
          .allMatch(other -> distanceM(onwards, other) > 8.45);
    }
  }

  @Test
  void takesTheWayOutThatAFenceLeavesOpen() {
    Site depot = Ranges.site("depot", Vec2.ZERO, 0, 1);
    Airspace airspace =
        new Airspace(
            with(depot, new AirspaceSpec(5, 120, Ranges.rectangle(-6, -6, 400, 6), List.of())));

    assertThat(airspace.gate(depot.pads().get(0)).distanceTo(new Vec2(8.5, 0))).isLessThan(0.01);
  }

  @Test
  void namesPadsThatCannotBeUsed() {
    assertThat(
            new Airspace(Ranges.field(12, 3, Ranges.rectangle(-50, -50, 200, 50), List.of()))
                .problems())
        .hasSize(2)
        .allMatch(problem -> problem.contains("of east is beyond a fence"));
    assertThat(
            new Airspace(
                    Ranges.field(
                        12,
                        3,
                        Ranges.rectangle(-50, -50, 400, 50),
                        List.of(Ranges.rectangle(100, -60, 110, 60))))
                .problems())
        .hasSize(2)
        .allMatch(problem -> problem.contains("of east has no way out"));
    assertThat(
            new Airspace(
                    with(
                        Ranges.site("depot", new Vec2(304, 3.75), 0, 1), Ranges.field().airspace()))
                .problems())
        .anyMatch(problem -> problem.contains("depot_1 of depot is 4.0 m from pad east_2"));
  }

  @Test
  void refusesFencesThatLeaveNoRoom() {
    assertThatThrownBy(
            () -> new Airspace(Ranges.field(12, 3, Ranges.rectangle(0, 0, 5, 5), List.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nowhere to fly");
  }

  @Test
  void treatsAnEnclosedCourtyardAsIllegal() {
    Airspace airspace =
        new Airspace(
            Ranges.field(
                12,
                3,
                List.of(),
                List.of(
                    Ranges.rectangle(0, 100, 100, 110), Ranges.rectangle(0, 190, 100, 200),
                    Ranges.rectangle(0, 100, 10, 200), Ranges.rectangle(90, 100, 100, 200))));

    assertThat(airspace.nearestLegal(new Vec2(30, 150))).isEqualTo(new Vec2(-3, 150));
  }

  @Test
  void stacksOneSetOfLayersForMixedAltitudesUnderTheCeiling() {
    Scenario field = Ranges.field();
    VehicleSpec low = field.vehicles().get(0);
    VehicleSpec high =
        new VehicleSpec(
            "uav_2",
            12,
            3,
            30,
            3,
            1.5,
            1200,
            1,
            1.3,
            120,
            40,
            6,
            false,
            low.home(),
            low.autopilot());
    Airspace airspace =
        new Airspace(
            Ranges.scenario(
                field.depot(),
                field.stations().get(0),
                List.of(high, low),
                new AirspaceSpec(5, 50, List.of(), List.of())));

    assertThat(airspace.layers()).isEqualTo(4);
    assertThat(airspace.lowestLayer(low)).isZero();
    assertThat(airspace.lowestLayer(high)).isEqualTo(2);
    assertThat(airspace.altitudeM(high, 2)).isEqualTo(35).isEqualTo(airspace.altitudeM(low, 2));
    assertThat(airspace.layerAt(33)).isEqualTo(2);
  }

  private static Scenario with(Site depot, AirspaceSpec airspace) {
    Scenario field = Ranges.field();
    return Ranges.scenario(depot, field.stations().get(0), field.vehicles(), airspace);
  }

  private static double distanceM(Polyline line, Pad pad) {
    return line.at(line.project(pad.position())).distanceTo(pad.position());
  }

  /** Dijkstra over every corner, with every sight line tested. */
  private static double plainSearchM(Airspace airspace, List<Vec2> corners, Vec2 from, Vec2 to) {
    Map<Vec2, Double> open = new LinkedHashMap<>();
    corners.forEach(corner -> open.put(corner, Double.POSITIVE_INFINITY));
    open.put(to, Double.POSITIVE_INFINITY);
    open.put(from, 0.0);
    while (true) {
      Vec2 next = Collections.min(open.entrySet(), Map.Entry.comparingByValue()).getKey();
      double reachedM = open.remove(next);
      if (next.equals(to)) {
        return reachedM;
      }
      open.replaceAll(
          (other, knownM) ->
              airspace.isClear(next, other)
                  ? Math.min(knownM, reachedM + next.distanceTo(other))
                  : knownM);
    }
  }

  private static Geometry polygon(List<Vec2> corners) {
    return JTS.createPolygon(
        coordinates(Stream.concat(corners.stream(), Stream.of(corners.get(0)))));
  }

  private static Coordinate[] coordinates(Stream<Vec2> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }
}
