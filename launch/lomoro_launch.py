"""Starts the processes that `lomoro up` lists, so that both start the same fleet."""

import shutil
import time
from collections.abc import Callable

from launch.action import Action
from launch.actions import (
    DeclareLaunchArgument,
    ExecuteProcess,
    OpaqueFunction,
    Shutdown,
    TimerAction,
)
from launch.launch_context import LaunchContext
from launch.launch_description import LaunchDescription
from launch.logging import get_logger
from lomoro_processes import Process, Settings, listed, viewers

RESTART_DELAY_S = 1.0
# Time for the world to finish its run record before launch turns from SIGINT to SIGTERM.
STOP_PATIENCE_S = "20"


def argument(name: str, default: str | None, description: str) -> DeclareLaunchArgument:
    """A launch argument, which is required if it has no default."""
    return DeclareLaunchArgument(name, default_value=default, description=description)


def switch(name: str, description: str) -> DeclareLaunchArgument:
    """A launch argument that is false unless set."""
    return argument(name, "false", f"true or false: {description}")


def ground_arguments() -> list[DeclareLaunchArgument]:
    """The arguments of every launch file that runs the coordinator."""
    return [
        switch("rqt", "open the fleet's rqt panel."),
        switch("rviz", "open RViz on the fleet's markers."),
        argument("out", "", "The folder for the run record. Empty: a new one under runs/."),
        switch("trace", "add every vehicle's and target's track to the run record."),
        switch("force", "replace a run record that is already in that folder."),
        argument(
            "duration", "", "Seconds. Empty: the scenario's; real vehicles fly until recalled."
        ),
        argument("planner", "", "The planner. Empty: the scenario's."),
        argument("plugin_path", "", "Jars with planners, or folders of jars, joined by colons."),
        argument("plugin", "", "A planner that runs as a program, as NAME=COMMAND."),
        argument("plugin_timeout", "", "Seconds for a plug-in's simulated replan. Empty: 5."),
        argument("watch", "", "crossings or patrol, for every target. Empty: the scenario's."),
        set_argument(),
        argument("live_port", "", "The live page's port; 0 takes any. Empty: the usual one."),
        namespace_argument(),
        parameters_argument(),
    ]


def set_argument() -> DeclareLaunchArgument:
    return argument("set", "", "Replaces scenario values: KEY=VALUE, with spaces between several.")


def open_port_argument() -> DeclareLaunchArgument:
    return switch("allow_open_port", "arm a real vehicle although mavsdk_server's port is open.")


def parameters_argument() -> DeclareLaunchArgument:
    return argument("params_file", "", "A ROS 2 parameter file for the nodes. Empty: none.")


def namespace_argument() -> DeclareLaunchArgument:
    return argument("namespace", "", "The fleet's ROS namespace. Empty: the root.")


def describe(
    declared: list[DeclareLaunchArgument], choose: Callable[[Settings], list[str]]
) -> LaunchDescription:
    """A launch of the processes that `lomoro up` lists for the options that `choose` gives."""

    def start(context: LaunchContext) -> list[Action]:
        settings = Settings({a.name: context.launch_configurations[a.name] for a in declared})
        windows = viewers(settings)
        fleet = listed(choose(settings) + settings.options(), get_logger("lomoro").info)
        return [_execute(process) for process in fleet + windows]

    return LaunchDescription([*declared, OpaqueFunction(function=start)])


def _execute(process: Process) -> ExecuteProcess:
    # Launch leaves its children running if it gets SIGTERM or SIGKILL, so have Linux end them.
    tether = ["setpriv", "--pdeathsig", "TERM", "--"] if shutil.which("setpriv") else []
    started_s = time.monotonic()
    return ExecuteProcess(
        name=process.name,
        cmd=tether + process.command,
        additional_env=process.environment,
        cwd=process.directory,
        output="both",
        sigterm_timeout=STOP_PATIENCE_S,
        on_exit=lambda event, context: _after(process, event.returncode, started_s, context),
    )


def _after(process: Process, status: int, started_s: float, context: LaunchContext) -> list[Action]:
    """An exception here stops the launch, and is the only way to make it exit with 1."""
    sequel = (
        "nothing" if context.is_shutdown else process.sequel(status, time.monotonic() - started_s)
    )
    if sequel == "restart":
        return [TimerAction(period=RESTART_DELAY_S, actions=[_execute(process)])]
    return [Shutdown(reason="the mission is over")] if sequel == "finish" else []
