"""One real vehicle alone: its executor and its camera node, on the vehicle's own computer."""

import sys
from pathlib import Path

from launch.launch_description import LaunchDescription

sys.path.insert(0, str(Path(__file__).absolute().parent))
import lomoro_launch as fleet  # noqa: E402
from lomoro_processes import Settings  # noqa: E402


def generate_launch_description() -> LaunchDescription:
    return fleet.describe(
        [
            fleet.argument("scenario", None, "The scenario file that the ground station has too."),
            fleet.argument("vehicle", None, "This vehicle's id in the scenario, such as uav_1."),
            fleet.argument(
                "autopilot_url", "", "udp://:PORT or serial:///dev/X:BAUD. Empty: the scenario's."
            ),
            fleet.set_argument(),
            fleet.open_port_argument(),
            fleet.namespace_argument(),
            fleet.parameters_argument(),
        ],
        _options,
    )


def _options(settings: Settings) -> list[str]:
    url = settings.text("autopilot_url")
    link = ["-p", f"autopilot_url:={url}"] if url else []
    return ["--sim=none", f"--only={settings.text('vehicle')}", *link]
