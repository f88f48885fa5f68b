package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.MavSeverity;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.ParamSet;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import io.dronefleet.mavlink.common.Statustext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.px4.EstimatorOrigin;
import org.lomoro.px4.MavlinkPort;
import org.lomoro.px4.Ned;
import org.lomoro.px4.NedFrame;
import org.lomoro.px4.SimulatedLinks;
import org.lomoro.px4.SimulatedLinks.Port;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * A stand-in for PX4, not PX4: enough of its MAVLink and its rules for {@code mavsdk_server} to fly
 * the simulator's quadrotor. Its public methods play the pilot, the technician and bad luck.
 */
public final class StandIn {
  /** Of a site with no terrain. */
  private static final double GROUND_ALTITUDE_M = 400;

  private static final int POSITION_AND_VELOCITY = 0x9C0;
  private static final int TEXT_CHUNK = 50;
  private static final int STEPS_PER_MOTION = 2;
  private static final int STEPS_PER_STATE = 10;
  private static final int STEPS_PER_HEARTBEAT = 50;
  private static final double SITL_DRAIN_S = 60;
  private static final int SITL_LEAST_PERCENT = 50;

  /** How long after power-on its receiver has a fix. */
  private static final double FIRST_FIX_S = 5;

  static final double STEP_S = 0.02;

  private final int systemId;
  private final int serverPort;
  private final MavlinkPort port;
  private final ParameterTable parameters;
  private final Geofence fence;
  private final Commander commander;
  private final CommandHandler orders;
  private final StandInPayload gimbal;
  private final Deque<Object> heldBeats = new ArrayDeque<>();

  /** The altitude above sea level that it reckons the map's z = 0 to have. */
  private double zeroM;

  private SelfReports reports;
  private long steps;
  private int textId;
  private boolean linked = true;
  private boolean powered = true;
  private long firstFixStep;
  private boolean beatsOnSetpoint;
  private int lateBeats;
  private OptionalInt batteryPercent = OptionalInt.empty();
  private long setpointNanos;
  private double headingDeg = Double.NaN;

  StandIn(Scenario scenario, VehicleSpec spec, SimulatedLinks links) {
    LocalFrame map = new LocalFrame(scenario.origin());
    systemId = links.autopilot(spec.id()).systemId();
    serverPort = links.port(spec.id(), Port.SERVER);
    parameters = new ParameterTable(systemId);
    fence = new Geofence(map);
    commander = new Commander(spec, scenario.landscape(), parameters, fence, this::warn);
    orders = new CommandHandler(commander);
    gimbal = new StandInPayload(spec, systemId);
    zeroM = scenario.landscape().originAboveSeaM().orElse(GROUND_ALTITUDE_M);
    // Each starts its estimator somewhere else, as if it had been carried to its pad.
    int rank = 1 + scenario.vehicles().indexOf(spec);
    reports =
        reportsFrom(
            map, spec.home().position().plus(new Vec2(37, -23).times(rank)).atHeight(3.0 * rank));
    port = new MavlinkPort(links.port(spec.id(), Port.AUTOPILOT));
  }

  public synchronized Vec3 position() {
    return commander.airframe().position();
  }

  public synchronized Mode mode() {
    return commander.mode();
  }

  public synchronized boolean isArmed() {
    return commander.isArmed();
  }

  /** The {@link System#nanoTime} at which the last setpoint came. */
  public synchronized long setpointNanos() {
    return setpointNanos;
  }

  /** The last setpoint's heading, clockwise from north. */
  public synchronized double headingDeg() {
    return headingDeg;
  }

  /** Where its gimbal truly points the camera, as north, east and down. */
  @Internal
  public synchronized Vec3 boresight() {
    return gimbal.boresight();
  }

  /** Every order that has come over MAVLink to arm, disarm or change mode. */
  public synchronized List<String> orders() {
    return orders.log();
  }

  public synchronized boolean fenceAllows(Vec2 place) {
    return fence.allows(place);
  }

  /** How many fences it has acknowledged. */
  public synchronized int fenceUploads() {
    return fence.uploads();
  }

  /** Holds no more corners than this, as a small board does. */
  public synchronized void setFenceCapacity(int items) {
    fence.setCapacity(items);
  }

