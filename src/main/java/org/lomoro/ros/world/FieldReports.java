package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.LocalFrame;
import org.lomoro.mission.StationReport;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.StationFixes;
import org.lomoro.ros.convert.VehicleTraffic;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;

/** Publishes what stations' receivers and vehicles' recorders would publish in the field. */
final class FieldReports {
  private final StationFixes fixes;
  private final Map<String, Publisher<SensorMsgs.NavSatFix>> receivers = new HashMap<>();
  private final Map<String, Publisher<StdMsgs.Float64>> recorders = new HashMap<>();

  FieldReports(Node node, Scenario scenario, MissionTime time) {
    fixes = new StationFixes(time, new LocalFrame(scenario.origin()));
    scenario
        .movingStations()
        .forEach(site -> receivers.put(site.id(), StationFixes.topic(site.id()).publisher(node)));
    scenario.vehicles().stream()
        .filter(spec -> spec.memory().isLimited())
        .forEach(
            spec -> recorders.put(spec.id(), VehicleTraffic.memoryUsed(spec.id()).publisher(node)));
  }

  void publish(List<StationReport> stations, ToDoubleFunction<String> memoryUsed) {
    stations.forEach(report -> receivers.get(report.station()).publish(fixes.write(report)));
    recorders.forEach(
        (id, recorder) -> recorder.publish(new StdMsgs.Float64(memoryUsed.applyAsDouble(id))));
  }
}
