"""What keeps a fleet out of another's folder, and a simulated one off the network."""

import signal

import pytest
from fleet import LOMORO, Fleet, until

FIELD = ["--ros-args", "-p", "scenario:=field-small"]
SIMULATED = ["-p", "simulated:=true", "-p", "use_sim_time:=true"]
# On loopback, and each node that is given it ends at once.
SERVER = {"ROS_DISCOVERY_SERVER": "127.0.0.1:11811"}


def test_up_refuses_middleware_that_ignores_localhost_unless_told(fleet):
    zenoh = {"RMW_IMPLEMENTATION": "rmw_zenoh_cpp"}
    listing = ["up", "field-small", "--out", fleet.out, "--print-processes"]

    refused = fleet.run(*listing, environment=zenoh)
    assert refused.returncode == 2
    assert "rmw_zenoh_cpp" in refused.stderr
    assert "--network" in refused.stderr
    assert fleet.run(*listing, "--network", environment=zenoh).stdout.count("network:=true") == 6
    real = fleet.run(*listing, "--sim=none", "--only=coordinator", environment=zenoh)
    assert real.returncode == 0, real.stderr


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["world", *FIELD], "--network"),
        (["executor", *FIELD, *SIMULATED], "--network"),
        (["executor", "--network", *FIELD, *SIMULATED], "No vehicle is given"),
        (["executor", *FIELD], "No vehicle is given"),
    ],
)
def test_a_simulated_node_checks_its_own_middleware(fleet, arguments, expected):
    done = fleet.run("node", *arguments, environment=SERVER)
    assert done.returncode == 2, done.stderr
    assert expected in done.stderr[done.stderr.index("lomoro: ") :]


def test_no_writer_is_forced_into_a_running_folder_but_any_into_a_killed_one(fleet):
    forced = [*FIELD, "-p", f"out:={fleet.out}", "-p", "force:=true"]
    simulate = ["simulate", "field-small", "--duration=1", "--force", "--out", fleet.out]
    world = fleet.start(LOMORO, "node", "world", *forced)
    until((fleet.out / "summary.json").exists, "the record")

    with Fleet(fleet.folder) as other:
        for arguments in (
            ["node", "world", *forced],
            ["node", "coordinator", *forced, "-p", "live:=false"],
            ["up", "field-small", "--force", "--out", fleet.out],
            simulate,
        ):
            done = other.run(*arguments)
            assert done.returncode == 2, done.stderr
            assert "still going" in done.stderr

        world.send_signal(signal.SIGKILL)
        world.wait()
        assert other.run(*simulate).returncode == 0
