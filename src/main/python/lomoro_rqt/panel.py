"""The whole panel. It needs a spinning node, and nothing of rqt."""

import math
from typing import Any

from lomoro.msg import Command, Telemetry
from PyQt5.QtCore import Qt, QTimer
from PyQt5.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QVBoxLayout,
    QWidget,
)
from rclpy.node import Node

from lomoro_rqt import crew, wording
from lomoro_rqt.link import FleetLink
from lomoro_rqt.map_view import MapView
from lomoro_rqt.orders import Reply
from lomoro_rqt.tables import AlertTable, TargetTable, VehicleTable

REFRESH_MS = 200
STALE_S = 3.0


def _label(lines: int) -> QLabel:
    """Its size does not follow its text, which would move the buttons."""
    label = QLabel()
    label.setFixedHeight(lines * label.fontMetrics().lineSpacing())
    label.setSizePolicy(QSizePolicy.Ignored, QSizePolicy.Fixed)
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(True)
    return label


def _say(label: QLabel, text: str, colour: str) -> None:
    label.setText(text)
    label.setToolTip(wording.tooltip(text))
    label.setStyleSheet(f"color: {colour}; font-weight: bold")


def _split(direction: Qt.Orientation, sizes: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(direction)
    for part in sizes:
        splitter.addWidget(part)
    splitter.setSizes(list(sizes.values()))
    return splitter


class FleetPanel(QWidget):
    """One fleet's map, plans, countdowns and alerts, with the operator's buttons."""

    def __init__(self, node: Node, namespace: str = "/") -> None:
        super().__init__()
        self.setObjectName("LomoroFleetPanel")
        self.setWindowTitle("LOMORO Fleet")
        self._node = node
        self._link = FleetLink(node, namespace)
        self._replies: list[Reply] = []
        self.headline, self.reply, self.unsettled = _label(2), _label(2), _label(2)
        self.shortage, self.packs = _label(1), _label(1)
        self.namespace_box = QLineEdit(self.namespace)
        self.namespace_box.setMaximumWidth(140)
        self.namespace_box.editingFinished.connect(self._watch_typed)
        self.start = self._button("Start", Command.START)
        self.recall_all = self._button("Recall all", Command.RECALL)
        self.resume_all = self._button("Resume all", Command.RESUME)
        self.map = MapView()
        self.vehicles = VehicleTable(self._command)
        self.targets = TargetTable()
        self.alerts = AlertTable()
        self.crew = crew.CrewTable(self._release)
        self._lay_out()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.refresh)
        self._timer.start(REFRESH_MS)
        self.refresh()

    @property
    def namespace(self) -> str:
        return self._link.namespace

    def watch(self, namespace: str) -> None:
        """Turns to another fleet. The box ends up naming the fleet that the buttons reach."""
        if namespace != self.namespace:
            try:
                link = FleetLink(self._node, namespace)
            except ValueError as error:
                _say(self.reply, str(error), wording.BAD)
            else:
                left = f"A command to {self.namespace} had no answer, so its outcome is unknown."
                _say(self.reply, left if self._link.unsettled() else "", wording.WARNING)
                self._link.close()
                self._link, self._replies = link, []
        self.namespace_box.setText(self.namespace)
        self.refresh()

    def refresh(self) -> None:
        status = self._link.status
        now_s = wording.seconds(status.header.stamp) if status else 0.0
        _say(self.headline, *self._summary())
        self.start.setEnabled(status is not None and not status.started)
        patrol = self._link.patrol_of(status)
        resources = self._link.resources(math.inf)
        self.map.show_fleet(self._link.map, status, patrol, resources)
        self.map.notes = self._link.notes
        self._show_crew(resources)
        details = self._link.details(STALE_S)
        self.vehicles.show_vehicles(status.vehicles if status else [], now_s, details, resources)
        self.targets.show_targets(status.targets if status else [], now_s, patrol, self._link.notes)
        _say(self.shortage, wording.shortage(patrol), wording.BAD)
        self.shortage.setVisible(patrol is not None)
        self.alerts.show_alerts(status.alerts if status else [], now_s)
        if replies := self._link.take_replies():
            # Commands that waited together are answered one after another, and each answer stays.
            self._replies = replies[::-1] + self._replies
            colour = wording.GOOD if all(each.accepted for each in self._replies) else wording.BAD
            _say(self.reply, " ".join(dict.fromkeys(r.message for r in self._replies)), colour)
        _say(self.unsettled, " ".join(self._link.unsettled()), wording.WARNING)
        self.unsettled.setVisible(bool(self.unsettled.text()))
        self.reply.setVisible(bool(self.reply.text()) or not self.unsettled.text())

    def shut_down(self) -> None:
        self._timer.stop()
        # The box signals once more as it is destroyed, when the panel may be half collected.
        self.namespace_box.blockSignals(True)
        self._link.close()

    def confirm(self, question: str) -> bool:
        box = QMessageBox(QMessageBox.Warning, self.windowTitle(), question, parent=self)
        box.setTextFormat(Qt.PlainText)
        box.setStandardButtons(QMessageBox.Yes | QMessageBox.No)
        box.setDefaultButton(QMessageBox.No)
        return bool(box.exec() == QMessageBox.Yes)

    def _watch_typed(self) -> None:
        self.watch(self.namespace_box.text())

    def _show_crew(self, resources: Any) -> None:
        fresh = self._link.resources(STALE_S) is not None
        self.crew.show_swaps(resources.swaps if resources else [], fresh)
        self.crew.setVisible(bool(resources) and any(each.swap_s for each in resources.stations))
        _say(self.packs, crew.stock(resources), wording.QUIET)
        self.packs.setVisible(bool(self.packs.text()))

    def _summary(self) -> tuple[str, str]:
        status, silent_s = self._link.status, self._link.silent_s()
        if status is None:
            return (
                f"Waiting for a coordinator in {self.namespace}."
                " Check the namespace and ROS_DOMAIN_ID if one is running.",
                wording.WARNING,
            )
        if silent_s > STALE_S:
            return (
                f"No word from the fleet for {wording.span(silent_s)}. This view is that old.",
                wording.BAD,
            )
        if not status.started:
            return "Waiting for the start command.", wording.WARNING
        resting = (Telemetry.IDLE, Telemetry.FAILED)
        active = sum(vehicle.telemetry.state not in resting for vehicle in status.vehicles)
        summary = f"{active} of {len(status.vehicles)} vehicles active"
        if flying := wording.still_flying(status.vehicles):
            return f"{summary}. Recalled and still flying: {', '.join(flying)}", wording.WARNING
        return summary, wording.GOOD

    def _command(self, kind: int, vehicle: str) -> None:
        """Whatever lets a vehicle fly asks first. A recall never asks."""
        if kind == Command.RECALL or self.confirm(self._question(kind, vehicle)):
            self._link.send(kind, vehicle)
            self._await_reply()

    def _release(self, swap: Any) -> None:
        """Releases the stop that was shown, whatever happens while the question is open."""
        link = self._link
        vehicles = link.status.vehicles if link.status else []
        charges = [wording.battery(v)[1] for v in vehicles if v.telemetry.vehicle == swap.vehicle]
        if self.confirm(crew.release_question(swap, charges[0] if charges else "unknown")):
            link.release(swap.vehicle, swap.stop)
            self._await_reply()

    def _await_reply(self) -> None:
        self.reply.clear()
        self._replies = []
        self.refresh()

    def _question(self, kind: int, vehicle: str) -> str:
        if kind == Command.START:
            return "Let the vehicles take off?"
        details = {} if vehicle else self._link.details(math.inf)
        kept = [name for name, detail in details.items() if detail.recalled_by_name]
        reports = (
            [each.telemetry for each in self._link.status.vehicles] if self._link.status else []
        )
        taken = [
            report.vehicle
            for report in reports
            if report.health == Telemetry.HEALTH_TAKEN_OVER
            and vehicle in ("", report.vehicle)
            and report.vehicle not in kept
        ]
        sentences = [
            f"Resume {vehicle}? It may take off at once: is everybody clear of it?"
            if vehicle
            else "Resume the fleet? Vehicles may take off at once."
        ]
        if taken:
            sentences.append(f"That takes {', '.join(taken)} back from the pilot or the failsafe.")
        if kept:
            sentences.append(f"Still recalled, until resumed by name: {', '.join(kept)}.")
        return " ".join(sentences)

    def _button(self, label: str, kind: int) -> QPushButton:
        button = QPushButton(label)
        button.clicked.connect(lambda: self._command(kind, ""))
        return button

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.headline, stretch=1)
        top.addWidget(QLabel("Namespace"))
        for control in (self.namespace_box, self.start, self.recall_all, self.resume_all):
            top.addWidget(control)
        lists = _split(Qt.Vertical, {self.crew: 150, self.targets: 150, self.alerts: 200})
        upper = _split(Qt.Horizontal, {self.map: 550, lists: 500})
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.shortage)
        layout.addWidget(self.packs)
        layout.addWidget(_split(Qt.Vertical, {upper: 400, self.vehicles: 260}), stretch=1)
        bottom = QHBoxLayout()
        bottom.addWidget(self.reply, stretch=1)
        bottom.addWidget(self.unsettled, stretch=1)
        layout.addLayout(bottom)
