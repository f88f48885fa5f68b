"""One fleet in a namespace, as an rclpy client that joins late finds it. The tests run in order."""

import math
import os
import re
import signal
import sys
import time

import pytest
from client import BEST_EFFORT, LATCHED, RELIABLE, Client, seconds, tenths
from diagnostic_msgs.msg import DiagnosticArray
from fleet import ROOT, Fleet, field
from geometry_msgs.msg import Point
from lomoro import msg
from nav_msgs.msg import Odometry
from rcl_interfaces import srv
from rcl_interfaces.msg import Log, ParameterEvent, ParameterType
from rclpy.parameter import Parameter
from rclpy.serialization import serialize_message
from rosgraph_msgs.msg import Clock
from sensor_msgs.msg import BatteryState
from visualization_msgs.msg import MarkerArray


@pytest.fixture(scope="module")
def flying(tmp_path_factory):
    with Fleet(tmp_path_factory.mktemp("graph")) as fleet:
        scenario = field(fleet.folder, fleet={"count": 3}, duration_s=1e5)
        options = ["--namespace", "north", "--live-port", 0, "-p", "patience_s:=200"]
        fleet.process = fleet.up(scenario, "--speed", 10, *options)
        with Client(fleet, "north") as fleet.client:
            fleet.vehicle, _ = fleet.client.pause_in_flight()
            yield fleet


@pytest.fixture
def client(flying):
    """The client of a running world, however the test before has left it."""
    assert flying.client.set_speed(2.0).successful
    assert flying.client.trigger("sim/resume").success
    yield flying.client
    flying.client.deafen()


def first(client, kind, topic, qos=RELIABLE):
    return client.until((heard := client.listen(kind, topic, qos)).copy, topic) and heard[0]


def status_where(client, condition, what):
    return client.latest(msg.FleetStatus, "fleet_status", condition, what)


def test_the_graph_has_the_documented_nodes_and_topics(client):
    nodes = {"client", "coordinator", "world", "executor_uav_1", "executor_uav_2", "executor_uav_3"}
    wanted = {(name, "/north") for name in nodes}
    client.until(lambda: set(client.node.get_node_names_and_namespaces()) == wanted, "the nodes")
    manual = (ROOT / "docs/ros-interfaces.md").read_text()
    for topic, (kind,) in client.node.get_topic_names_and_types():
        name = re.sub(r"uav_\d", "V", topic.removeprefix("/north/"))
        assert f"| `{name}` | `{kind.replace('/msg', '')}` |" in manual


def test_a_paused_clock_raises_no_failure_and_a_late_joiner_gets_what_is_kept(client):
    vehicle, paused_s = client.pause_in_flight()
    began = time.monotonic()

    plan = first(client, msg.Plan, f"{vehicle}/plan", LATCHED)
    assert (plan.vehicle, plan.header.frame_id) == (vehicle, "map")
    assert tenths(plan.header.stamp) <= paused_s
    assert [action.pad for action in plan.actions if action.kind == msg.Action.TRAVEL][-1]
    events = client.listen(msg.Event, "events", LATCHED)
    client.until(lambda: "target_added" in [event.kind for event in events], "the first event")
    drawn = first(client, MarkerArray, "map_markers", LATCHED).markers
    assert len(next(marker for marker in drawn if marker.ns == "roads").points) == 14
    assert [marker.text for marker in drawn if marker.ns == "stations"] == ["charger"]
    drawn = client.latest(
        MarkerArray,
        "markers",
        lambda drawing: tenths(drawing.markers[0].header.stamp) == paused_s,
        "the markers of the paused world",
    ).markers
    assert [marker.text for marker in drawn if marker.ns == "targets"] == ["target_1"]

    ticks = client.listen(Clock, "/clock", BEST_EFFORT)
    client.until(lambda: ticks and time.monotonic() > began + 6, "twice the link's time-out")
    assert {tenths(tick.clock) for tick in ticks} == {paused_s}
    assert client.trigger("sim/resume").success
    status = status_where(client, lambda s: seconds(s.header.stamp) > paused_s + 2, "time to pass")
    assert [view.linked for view in status.vehicles] == [True] * 3
    assert [event.kind for event in events if event.kind.startswith(("link", "vehicle"))] == []


