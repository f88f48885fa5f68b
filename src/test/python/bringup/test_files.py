"""The worlds and Docker's files, each put to the program that reads it."""

import re
import subprocess

import pytest
from bringup import ROOT, compose, require

DOCKERFILE = (ROOT / "docker/Dockerfile").read_text()


def sdformat_says(world):
    require("ign", packaged=True)
    result = subprocess.run(["ign", "sdf", "-k", world], capture_output=True, text=True)
    remarks = [line for line in result.stderr.splitlines() if "backward.so" not in line]
    return [*remarks, *result.stdout.splitlines()]


@pytest.mark.parametrize("world", sorted(ROOT.glob("worlds/*.sdf")), ids=lambda path: path.stem)
def test_libsdformat_accepts_the_world_without_a_warning(world):
    assert sdformat_says(world) == ["Valid."]


def test_libsdformat_would_notice_a_broken_world(tmp_path):
    broken = tmp_path / "broken.sdf"
    text = (ROOT / "worlds/field-small.sdf").read_text()
    broken.write_text(text.replace("<child>body</child>", "<child>nothing</child>"))

    assert any("nothing" in line for line in sdformat_says(broken))


def test_a_vehicle_is_on_udp_unless_the_serial_file_is_added():
    variables = {"MISSION": "/srv/mission", "VEHICLE": "uav_3", "SERIAL_DEVICE": "/dev/ttyTHS1"}
    udp = compose("vehicle", **variables)["executor"]
    serial = compose("vehicle", "serial", **variables)["executor"]

    assert udp["command"][-1] == "--param=autopilot_url:=udp://:14540"
    assert serial["command"][-1] == "--param=autopilot_url:=serial:///dev/autopilot:921600"
    assert serial["command"][:-1] == udp["command"][:-1]
    assert serial["devices"] == ["/dev/ttyTHS1:/dev/autopilot"]
    assert udp["environment"]["LOMORO_HEALTH_NODE"] == "executor_uav_3"


def test_whatever_runs_mavsdk_server_may_tie_it_to_loopback():
    variables = {"MISSION": "/m", "VEHICLE": "uav_1"}
    vehicles = [compose("vehicle", *more, **variables)["executor"] for more in ([], ["serial"])]

    for service in [*vehicles, *compose("sitl").values()]:
        assert (service["cap_drop"], service["cap_add"]) == (["ALL"], ["SYS_PTRACE"])
    for service in vehicles:
        assert "--param=allow_open_port:=false" in service["command"]


@pytest.mark.parametrize(
    ("name", "variables", "advice"),
    [("ground", {}, "set MISSION"), ("vehicle", {"MISSION": "/m"}, "set VEHICLE")],
)
def test_a_missing_variable_is_named(name, variables, advice):
    with pytest.raises(ValueError, match=advice):
        compose(name, **variables)


def test_each_service_builds_a_stage_that_runs_as_no_root():
    stages = dict(re.findall(r"^FROM \S+ AS (\S+)\n(.*?)(?=^FROM|\Z)", DOCKERFILE, re.M | re.S))
    services = compose("ground", "vehicle", "sitl", MISSION="/m", VEHICLE="uav_1")

    assert sorted(services) == ["coordinator", "executor", "gazebo", "px4"]
    for service in services.values():
        steps = stages["base"] + stages[service["build"]["target"]]
        assert re.findall(r"^USER (\S+)", steps, re.M)[-1] == "lomoro"
