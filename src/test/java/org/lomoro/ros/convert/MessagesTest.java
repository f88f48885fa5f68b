package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Situation;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.Trajectory;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.BuiltinInterfaces;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.BatteryState;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.VisualizationMsgs.Marker;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class MessagesTest {
  private static final MissionTime TIME = new MissionTime(1_800_000_000_000_000_000L);
  private static final Scenario FIELD = Scenarios.load("field-small");
  private static final Trajectory TRACK =
      new Trajectory(new double[] {2, 4.5}, List.of(new Vec2(1, 2), new Vec2(3, 4)));
  private static final Plan PLAN =
      new Plan(
          "uav_1",
          new PlanId(3, 9),
          1.25,
          2,
          0.5,
          List.of(
              new Action.Travel(1, 2, new Vec2(5, 6), ""),
              new Action.Monitor(
                  2, 4, "t", Purpose.ESCORT, TRACK, Trajectory.resting(2, new Vec2(7, 8))),
              new Action.Travel(4, 8, new Vec2(9, 1), "pad"),
              new Action.Charge(8, 20, "pad", 90)));

  private static Telemetry report(VehicleState state, double battery) {
    return new Telemetry(
        "uav_1",
        7.5,
        new Vec3(1, 2, 3),
        new Vec3(4, 5, 6),
        battery,
        state,
        new Look("t", 2, 7.5),
        new PlanId(3, 9),
        1,
        "a",
        "b",
        2,
        Health.RETURNING,
        "low");
  }

  @Test
  void aPlanTravelsInRosTimeAndComesBackTheSame() {
    Lomoro.Plan message = new PlanMessages(TIME).write(PLAN);
    assertThat(message.header().stamp())
        .isEqualTo(new BuiltinInterfaces.Time(1_800_000_001, 250_000_000));
    assertThat(message.actions().get(1).track().get(1))
        .isEqualTo(new Lomoro.Waypoint(1_800_000_004.5, 3, 4));
    assertThat(new PlanMessages(TIME).read(message)).isEqualTo(PLAN);
  }

  @Test
  void nodesWithDifferentOriginsMeanTheSameMomentsAndKeepNeverAsNever() {
    PlanMessages earlier = new PlanMessages(new MissionTime(TIME.originNanos() - 100_000_000_000L));
    Plan read = earlier.read(new PlanMessages(TIME).write(PLAN));
    assertThat(List.of(read.issuedS(), read.resumedS(), read.actions().get(3).endS()))
        .containsExactly(101.25, 100.5, 120.0);
    Plan neverResumed = new Plan("uav_1", PlanId.NONE, 0, Plan.NO_LAYER, -1, List.of());
    assertThat(earlier.read(new PlanMessages(TIME).write(neverResumed)).resumedS()).isEqualTo(-1);
  }

  @Test
  void anUnsoundActionMakesThePlanMalformed() {
    Lomoro.Plan sound = new PlanMessages(TIME).write(PLAN);
    List<Lomoro.Waypoint> track = sound.actions().get(1).track();
    for (Lomoro.Action action :
        List.of(
            new Lomoro.Action((byte) 9, 0, 0, Point.ZERO, "", 0, "", (byte) 0, track, track),
            new Lomoro.Action(
                Lomoro.Action.MONITOR, 0, 0, Point.ZERO, "", 0, "t", (byte) -1, track, track),
            new Lomoro.Action(
                Lomoro.Action.MONITOR, 0, 0, Point.ZERO, "", 0, "t", (byte) 0, List.of(), track))) {
      Lomoro.Plan plan =
          new Lomoro.Plan(sound.header(), "uav_1", sound.id(), 0, -1, List.of(action));
      assertThatThrownBy(() -> new PlanMessages(TIME).read(plan))
          .isInstanceOf(MalformedMessageException.class);
    }
  }

  @Test
  void reportsComeBackTheSame() {
    ReportMessages messages = new ReportMessages(TIME);
    Telemetry report = report(VehicleState.MONITOR, Double.NaN);
    Detection detection = new Detection("t", "uav_1", 0.1, new Vec2(1, 2));
    Event event = new Event(3, Event.Kind.LINK_LOST, "uav_1", "gone", Map.of("for_s", 2.0));
    assertThat(messages.read(messages.write(report))).isEqualTo(report);
    assertThat(messages.read(messages.write(detection))).isEqualTo(detection);
    assertThat(messages.read(messages.write(event))).isEqualTo(event);
    assertThat(messages.read(messages.write(new Heartbeat(4, 5)))).isEqualTo(new Heartbeat(4, 5));
  }

  @Test
  void aDetectionInAnotherFrameIsRefused() {
    Lomoro.Detection seen =
        new Lomoro.Detection(
            new StdMsgs.Header(TIME.header(0).stamp(), "camera"), "t", "uav_1", Point.ZERO);
    assertThatThrownBy(() -> new ReportMessages(TIME).read(seen))
        .hasMessage("its frame is not 'map'");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e12})
  void aTimeThatNoStampHoldsStaysInTheFuture(double timeS) {
    assertThat(TIME.of(TIME.header(timeS))).isGreaterThan(1e8);
  }

  @Test
  void everyCommandComesBackTheSame() {
    CommandMessages messages = new CommandMessages(TIME);
    List<Command> commands =
        List.of(
            new Command.Start(),
            new Command.Recall("a"),
            new Command.Resume(""),
            new Command.Release("a"),
            new Command.AddTarget(
                new TargetEntry("t", 1, new Vec2(2, 3), new Vec2(0, 1), 4, 5, 6, 7, 8)),
            new Command.RemoveTarget("t"),
            new Command.SetVehicleService("a", true),
            new Command.SetStationService("s", false));
    assertThat(commands).hasSameSizeAs(Command.class.getPermittedSubclasses());
    assertThat(commands)
        .allSatisfy(
            command -> assertThat(messages.read(messages.write(command), 99)).isEqualTo(command));
  }

  @Test
  void anEntryWithNoTimesMeansNowAndAnEmptyCommandMeansNothing() {
    Lomoro.TargetEntry entry =
        new Lomoro.TargetEntry(0, Point.ZERO, new GeometryMsgs.Vector3(0, 5, 0), 0, 1, 2, 0, 30);
    CommandMessages messages = new CommandMessages(TIME);
    assertThat(messages.read(new Lomoro.Command(Lomoro.Command.ADD_TARGET, "t", false, entry), 42))
        .isEqualTo(
            new Command.AddTarget(
                new TargetEntry("t", 42, Vec2.ZERO, new Vec2(0, 1), 42, 1, 2, 0, 30)));
    assertThatThrownBy(() -> messages.read(new Lomoro.Command((byte) 0, "", false, entry), 0))
        .isInstanceOf(MalformedMessageException.class);
  }

  @Test
  void aFaultThatWouldStopTheWorldIsRefused() {
    assertThat(
            CommandMessages.read(
                new Lomoro.SimFault("crash", "uav_1", 0, 0, GeometryMsgs.Vector3.ZERO), 5))
        .isEqualTo(new Fault(5, Fault.Kind.CRASH, "uav_1", Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
    assertThatThrownBy(
            () ->
                CommandMessages.read(
                    new Lomoro.SimFault("weak_battery", "", 1, 0, GeometryMsgs.Vector3.ZERO), 5))
        .isInstanceOf(MalformedMessageException.class);
  }

  @Test
  void theBatteryIsAShareWithItsStatus() {
    SensorMessages messages = new SensorMessages(TIME, FIELD.vehicles().get(0));
    assertThat(messages.battery(report(VehicleState.WAIT, 25)).percentage()).isEqualTo(0.25f);
    assertThat(
            Stream.of(
                    report(VehicleState.WAIT, 100),
                    report(VehicleState.CHARGE, 50),
                    report(VehicleState.IDLE, 100),
                    report(VehicleState.QUEUE, 50),
                    report(VehicleState.IDLE, Double.NaN))
                .map(report -> messages.battery(report).powerSupplyStatus()))
        .containsExactly(
            BatteryState.POWER_SUPPLY_STATUS_DISCHARGING,
            BatteryState.POWER_SUPPLY_STATUS_CHARGING,
            BatteryState.POWER_SUPPLY_STATUS_FULL,
            BatteryState.POWER_SUPPLY_STATUS_NOT_CHARGING,
            BatteryState.POWER_SUPPLY_STATUS_UNKNOWN);
  }

  @Test
  void markersShowWhatIsLeftOfAPlanAndEachCountdown() {
    FleetStatus status =
        new FleetStatus(
            10,
            1,
            true,
            List.of(
                new FleetStatus.VehicleView(
                    report(VehicleState.MONITOR, 50), PLAN, true, 0, false, true, 1, "")),
            List.of(new FleetStatus.TargetView("t", new Vec2(3, 4), 0, false, 45, 40, 50, "uav_1")),
            List.of(),
            List.of("charger"),
            List.of(),
            Map.of(),
            0);
    List<Marker> markers = Markers.ofFleet(FIELD, status, TIME.header(10)).markers();
    assertThat(markers.get(0).action()).isEqualTo(Marker.DELETEALL);
    assertThat(markers).extracting(Marker::text).contains("uav_1 monitor", "t 30 s");
    assertThat(
            markers.stream()
                .filter(marker -> marker.ns().equals("plans"))
                .findFirst()
                .orElseThrow()
                .points())
        .containsExactly(new Point(1, 2, 3), new Point(7, 8, 3), new Point(9, 1, 3));
    assertThat(markers)
        .filteredOn(marker -> marker.ns().equals("closed_stations"))
        .flatExtracting(Marker::points)
        .containsExactly(
            new Point(26.25, -3.75, 0),
            new Point(33.75, 3.75, 0),
            new Point(26.25, 3.75, 0),
            new Point(33.75, -3.75, 0));
  }

  @Test
  void markersClaimNoMoreThanIsKnownAndNoLongerThanItIsFresh() {
    Situation safe = new Situation(true, Situation.Approach.SAFE, 0, Situation.Sight.NONE, false);
    Situation search =
        new Situation(true, Situation.Approach.AIRBORNE, 0, Situation.Sight.SEARCHING, false);
    Telemetry aloft = report(VehicleState.MONITOR, 50);

    assertThat(markersOf(report(VehicleState.IDLE, 50), true, safe))
        .filteredOn(marker -> marker.text().equals("disarmed, and will not take off"))
        .extracting(marker -> marker.lifetime().sec())
        .containsExactly(3);
    assertThat(markersOf(aloft, true, search)).extracting(Marker::text).contains("uav_1 search");
    assertThat(markersOf(aloft, false, search)).extracting(Marker::ns).doesNotContain("plans");
  }

  private static List<Marker> markersOf(Telemetry report, boolean linked, Situation situation) {
    List<FleetStatus.VehicleView> one =
        List.of(
            new FleetStatus.VehicleView(report, PLAN, linked, 0, false, true, 1, "", situation));
    FleetStatus status =
        new FleetStatus(10, 1, true, one, List.of(), List.of(), List.of(), List.of(), Map.of(), 0);
    return Markers.ofFleet(FIELD, status, TIME.header(10)).markers();
  }

  @Test
  void anyIdBecomesALegalNameOfItsOwn() {
    List<String> ids =
        List.of("uav_1", "uav-1", "uav 1", "uav__1", "007", "_a", "a_", "航", "空", "x".repeat(300));
    assertThat(ids.stream().map(RosNames::of))
        .doesNotHaveDuplicates()
        .startsWith("uav_1")
        .allMatch(
            name -> name.length() < 64 && name.matches("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*"));
  }
}
