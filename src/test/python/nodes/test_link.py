"""The coordinator and the executors in network namespaces of their own, with the link cut."""

import os
import shutil
import subprocess
import time

import pytest
from fleet import field, until

# Fast DDS forgets a peer after 20 silent seconds, and then has to discover it again.
LEASE_S = 20


class Host:
    """A network namespace, which lasts as long as the fleet's processes."""

    def __init__(self, fleet):
        self.pid = fleet.start("unshare", "--net", "sleep", "infinity").pid
        ours = os.readlink("/proc/self/ns/net")
        until(lambda: os.readlink(f"/proc/{self.pid}/ns/net") != ours, "the namespace")
        self.enter = ["nsenter", f"--net=/proc/{self.pid}/ns/net"]
        self.run("ip link set lo up")

    def run(self, *commands):
        for command in commands:
            subprocess.run([*self.enter, *command.split()], check=True)


def can_make_networks():
    script = "ip link add hub type bridge && ip link add one type veth peer two && bridge link"
    return (
        all(map(shutil.which, ["unshare", "nsenter", "ip", "bridge"]))
        and subprocess.run(["unshare", "--net", "sh", "-c", script], capture_output=True).returncode
        == 0
    )


@pytest.mark.skipif(not can_make_networks(), reason="network namespaces need root and iproute2")
def test_a_cut_link_and_its_return(fleet):
    """The world is on the bridge itself, so both sides keep its clock when they are parted."""
    world, ground, air = Host(fleet), Host(fleet), Host(fleet)
    world.run(
        "ip link add hub type bridge mcast_snooping 0",
        "ip addr add 10.77.0.1/24 dev hub",
        "ip link set hub up",
    )
    for number, (port, host) in enumerate([("ground", ground), ("air", air)], 2):
        world.run(
            f"ip link add {port} type veth peer radio netns {host.pid}",
            f"ip link set {port} master hub up",
        )
        host.run(f"ip addr add 10.77.0.{number}/24 dev radio", "ip link set radio up")

    scenario = field(fleet.folder, fleet={"count": 2}, duration_s=1e5)
    network = {"ROS_AUTOMATIC_DISCOVERY_RANGE": "SUBNET", "FASTDDS_BUILTIN_TRANSPORTS": "UDPv4"}
    for name, entry in fleet.describe(scenario, "--speed", 8, "--network", "--no-live").items():
        host = {"world": world, "coordinator": ground}.get(name, air)
        fleet.start(*host.enter, *entry["command"], environment=entry["environment"] | network)

    def isolate(setting):
        world.run(*(f"bridge link set dev {port} isolated {setting}" for port in ["ground", "air"]))

    def subjects(kind):
        return sorted(event["subject"] for event in fleet.events(kind))

    flier = until(
        lambda: [r["vehicle"] for r in fleet.rows() if r["state"] == "travel"], "a flight"
    )[0]
    isolate("on")
    cut = time.monotonic()
    until(lambda: subjects("link_lost") == ["uav_1", "uav_2"], "the loss to be reported")
    lost_s = fleet.events("link_lost")[-1]["t"]
    until(lambda: fleet.states(flier)[-1] in ("charge", "idle"), "the flight to end on a pad")
    until(lambda: time.monotonic() > cut + LEASE_S + 2, "the middleware to give up")

    assert "monitor" in fleet.states(flier)
    starts = {
        r["vehicle"] for r in fleet.rows() if r["state"] == "takeoff" and float(r["t"]) > lost_s
    }
    assert starts == set()

    isolate("off")
    until(lambda: subjects("link_restored") == ["uav_1", "uav_2"], "the return to be reported")
    back_s = fleet.events("link_restored")[0]["t"]
    until(
        lambda: any(row["state"] == "takeoff" and float(row["t"]) > back_s for row in fleet.rows()),
        "the mission to go on",
    )
    assert min(float(row["battery"]) for row in fleet.rows()) >= 10
    assert [e["message"] for e in fleet.events("violation") if e["subject"] != "target_1"] == []
