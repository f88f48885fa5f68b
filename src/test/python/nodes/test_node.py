"""One node at a time, started as ROS users start nodes."""

import signal
import time

import pytest
from client import LATCHED, Client, seconds
from fleet import LOMORO, field, until
from geometry_msgs.msg import Point
from lomoro.msg import FleetStatus, Plan, Telemetry
from rosgraph_msgs.msg import Clock

FIELD = "--ros-args -p scenario:=field-small"


@pytest.mark.parametrize(
    ("arguments", "environment", "expected"),
    [
        ("world", {}, "-p scenario:=FILE"),
        (f"world {FIELD} -p speed:=fast", {}, "speed cannot be 'fast'. It takes a number"),
        (f"world {FIELD} -p speed:=[1,2]", {}, "It takes a number"),
        (f"world {FIELD} -p sped:=2", {}, "no parameter 'sped'"),
        (f"world {FIELD} -p speed=2", {}, "-p NAME:=VALUE"),
        (f"world {FIELD} --params-file none.yaml", {}, "none.yaml"),
        (f"world {FIELD} --sped", {}, "'--sped' is not understood"),
        (f"world {FIELD} -- town", {}, "'town' is not understood"),
        (f"executor {FIELD} -p vehicle:=uav_9", {}, "one of: uav_1, uav_2"),
        (f"coordinator {FIELD} -p simulated:=true", {}, "-p use_sim_time:=true"),
        (f"coordinator {FIELD} -p await_start:=false", {}, "only after the start command"),
        (f"world {FIELD}", {"ROS_DISTRO": "humble"}, "supports only Jazzy"),
        (f"world {FIELD}", {"AMENT_PREFIX_PATH": "/nowhere"}, "lib/librcl.so"),
        (f"world {FIELD}", {"ROS_DOMAIN_ID": "many"}, "ROS_DOMAIN_ID"),
        (f"world {FIELD}", {"ROS_DOMAIN_ID": "999"}, "0 to 232"),
        (f"world {FIELD}", {"RMW_IMPLEMENTATION": "rmw_none"}, "RMW_IMPLEMENTATION"),
        (f"world {FIELD}", {"ROS_LOG_DIR": "/dev/null/logs"}, "ROS_LOG_DIR"),
    ],
)
def test_a_mistake_gets_exit_2_and_the_fix(fleet, arguments, environment, expected):
    done = fleet.run("node", *arguments.split(), environment=environment)
    assert done.returncode == 2, done.stderr
    assert expected in done.stderr[done.stderr.index("lomoro: ") :]
    assert "\tat " not in done.stderr


def test_a_parameter_file_remapping_and_another_clock(fleet):
    (fleet.folder / "site.yaml").write_text(
        "/**:\n  ros__parameters: {scenario: field-small, use_sim_time: true, speed: 2}\n"
        "/east/boss:\n  ros__parameters: {live_port: 0, live_hosts: [a, b]}\n"
        "/other:\n  ros__parameters: {nonsense: 1}\n"
    )
    remaps = ["-r", "__ns:=/east", "-r", "__node:=boss", "-r", "fleet_status:=overview"]
    node = fleet.start(
        LOMORO, "node", "coordinator", "--ros-args", "--params-file", "site.yaml", *remaps
    )
    with Client(fleet) as client:
        status = client.listen(FleetStatus, "/east/overview", LATCHED)
        clock = client.publisher(Clock, "/clock")

        def follows():
            tick = Clock()
            tick.clock.sec = 7
            clock.publish(tick)
            return status and seconds(status[-1].header.stamp) == 7

        client.until(follows, "the clock")
        assert client.trigger("/east/start").success
        assert client.until(lambda: status[-1].targets, "the target")[0].revisit_due_s == 7 + 45
        nodes = client.node.get_node_names_and_namespaces
        client.until(lambda: ("boss", "/east") in nodes(), "the node's new name")
    node.send_signal(signal.SIGINT)
    assert node.wait(120) == 0


class GroundedVehicle:
    """Reports that it stands on its pad, on the system clock, and keeps the plans that it gets."""

    def __init__(self, client):
        self.status = client.listen(FleetStatus, "fleet_status", LATCHED)
        self.plans = client.listen(Plan, "uav_1/plan", LATCHED)
        self.report = client.until(self.status.copy, "the status")[-1].vehicles[0].telemetry
        self.report.health, self.report.battery = Telemetry.HEALTH_READY, 100.0
        self.publisher = client.publisher(Telemetry, "uav_1/telemetry")
        self.clock = client.node.get_clock()
        client.node.create_timer(0.2, self.publish)

    def publish(self):
        self.report.header.stamp = self.clock.now().to_msg()
        if self.plans:
            self.report.plan = self.plans[-1].id
        self.publisher.publish(self.report)


def test_a_real_mission_awaits_its_start_survives_a_restart_and_labels_its_record(fleet):
    scenario = field(fleet.folder, fleet={"count": 1})
    entry = fleet.describe(scenario, "--sim", "none", "--only", "coordinator", "--no-live")[
        "coordinator"
    ]
    node = fleet.start(*entry["command"], environment=entry["environment"])
    with Client(fleet) as client:
        vehicle = GroundedVehicle(client)
        status = vehicle.status
        client.until(lambda: status[-1].vehicles[0].linked, "the link")
        linked = time.monotonic()
        client.until(lambda: time.monotonic() > linked + 1, "a second in which to launch it")
        assert not status[-1].started
        assert not any(plan.actions for plan in vehicle.plans)
        assert status[-1].vehicles[0].telemetry.position != Point()

        before_s = time.time()
        assert client.trigger("start").success
        after_s = time.time()
        plan = client.until(lambda: [p for p in vehicle.plans if p.actions], "a flight")[0]
        assert before_s <= seconds(plan.header.stamp) <= plan.actions[-1].end_s < after_s + 400
        due_s = client.until(lambda: status[-1].targets, "the target")[0].revisit_due_s
        assert before_s + 45 - 0.001 <= due_s <= time.time() + 45
        client.until(lambda: len(fleet.rows()) > 25, "the state and the record to be saved")

        epoch = status[-1].epoch
        node.kill()
        node.wait()
        node = fleet.start(*entry["command"], environment=entry["environment"])
        client.until(lambda: status[-1].epoch > epoch and status[-1].targets, "the restart")
        assert status[-1].started
        assert status[-1].targets[0].revisit_due_s == pytest.approx(due_s, abs=0.001)

    forced = ["simulate", scenario, "--force", "--out", fleet.out]
    fleet.out /= "restarted"
    until(fleet.rows, "the record's second part")
    assert "still going" in fleet.run(*forced).stderr
    node.terminate()
    assert node.wait(120) == (0 if fleet.summary()["success"] else 1)
    assert fleet.summary()["estimated"] is True
    assert fleet.rows()[0]["t"] in ("0", "0.0", "0.000")
