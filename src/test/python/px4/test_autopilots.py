"""Whole ROS 2 fleets, flown through the real mavsdk_server."""

import os
import signal
import time

import pytest
import yaml
from client import BEST_EFFORT, LATCHED, Client
from fleet import LOMORO, PATIENCE_S, REFEREE, ROOT, Fleet, field
from lomoro.msg import FleetStatus, Telemetry

RELAY = ROOT / "src/test/resources/relay.yaml"
VEHICLES = ["uav_1", "uav_2", "uav_3"]
AIRBORNE = {Telemetry.TAKEOFF, Telemetry.TRAVEL, Telemetry.WAIT, Telemetry.MONITOR, Telemetry.LAND}


def relaunches(fleet):
    """The number of times that a vehicle landed, charged and took off again."""
    count = 0
    for vehicle in VEHICLES:
        states = " ".join(state for state in fleet.states(vehicle) if state != "idle")
        count += states.count("land charge takeoff")
    return count


def fly_mission(fleet, *arguments, patience_s):
    status = fleet.up(RELAY, "--no-live", *arguments).wait(patience_s)
    assert fleet.summary()["misses"] == []
    assert status == 0
    assert fleet.running() == {}


def check_with_referee(fleet):
    if not REFEREE.exists():
        pytest.skip("the run passed its own audit, but the referee is not at ../shared")
    verdict = fleet.referee()
    assert (verdict["faults"], verdict["summary_disagrees"]) == ({}, [])


def test_three_stand_ins_with_different_origins_fly_three_charge_cycles(tmp_path):
    with Fleet(tmp_path) as fleet:
        fly_mission(fleet, "--sim", "standin", "--speed", 10, patience_s=3 * PATIENCE_S)
        assert fleet.summary()["vehicles_used"] == 3
        assert relaunches(fleet) >= 3
        check_with_referee(fleet)


@pytest.mark.skipif(not os.environ.get("PX4_DIR"), reason="real PX4 is absent: set PX4_DIR")
def test_real_px4_flies_a_mission_with_a_recharge(tmp_path):
    with Fleet(tmp_path) as fleet:
        fly_mission(fleet, "--sim", "px4", "--duration", 300, "--speed", 1.5, patience_s=1200)
        assert fleet.summary()["vehicles_used"] >= 2
        assert relaunches(fleet) >= 1
        check_with_referee(fleet)


@pytest.mark.skipif(not os.environ.get("PX4_DIR"), reason="real PX4 is absent: set PX4_DIR")
def test_real_px4_patrols_four_targets_with_two_vehicles(tmp_path):
    with Fleet(tmp_path) as fleet:
        scenario = field(
            tmp_path,
            fleet={"count": 2, "battery": 400},
            targets=[{"count": 4, "speed_mps": [0.8, 1.2], "revisit_s": 80, "watch": "patrol"}],
            airspace={"separation_m": 3, "horizontal_allowance_m": 3, "vertical_allowance_m": 2.5},
            duration_s=300,
        )
        status = fleet.up(scenario, "--no-live", "--sim", "px4", "--speed", 1.5).wait(1200)
        summary = fleet.summary()
        assert (status, summary["misses"], summary["complete"]) == (0, [], True)
        assert summary["patrol"]["revisits"]["met"] >= 12
        assert summary["incidents"]["plans_rejected"] == 0
        check_with_referee(fleet)


def one_vehicle_in_the_field(folder):
    """The link is that of stand-in instance 120. The first look is due at once."""
    scenario = yaml.safe_load(RELAY.read_text())
    scenario["fleet"][0] |= {
        "count": 1,
        "battery": 1000,
        "autopilot": {"url": "udp://:25140", "system_id": 121},
    }
    scenario["targets"][0]["revisit_s"] = 30
    path = folder / "field.yaml"
    path.write_text(yaml.safe_dump(scenario))
    return path


def test_a_field_fleet_awaits_start_and_after_each_fault_awaits_resume(tmp_path):
    scenario = one_vehicle_in_the_field(tmp_path)
    with Fleet(tmp_path) as aircraft, Fleet(tmp_path) as fleet, Client(fleet) as client:
        # A world node in another ROS domain only keeps the stand-in running.
        settings = {"scenario": scenario, "sim": "standin", "first_instance": 120, "out": "unused"}
        words = [word for name, value in settings.items() for word in ("-p", f"{name}:={value}")]
        aircraft.start(LOMORO, "node", "world", "--ros-args", *words)
        # A container may be unable to close the server's port.
        allowed = ["-p", "set_parameters:=true", "-p", "allow_open_port:=true"]
        fleet.up(scenario, "--sim", "none", "--no-live", *allowed)
        reports = client.listen(Telemetry, "uav_1/telemetry", BEST_EFFORT)
        statuses = client.listen(FleetStatus, "fleet_status", LATCHED)

        def await_health(health):
            reports.clear()
            client.until(lambda: reports and reports[-1].health == health, f"health {health}")

        await_health(Telemetry.HEALTH_READY)
        ready = time.monotonic()
        client.until(lambda: statuses and time.monotonic() > ready + 4, "a needless take-off")
        assert not statuses[-1].started
        assert {report.state for report in reports} == {Telemetry.IDLE}

        assert client.trigger("start").success
        client.until(lambda: reports[-1].position.z > 3, "the take-off")

        for word, blow in [
            ("executor", signal.SIGSTOP),
            ("executor", signal.SIGKILL),
            ("mavsdk_server", signal.SIGKILL),
        ]:
            processes = fleet.running()
            server = next(p for p, line in processes.items() if line[0].endswith("mavsdk_server"))
            victim = server if word == "mavsdk_server" else fleet.pid(word)
            os.kill(victim, blow)
            client.until(lambda gone=server: gone not in fleet.running(), "the server's end")
            if blow == signal.SIGSTOP:
                os.kill(victim, signal.SIGCONT)
            await_health(Telemetry.HEALTH_TAKEN_OVER)
            assert "Hold mode" in reports[-1].reason
            assert reports[-1].position.z > 2
            client.until(
                lambda: statuses[-1].vehicles[0].telemetry.health == Telemetry.HEALTH_TAKEN_OVER,
                "the coordinator to know",
            )
            assert client.trigger("resume").success
            await_health(Telemetry.HEALTH_READY)
            assert reports[-1].state in AIRBORNE
