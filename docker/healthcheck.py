#!/usr/bin/env python3
"""Exits with 0 if this container's node reports on /diagnostics, and reports no error.

LOMORO_HEALTH_NODE names the node; the default is the coordinator. A process that is alive but hung
sends no report, so this says more than a look at the process table would.
"""

import argparse
import os
import sys
import time

import rclpy
from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus
from rclpy.qos import qos_profile_sensor_data


def first_report(name: str, patience_s: float) -> DiagnosticStatus | None:
    heard: list[DiagnosticStatus] = []
    node = rclpy.create_node(
        f"lomoro_health_{os.getpid()}", enable_rosout=False, start_parameter_services=False
    )
    node.create_subscription(
        DiagnosticArray,
        "/diagnostics",
        lambda message: heard.extend(each for each in message.status if each.name == name),
        qos_profile_sensor_data,
    )
    deadline_s = time.monotonic() + patience_s
    while not heard and time.monotonic() < deadline_s:
        rclpy.spin_once(node, timeout_sec=0.2)
    node.destroy_node()
    return heard[0] if heard else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wait", type=float, default=10, help="seconds to wait for a report")
    patience_s = parser.parse_args().wait
    name = os.environ.get("LOMORO_HEALTH_NODE") or "coordinator"
    rclpy.init(args=[])
    report = first_report(name, patience_s)
    rclpy.shutdown()
    if report is None:
        print(f"{name} sent no diagnostics in {patience_s:g} s")
        return 1
    print(f"{name}: {report.message}")
    return 0 if report.level < DiagnosticStatus.ERROR else 1


if __name__ == "__main__":
    sys.exit(main())
