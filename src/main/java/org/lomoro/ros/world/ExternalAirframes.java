package org.lomoro.ros.world;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.Footing;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Battery;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.Turnarounds;
import org.lomoro.sim.World;

/**
 * Vehicles that simulated autopilots fly. Their clock and positions come from outside, and their
 * batteries from the scenario's energy model.
 */
final class ExternalAirframes implements Airframes {
  private static final double POLL_S = 0.005;

  private final PoseSource source;
  private final Footing footing;
  private final BiConsumer<String, Vec2> carrier;
  private final Map<String, Airframe> airframes = new LinkedHashMap<>();
  private double startS;

  private static final class Airframe {
    private final VehicleSpec spec;
    private final Battery battery;
    private Vec3 position;
    private Vec3 velocityMps = Vec3.ZERO;
    private boolean aloft;
    private boolean flying;
    private Replenishment charger = Replenishment.NONE;
    private boolean swapping;
    private Vec2 carriedTo;
    private double servedS;
    private String failure = "";

    Airframe(VehicleSpec spec) {
      this.spec = spec;
      battery = new Battery(spec);
      position = spec.home().point();
      carriedTo = position.xy();
    }

    boolean isCharging() {
      return !flying
          && failure.isEmpty()
          && (swapping || charger.isAvailable() && !battery.isFull());
    }

    Turnarounds.Contact contact() {
      if (aloft || !failure.isEmpty()) {
        return Turnarounds.Contact.NONE;
      }
      return flying ? Turnarounds.Contact.ARMED : Turnarounds.Contact.DISARMED;
    }
  }

  /** The carrier moves a vehicle in the simulator to where a moving station has taken it. */
  ExternalAirframes(Scenario scenario, PoseSource source, BiConsumer<String, Vec2> carrier) {
    this.carrier = carrier;
    this.source = source;
    footing = new Footing(scenario);
    scenario.vehicles().forEach(spec -> airframes.put(spec.id(), new Airframe(spec)));
  }

  @Override
  public double longestStepS() {
    return 0.05;
  }

  @Override
  public boolean isStepped() {
    return false;
  }

  @Override
  public Optional<String> waitingFor() {
    OptionalDouble timeS = sourceTimeS();
    if (timeS.isEmpty()) {
      return Optional.of("its clock is not running");
    }
    return airframes.keySet().stream()
        .filter(id -> source.position(id, timeS.getAsDouble()).isEmpty())
        .findFirst()
        .map(id -> id + " has not appeared");
  }

  @Override
  public void begin() {
    startS = sourceTimeS().orElseThrow();
    airframes.forEach(
        (id, airframe) ->
            airframe.position = source.position(id, startS).orElse(airframe.position));
    source.missionRuns(startS);
  }

  @Override
  public double secondsUntil(double timeS) {
    return sourceTimeS().orElse(startS) >= startS + timeS ? 0 : POLL_S;
  }

  /** Executors give their orders to the autopilots. */
  @Override
  public void obey(Lomoro.SimAnswer answer) {}

  @Override
  public void advance(
      double timeS, double stepS, World world, Function<String, Optional<VehicleState>> claimed) {
    source.missionRuns(startS);
    source.setWind(world.windMps());
    airframes.forEach(
        (id, airframe) -> {
          Vec3 next =
              source.position(id, startS + timeS).filter(Vec3::isFinite).orElse(airframe.position);
          airframe.velocityMps = next.minus(airframe.position).times(1 / stepS);
          airframe.position = next;
          Optional<VehicleState> state = claimed.apply(id);
          airframe.aloft = footing.isAloft(next);
          airframe.flying = state.filter(VehicleState::airborne).isPresent() || airframe.aloft;
          if (airframe.failure.isEmpty()) {
            spend(airframe, stepS, world, state.equals(Optional.of(VehicleState.WAIT)));
          }
        });
  }

  @Override
  public Turnarounds.Care serve(String vehicle, Turnarounds turnarounds, boolean held) {
    Airframe airframe = airframes.get(vehicle);
    Vec2 place = airframe.position.xy();
    Turnarounds.Care care =
        turnarounds.serve(vehicle, airframe.battery, place, airframe.contact(), held);
    airframe.charger = care.charger();
    airframe.swapping = care.swap() == VehicleState.CHARGE;
    if (!care.place().equals(place) && !care.place().equals(airframe.carriedTo)) {
      airframe.carriedTo = care.place();
      carrier.accept(vehicle, care.place());
    }
    airframe.position = care.place().atHeight(airframe.position.z());
    return care;
  }

  @Override
  public VehicleStatus truth(String vehicle) {
    Airframe airframe = airframes.get(vehicle);
    Phase working = airframe.flying ? Phase.FLYING : Phase.GROUNDED;
    return new VehicleStatus(
        airframe.failure.isEmpty() ? working : Phase.FAILED,
        airframe.position,
        airframe.velocityMps,
        airframe.battery.level(),
        airframe.isCharging(),
        airframe.failure);
  }

  @Override
  public Optional<Vec2> targetPosition(String target, double timeS) {
    return source.targetPosition(target, startS + timeS);
  }

  @Override
  public void crash(String vehicle) {
    fail(airframes.get(vehicle), "crashed");
  }

  @Override
  public Optional<PoseSource> source() {
    return Optional.of(source);
  }

  private void spend(Airframe airframe, double stepS, World world, boolean waiting) {
    Battery battery = airframe.battery;
    if (airframe.isCharging()) {
      battery.replenish(airframe.charger, airframe.servedS, stepS);
    }
    airframe.servedS = airframe.isCharging() ? airframe.servedS + stepS : 0;
    if (airframe.flying && !(waiting && airframe.spec.freeWaiting())) {
      battery.setDrainFactor(world.drainFactor(airframe.spec.id()));
      battery.drain(
          stepS, airframe.aloft ? airframe.velocityMps.xy().distanceTo(world.windMps()) : 0);
      battery.climb(airframe.velocityMps.z() * stepS);
      if (battery.isEmpty()) {
        fail(airframe, "the battery is empty");
      }
    }
  }

  private void fail(Airframe airframe, String why) {
    airframe.failure = why;
    source.crash(airframe.spec.id());
  }

  private OptionalDouble sourceTimeS() {
    Optional<String> failure = source.failure();
    if (failure.isPresent()) {
      throw new InputException("The simulator has failed: " + failure.get());
    }
    return source.timeS();
  }
}
