"""Starts LOMORO's processes for a test or a benchmark, and leaves none of them running."""

import csv
import itertools
import json
import os
import signal
import subprocess
import sys
import time
import uuid
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[4]
# Set LOMORO_COMMAND to test an installed copy.
LOMORO = os.environ.get("LOMORO_COMMAND", str(ROOT / "lomoro"))
REFEREE = ROOT.parent / "shared" / "referee.py"
PATIENCE_S = 240
# Checks run side by side, so each has its own 20 domains.
FIRST_DOMAIN = int(os.environ.get("LOMORO_TEST_FIRST_DOMAIN", "80"))
DOMAINS = itertools.count(os.getpid())


def until(condition, what, idle=lambda: time.sleep(0.05)):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + PATIENCE_S
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        idle()
    return value


def field(folder, fleet=None, **changes):
    """Writes field-small with some keys replaced."""
    scenario = yaml.safe_load((ROOT / "config/scenarios/field-small.yaml").read_text()) | changes
    scenario["fleet"][0] |= fleet or {}
    path = folder / "a field.yaml"
    path.write_text(yaml.safe_dump(scenario))
    return path


class Fleet:
    """Processes in one ROS domain on localhost, with a mark that their offspring inherit."""

    def __init__(self, folder):
        self.folder = folder
        self.out = folder / "run"
        self.domain = FIRST_DOMAIN + next(DOMAINS) % 20
        self.mark = uuid.uuid4().hex
        self.environment = os.environ | {
            "ROS_DOMAIN_ID": str(self.domain),
            "ROS_AUTOMATIC_DISCOVERY_RANGE": "LOCALHOST",
            "ROS_LOG_DIR": str(folder / "ros-logs"),
            "LOMORO_TEST_MARK": self.mark,
        }
        self.started = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.started:
            process.terminate()
        for process in self.started:
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:
                process.kill()
        for pid in self.running():
            os.kill(pid, signal.SIGKILL)
        print(self.output())

    def start(self, *command, environment=None):
        with (self.folder / "output.log").open("a") as log:
            process = subprocess.Popen(
                [str(word) for word in command],
                env=self.environment | (environment or {}),
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                process_group=0,
                # A shell ignores SIGINT in what it starts in the background.
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )
        self.started.append(process)
        return process

    def up(self, *arguments):
        return self.start(LOMORO, "up", *arguments, "--out", self.out, "--trace")

    def run(self, *arguments, environment=None):
        return subprocess.run(
            [LOMORO, *map(str, arguments)],
            env=self.environment | (environment or {}),
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=PATIENCE_S,
        )

    def describe(self, *arguments):
        """The processes that `up` would start, by name."""
        done = self.run("up", *arguments, "--out", self.out, "--trace", "--print-processes")
        assert done.returncode == 0, done.stderr
        return {entry["name"]: entry for entry in json.loads(done.stdout)["processes"]}

    def output(self):
        log = self.folder / "output.log"
        return log.read_text() if log.exists() else ""

    def running(self):
        """The command line of each living process of this fleet, by its id."""
        found = {}
        for folder in Path("/proc").glob("[0-9]*"):
            try:
                if self.mark.encode() in (folder / "environ").read_bytes():
                    found[int(folder.name)] = (folder / "cmdline").read_text().split("\0")
            except OSError:
                continue
        return found

    def pid(self, word):
        """The process with this word on its command line, if there is one."""
        return next((pid for pid, line in self.running().items() if word in line), None)

    def events(self, kind):
        path = self.out / "events.jsonl"
        lines = path.read_text().split("\n")[:-1] if path.exists() else []
        return [event for event in map(json.loads, lines) if event["kind"] == kind]

    def rows(self, vehicle=None):
        """The trace as far as it is written."""
        path = self.out / "vehicles.csv"
        lines = path.read_text().split("\n")[:-1] if path.exists() else []
        return [row for row in csv.DictReader(lines) if vehicle in (None, row["vehicle"])]

    def states(self, vehicle):
        return [state for state, _ in itertools.groupby(row["state"] for row in self.rows(vehicle))]

    def summary(self):
        return json.loads((self.out / "summary.json").read_text())

    def referee(self):
        done = subprocess.run([sys.executable, REFEREE, self.out], capture_output=True, text=True)
        return json.loads(done.stdout)
