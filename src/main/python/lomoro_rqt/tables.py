"""The tables of vehicles, targets and alerts."""

import math
from collections.abc import Callable
from typing import Any

from lomoro.msg import Command
from PyQt5.QtGui import QColor
from PyQt5.QtWidgets import QHeaderView, QPushButton, QTableWidget, QTableWidgetItem

from lomoro_rqt import wording
from lomoro_rqt.cells import Gauge, Timeline, bars

LONGEST_TIMELINE_MIN = 10


class Table(QTableWidget):
    """Read-only. Its rows outlive each update, so a button stays under the finger."""

    def __init__(self, widths: dict[str, int], stretched: int) -> None:
        """Takes each column's heading and its width in digits."""
        super().__init__(0, len(widths))
        self.setHorizontalHeaderLabels(list(widths))
        for column, digits in enumerate(widths.values()):
            self.setColumnWidth(column, digits * self.fontMetrics().horizontalAdvance("0"))
        self.horizontalHeader().setSectionResizeMode(stretched, QHeaderView.Stretch)
        self.verticalHeader().hide()
        self.setEditTriggers(QTableWidget.NoEditTriggers)
        self.setSelectionMode(QTableWidget.NoSelection)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self._ids: list[str] = []

    def keep_rows(self, ids: list[str], furnish: Callable[[int, str], None]) -> None:
        if ids != self._ids:
            self._ids = ids
            self.setRowCount(0)
            self.setRowCount(len(ids))
            for row, name in enumerate(ids):
                furnish(row, name)

    def write(self, row: int, column: int, text: str, colour: str = "") -> None:
        if self.item(row, column) is None:
            self.setItem(row, column, QTableWidgetItem())
        item = self.item(row, column)
        item.setText(text)
        item.setToolTip(wording.tooltip(text))
        item.setForeground(QColor(colour) if colour else self.palette().text().color())


class VehicleTable(Table):
    NAME, STATE, APPROACH, BATTERY, LINK, PLAN, RECALL, RESUME, MEMORY = range(9)

    def __init__(self, command: Callable[[int, str], None]) -> None:
        widths = {
            "Vehicle": 10,
            "State": 14,
            "To approach": 16,
            "Battery": 9,
            "Link": 9,
            "Plan": 0,
            "": 9,
            " ": 9,
            "Memory": 9,
        }
        super().__init__(widths, self.PLAN)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 12)
        self.horizontalHeader().moveSection(self.MEMORY, self.LINK)
        self._command = command

    def show_vehicles(
        self,
        vehicles: list[Any],
        now_s: float,
        details: dict[str, Any] | None = None,
        resources: Any = None,
    ) -> None:
        memories = {each.vehicle: each for each in resources.memories} if resources else {}
        held = wording.held(resources)
        self.setColumnHidden(self.MEMORY, not memories)
        self.keep_rows([vehicle.telemetry.vehicle for vehicle in vehicles], self._furnish)
        plans = [
            bars(vehicle.plan, now_s) if wording.follows_plan(vehicle) else []
            for vehicle in vehicles
        ]
        last_s = max((bar.end_s for plan in plans for bar in plan), default=1.0)
        minutes = min(LONGEST_TIMELINE_MIN, math.ceil(last_s / 60))
        self.horizontalHeaderItem(self.PLAN).setText(f"Plan, from now to {minutes} min")
        for row, (vehicle, plan) in enumerate(zip(vehicles, plans, strict=True)):
            name = vehicle.telemetry.vehicle
            self.write(row, self.NAME, name)
            detail = (details or {}).get(name)
            self.write(row, self.STATE, *wording.state(vehicle, detail, held.get(name)))
            self.write(row, self.APPROACH, *wording.approach(detail))
            self.write(row, self.LINK, *wording.link(vehicle, name in held))
            self.cellWidget(row, self.MEMORY).show_level(*wording.memory(memories.get(name)))
            self.cellWidget(row, self.BATTERY).show_level(*wording.battery(vehicle, detail))
            self.cellWidget(row, self.PLAN).show_plan(plan, 60 * minutes, vehicle.activity)

    def _furnish(self, row: int, vehicle: str) -> None:
        self.setCellWidget(row, self.BATTERY, Gauge())
        self.setCellWidget(row, self.MEMORY, Gauge())
        self.setCellWidget(row, self.PLAN, Timeline())
        for column, label, kind in (
            (self.RECALL, "Recall", Command.RECALL),
            (self.RESUME, "Resume", Command.RESUME),
        ):
            button = QPushButton(label)
            button.setAccessibleName(f"{label} {vehicle}")
            button.clicked.connect(lambda _, kind=kind: self._command(kind, vehicle))
            self.setCellWidget(row, column, button)


class TargetTable(Table):
    NAME, DUE, CROSSING, VEHICLE = range(4)

    def __init__(self) -> None:
        super().__init__({"Target": 15, "Look due in": 0, "Crossing": 10, "Vehicle": 10}, self.DUE)

    def show_targets(
        self,
        targets: list[Any],
        now_s: float,
        patrol: Any = None,
        notes: dict[str, Any] | None = None,
    ) -> None:
        patrolled = wording.patrolled(patrol)
        self.keep_rows(
            [target.id for target in targets],
            lambda row, _: self.setCellWidget(row, self.DUE, Gauge()),
        )
        for row, target in enumerate(targets):
            belief = patrolled.get(target.id)
            name, colour = wording.target_name(target, belief)
            doubts = wording.doubts((notes or {}).get(target.id))
            self.write(row, self.NAME, name + doubts, colour or (doubts and wording.WARNING))
            self.cellWidget(row, self.DUE).show_level(*wording.countdown(target, now_s))
            self.write(row, self.CROSSING, "patrol" if belief else wording.crossing(target, now_s))
            self.write(row, self.VEHICLE, (belief and belief.watcher) or target.vehicle or "none")


class AlertTable(Table):
    """The newest alert is at the top."""

    AGE, KIND, MESSAGE = range(3)

    def __init__(self) -> None:
        super().__init__({"Ago": 7, "Alert": 15, "What happened": 0}, self.MESSAGE)

    def show_alerts(self, alerts: list[Any], now_s: float) -> None:
        self.setRowCount(len(alerts))
        for row, alert in enumerate(reversed(alerts)):
            self.write(row, self.AGE, wording.span(now_s - wording.seconds(alert.header.stamp)))
            self.write(row, self.KIND, alert.kind.replace("_", " "), wording.BAD)
            named = alert.subject in alert.message
            self.write(
                row, self.MESSAGE, alert.message if named else f"{alert.subject}: {alert.message}"
            )