  /** Removes the fence, as a ground station can. */
  public synchronized void clearFence() {
    fence.clear();
  }

  /** Drops its fence as invalid, with only a status text. */
  public synchronized void dropFence() {
    fence.drop(this::warn);
  }

  /** Sets Home, as a ground station can. */
  public synchronized void setHome(Vec2 place) {
    commander.setHome(place);
  }

  /** Reports this release of PX4, and takes on its parameters and its faults. */
  public synchronized void poseAsRelease(int major, int minor, int patch) {
    Release release = new Release(major, minor, patch);
    parameters.fit(release);
    orders.fit(release);
  }

  /** Acknowledges these of its {@link #orders}, and does not carry them out. */
  public synchronized void ignoreOrders(String... names) {
    orders.ignore(Set.of(names));
  }

  /** Finds its battery too low for the way home. */
  public synchronized void runLowOnFlightTime() {
    commander.runLowOnFlightTime();
  }

  public synchronized double parameter(String name) {
    return parameters.get(name);
  }

  public synchronized void setParameter(String name, double value) {
    parameters.set(name, value);
  }

  /** Drops the one parameter that marks it as a simulator. */
  public synchronized void poseAsReal() {
    parameters.remove("SIM_BAT_DRAIN");
  }

  /** Flips the mode switch, as a pilot would. */
  public synchronized void select(Mode mode) {
    commander.select(mode);
  }

  /** Arms, as a pilot would. */
  public synchronized void arm() {
    commander.arm();
  }

  /** Fails a pre-flight check; with no text, mends it. */
  public synchronized void setFault(String text) {
    commander.setFault(text);
    if (!text.isEmpty()) {
      warn("Preflight Fail: " + text);
    }
  }

  /** Denies arming, although it reports itself ready; with no cause, allows it again. */
  public synchronized void refuseArming(Optional<String> cause) {
    orders.refuseArming(cause);
  }

  public synchronized void refuseOffboard(int times) {
    orders.refuseOffboard(times);
  }

  /** Answers each setpoint with a heartbeat, which makes the server forget the setpoint. */
  public synchronized void beatOnEverySetpoint(boolean beats) {
    beatsOnSetpoint = beats;
  }

  /** Lets each heartbeat wait for so many later ones, as a congested radio does. */
  public synchronized void delayHeartbeats(int beats) {
    lateBeats = beats;
  }

  /** Reports this charge from now on; -1 is MAVLink's "unknown". */
  public synchronized void setBatteryPercent(int percent) {
    batteryPercent = OptionalInt.of(percent);
  }

  /** Cuts or restores its link, both ways. */
  public synchronized void setLinked(boolean isLinked) {
    linked = isLinked;
  }

  /** Starts its local frame anew at a place on the map. */
  public synchronized void moveOrigin(Vec3 place) {
    reports = reportsFrom(reports.frame().map(), place);
  }

  /** Adds an error to every altitude that it reports, as a barometer or a receiver would. */
  @Internal
  public synchronized void shiftAltitude(double byM) {
    zeroM += byM;
    reports =
        new SelfReports(
            commander, new NedFrame(reports.frame().map(), reports.frame().origin(), zeroM));
  }

  /** Moves it with a station that it stands on. In the air it stays where it is. */
  public synchronized void carryTo(Vec2 place) {
    commander.airframe().carryTo(place);
  }

  /** Loses its power, as when its pack is pulled. In the air, it falls. */
  public synchronized void powerOff() {
    powered = false;
    heldBeats.clear();
    commander.cutPower();
  }

  /**
   * Boots with a pack of this charge. For some seconds it has no position, and then its local frame
   * starts at a new place on the map.
   */
  public synchronized void powerOn(int percent, Vec3 origin) {
    powered = true;
    firstFixStep = steps + Math.round(FIRST_FIX_S / STEP_S);
    setBatteryPercent(percent);
    moveOrigin(origin);
    commander.setFault("no global position");
  }

  public synchronized void crash() {
    commander.airframe().crash();
  }

  /** Whether it flies on setpoints, and has had none for this long. */
  synchronized boolean awaitsSetpoint(double ageS) {
    return commander.isArmed()
        && commander.mode() == Mode.OFFBOARD
        && commander.setpointAgeS() > ageS;
  }

  synchronized boolean awaitsFenceItem() {
    return fence.isReceiving();
  }

