package org.lomoro.ros.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.input.Internal;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Telemetry;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroOnboard.StopRelease;
import org.lomoro.ros.msg.LomoroOnboard.StopReleases;
import org.lomoro.ros.msg.LomoroOnboard.VehicleReport;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.ros.rcl.Qos;
import org.lomoro.ros.rcl.Subscription;
import org.lomoro.scenario.Scenario;

/**
 * Both ends of the reports and heartbeats between executors and the coordinator. Holds, releases
 * and memory travel in messages that wrap the plain ones, so that each arrives whole or not at all.
 */
@Internal
public final class VehicleTraffic {
  public static final Topic<StopReleases> RELEASES =
      new Topic<>("releases", StopReleases.class, Qos.reliable(1), Qos.bestEffort(1));

  private VehicleTraffic() {}

  public static Topic<VehicleReport> report(String vehicle) {
    Topic<Lomoro.Telemetry> plain = Topic.telemetry(vehicle);
    return new Topic<>(
        RosNames.of(vehicle) + "/report", VehicleReport.class, plain.sent(), plain.taken());
  }

  /** What a vehicle's recorder has in use, in the scenario's unit. It stays on board. */
  public static Topic<StdMsgs.Float64> memoryUsed(String vehicle) {
    String name = RosNames.of(vehicle) + "/memory_used";
    return new Topic<>(name, StdMsgs.Float64.class, Qos.reliable(1), Qos.bestEffort(1));
  }

  /** Whether this scenario's vehicles have more to report than the plain message holds. */
  public static boolean needsReports(Scenario scenario) {
    return scenario.hasSwaps() || scenario.hasMemory();
  }

  /** Listens to one vehicle, on the one topic that says all that this scenario needs. */
  public static Subscription<?> subscribeToReports(
      Node node, Scenario scenario, String vehicle, MissionTime time, Consumer<Telemetry> reader) {
    return needsReports(scenario)
        ? report(vehicle).subscribe(node, message -> reader.accept(read(message, time)))
        : Topic.telemetry(vehicle)
            .subscribe(node, message -> reader.accept(new ReportMessages(time).read(message)));
  }

  /** Opens the coordinator's topics, and returns what sends a heartbeat with its releases. */
  public static Consumer<Heartbeat> heartbeats(Node node, Scenario scenario, MissionTime time) {
    Publisher<Lomoro.Heartbeat> plain = Topic.HEARTBEAT.publisher(node);
    Optional<Publisher<StopReleases>> releases =
        Optional.of(RELEASES).filter(any -> scenario.hasSwaps()).map(one -> one.publisher(node));
    return beat -> {
      plain.publish(new ReportMessages(time).write(beat));
      if (!beat.releases().isEmpty()) {
        releases.ifPresent(publisher -> publisher.publish(write(beat, time)));
      }
    };
  }

  public static VehicleReport write(Telemetry report, MissionTime time) {
    return new VehicleReport(
        new ReportMessages(time).write(report), report.heldStop(), report.memoryUsed());
  }

  public static Telemetry read(VehicleReport report, MissionTime time) {
    return new ReportMessages(time)
        .read(report.telemetry())
        .with(report.heldStop(), report.memoryUsed());
  }

  public static StopReleases write(Heartbeat beat, MissionTime time) {
    return new StopReleases(
        new ReportMessages(time).write(beat),
        beat.releases().entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(release -> new StopRelease(release.getKey(), release.getValue()))
            .toList());
  }

  public static Heartbeat read(StopReleases message, MissionTime time) {
    Heartbeat beat = new ReportMessages(time).read(message.heartbeat());
    Map<String, Long> releases = new HashMap<>();
    message.releases().forEach(release -> releases.put(release.vehicle(), release.heldStop()));
    return new Heartbeat(beat.epoch(), beat.timeS(), releases);
  }
}
