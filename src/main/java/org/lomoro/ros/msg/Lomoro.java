package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.StdMsgs.Header;

/** LOMORO's own interfaces. The files in {@code msg} and {@code srv} say what each field means. */
@RosPackage("lomoro")
public final class Lomoro {
  private Lomoro() {}

  public record Waypoint(double timeS, double x, double y) {}

  public record Action(
      byte kind,
      double startS,
      double endS,
      Point to,
      String pad,
      double level,
      String target,
      byte purpose,
      List<Waypoint> track,
      List<Waypoint> path) {
    public static final byte TRAVEL = 0;
    public static final byte MONITOR = 1;
    public static final byte CHARGE = 2;
  }

  public record PlanId(long epoch, long sequence) {}

  public record Plan(
      Header header, String vehicle, PlanId id, int layer, double resumedS, List<Action> actions) {}

  public record Look(String target, double startS, double endS) {}

  public record Telemetry(
      Header header,
      String vehicle,
      Point position,
      Vector3 velocity,
      double battery,
      byte state,
      Look look,
      PlanId plan,
      int action,
      String pad,
      String landingPad,
      int layer,
      byte health,
      String reason) {}

  public record Detection(Header header, String target, String vehicle, Point position) {}

  public record Heartbeat(Header header, long epoch) {}

  public record Figure(String name, double value) {}

  public record Event(
      Header header,
      String kind,
      boolean alert,
      String subject,
      String message,
      List<Figure> figures) {}

  public record DropCount(String cause, long count) {}

  public record VehicleView(
      Telemetry telemetry,
      double capacity,
      double reserve,
      Plan plan,
      boolean linked,
      double silentS,
      boolean recalled,
      boolean inService,
      double drainFactor,
      String activity) {}

  public record TargetView(
      String id,
      Point position,
      double errorM,
      boolean lost,
      double revisitS,
      double revisitDueS,
      double crossingS,
      String vehicle) {}

  public record PadView(
      String id, String site, String vehicle, boolean occupied, boolean inService) {}

  public record FleetStatus(
      Header header,
      long epoch,
      boolean started,
      List<VehicleView> vehicles,
      List<TargetView> targets,
      List<PadView> pads,
      List<String> closedStations,
      List<Event> alerts,
      List<DropCount> dropped,
      long replans) {}

  public record VehicleDetail(
      String vehicle,
      boolean heard,
      byte approach,
      double takeoffS,
      String approachWords,
      byte sight,
      boolean recalledByName) {}

  public record FleetDetail(Header header, double clockS, List<VehicleDetail> vehicles) {}

  public record PatrolTarget(
      String id,
      double priority,
      double risk,
      double lateChance,
      boolean givenUp,
      String watcher,
      List<Integer> roads,
      List<Float> fromM,
      List<Float> toM,
      List<Float> chances) {}

  public record RoadShade(float opacity, List<Float> segments) {}

  public record PatrolStatus(Header header, List<PatrolTarget> targets, List<RoadShade> shades) {}

  @Internal
  public record TargetNote(
      String id,
      boolean offRoad,
      boolean hasFix,
      double fixS,
      Point fix,
      String mayBe,
      double swapChance) {}

  @Internal
  public record TargetNotes(Header header, List<TargetNote> targets) {}

  public record TargetEntry(
      double timeS,
      Point position,
      Vector3 direction,
      double movesAtS,
      double minSpeedMps,
      double maxSpeedMps,
      double stopForS,
      double revisitS) {}

  public record Command(byte kind, String subject, boolean inService, TargetEntry entry) {
    public static final byte START = 1;
    public static final byte RECALL = 2;
    public static final byte RESUME = 3;
    public static final byte ADD_TARGET = 4;
    public static final byte REMOVE_TARGET = 5;
    public static final byte SET_VEHICLE_SERVICE = 6;
    public static final byte SET_STATION_SERVICE = 7;
    public static final byte RELEASE = 8;
  }

  public record SendCommandRequest(Command command) {}

  public record SendCommandResponse(boolean accepted, String message) {}

  public record SendOrderRequest(String id, double givenS, Command command) {}

  public record SendOrderResponse(byte outcome, String message) {
    public static final byte UNKNOWN = 0;
    public static final byte DONE = 1;
    public static final byte NOT_DONE = 2;
  }

  public record SimVehicle(
      String id,
      byte phase,
      String reason,
      Point position,
      Vector3 velocity,
      double battery,
      boolean charging,
      boolean linkDown,
      boolean executorDown,
      int executorRestarts) {}

  public record SimStep(
      Header header,
      boolean running,
      boolean coordinatorDown,
      int coordinatorRestarts,
      List<SimVehicle> vehicles) {}

  public record SimAnswer(
      Header header,
      String vehicle,
      String waitingFor,
      byte state,
      String target,
      boolean launch,
      boolean land,
      boolean resume,
      boolean hasSetpoint,
      Point position,
      Vector3 velocity,
      double yawRad) {}

  public record SimFault(String kind, String subject, double forS, double amount, Vector3 wind) {}
}
