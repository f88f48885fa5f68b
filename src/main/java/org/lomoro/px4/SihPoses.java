package org.lomoro.px4;

import io.dronefleet.mavlink.common.HilStateQuaternion;
import io.dronefleet.mavlink.common.Timesync;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.sitl.FleetClock;
import org.lomoro.px4.sitl.SampleTimer;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.PoseSource;

/** The true positions and the time of a fleet of PX4 instances on their built-in physics. */
public final class SihPoses implements PoseSource {

  private static final long POLL_MS = 5;
  private static final long START_LIMIT_S = 180;
  private static final long SILENCE_LIMIT_S = 60;

  private final List<String> vehicles;
  private final int firstSystemId;
  private final LocalFrame map;
  private final double zeroAltitudeM;
  private final double[] floorsZ;
  private final MavlinkPort port;
  private final FleetClock clock;
  private final List<Member> members = new ArrayList<>();
  private final Thread reader;
  private volatile Optional<String> failure = Optional.empty();

  private static final class Member {
    private final PositionLog log = new PositionLog();
    private final SampleTimer timer = new SampleTimer();
    private Optional<HilStateQuaternion> untimed = Optional.empty();
    private double ownS = Double.NEGATIVE_INFINITY;
    private long dueNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_LIMIT_S);
  }

  private SihPoses(Scenario scenario, SimulatedLinks links) {
    vehicles = scenario.vehicles().stream().map(VehicleSpec::id).toList();
    vehicles.forEach(vehicle -> members.add(new Member()));
    firstSystemId = links.autopilot(vehicles.get(0)).systemId();
    map = new LocalFrame(scenario.origin());
    zeroAltitudeM = zeroAltitudeM(scenario);
    floorsZ = scenario.vehicles().stream().mapToDouble(spec -> spec.home().z()).toArray();
    clock = new FleetClock(vehicles.size());
    // One port keeps the vehicles' messages in order, even while this process stalls.
    port = new MavlinkPort(links.port(vehicles.get(0), SimulatedLinks.Port.WORLD));
    reader = Daemons.start("sih-poses", this::read);
  }

  /** The altitude that the physics gives the map's z = 0. */
  static double zeroAltitudeM(Scenario scenario) {
    return scenario.landscape().originAboveSeaM().orElse(0);
  }

  public static SihPoses open(Scenario scenario, SimulatedLinks links) {
    return new SihPoses(scenario, links);
  }

  @Override
  public synchronized OptionalDouble timeS() {
    return clock.timeS();
  }

  @Override
  public Optional<Vec3> position(String vehicle, double timeS) {
    return members.get(vehicles.indexOf(vehicle)).log.at(timeS);
  }

  @Override
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public void close() {
    Daemons.stop(reader);
  }

  private void read() {
    try (port) {
      while (failure.isEmpty()) {
        port.receive().forEach(this::take);
        for (int i = 0; i < members.size(); i++) {
          if (System.nanoTime() - members.get(i).dueNanos > 0) {
            failure =
                Optional.of("the PX4 of " + vehicles.get(i) + " sends no true state: see its log");
          }
        }
        Thread.sleep(POLL_MS);
      }
    } catch (InterruptedException | UncheckedIOException e) {
      failure = Optional.of("the link to PX4's physics has closed");
    }
  }

  private synchronized void take(MavlinkPort.Message message) {
    int index = message.systemId() - firstSystemId;
    if (index < 0 || index >= members.size()) {
      return;
    }
    Member member = members.get(index);
    if (message.payload() instanceof HilStateQuaternion state) {
      member.untimed = Optional.of(state);
    } else if (message.payload() instanceof Timesync sync
        && member.untimed.isPresent()
        && sync.ts1() * 1e-9 > member.ownS) {
      HilStateQuaternion state = member.untimed.get();
      member.untimed = Optional.empty();
      member.ownS = sync.ts1() * 1e-9;
      member.dueNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(SILENCE_LIMIT_S);
      Vec2 place = map.toLocal(new GeoPoint(state.lat() * 1e-7, state.lon() * 1e-7));
      double heightM = Math.max(floorsZ[index], state.alt() * 1e-3 - zeroAltitudeM);
      Vec2 velocityMps = new Vec2(state.vy(), state.vx()).times(0.01);
      double sampledS = member.timer.timeS(member.ownS, place, velocityMps);
      member.log.add(clock.stamp(index, sampledS), place.atHeight(heightM));
    }
  }
}