@pytest.mark.parametrize("qos", [RELIABLE, BEST_EFFORT], ids=["reliable", "best effort"])
def test_every_stream_can_be_read(flying, client, qos):
    vehicle = flying.vehicle
    reports = client.listen(msg.Telemetry, f"{vehicle}/telemetry", qos)
    poses = client.listen(Odometry, f"{vehicle}/odom", qos)
    charges = client.listen(BatteryState, f"{vehicle}/battery", qos)

    def together():
        by_time = [
            {seconds(m.header.stamp): m for m in heard} for heard in (reports, poses, charges)
        ]
        shared = set.intersection(*map(set, by_time))
        return shared and [heard[min(shared)] for heard in by_time]

    report, pose, charge = client.until(together, "three views of one moment")
    assert (report.vehicle, pose.header.frame_id) == (vehicle, "map")
    assert (pose.pose.pose.position, pose.twist.twist.linear) == (report.position, report.velocity)
    assert charge.percentage == pytest.approx(report.battery / 100)
    assert math.isnan(charge.voltage)
    assert first(client, msg.Heartbeat, "heartbeat", qos).epoch == report.plan.epoch
    assert [one.id for one in first(client, msg.SimStep, "sim/step", qos).vehicles][2] == "uav_3"
    assert first(client, msg.SimAnswer, "sim/answers", qos).waiting_for == ""


def test_detections_diagnostics_and_logs_can_be_read(client):
    client.set_speed(10.0)
    seen = first(client, msg.Detection, "detections")
    client.set_speed(2.0)
    assert (seen.target, seen.header.frame_id) == ("target_1", "map")
    reports = client.listen(DiagnosticArray, "/diagnostics")
    client.until(lambda: len({report.status[0].name for report in reports}) == 5, "every node")
    assert {report.status[0].level for report in reports} <= {b"\0", b"\1"}
    logs = client.listen(Log, "/rosout", LATCHED)
    assert not client.command(msg.Command.RECALL, "100%s").accepted
    line = client.until(lambda: [log for log in logs if "100%s" in log.msg], "the refusal")[0]
    assert (line.name, line.level) == ("north.coordinator", Log.WARN)
    assert not any("token" in log.msg for log in logs)


def test_the_manuals_detector_causes_a_replan(flying, client):
    source = re.search(r"```python\n(.*?)```", (ROOT / "docs/ros-detector.md").read_text(), re.S)[1]
    (flying.folder / "detector.py").write_text(source)
    detector = flying.start(sys.executable, "detector.py", "--ros-args", "-r", "__ns:=/north")

    def planned(status):
        actions = [action for view in status.vehicles for action in view.plan.actions]
        return any(action.target == "walker" for action in actions)

    try:
        status = status_where(client, planned, "a look at the new target")
    finally:
        detector.kill()
        detector.wait()
    walker = next(target for target in status.targets if target.id == "walker")
    assert walker.position.x == pytest.approx(0, abs=0.5)
    assert client.command(msg.Command.REMOVE_TARGET, "walker").accepted


def test_malformed_messages_are_dropped_and_counted(flying, client):
    detections = client.publisher(msg.Detection, "detections", BEST_EFFORT)
    plans = client.publisher(msg.Plan, "uav_3/plan", LATCHED)
    elsewhere = msg.Detection(target="t", vehicle="uav_1")
    elsewhere.header.frame_id = "camera"
    status = client.listen(msg.FleetStatus, "fleet_status", LATCHED)
    reports = client.listen(DiagnosticArray, "/diagnostics")
    causes = {
        "malformed Detection: cut short",
        "malformed Detection: its frame is not 'map'",
        "detection that is not a number",
    }

    def counted():
        detections.publish(serialize_message(elsewhere)[:20])
        detections.publish(elsewhere)
        detections.publish(msg.Detection(target="t", vehicle="uav_1", position=Point(x=math.nan)))
        time.sleep(0.01)
        return status and causes <= {drop.cause for drop in status[-1].dropped if drop.count}

    client.until(counted, "the coordinator's counts")
    # The executor keeps only the newest plan, which must not be the coordinator's.
    client.pause_in_flight()
    plans.publish(msg.Plan(vehicle="uav_3", actions=[msg.Action(kind=9)]))

    def values():
        mine = [one.status[0] for one in reports if one.status[0].name == "north/executor_uav_3"]
        return {value.key: value.value for value in mine[-1].values} if mine else {}

    client.until(lambda: values().get("dropped") == "1", "the executor's count")
    assert values()["malformed Plan: an unknown kind of action"] == "1"
    client.node.destroy_publisher(plans)


