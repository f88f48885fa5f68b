"""Releases over ROS, with a real fleet's coordinator and a client that plays a held vehicle."""

from client import NEWEST, Client
from fleet import field
from geometry_msgs.msg import Point
from lomoro.msg import (
    Command,
    FleetDetail,
    ResourceStatus,
    StopReleases,
    SwapView,
    Telemetry,
    VehicleReport,
)
from lomoro.srv import SendRelease

STOP = -(2**62) - 1


def test_a_release_frees_only_the_stop_that_it_names(fleet):
    station = {"id": "base", "x": 30, "y": 0, "swap_s": 600, "pads": 1, "packs": 2}
    scenario = field(fleet.folder, stations=[station])
    entry = fleet.describe(scenario, "--sim", "none", "--only", "coordinator", "--no-live")
    fleet.start(*entry["coordinator"]["command"], environment=entry["coordinator"]["environment"])
    with Client(fleet) as client:
        statuses = client.listen(ResourceStatus, "resource_status", NEWEST)
        details = client.listen(FleetDetail, "fleet_detail", NEWEST)
        releases = client.listen(StopReleases, "releases", NEWEST)
        reports = client.publisher(VehicleReport, "uav_1/report")
        telemetry = Telemetry(
            vehicle="uav_1", position=Point(x=30.0), state=Telemetry.QUEUE, pad="base_1", layer=-1
        )
        telemetry.header.frame_id = "map"
        held = VehicleReport(telemetry=telemetry)

        def report():
            held.telemetry.header.stamp = client.node.get_clock().now().to_msg()
            reports.publish(held)

        def hold(stop, battery):
            held.held_stop, held.telemetry.battery = stop, battery
            client.until(
                lambda: statuses and [swap.stop for swap in statuses[-1].swaps] == [stop],
                "the stop is listed",
            )
            return statuses[-1].swaps[0]

        def release(**fields):
            return client.call(SendRelease, "release", vehicle="uav_1", **fields)

        client.node.create_timer(0.2, report)
        assert not hold(7, 30.0).releasable
        assert hold(STOP, 100.0).stage == SwapView.AWAITS_RELEASE
        assert statuses[-1].stations[0].swap_s == 600

        clock_s = client.until(lambda: details, "the command clock")[-1].clock_s
        assert "stays held" in release(stop=7).message
        assert f"with stop {STOP}" in release().message
        assert "expire" in release(stop=STOP, given_s=clock_s - 60).message
        assert "the service 'release'" in client.command(Command.RELEASE, "uav_1").message
        assert not releases

        assert release(stop=STOP).outcome == SendRelease.Response.DONE
        sent = client.until(lambda: releases, "the release is passed on")[-1].releases
        assert [(each.vehicle, each.held_stop) for each in sent] == [("uav_1", STOP)]
