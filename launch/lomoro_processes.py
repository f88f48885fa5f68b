"""From launch arguments to a list of processes. It needs nothing of ROS."""

import json
import shlex
import shutil
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

LIST_VERSION = 1
RULE_BROKEN = 1
BAD_INPUT = 2
SETTLED_S = 30
MOST_QUICK_RESTARTS = 5

PACKAGE = Path(__file__).absolute().parent.parent


@dataclass(frozen=True)
class Settings:
    """The values of a launch file's arguments."""

    values: dict[str, str]

    def text(self, name: str) -> str:
        return self.values.get(name, "")

    def words(self, name: str) -> list[str]:
        """A value split at its spaces, except those in quotes."""
        try:
            return shlex.split(self.text(name))
        except ValueError as wrong:
            raise RuntimeError(f"{name}:={self.text(name)} has an unclosed quote.") from wrong

    def is_on(self, name: str) -> bool:
        value = self.values.get(name, "false")
        if value.lower() not in ("true", "false", "1", "0"):
            raise RuntimeError(f"{name}:={value} must be true or false.")
        return value.lower() in ("true", "1")

    def options(self) -> list[str]:
        """The options of `lomoro up` that bear the same names as arguments, then the scenario."""
        replacing = ("duration", "seed", "planner", "watch")
        plugins = ("plugin_path", "plugin", "plugin_timeout")
        valued = ("px4", "out", "speed", *replacing, "live_port", "namespace", "params_file")
        return [
            *(
                f"--{name.replace('_', '-')}={self.text(name)}"
                for name in (*valued, *plugins)
                if self.text(name)
            ),
            *(
                f"--{name}"
                for name in ("headless", "trace", "force", "network")
                if self.is_on(name)
            ),
            *(f"--set={edit}" for edit in self.words("set")),
            *(["--param=allow_open_port:=true"] if self.is_on("allow_open_port") else []),
            "--",
            self.text("scenario"),
        ]


@dataclass
class Process:
    """One entry of `lomoro up --print-processes`."""

    name: str
    command: list[str]
    environment: dict[str, str] = field(default_factory=dict)
    directory: str = "."
    on_exit: str = "ignore"
    quick_restarts: int = field(default=0, init=False)

    def sequel(self, status: int, lived_s: float) -> Literal["nothing", "restart", "finish"]:
        """What follows when it ends by itself. Raises RuntimeError if the run has failed."""
        if self.on_exit == "ignore":
            return "nothing"
        # Once vehicles may be in the air, no node's fault is a reason to stop the other nodes.
        if self.on_exit == "restart" and (status != BAD_INPUT or self.quick_restarts):
            if status in (0, RULE_BROKEN):
                return "nothing"
            self.quick_restarts = self.quick_restarts + 1 if lived_s < SETTLED_S else 1
            return "restart" if self.quick_restarts <= MOST_QUICK_RESTARTS else "nothing"
        if self.on_exit == "finish" and status == 0:
            return "finish"
        if self.on_exit == "finish" and status == RULE_BROKEN:
            raise RuntimeError("The mission broke a rule. The summary above says which.")
        raise RuntimeError(f"{self.name} ended with status {status}, so the fleet stops.")


def listed(options: list[str], log: Callable[[str], object]) -> list[Process]:
    """The fleet's processes. Raises RuntimeError with the cause and the fix if it cannot start."""
    command = [str(_command_line()), "up", "--print-processes", *options]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if result.returncode != 0:
        raise RuntimeError(f"Nothing was started.\n{result.stderr.strip()}")
    listing = json.loads(result.stdout)
    if listing["version"] != LIST_VERSION:
        raise RuntimeError(f"{command[0]} is from another release. Run colcon build again.")
    for line in result.stderr.splitlines():
        log(line)
    log(f"The run's folder is {listing['out']}")
    return [Process(**process) for process in listing["processes"]]


def viewers(settings: Settings) -> list[Process]:
    """rqt and RViz, if they were asked for. Closing either leaves the fleet running."""
    namespace = "/" + settings.text("namespace").strip("/")
    simulated = "false" if settings.text("sim") in ("", "none") else "true"
    commands = {
        "rqt": ["rqt", "--force-discover", "--standalone", "lomoro_rqt.plugin.FleetPlugin"]
        + ["--args", "--namespace", namespace],
        "rviz": ["rviz2", "-d", str(PACKAGE / "config/fleet.rviz"), "--ros-args"]
        + ["-r", f"__ns:={namespace}", "-p", f"use_sim_time:={simulated}"]
        + ["-r", "/tf:=tf", "-r", "/tf_static:=tf_static"],
    }
    wanted = [Process(name, command) for name, command in commands.items() if settings.is_on(name)]
    for viewer in wanted:
        program = viewer.command[0]
        if not shutil.which(program):
            raise RuntimeError(
                f"{viewer.name}:=true needs {program}, which is not on the PATH. Install it"
                f" (sudo apt install ros-jazzy-{program}), or leave {viewer.name} out."
            )
    return wanted


def _command_line() -> Path:
    """The `lomoro` command, in an install folder or in a checkout."""
    for path in (PACKAGE.parent.parent / "lib/lomoro/lomoro", PACKAGE / "lomoro"):
        if path.is_file():
            return path
    raise RuntimeError(f"The lomoro command is not installed with {PACKAGE}. Run colcon build.")
