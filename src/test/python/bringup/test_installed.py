"""The package as colcon installs it, run through the image's entry with the checkout gone."""

import json
import re
import signal
from functools import partial

import pytest
import yaml
from bringup import ROOT, compose
from PyQt5.QtWidgets import QApplication

LISTING = """
import sys
sys.path.insert(0, sys.argv[1])
from lomoro_processes import Settings, listed
settings = Settings({"scenario": "field-small", "out": "run"})
print(*(process.name for process in listed([sys.argv[2], *settings.options()], str)))
"""


def test_has_all_that_the_image_launch_and_rqt_look_for(install):
    share = install.prefix / "share/lomoro"
    in_dockerfile = re.findall(r"/opt/lomoro/([\w/-]+)", (ROOT / "docker/Dockerfile").read_text())
    wanted = ["plugin.xml", "config/fleet.rviz", "worlds/town.sdf", "launch/fleet.launch.py"]

    assert [name for name in wanted if not (share / name).is_file()] == []
    assert [name for name in in_dockerfile if not (install.prefix / name).is_file()] == []
    assert '<rqt_gui plugin="${prefix}/plugin.xml"/>' in (share / "package.xml").read_text()
    status, output = install.run("python3", "-c", "import lomoro_rqt.panel as p; print(p.__file__)")
    assert (status, output[: len(str(install.prefix))]) == (0, str(install.prefix))


def test_the_launch_files_get_the_fleet_or_the_way_to_gazebo(install):
    script = ("python3", "-c", LISTING, install.prefix / "share/lomoro/launch")

    assert install.run(*script, "--sim=embedded")[1].split() == [
        "world",
        "coordinator",
        *(f"executor_uav_{number}" for number in (1, 2, 3, 4)),
    ]
    status, output = install.run(*script, "--sim=gazebo", PX4_DIR="")
    assert status == 1
    assert "Nothing was started" in output and "sim:=embedded" in output


@pytest.mark.parametrize(
    ("files", "process"),
    [(["ground"], "coordinator"), (["vehicle", "serial"], "executor_uav_2")],
)
def test_each_compose_command_starts_its_one_node(install, files, process):
    scenario = (ROOT / "config/scenarios/field-small.yaml").read_text()
    (install.folder / "scenario.yaml").write_text(scenario + "origin: {lat: 47.4, lon: 8.5}\n")
    (service,) = compose(*files, MISSION="/m", VEHICLE="uav_2").values()
    command = [re.sub("/mission|/var/lib/lomoro", ".", word) for word in service["command"]]
    status, output = install.run(*command, "--print-processes")

    assert status == 0
    (listed,) = json.loads(output[output.index("{") :])["processes"]
    assert listed["name"] == process
    assert [word for word in listed["command"] if "state_dir" in word][-1] == "state_dir:=./state"


def test_a_live_fleet_is_healthy_fills_the_panel_obeys_it_and_stops_on_sigterm(
    install, node, open_panel
):
    command = ("up", "field-small", "--speed=4", "--duration=3000", "--out=run", "--no-live")
    with install.start(*command, "--namespace=image") as fleet:
        panel = open_panel("/image")
        table = panel.vehicles

        def shown(condition, what):
            return fleet.until(lambda: QApplication.processEvents() or condition(), what)

        def rows_that_watch():
            plans = [table.cellWidget(row, table.PLAN).bars for row in range(table.rowCount())]
            return [row for row, bars in enumerate(plans) if "target_1" in (b.label for b in bars)]

        row = shown(rows_that_watch, "a plan has a look in it")[0]
        assert table.rowCount() == 4
        assert table.cellWidget(row, table.PLAN).bars[-1].label.startswith(("land", "charge"))
        assert re.fullmatch(r"\d+%", table.cellWidget(row, table.BATTERY).text)
        assert panel.targets.item(0, panel.targets.NAME).text() == "target_1"
        roads = shown(lambda: panel.map.roads, "the map has roads")
        assert sum(road.length() for road in roads) == pytest.approx(480)

        def states():
            return [table.item(row, table.STATE).text() for row in range(table.rowCount())]

        shown(lambda: {"travel", "monitor"} & set(states()), "a vehicle has left its pad")
        # Recalling a vehicle that is at work could cost a look, and so the run its success.
        spare = max(set(range(4)) - set(rows_that_watch()))
        recall = table.cellWidget(spare, table.RECALL)
        shown(lambda: recall.click() or "recalled" in states()[spare], "it is recalled")
        safe = "disarmed, and will not take off"
        shown(lambda: table.item(spare, table.APPROACH).text() == safe, "it has confirmed that")
        panel.confirm = lambda question: True
        table.cellWidget(spare, table.RESUME).click()
        shown(lambda: "recalled" not in states()[spare], "it is resumed")

        rviz = yaml.safe_load((ROOT / "config/fleet.rviz").read_text())["Visualization Manager"]
        for display in rviz["Displays"]:
            topic = f"/image/{display['Topic']['Value']}"
            (publisher,) = shown(
                partial(node.get_publishers_info_by_topic, topic), f"{topic} is up"
            )
            assert publisher.topic_type == "visualization_msgs/msg/MarkerArray"
            assert publisher.qos_profile.durability.name == "TRANSIENT_LOCAL"

        health = ("lomoro-health", "--wait=60")
        assert install.run(*health, LOMORO_HEALTH_NODE="image/executor_uav_1")[0] == 0

        fleet.process.send_signal(signal.SIGTERM)
        assert fleet.wait() == 0
        assert fleet.running() == {}

    assert json.loads((install.folder / "run/summary.json").read_text())["vehicles_used"] >= 1
    assert install.run("lomoro-health", "--wait=1", LOMORO_HEALTH_NODE="image/coordinator") == (
        1,
        "image/coordinator sent no diagnostics in 1 s\n",
    )
