"""A whole simulated fleet: the world, the coordinator and every vehicle."""

import sys
from pathlib import Path

from launch.launch_description import LaunchDescription

sys.path.insert(0, str(Path(__file__).absolute().parent))
import lomoro_launch as fleet  # noqa: E402


def generate_launch_description() -> LaunchDescription:
    return fleet.describe(
        [
            fleet.argument("scenario", "field-small", "A scenario file, or a bundled one's name."),
            fleet.argument(
                "sim",
                "gazebo",
                "gazebo (PX4 in Gazebo Harmonic), px4 (PX4 with its own physics), standin (a"
                " stand-in autopilot), embedded (needs nothing else) or none (real vehicles).",
            ),
            fleet.switch("headless", "run Gazebo without its window."),
            fleet.argument("px4", "", "PX4's source tree, build or installation. Empty: $PX4_DIR."),
            fleet.argument("speed", "", "The most simulated seconds in a real one. Empty: 1."),
            fleet.argument("seed", "", "The seed of the targets' paths. Empty: the scenario's."),
            fleet.switch("network", "let other machines find the simulated fleet."),
            fleet.open_port_argument(),
            *fleet.ground_arguments(),
        ],
        lambda settings: [f"--sim={settings.text('sim')}"],
    )
