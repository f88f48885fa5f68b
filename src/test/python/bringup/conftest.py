import contextlib
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest
import rclpy
from bringup import ROOT, Job
from rclpy.exceptions import InvalidHandle
from rclpy.executors import SingleThreadedExecutor

sys.path[:0] = [str(ROOT / "src/main/python"), str(ROOT / "launch")]
os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
os.environ.setdefault("ROS_DOMAIN_ID", "71")


class Install:
    """LOMORO as the image has it. Its environment knows nothing of the checkout."""

    def __init__(self, prefix, folder):
        self.prefix, self.folder = prefix, folder
        self.environment = without_checkout() | {"ROS_LOG_DIR": str(folder / "log")}

    def start(self, *command, **variables):
        entry = self.prefix / "bin/lomoro-entrypoint"
        return Job([entry, *command], self.folder, self.environment | variables)

    def run(self, *command, **variables):
        with self.start(*command, **variables) as job:
            return job.wait(), job.output()


def without_checkout():
    """This environment, less the messages that were built for the checkout."""
    environment = {key: value for key, value in os.environ.items() if key != "LOMORO_HOME"}
    for key in ("AMENT_PREFIX_PATH", "CMAKE_PREFIX_PATH", "LD_LIBRARY_PATH", "PYTHONPATH"):
        folders = environment.get(key, "").split(":")
        environment[key] = ":".join(each for each in folders if "/interfaces-" not in each)
    return environment


def docker_context(folder):
    """Copies what Docker would send to the build, and the jar, which spares a second compile."""
    rules = (ROOT / "docker/Dockerfile.dockerignore").read_text().splitlines()
    wanted = [rule[1:] for rule in rules if rule.startswith("!")]
    subprocess.run([ROOT / "lomoro", "--version"], check=True)
    for pattern in [*wanted, "target/lomoro.jar", "target/lib"]:
        for source in ROOT.glob(pattern):
            copy = folder / source.relative_to(ROOT)
            copy.parent.mkdir(parents=True, exist_ok=True)
            (shutil.copytree if source.is_dir() else shutil.copy2)(source, copy)
    (folder / "target/lomoro.jar").touch()
    return folder


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """Built by docker/build.sh from a copy that is then deleted, or named by LOMORO_TEST_PREFIX."""
    if "LOMORO_TEST_PREFIX" in os.environ:
        return Path(os.environ["LOMORO_TEST_PREFIX"])
    checkout = docker_context(tmp_path_factory.mktemp("checkout"))
    built = tmp_path_factory.mktemp("prefix")
    subprocess.run([checkout / "docker/build.sh", built], env=without_checkout(), check=True)
    shutil.rmtree(checkout)
    return built


@pytest.fixture
def install(prefix, tmp_path):
    return Install(prefix, tmp_path)


@pytest.fixture(scope="session")
def node():
    """A node that spins on a thread of its own, as rqt's does."""
    rclpy.init(args=[])
    spinning = rclpy.create_node("bringup_test")
    executor = SingleThreadedExecutor()
    executor.add_node(spinning)
    done = threading.Event()

    def spin():
        while not done.is_set():
            # rclpy raises this if a test destroys a subscription just as the wait set is filled.
            with contextlib.suppress(InvalidHandle):
                executor.spin_once(timeout_sec=0.1)

    thread = threading.Thread(target=spin)
    thread.start()
    yield spinning
    done.set()
    thread.join()
    rclpy.shutdown()


@pytest.fixture(scope="session")
def application():
    from PyQt5.QtWidgets import QApplication

    return QApplication([])


@pytest.fixture
def open_panel(application, node):
    """Opens panels. Qt would abort on an exception in a slot, so these fail the test instead."""
    from PyQt5 import sip

    from lomoro_rqt.panel import FleetPanel

    panels, errors = [], []
    sys.excepthook = lambda kind, error, trace: errors.append(error)

    def open_one(namespace):
        panels.append(FleetPanel(node, namespace))
        panels[-1].resize(1100, 700)
        panels[-1].show()
        return panels[-1]

    yield open_one
    for panel in panels:
        panel.shut_down()
        panel.close()
    application.processEvents()
    # Left to the garbage collector, a widget may be destroyed on the node's thread.
    for panel in panels:
        sip.delete(panel)
    sys.excepthook = sys.__excepthook__
    if errors:
        raise errors[0]
