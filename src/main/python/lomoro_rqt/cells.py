"""The painted cells of the panel's tables: a gauge, and a plan's timeline."""

import math
from dataclasses import dataclass
from typing import Any

from PyQt5.QtCore import QRectF, Qt
from PyQt5.QtGui import QColor, QPainter
from PyQt5.QtWidgets import QWidget

from lomoro_rqt import wording

MARGIN_PX = 4


class Gauge(QWidget):
    """A bar that is partly full, with a few words on it."""

    def __init__(self) -> None:
        super().__init__()
        self.share, self.text, self.colour = 0.0, "", wording.QUIET

    def show_level(self, share: float, text: str, colour: str) -> None:
        self.share, self.text, self.colour = share, text, colour
        self.setAccessibleName(text)
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        height = self.fontMetrics().height() + MARGIN_PX
        box = QRectF(MARGIN_PX, (self.height() - height) / 2, self.width() - 2 * MARGIN_PX, height)
        fill = QColor(self.colour)
        fill.setAlpha(110)
        painter.fillRect(box.adjusted(0, 0, (self.share - 1) * box.width(), 0), fill)
        painter.setPen(QColor(self.colour))
        painter.drawRect(box)
        painter.setPen(self.palette().text().color())
        painter.drawText(box, Qt.AlignCenter, self.text)


@dataclass(frozen=True)
class Bar:
    """What is left of one action, in seconds from now."""

    start_s: float
    end_s: float
    label: str
    colour: str


def bars(plan: Any, now_s: float) -> list[Bar]:
    return [
        Bar(max(0.0, step.start_s - now_s), step.end_s - now_s, *wording.action(step))
        for step in plan.actions
        if math.isfinite(step.start_s) and now_s < step.end_s < math.inf
    ]


class Timeline(QWidget):
    """A vehicle's plan from now on, above a sentence on what it is doing."""

    def __init__(self) -> None:
        super().__init__()
        self.bars: list[Bar] = []
        self.activity = ""
        self._span_s = 1.0

    def show_plan(self, steps: list[Bar], span_s: float, activity: str) -> None:
        self.bars, self._span_s, self.activity = steps, span_s, activity
        lines = [f"{wording.span(b.start_s)} to {wording.span(b.end_s)}  {b.label}" for b in steps]
        self.setToolTip(wording.tooltip("\n".join([activity, *lines])))
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        metrics = self.fontMetrics()
        width = self.width() - 2 * MARGIN_PX
        lane = QRectF(MARGIN_PX, MARGIN_PX, width, metrics.height() + 2)
        painter.fillRect(lane, QColor(128, 128, 128, 35))
        painter.setPen(QColor("white"))
        for bar in self.bars:
            left, right = (
                min(1.0, at_s / self._span_s) * width for at_s in (bar.start_s, bar.end_s)
            )
            box = QRectF(MARGIN_PX + left, lane.top(), max(2.0, right - left - 1), lane.height())
            painter.fillRect(box, QColor(bar.colour))
            if metrics.horizontalAdvance(bar.label) + 2 <= box.width():
                painter.drawText(box, Qt.AlignCenter, bar.label)
        painter.setPen(self.palette().text().color())
        sentence = metrics.elidedText(self.activity, Qt.ElideRight, width)
        painter.drawText(lane.translated(0, lane.height()), Qt.AlignVCenter, sentence)
