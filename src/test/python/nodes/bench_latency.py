"""Measures the time from publishing a triggering detection to the arrival of the plan for it.

usage: bash src/main/sh/ros-run.sh python3 src/test/python/nodes/bench_latency.py [TRIALS]

Ten vehicles fly in real time, on the coordinator's budget for real missions. In each trial a new
target is seen twice at once, which admits it and triggers a replan. It is removed once a plan has a
look at it. The trials are spaced so that they are not taken for a flood of new ids.
"""

import math
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

from client import LATCHED, Client
from fleet import Fleet, field
from geometry_msgs.msg import Point
from lomoro.msg import Command, Detection, FleetStatus, Plan, Telemetry
from rclpy.duration import Duration
from rclpy.time import Time
from rosgraph_msgs.msg import Clock

VEHICLES = 10
DRAIN_PER_S = {"hover": 0.08, "cruise": 0.1}
APART_S = 1.8
GIVE_UP_S = 3
CRUISING = {Telemetry.TRAVEL, Telemetry.WAIT, Telemetry.MONITOR}
SETTLE_S = 50
FRAME = Duration(seconds=0.1)


def measure(client, trials):
    arrived = {}

    def note(plan):
        now = time.perf_counter()
        for action in plan.actions:
            arrived.setdefault(action.target, now)

    def wait(length_s, condition=lambda: False):
        end = time.monotonic() + length_s
        client.until(lambda: condition() or time.monotonic() > end, "time to pass")

    def aloft():
        reports = [view.telemetry for view in statuses[-1].vehicles]
        return next((report.vehicle for report in reports if report.state in CRUISING), None)

    for n in range(1, VEHICLES + 1):
        client.node.create_subscription(Plan, f"uav_{n}/plan", note, LATCHED)
    statuses = client.listen(FleetStatus, "fleet_status", LATCHED)
    ticks = client.listen(Clock, "/clock")
    detections = client.publisher(Detection, "detections")
    client.until(lambda: ticks and ticks[-1].clock.sec >= SETTLE_S, "the fleet to be at work")
    places = random.Random(1)
    for trial in range(trials):
        seen = Detection(
            target=f"new_{trial}",
            vehicle=client.until(aloft, "a vehicle that could see something"),
            position=Point(y=places.uniform(-10, 10)),
        )
        sent = time.perf_counter()
        for stamp in (Time.from_msg(ticks[-1].clock) - FRAME, Time.from_msg(ticks[-1].clock)):
            seen.header.stamp = stamp.to_msg()
            detections.publish(seen)
        wait(GIVE_UP_S, lambda target=seen.target: target in arrived)
        yield 1000 * (arrived.get(seen.target, math.inf) - sent)
        client.command(Command.REMOVE_TARGET, seen.target)
        wait(APART_S)


def main(trials="100"):
    with tempfile.TemporaryDirectory() as folder, Fleet(Path(folder)) as fleet:
        scenario = field(
            fleet.folder,
            # A plan shows only its first max_targets targets, which must include the new one.
            fleet={"count": VEHICLES, "max_targets": 4, "drain_per_s": DRAIN_PER_S},
            targets=[{"count": 3, "speed_mps": 1, "revisit_s": 60}],
            airspace={"separation_m": 3, "ceiling_m": 50},
            # A late look is planned only within half of this, which must let a spare vehicle come.
            planner={"trigger_horizon_s": 140},
            duration_s=1e5,
        )
        fleet.up(scenario, "--no-live", "-p", "plan_budget_s:=0.05")
        with Client(fleet) as client:
            times = sorted(measure(client, int(trials)))
    p99 = times[math.ceil(0.99 * len(times)) - 1]
    print(f"{len(times)} trials, {times.count(math.inf)} with no plan")
    print(f"median {statistics.median(times):.1f} ms, p99 {p99:.1f} ms, longest {times[-1]:.1f} ms")


if __name__ == "__main__":
    main(*sys.argv[1:])