def test_every_command_is_obeyed(client):
    def recalled(wanted):
        status_where(client, lambda s: [v.recalled for v in s.vehicles] == wanted, f"{wanted}")

    assert client.trigger("start").message == "The mission had already started."
    assert client.trigger("recall").success
    recalled([True, True, True])
    assert client.command(msg.Command.RESUME, "uav_2").accepted
    recalled([True, False, True])
    assert client.trigger("resume").success
    recalled([False, False, False])
    client.publisher(msg.Command, "commands").publish(
        msg.Command(kind=msg.Command.RECALL, subject="uav_3")
    )
    recalled([False, False, True])

    told = client.listen(msg.Command, "sim/commands")
    client.until(lambda: client.command(msg.Command.START).accepted and told, "the world's copy")
    entry = msg.TargetEntry(
        position=Point(y=9.0), min_speed_mps=1.0, max_speed_mps=1.0, revisit_s=99.0
    )
    assert client.command(msg.Command.ADD_TARGET, "guest", entry=entry).accepted
    assert client.command(msg.Command.SET_VEHICLE_SERVICE, "uav_3", in_service=False).accepted
    assert client.command(msg.Command.SET_STATION_SERVICE, "charger", in_service=False).accepted
    status = status_where(
        client, lambda s: not all(pad.in_service for pad in s.pads), "closed pads"
    )
    assert {target.id: target.revisit_s for target in status.targets}["guest"] == 99
    assert not status.vehicles[2].in_service
    assert list(status.closed_stations) == ["charger"]
    assert "no command" in client.command(0).message

    client.publisher(msg.SimFault, "sim/faults").publish(
        msg.SimFault(kind="crash", subject="uav_3")
    )
    status_where(client, lambda s: s.vehicles[2].telemetry.state == msg.Telemetry.FAILED, "a crash")


def test_the_parameter_services(client):
    def call(kind, name, **fields):
        return client.call(kind, f"world/{name}", **fields)

    assert {"sim", "speed", "use_sim_time"} < set(
        call(srv.ListParameters, "list_parameters").result.names
    )
    names = ["sim", "use_sim_time", "first_instance", "speed", "none"]
    assert list(call(srv.GetParameterTypes, "get_parameter_types", names=names).types) == [
        ParameterType.PARAMETER_STRING,
        ParameterType.PARAMETER_BOOL,
        ParameterType.PARAMETER_INTEGER,
        ParameterType.PARAMETER_DOUBLE,
        ParameterType.PARAMETER_NOT_SET,
    ]
    sim, speed = call(
        srv.DescribeParameters, "describe_parameters", names=["sim", "speed"]
    ).descriptors
    assert (sim.read_only, speed.read_only) == (True, False)
    assert speed.additional_constraints == "a number from 0.01 to 10000"

    events = client.listen(ParameterEvent, "/parameter_events")
    client.until(
        lambda: (
            client.set_speed(3).successful and any(event.node == "/north/world" for event in events)
        ),
        "the change's event",
    )
    assert "from 0.01" in client.set_speed(-1.0).reason
    both = [Parameter("speed", value=9.0), Parameter("sim", value="px4")]
    both = [parameter.to_parameter_msg() for parameter in both]
    result = call(srv.SetParametersAtomically, "set_parameters_atomically", parameters=both).result
    assert (result.successful, "read-only" in result.reason) == (False, True)
    sim, speed = call(srv.GetParameters, "get_parameters", names=["sim", "speed"]).values
    assert (sim.string_value, speed.double_value) == ("embedded", 3)


def test_a_second_fleet_with_the_same_names_is_refused(flying):
    second = flying.run("node", "world", "--ros-args", "-r", "__ns:=/north", "-p", "scenario:=town")
    assert second.returncode == 2
    assert "/north/world already runs on this machine" in second.stderr


def test_ctrl_c_stops_everything_and_writes_the_record(flying):
    os.killpg(flying.process.pid, signal.SIGINT)
    status = flying.process.wait(120)
    assert flying.running() == {}
    summary = flying.summary()
    assert (summary["complete"], status) == (False, 0 if summary["success"] else 1)
    assert ",guest," in (flying.out / "targets.csv").read_text()
    assert re.search(r"Live page: http://127\.0\.0\.1:\d+/#token=", flying.output())
    assert not re.search("Exception|lomoro: ", flying.output())
