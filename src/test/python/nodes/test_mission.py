"""Whole missions under `lomoro up`, with nodes killed along the way."""

import os
import re
import signal

import pytest
from client import LATCHED, Client, seconds
from diagnostic_msgs.msg import DiagnosticArray
from fleet import REFEREE, Fleet, field, until
from lomoro.msg import FleetStatus, Telemetry


def kill_and_resume(fleet, client, word, node):
    """Kills a node of a paused fleet, and resumes once it is back on the graph."""
    victim = fleet.pid(word)
    os.kill(victim, signal.SIGKILL)
    client.until(lambda: fleet.pid(word) not in (None, victim), f"{node} to be started again")
    reports = client.listen(DiagnosticArray, "/diagnostics")
    client.until(lambda: sum(r.status[0].name == node for r in reports) > 1, f"{node} to report")
    client.deafen()
    assert client.trigger("sim/resume").success


@pytest.fixture(scope="module")
def mission(tmp_path_factory):
    """field-small, in which a flying executor and then the coordinator are killed."""
    with Fleet(tmp_path_factory.mktemp("mission")) as fleet:
        # The clock waits for slow nodes, so that a slow machine changes nothing.
        up = fleet.up("field-small", "--speed", 10, "--no-live", "-p", "patience_s:=200")
        with Client(fleet) as client:
            flier, _ = client.pause_in_flight()
            kill_and_resume(fleet, client, f'vehicle:="{flier}"', f"executor_{flier}")
            until(lambda: any(row["state"] == "monitor" for row in fleet.rows()), "a look")
            client.pause_in_flight()
            kill_and_resume(fleet, client, "coordinator", "coordinator")
            assert client.set_speed(1000.0).successful
        fleet.status = up.wait(900)
        fleet.left = fleet.running()
        yield fleet


def test_the_mission_succeeds_and_leaves_nothing_running(mission):
    assert mission.status == 0
    assert mission.left == {}
    summary = mission.summary()
    assert (summary["success"], summary["complete"], summary["duration_s"]) == (True, True, 400)
    assert f"Report: {mission.out}/report.html" in mission.output()


def test_a_vehicle_charges_and_flies_again(mission):
    stories = [" ".join(mission.states(f"uav_{n}")) for n in range(1, 5)]
    assert any(re.search("monitor.* land charge.* takeoff.* monitor", story) for story in stories)


def test_killed_nodes_were_restarted_and_the_coordinator_resumed(mission):
    restarts = re.findall(r"(\w+?)(?:_uav_\d)? ended with status 137\. Starting", mission.output())
    assert restarts == ["executor", "coordinator"]
    assert len(mission.events("restarted")) == 1
    assert len(mission.events("target_added")) == 1


@pytest.mark.skipif(
    not REFEREE.exists(), reason="the independent referee is not beside the project"
)
def test_the_referee_passes_the_trace(mission):
    verdict = mission.referee()
    assert (verdict["faults"], verdict["summary_disagrees"]) == ({}, [])
    assert verdict["junction_crossings"] > 0


def test_a_dead_executors_target_goes_to_another_vehicle_and_a_frozen_coordinator_stalls_none(
    fleet,
):
    scenario = field(fleet.folder, fleet={"count": 2, "battery": 1000}, duration_s=1e5)
    described = fleet.describe(scenario, "--speed", 15, "--no-live", "-p", "patience_s:=3")
    nodes = {
        name: fleet.start(*entry["command"], environment=entry["environment"])
        for name, entry in described.items()
    }
    with Client(fleet) as client:
        status = client.listen(FleetStatus, "fleet_status", LATCHED)

        def watcher():
            return status and status[-1].targets and status[-1].targets[0].vehicle

        first, _ = client.pause_in_flight()
        client.until(lambda: watcher() == first, "its plan for the target")
        nodes[f"executor_{first}"].kill()
        assert client.trigger("sim/resume").success
        other = "uav_2" if first == "uav_1" else "uav_1"
        client.until(lambda: watcher() == other, "the other vehicle to get the target")
        assert [event["subject"] for event in until(lambda: fleet.events("link_lost"), "it")] == [
            first
        ]
        client.until(lambda: "monitor" in fleet.states(other), "the other vehicle's look")
        assert fleet.rows(first)[-1]["state"] == "wait"

        nodes["coordinator"].send_signal(signal.SIGSTOP)
        reports = client.listen(Telemetry, f"{other}/telemetry")
        client.until(lambda: reports, "telemetry")
        frozen_s = seconds(reports[0].header.stamp)
        client.until(lambda: seconds(reports[-1].header.stamp) > frozen_s + 10, "more telemetry")
        nodes["coordinator"].send_signal(signal.SIGCONT)
        assert len(reports) >= 10


def test_a_scenarios_faults_reach_the_nodes_and_a_killed_supervisor_leaves_no_orphans(fleet):
    faults = [
        {"at_s": 5, "link_loss": "007", "for_s": 10},
        {"at_s": 20, "restart_coordinator": True, "for_s": 1},
        {"at_s": 25, "restart_executor": "007", "for_s": 10},
        {"at_s": 40, "recall": "007", "for_s": 2},
        {"at_s": 45, "crash": "007"},
    ]
    scenario = field(
        fleet.folder, fleet={"count": 1, "ids": ["007"]}, faults=faults, duration_s=1e5
    )
    up = fleet.up(scenario, "--speed", 30, "--no-live")
    until(lambda: fleet.events("vehicle_failed"), "the crash")

    def times(kind):
        return [event["t"] for event in fleet.events(kind)]

    assert times("link_lost") == [pytest.approx(8, abs=3), pytest.approx(28, abs=3)]
    assert times("link_restored") == [pytest.approx(16, abs=1.5), pytest.approx(36, abs=1.5)]
    assert times("restarted") == [pytest.approx(21, abs=0.3)]
    assert times("command") == [pytest.approx(40, abs=0.5), pytest.approx(42, abs=0.5)]
    assert times("vehicle_failed") == [pytest.approx(45, abs=0.5)]

    up.kill()
    until(lambda: not fleet.running(), "the orphans to end")
    assert fleet.summary()["complete"] is False
