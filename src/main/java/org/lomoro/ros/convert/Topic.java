package org.lomoro.ros.convert;

import java.util.function.Consumer;
import org.lomoro.input.Internal;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.DiagnosticMsgs;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroCrew;
import org.lomoro.ros.msg.NavMsgs;
import org.lomoro.ros.msg.RosgraphMsgs;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.VisualizationMsgs;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.ros.rcl.Qos;
import org.lomoro.ros.rcl.Subscription;

/** A topic of the fleet: its name in the fleet's namespace, its type, and the QoS of both ends. */
@Internal
public record Topic<T extends Record>(String name, Class<T> type, Qos sent, Qos taken) {
  public static final Topic<Lomoro.Detection> DETECTIONS =
      sensed("detections", Lomoro.Detection.class, 2000);
  public static final Topic<Lomoro.Heartbeat> HEARTBEAT =
      sensed("heartbeat", Lomoro.Heartbeat.class, 1);
  public static final Topic<Lomoro.FleetStatus> FLEET_STATUS =
      latched("fleet_status", Lomoro.FleetStatus.class, 1);
  public static final Topic<Lomoro.FleetDetail> FLEET_DETAIL =
      sensed("fleet_detail", Lomoro.FleetDetail.class, 1);
  public static final Topic<Lomoro.PatrolStatus> PATROL_STATUS =
      latched("patrol_status", Lomoro.PatrolStatus.class, 1);
  public static final Topic<LomoroCrew.ResourceStatus> RESOURCE_STATUS =
      sensed("resource_status", LomoroCrew.ResourceStatus.class, 1);
  public static final Topic<Lomoro.TargetNotes> TARGET_NOTES =
      sensed("target_notes", Lomoro.TargetNotes.class, 1);
  public static final Topic<Lomoro.Event> EVENTS = latched("events", Lomoro.Event.class, 200);
  public static final Topic<Lomoro.Command> COMMANDS = reliable("commands", Lomoro.Command.class);
  public static final Topic<VisualizationMsgs.MarkerArray> MAP_MARKERS =
      latched("map_markers", VisualizationMsgs.MarkerArray.class, 1);
  public static final Topic<VisualizationMsgs.MarkerArray> MARKERS =
      latched("markers", VisualizationMsgs.MarkerArray.class, 1);
  public static final Topic<DiagnosticMsgs.DiagnosticArray> DIAGNOSTICS =
      sensed("/diagnostics", DiagnosticMsgs.DiagnosticArray.class, 1);
  public static final Topic<RosgraphMsgs.Clock> CLOCK =
      sensed("/clock", RosgraphMsgs.Clock.class, 1);
  public static final Topic<Lomoro.SimStep> SIM_STEP = sensed("sim/step", Lomoro.SimStep.class, 1);
  public static final Topic<Lomoro.SimAnswer> SIM_ANSWERS =
      sensed("sim/answers", Lomoro.SimAnswer.class, 500);
  public static final Topic<Lomoro.Command> SIM_COMMANDS =
      reliable("sim/commands", Lomoro.Command.class);
  public static final Topic<Lomoro.SimFault> SIM_FAULTS =
      reliable("sim/faults", Lomoro.SimFault.class);

  public static Topic<Lomoro.Plan> plan(String vehicle) {
    return latched(RosNames.of(vehicle) + "/plan", Lomoro.Plan.class, 1);
  }

  public static Topic<Lomoro.Telemetry> telemetry(String vehicle) {
    return sensed(RosNames.of(vehicle) + "/telemetry", Lomoro.Telemetry.class, 20);
  }

  public static Topic<NavMsgs.Odometry> odometry(String vehicle) {
    return sensed(RosNames.of(vehicle) + "/odom", NavMsgs.Odometry.class, 5);
  }

  public static Topic<SensorMsgs.BatteryState> battery(String vehicle) {
    return sensed(RosNames.of(vehicle) + "/battery", SensorMsgs.BatteryState.class, 1);
  }

  public Publisher<T> publisher(Node node) {
    return node.createPublisher(type, name, sent);
  }

  public Subscription<T> subscribe(Node node, Consumer<T> callback) {
    return node.createSubscription(type, name, taken, callback);
  }

  /** Sent reliably and taken at best effort, which suits a peer of either kind. */
  private static <T extends Record> Topic<T> sensed(String name, Class<T> type, int depth) {
    return new Topic<>(name, type, Qos.reliable(depth), Qos.bestEffort(depth));
  }

  private static <T extends Record> Topic<T> latched(String name, Class<T> type, int depth) {
    return new Topic<>(name, type, Qos.latched(depth), Qos.latched(depth));
  }

  /** Never latched: a restarted node must not obey an old command. */
  private static <T extends Record> Topic<T> reliable(String name, Class<T> type) {
    return new Topic<>(name, type, Qos.reliable(100), Qos.reliable(100));
  }
}
