"""Against the real ros2 launch, rqt, Gazebo and PX4. A test skips without its programs."""

import csv
import itertools
import json
import os
import re
import signal
from pathlib import Path

import pytest
from bringup import referee, require, until

FLEET = ("ros2", "launch", "lomoro", "fleet.launch.py", "out:=run", "live_port:=0")
RELAY = f"scenario:={Path(__file__).with_name('relay.yaml')}"
FLIGHT_PATIENCE_S = 1800


@pytest.fixture(autouse=True, scope="module")
def ros2():
    require("ros2")


@pytest.fixture(scope="module")
def gazebo():
    require("gz")
    if not os.environ.get("PX4_DIR"):
        pytest.skip("PX4_DIR does not name a PX4 that was built with Gazebo")


def listens_to_the_fleet(node, namespace):
    return node.count_subscribers(f"{namespace}/fleet_status") > 0


def has_replanned(install):
    events = install.folder / "run/events.jsonl"
    return events.exists() and "replan" in events.read_text()


@pytest.mark.parametrize("name", ["fleet", "ground", "vehicle"])
def test_every_argument_is_described(install, name):
    status, output = install.run("ros2", "launch", "lomoro", f"{name}.launch.py", "--show-args")

    assert status == 0
    assert "'scenario':" in output and "no description given" not in output


def test_without_px4_it_starts_nothing_and_says_what_works(install):
    status, output = install.run(*FLEET, PX4_DIR="")

    assert status == 1
    assert "sim:=embedded" in output and "process started" not in output


def test_an_embedded_fleet_flies_to_its_end(install):
    with install.start(*FLEET, RELAY, "sim:=embedded", "speed:=20", "trace:=true") as launch:
        assert launch.wait(600) == 0
        assert launch.running() == {}
    assert referee(install.folder / "run")["vehicles_used"] >= 2


def test_a_killed_node_comes_back_and_a_killed_launch_leaves_nothing(install):
    def coordinators():
        return {pid for pid, line in launch.running().items() if "node coordinator" in line}

    with install.start(*FLEET, RELAY, "sim:=embedded") as launch:
        launch.until(lambda: has_replanned(install), "the fleet has a plan")
        (first,) = coordinators()
        os.kill(first, signal.SIGKILL)
        launch.until(lambda: coordinators() - {first}, "the coordinator is back")
        launch.process.kill()
        until(lambda: not launch.running(), "every process has ended")


def test_rqt_finds_the_plugin_and_the_ground_station_opens_it(install, node):
    require("rqt")
    home = {"XDG_CONFIG_HOME": str(install.folder)}
    assert "lomoro_rqt.plugin.FleetPlugin" in install.run("rqt", "--list-plugins", **home)[1]

    ground = ("ros2", "launch", "lomoro", "ground.launch.py", RELAY)
    with install.start(*ground, "rqt:=true", "namespace:=site", "live_port:=0", **home) as launch:
        launch.until(lambda: listens_to_the_fleet(node, "/site"), "the panel listens")
        launch.until(lambda: node.count_publishers("/site/fleet_status"), "the coordinator is up")
        assert "Traceback" not in launch.output()
        launch.press_ctrl_c()
        launch.wait()
        assert launch.running() == {}


def test_px4_flies_a_mission_with_a_recharge_in_gazebo(gazebo, install):
    with install.start(*FLEET, RELAY, "headless:=true", "trace:=true") as launch:
        assert launch.wait(FLIGHT_PATIENCE_S) == 0
        assert launch.running() == {}

    run = install.folder / "run"
    with (run / "vehicles.csv").open() as table:
        rows = sorted(csv.DictReader(table), key=lambda row: row["vehicle"])
    days = [
        " ".join(state for state, _ in itertools.groupby(row["state"] for row in own))
        for _, own in itertools.groupby(rows, key=lambda row: row["vehicle"])
    ]
    relaunch = "monitor.*land (idle )?charge.*takeoff.*monitor"
    assert any(re.search(relaunch, day) for day in days), days
    verdict = referee(run)
    print(json.dumps(verdict))
    assert verdict["vehicles_used"] >= 2


def test_ctrl_c_in_gazebo_leaves_a_record_and_nothing_running(gazebo, install):
    with install.start(*FLEET, RELAY, "headless:=true") as launch:
        launch.until(lambda: has_replanned(install), "the mission runs", FLIGHT_PATIENCE_S)
        running = " ".join(launch.running().values())
        assert all(name in running for name in ("gz sim", "bin/px4", "mavsdk_server"))
        launch.press_ctrl_c()
        launch.wait()
        assert launch.running() == {}
        assert "may not have sent" not in launch.output()
    assert (install.folder / "run/summary.json").exists()
