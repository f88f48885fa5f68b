"""The class that rqt discovers through plugin.xml."""

import argparse
from typing import Any

from rqt_gui_py.plugin import Plugin

from lomoro_rqt.panel import FleetPanel


class FleetPlugin(Plugin):
    """Docks a fleet's panel in rqt. A namespace on the command line wins over the saved one."""

    def __init__(self, context: Any) -> None:
        super().__init__(context)
        self.setObjectName("LomoroFleet")
        parser = argparse.ArgumentParser(prog="LOMORO Fleet")
        parser.add_argument("--namespace", help="the fleet's ROS namespace")
        self._given: str | None = parser.parse_known_args(context.argv())[0].namespace
        self._panel = FleetPanel(context.node, self._given or "/")
        if context.serial_number() > 1:
            self._panel.setWindowTitle(f"{self._panel.windowTitle()} ({context.serial_number()})")
        context.add_widget(self._panel)

    def shutdown_plugin(self) -> None:
        self._panel.shut_down()

    def save_settings(self, plugin_settings: Any, instance_settings: Any) -> None:
        instance_settings.set_value("namespace", self._panel.namespace)

    def restore_settings(self, plugin_settings: Any, instance_settings: Any) -> None:
        if self._given is None:
            self._panel.watch(instance_settings.value("namespace", "/"))
