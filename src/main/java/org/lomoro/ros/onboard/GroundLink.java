package org.lomoro.ros.onboard;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.executor.Executor;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.PlanMessages;
import org.lomoro.ros.convert.ReportMessages;
import org.lomoro.ros.convert.StationFixes;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.convert.VehicleTraffic;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroOnboard;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.node.MissionClock;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.ros.rcl.Subscription;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Radio;

/**
 * An executor's traffic with the coordinator and with moving stations. In simulation it passes
 * through the scenario's radio, with its losses, delays and cuts.
 */
final class GroundLink {
  private final String vehicle;
  private final MissionTime time;
  private final Publisher<Lomoro.Telemetry> telemetry;
  private final Optional<Publisher<LomoroOnboard.VehicleReport>> reports;
  private final Subscription<Lomoro.Plan> plans;
  private final Subscription<Lomoro.Heartbeat> heartbeats;
  private final Optional<Radio<Consumer<Executor>>> uplink;
  private final Optional<Radio<Telemetry>> downlink;
  private final MissionClock clock;
  private final Map<String, StationReport> stations = new LinkedHashMap<>();
  private Optional<Plan> plan = Optional.empty();
  private Optional<Heartbeat> heartbeat = Optional.empty();
  private Optional<Heartbeat> release = Optional.empty();
  private double heardS = Double.NEGATIVE_INFINITY;
  private double skewS;

  GroundLink(
      Node node,
      Scenario scenario,
      String vehicle,
      MissionClock clock,
      Optional<SimulatedVehicle> simulated) {
    this.vehicle = vehicle;
    this.clock = clock;
    time = clock.time();
    uplink = simulated.map(world -> new Radio<>(scenario, "up", id -> world.isLinked()));
    downlink = simulated.map(world -> new Radio<>(scenario, "down", id -> world.isLinked()));
    telemetry = Topic.telemetry(vehicle).publisher(node);
    plans =
        Topic.plan(vehicle).subscribe(node, message -> keep(new PlanMessages(time).read(message)));
    heartbeats =
        Topic.HEARTBEAT.subscribe(
            node, message -> heartbeat = Optional.of(new ReportMessages(time).read(message)));
    reports =
        Optional.of(VehicleTraffic.report(vehicle))
            .filter(any -> VehicleTraffic.needsReports(scenario))
            .map(topic -> topic.publisher(node));
    if (scenario.hasSwaps()) {
      VehicleTraffic.RELEASES.subscribe(
          node, message -> release = Optional.of(VehicleTraffic.read(message, time)));
    }
    StationFixes.subscribe(node, scenario, time, fix -> stations.put(fix.station(), fix));
  }

  /** Whether the middleware has found the coordinator in both directions. */
  boolean isMatched() {
    return plans.hasPublishers()
        && heartbeats.hasPublishers()
        && reports.map(Publisher::hasSubscribers).orElseGet(telemetry::hasSubscribers);
  }

  double silentS() {
    return clock.nowS() - heardS;
  }

  /** How far this node's clock was ahead of the last heartbeat's stamp, its delay included. */
  double skewS() {
    return skewS;
  }

  /** Gives the executor what has arrived. */
  void deliver(Executor executor) {
    double nowS = clock.nowS();
    heartbeat.ifPresent(beat -> carry(executor, to -> hear(to, beat)));
    plan.ifPresent(sent -> carry(executor, to -> to.onPlan(sent, clock.nowS())));
    release.ifPresent(beat -> carry(executor, to -> hear(to, beat)));
    stations.values().forEach(fix -> carry(executor, to -> to.onStation(fix, clock.nowS())));
    stations.clear();
    release = Optional.empty();
    heartbeat = Optional.empty();
    plan = Optional.empty();
    uplink.ifPresent(radio -> radio.deliver(nowS, (id, message) -> message.accept(executor)));
  }

  /** Sends the report, if there is one, and any that the radio has held back until now. */
  void send(Optional<Telemetry> report) {
    if (downlink.isEmpty()) {
      report.ifPresent(this::publish);
      return;
    }
    report.ifPresent(sent -> downlink.get().send(vehicle, sent, clock.nowS()));
    downlink.get().deliver(clock.nowS(), (id, arrived) -> publish(arrived));
  }

  private void keep(Plan next) {
    if (!next.vehicle().equals(vehicle)) {
      throw new MalformedMessageException("it is for another vehicle");
    }
    plan = Optional.of(next);
  }

  private void carry(Executor executor, Consumer<Executor> message) {
    uplink.ifPresentOrElse(
        radio -> radio.send(vehicle, message, clock.nowS()), () -> message.accept(executor));
  }

  private void hear(Executor executor, Heartbeat beat) {
    heardS = clock.nowS();
    skewS = heardS - beat.timeS();
    executor.onHeartbeat(beat, heardS);
  }

  private void publish(Telemetry report) {
    telemetry.publish(new ReportMessages(time).write(report));
    reports.ifPresent(publisher -> publisher.publish(VehicleTraffic.write(report, time)));
  }
}
