"""A patrol under `lomoro up`: two vehicles for four targets."""

import json

import pytest
from client import LATCHED, Client
from fleet import REFEREE, Fleet, field
from lomoro.msg import PatrolStatus
from visualization_msgs.msg import MarkerArray

TARGETS = [f"target_{number}" for number in range(1, 5)]


@pytest.fixture(scope="module")
def patrol(tmp_path_factory):
    """field-small's roads, with batteries that outlast the run."""
    with Fleet(tmp_path_factory.mktemp("patrol")) as fleet:
        scenario = field(
            fleet.folder,
            fleet={"count": 2, "battery": 200},
            targets=[{"count": len(TARGETS), "speed_mps": [0.8, 1.2], "revisit_s": 80}],
            duration_s=170,
        )
        pace = ("--speed", 10, "-p", "patience_s:=200")
        up = fleet.up(scenario, "--watch", "patrol", "--no-live", *pace)
        with Client(fleet) as client:
            client.pause_in_flight()
            beliefs = client.listen(PatrolStatus, "patrol_status", LATCHED)
            markers = client.listen(MarkerArray, "markers", LATCHED)
            client.until(lambda: any(each.shades for each in beliefs), "the patrol's status")
            client.until(lambda: len(markers) > 1, "fresh markers")
            fleet.beliefs, fleet.markers = beliefs[-1], markers[-1].markers
            client.deafen()
            assert client.trigger("sim/resume").success
            assert client.set_speed(1000.0).successful
        fleet.status = up.wait(900)
        yield fleet


def test_two_vehicles_meet_every_revisit_of_four_targets(patrol):
    summary = patrol.summary()
    revisits = summary["patrol"]["revisits"]
    assert patrol.status == 0
    assert (summary["success"], summary["complete"]) == (True, True)
    assert summary["patrol"]["targets"] == len(TARGETS)
    assert revisits["met"] == revisits["due"] >= 2 * len(TARGETS)
    assert 0 < summary["mean_airborne"] <= 2
    assert "100.00% of revisits met" in patrol.output()


@pytest.mark.skipif(not REFEREE.exists(), reason="the referee is not at ../shared")
def test_the_referee_agrees(patrol):
    verdict = patrol.referee()
    assert (verdict["faults"], verdict["summary_disagrees"]) == ({}, [])


def test_the_beliefs_reach_the_topics_and_the_record(patrol):
    assert sorted(target.id for target in patrol.beliefs.targets) == TARGETS
    assert all(0.5 < sum(target.chances) < 1.001 for target in patrol.beliefs.targets)
    assert any(marker.ns == "patrol" and marker.points for marker in patrol.markers)
    lines = (patrol.out / "recording.jsonl").read_text().splitlines()
    recorded = [entry for entry in map(json.loads, lines) if entry["type"] == "beliefs"]
    assert sorted(row[0] for row in recorded[-1]["targets"]) == TARGETS