  synchronized void listen() {
    for (MavlinkPort.Message message : port.receive()) {
      if (linked && powered) {
        answer(message);
      }
    }
  }

  synchronized void step(Vec2 windMps) {
    commander.advance(STEP_S, windMps);
    steps++;
    gimbal.step(headingDeg).forEach(this::send);
    if (steps == firstFixStep) {
      commander.setFault("");
    }
    if (steps % STEPS_PER_MOTION == 0) {
      send(reports.localPosition());
    }
    if (steps % STEPS_PER_STATE == 0) {
      send(reports.globalPosition());
      send(reports.landedState());
    }
    if (steps % STEPS_PER_HEARTBEAT == 0) {
      send(reports.home());
      send(reports.systemStatus(percent()));
      send(reports.battery(percent()));
      heldBeats.add(reports.heartbeat());
      while (heldBeats.size() > lateBeats) {
        send(heldBeats.remove());
      }
    }
  }

  synchronized void close() {
    port.close();
  }

  /** Like SITL's, its battery runs down to half, and refills on disarming. */
  private int percent() {
    double drained = commander.isArmed() ? 100 * commander.armedForS() / SITL_DRAIN_S : 0;
    return batteryPercent.orElse((int) Math.max(SITL_LEAST_PERCENT, 100 - drained));
  }

  private void answer(MavlinkPort.Message message) {
    Object payload = message.payload();
    if (gimbal.takes(payload)) {
      gimbal.answer(message).forEach(this::send);
    } else if (payload instanceof SetPositionTargetLocalNed target
        && target.targetSystem() == systemId) {
      follow(target);
    } else if (payload instanceof CommandLong command && command.targetSystem() == systemId) {
      orders.obey(command, message, reports).forEach(this::send);
    } else if (payload instanceof ParamRequestRead read && read.targetSystem() == systemId) {
      parameters.message(read.paramId()).ifPresent(this::send);
    } else if (payload instanceof ParamSet set && set.targetSystem() == systemId) {
      parameters.set(set);
      parameters.message(set.paramId()).ifPresent(this::send);
    } else if (payload instanceof MissionCount count && count.targetSystem() == systemId) {
      send(fence.begin(count, message));
    } else if (payload instanceof MissionItemInt item && item.targetSystem() == systemId) {
      send(fence.add(item, message));
    }
  }

  private void follow(SetPositionTargetLocalNed target) {
    if (target.coordinateFrame().entry() != MavFrame.MAV_FRAME_LOCAL_NED
        || target.typeMask().value() != POSITION_AND_VELOCITY) {
      warn("The stand-in takes only local position with velocity");
      return;
    }
    NedFrame frame = reports.frame();
    Vec3 position = frame.position(new Ned(target.x(), target.y(), target.z()));
    Vec3 velocityMps =
        frame.velocity(new Ned(target.vx(), target.vy(), target.vz()), position.xy());
    commander.offer(new Setpoint(position, velocityMps, 0));
    setpointNanos = System.nanoTime();
    headingDeg = Math.toDegrees(target.yaw());
    if (beatsOnSetpoint) {
      send(reports.heartbeat());
    }
  }

  /** A long text goes in chunks that share an id; a short or empty one ends it. */
  private void warn(String text) {
    textId = textId % Short.MAX_VALUE + 1;
    int id = text.length() < TEXT_CHUNK ? 0 : textId;
    for (int start = 0; start <= text.length(); start += TEXT_CHUNK) {
      send(
          Statustext.builder()
              .severity(MavSeverity.MAV_SEVERITY_CRITICAL)
              .text(text.substring(start, Math.min(text.length(), start + TEXT_CHUNK)))
              .id(id)
              .chunkSeq(start / TEXT_CHUNK)
              .build());
    }
  }

  private void send(Object payload) {
    if (linked && powered && (steps >= firstFixStep || !SelfReports.tellsItsPlace(payload))) {
      port.send(serverPort, systemId, payload);
    }
  }

  private SelfReports reportsFrom(LocalFrame map, Vec3 place) {
    EstimatorOrigin origin = new EstimatorOrigin(map.toGeo(place.xy()), zeroM + place.z());
    return new SelfReports(commander, new NedFrame(map, origin, zeroM));
  }
}
