"""What the tests of starting a fleet share."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import time
import uuid
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[4]
REFEREE = ROOT.parent / "shared/referee.py"


def until(condition, what, patience_s=180, meanwhile=lambda: None):
    """Waits for a condition, and returns its value."""
    deadline_s = time.monotonic() + patience_s
    while not (value := condition()):
        assert time.monotonic() < deadline_s, f"timed out waiting until {what}"
        meanwhile()
        time.sleep(0.05)
    return value


def require(program, packaged=False):
    """Skips a test without the program. In CI, one that Debian packages must be there."""
    if not shutil.which(program):
        stop = pytest.fail if packaged and os.environ.get("CI") == "true" else pytest.skip
        stop(f"{program} is not on the PATH")


def referee(run):
    """The independent referee's verdict on a run, which it must pass."""
    if not REFEREE.exists():
        pytest.skip(f"the run went well, but {REFEREE} is absent")
    result = subprocess.run([sys.executable, REFEREE, run], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return json.loads(result.stdout)


class Job:
    """A command in a process group of its own, whose descendants carry a mark."""

    def __init__(self, command, folder, environment):
        self._mark = uuid.uuid4().hex
        self._log = folder / f"job-{self._mark}.log"
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [str(word) for word in command],
                cwd=folder,
                env=environment | {"BRINGUP_JOB": self._mark, "PYTHONUNBUFFERED": "1"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                process_group=0,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for pid in self.running():
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        self.process.wait()
        print(self.output())

    def output(self):
        return self._log.read_text(errors="replace")

    def wait(self, patience_s=180):
        return self.process.wait(patience_s)

    def until(self, condition, what, patience_s=180):
        def alive():
            assert self.process.poll() is None, f"it ended before {what}"

        return until(condition, what, patience_s, alive)

    def press_ctrl_c(self):
        os.killpg(self.process.pid, signal.SIGINT)

    def running(self):
        """The command lines of all its processes by id, orphans too."""
        found = {}
        for entry in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                if self._mark.encode() in (entry / "environ").read_bytes():
                    found[int(entry.name)] = (entry / "cmdline").read_text().replace("\0", " ")
        return found


def compose(*names, **variables):
    """The services of these Compose files, as Compose itself resolves them."""
    require("docker-compose", packaged=True)
    files = [f"--file={ROOT}/docker/compose.{name}.yaml" for name in names]
    result = subprocess.run(
        ["docker-compose", *files, "--profile=gazebo", "config"],
        env={"PATH": os.environ["PATH"]} | variables,
        capture_output=True,
        text=True,
    )
    if result.returncode != 0:
        raise ValueError(result.stderr)
    return yaml.safe_load(result.stdout)["services"]
