package org.lomoro.ros.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Command;
import org.lomoro.mission.VehicleState;
import org.lomoro.px4.Meadow;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.World;

/** What stations do for a vehicle that an autopilot outside the world node flies. */
class StationVisitsTest {
  private static final String ID = "uav_1";
  private static final double STEP_S = 0.05;

  private final Outages outages = new Outages();
  private final List<Command> commands = new ArrayList<>();
  private World world;
  private ExternalAirframes airframes;
  private StationVisits visits;
  private Vec3 place;
  private int steps;

  @Test
  void aVehicleRidesItsStationAndItsSimulatorIsToldWhereTo() {
    Site station = hoverOverTheStation(Meadow.driving());
    place = place.xy().atHeight(0);

    runTo(100, VehicleState.CHARGE);

    Vec2 deck = station.padAt(station.pads().get(0), 100).position();
    assertThat(deck.distanceTo(station.pads().get(0).position())).isGreaterThan(29);
    assertThat(place.xy().distanceTo(deck)).isLessThan(1e-6);
    assertThat(airframes.truth(ID).position().xy().distanceTo(deck)).isLessThan(1e-6);
    assertThat(airframes.truth(ID).battery()).isEqualTo(200);
  }

  @Test
  void aSwapSwitchesTheExecutorOffAndOnAndEndsWithARelease() {
    hoverOverTheStation(Meadow.swapping());
    place = place.xy().atHeight(0);

    runTo(39, VehicleState.QUEUE);
    assertThat(visits.trueState(ID, VehicleState.QUEUE)).isEqualTo(VehicleState.CHARGE);
    assertThat(outages.isDown(ID, 39)).isTrue();
    assertThat(outages.restarts(ID)).isZero();
    assertThat(airframes.truth(ID).battery()).isLessThan(196);
    assertThat(commands).isEmpty();

    runTo(41, VehicleState.QUEUE);
    assertThat(outages.isDown(ID, 41)).isFalse();
    assertThat(outages.restarts(ID)).isEqualTo(1);
    assertThat(airframes.truth(ID).battery()).isEqualTo(200);
    assertThat(commands).contains(new Command.Release(ID));
  }

  private Site hoverOverTheStation(Scenario scenario) {
    Site station = scenario.stations().get(0);
    place = station.pads().get(0).position().atHeight(6);
    world = new World(scenario);
    airframes = new ExternalAirframes(scenario, new Poses(), (id, to) -> place = to.atHeight(0));
    visits = new StationVisits(scenario, airframes, outages);
    airframes.begin();
    runTo(10, VehicleState.WAIT);
    return station;
  }

  private void runTo(double endS, VehicleState said) {
    while (steps < Math.round(endS / STEP_S)) {
      double timeS = ++steps * STEP_S;
      Optional<VehicleState> claim = Optional.of(said).filter(any -> !outages.isDown(ID, timeS));
      visits.serve(world.turnarounds(), id -> claim);
      airframes.advance(timeS, STEP_S, world, id -> claim);
      commands.addAll(world.advanceTo(timeS).commands());
      visits.serve(world.turnarounds(), id -> claim);
    }
  }

  private final class Poses implements PoseSource {
    @Override
    public OptionalDouble timeS() {
      return OptionalDouble.of(0);
    }

    @Override
    public Optional<Vec3> position(String vehicle, double timeS) {
      return Optional.of(place);
    }

    @Override
    public Optional<String> failure() {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }
}
