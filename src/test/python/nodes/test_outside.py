"""A target that only an outside detector reports, beside a replayed one with a tag."""

import csv

from client import BEST_EFFORT, Client
from fleet import field
from geometry_msgs.msg import Point
from lomoro import msg


def test_a_target_that_its_detector_abandons_is_no_success(fleet):
    (fleet.folder / "walk.csv").write_text("t,x,y\n0,60,-40\n160,60,40\n")
    walker = {"revisit_s": 200, "track": {"file": "walk.csv"}, "tag": {"every_s": 2, "noise_m": 1}}
    scenario = field(fleet.folder, fleet={"count": 1}, targets=[walker], duration_s=80)
    up = fleet.up(scenario, "--watch", "patrol", "--no-live", "-p", "patience_s:=200")
    with Client(fleet) as client:
        reports = client.listen(msg.Tracks, "tracks")
        measured = client.listen(msg.Measurements, "measurements", BEST_EFFORT)
        detections = client.publisher(msg.Detection, "detections")
        client.until(lambda: reports and measured, "the tracks and a fix")
        place = Point(y=9.0)
        entry = msg.TargetEntry(
            position=place, min_speed_mps=0.1, max_speed_mps=0.1, revisit_s=15.0
        )
        assert client.command(msg.Command.ADD_TARGET, "guest", entry=entry).accepted

        def heard():
            header = reports[-1].header
            detections.publish(
                msg.Detection(header=header, target="guest", vehicle="uav_1", position=place)
            )
            return any(seen.position == place for each in reports for seen in each.attributed)

        client.until(heard, "a detection to be put down to its target")
        client.deafen()
        assert client.set_speed(1000.0).successful

    assert up.wait(900) == 1
    summary = fleet.summary()
    assert (summary["success"], summary["estimated"]) == (False, True)
    assert summary["outside"]["targets"] == 1
    assert {miss["subject"] for miss in summary["misses"]} == {"guest"}
    assert (summary["tracks"]["peak"], summary["tracks"]["false"]) == (2, 0)
    assert (measured[0].source, measured[0].source_kind) == ("target_1", measured[0].SOURCE_TAG)
    assert "Success" not in fleet.output()
    assert "1 outside target judged from detections" in fleet.output()
    with (fleet.out / "targets.csv").open() as table:
        last = [row for row in csv.DictReader(table) if row["target"] == "target_1"][-1]
    assert [float(last[key]) for key in "txy"] == [80, 60, 0]
