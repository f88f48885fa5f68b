"""The ground station alone: the coordinator, for real vehicles that run vehicle.launch.py."""

import sys
from pathlib import Path

from launch.launch_description import LaunchDescription

sys.path.insert(0, str(Path(__file__).absolute().parent))
import lomoro_launch as fleet  # noqa: E402


def generate_launch_description() -> LaunchDescription:
    return fleet.describe(
        [
            fleet.argument("scenario", None, "The scenario file that every vehicle has too."),
            *fleet.ground_arguments(),
        ],
        lambda settings: ["--sim=none", "--only=coordinator"],
    )
