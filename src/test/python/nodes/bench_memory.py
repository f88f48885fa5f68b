"""Measures each executor's resident memory over a real-time mission.

usage: bash src/main/sh/ros-run.sh python3 src/test/python/nodes/bench_memory.py [SIM [MINUTES]]
"""

import re
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from fleet import Fleet, until

SAMPLE_S = 5


def resident_mb(pid):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def main(sim="embedded", minutes="30"):
    length_s = 60 * float(minutes)
    samples = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder, Fleet(Path(folder)) as fleet:
        fleet.up("field-small", "--sim", sim, "--duration", 2 * length_s, "--no-live")
        until(lambda: "the mission begins" in fleet.output(), "the mission to begin")
        pids = {f"uav_{n}": fleet.pid(f'vehicle:="uav_{n}"') for n in range(1, 5)}
        end = time.monotonic() + length_s
        while time.monotonic() < end:
            for name, pid in pids.items():
                samples[name].append(resident_mb(pid))
            time.sleep(SAMPLE_S)
        flights = {name: fleet.states(name).count("takeoff") for name in pids}
    print("executor  flights  peak MB  mean MB in each sixth of the run")
    for name, values in samples.items():
        size = len(values) // 6
        means = [statistics.mean(values[i * size : (i + 1) * size]) for i in range(6)]
        print(f"{name:8}  {flights[name]:7}  {max(values):7.1f} ", *(f"{m:.1f}" for m in means))


if __name__ == "__main__":
    main(*sys.argv[1:])
