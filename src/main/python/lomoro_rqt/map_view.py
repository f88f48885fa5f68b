"""The live map, north up."""

import math
from typing import Any

from lomoro.msg import Action, StationView
from PyQt5.QtCore import QLineF, QPointF, QRectF, Qt
from PyQt5.QtGui import QColor, QPainter, QPen, QPolygonF, QTransform
from PyQt5.QtWidgets import QWidget
from visualization_msgs.msg import Marker

from lomoro_rqt import wording

BORDER_PX = 28
MOST_ZOOM = 200.0
SHADE_PX = 8
# With more patrolled targets than this, their marks and names would hide the shading.
PATROL_CROWD = 12
# By then a walker is far from its tag's fix.
FIX_SHOWN_S = 60


def _point(place: Any) -> QPointF:
    return QPointF(place.x, place.y)


def _pen(colour: str, width_px: float, style: Any = Qt.SolidLine) -> QPen:
    pen = QPen(QColor(colour), width_px, style, Qt.RoundCap, Qt.RoundJoin)
    pen.setCosmetic(True)
    return pen


def _lines(numbers: Any) -> list[QLineF]:
    return [QLineF(*numbers[at : at + 4]) for at in range(0, len(numbers) - 3, 4)]


def route(vehicle: Any, now_s: float) -> list[QPointF]:
    """From a vehicle through the places that its plan has still to visit."""
    points = [_point(vehicle.telemetry.position)]
    for step in vehicle.plan.actions if wording.follows_plan(vehicle) else ():
        if step.end_s > now_s and step.kind == Action.TRAVEL:
            points.append(_point(step.to))
        elif step.kind == Action.MONITOR:
            points += [_point(at) for at in step.path if now_s < at.time_s <= step.end_s]
    return points


class MapView(QWidget):
    """Roads, pads and zones, with the fleet on them. Scroll to zoom, and drag to pan."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(240, 200)
        self.setToolTip("Scroll to zoom, drag to pan, double-click to fit.")
        self.roads: list[QLineF] = []
        self.shades: list[tuple[float, list[QLineF]]] = []
        self.notes: dict[str, Any] = {}
        self._patrol: Any = None
        self._resources: Any = None
        self._markers: Any = None
        self._status: Any = None
        self._extent = QRectF(0, 0, 1, 1)
        self._zoom = 1.0
        self._pan_px = QPointF()
        self._grab_px = QPointF()

    def show_fleet(
        self, markers: Any, status: Any, patrol: Any = None, resources: Any = None
    ) -> None:
        self._status, self._resources = status, resources
        if patrol is not self._patrol:
            self._patrol = patrol
            shades = patrol.shades if patrol else []
            self.shades = [(shade.opacity, _lines(shade.segments)) for shade in shades]
        if markers is not self._markers:
            self._markers = markers
            ends = [_point(end) for marker in self._layer("roads") for end in marker.points]
            self.roads = [QLineF(a, b) for a, b in zip(ends[::2], ends[1::2], strict=False)]
            ends += [_point(pad.pose.position) for pad in self._layer("pads")]
            outlines = self._layer("no_fly", "keep_in", "station_routes")
            ends += [_point(corner) for outline in outlines for corner in outline.points]
            self._extent = QPolygonF(ends).boundingRect().adjusted(-0.5, -0.5, 0.5, 0.5)
        self.update()

    def to_pixels(self) -> QTransform:
        """From metres east and north to this widget's pixels."""
        scale = self._zoom * min(
            (self.width() - 2 * BORDER_PX) / self._extent.width(),
            (self.height() - 2 * BORDER_PX) / self._extent.height(),
        )
        middle, centre = QRectF(self.rect()).center() + self._pan_px, self._extent.center()
        placed = QTransform.fromTranslate(middle.x(), middle.y()).scale(scale, -scale)
        return placed.translate(-centre.x(), -centre.y())

    def sites(self) -> list[tuple[QPointF, str, str]]:
        """The place, caption and colour of each station and of the depot."""
        closed = self._status.closed_stations if self._status else ()
        return [
            (_point(site.pose.position), *wording.station(site.text, site.text in closed))
            for site in self._layer("stations", "depot")
        ] + [
            (_point(view.position), *wording.station(view.id, view.id in closed, view))
            for view in self._moving()
        ]

    def wheelEvent(self, event: Any) -> None:
        zoom = min(MOST_ZOOM, max(0.5, self._zoom * 1.25 ** (event.angleDelta().y() / 120)))
        cursor = event.position() - QRectF(self.rect()).center()
        self._pan_px = cursor + (self._pan_px - cursor) * (zoom / self._zoom)
        self._zoom = zoom
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        self._grab_px = event.localPos() - self._pan_px

    def mouseMoveEvent(self, event: Any) -> None:
        self._pan_px = event.localPos() - self._grab_px
        self.update()

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self._zoom, self._pan_px, self._grab_px = 1.0, QPointF(), event.localPos()
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.Antialiasing)
        painter.fillRect(self.rect(), self.palette().base())
        if self._markers is None:
            painter.drawText(self.rect(), Qt.AlignCenter, "No map yet")
            return
        view = self.to_pixels()
        self._paint_ground(painter, view)
        if self._status is not None:
            self._paint_fleet(painter, view)
        self._paint_scale(painter, view.m11())

    def _layer(self, *names: str) -> list[Any]:
        markers = self._markers.markers if self._markers else []
        return [each for each in markers if each.ns in names and each.action == Marker.ADD]

    def _moving(self) -> list[Any]:
        stations = self._resources.stations if self._resources else []
        return [view for view in stations if view.state != StationView.FIXED]

    def _paint_ground(self, painter: QPainter, view: QTransform) -> None:
        painter.setTransform(view)
        painter.setPen(_pen("#b5b5b5", 3))
        painter.drawLines(self.roads)
        for opacity, lines in self.shades:
            pen = _pen(wording.TARGET, SHADE_PX)
            pen.setCapStyle(Qt.FlatCap)
            painter.setPen(pen)
            painter.setOpacity(opacity)
            painter.drawLines(lines)
        painter.setOpacity(1)
        for zone in self._layer("no_fly", "keep_in"):
            barred = zone.ns == "no_fly"
            painter.setPen(_pen(wording.BAD if barred else wording.WARNING, 1.5, Qt.DashLine))
            painter.setBrush(QColor(198, 40, 40, 45 if barred else 0))
            painter.drawPolygon(QPolygonF([_point(corner) for corner in zone.points]))
        painter.setPen(_pen(wording.GOOD, 1.5, Qt.DotLine))
        for round_trip in self._layer("station_routes"):
            painter.drawPolyline(QPolygonF([_point(stop) for stop in round_trip.points]))
        painter.resetTransform()
        closed = {pad.id for pad in self._status.pads if not pad.in_service} if self._status else ()
        half_px = max(3.0, min(view.m11(), 12.0))
        painter.setBrush(Qt.NoBrush)
        for pad in self._layer("pads"):
            at = view.map(_point(pad.pose.position))
            painter.setPen(_pen(wording.BAD if pad.text in closed else wording.QUIET, 1))
            painter.drawRect(QRectF(at.x() - half_px, at.y() - half_px, 2 * half_px, 2 * half_px))
        for station in self._moving():
            at = view.map(_point(station.position))
            painter.fillRect(QRectF(at.x() - 7, at.y() - 7, 14, 14), QColor(wording.GOOD))
        for place, name, colour in self.sites():
            at = view.map(place)
            painter.setPen(QColor(colour))
            painter.drawText(QRectF(at.x() - 100, at.y() + 14, 200, 20), Qt.AlignHCenter, name)

    def _paint_fleet(self, painter: QPainter, view: QTransform) -> None:
        now_s = wording.seconds(self._status.header.stamp)
        painter.setPen(_pen(wording.TRAVEL, 1.5, Qt.DashLine))
        for vehicle in self._status.vehicles:
            painter.drawPolyline(view.map(QPolygonF(route(vehicle, now_s))))
        painter.setPen(_pen(wording.TARGET, 1.5))
        for note in self.notes.values():
            if note.has_fix and now_s - note.fix_s < FIX_SHOWN_S:
                at = view.map(_point(note.fix))
                for arm in (QPointF(5, 0), QPointF(0, 5)):
                    painter.drawLine(at - arm, at + arm)
        patrolled = wording.patrolled(self._patrol)
        for target in self._status.targets:
            at = view.map(_point(target.position))
            colour = wording.target_name(target, patrolled.get(target.id))[1] or wording.TARGET
            if math.isfinite(target.error_m) and target.id not in patrolled:
                painter.setPen(_pen(colour, 1))
                painter.setBrush(Qt.NoBrush)
                painter.drawEllipse(at, target.error_m * view.m11(), target.error_m * view.m11())
            quiet = (
                len(patrolled) > PATROL_CROWD and target.id in patrolled and colour != wording.BAD
            )
            radius_px, name = (
                (4, "") if quiet else (7, target.id + wording.doubts(self.notes.get(target.id)))
            )
            self._paint_mark(painter, at, radius_px, colour, name, QPointF(10, 16))
        held = wording.held(self._resources)
        for vehicle in self._status.vehicles:
            report = vehicle.telemetry
            swap = held.get(report.vehicle)
            colour = (
                wording.state(vehicle, None, swap)[1] if vehicle.linked or swap else wording.BAD
            )
            # The names of vehicles parked side by side would cover each other.
            crowded = report.state == report.IDLE and view.m11() < 10
            name = "" if crowded else report.vehicle
            at = view.map(_point(report.position))
            self._paint_mark(painter, at, 4.5, colour, name, QPointF(8, -7))

    @staticmethod
    def _paint_mark(
        painter: QPainter, at: QPointF, radius_px: float, colour: str, name: str, shift: QPointF
    ) -> None:
        painter.setPen(_pen("white", 1))
        painter.setBrush(QColor(colour))
        painter.drawEllipse(at, radius_px, radius_px)
        painter.setPen(QColor(colour))
        painter.drawText(at + shift, name)

    def _paint_scale(self, painter: QPainter, px_per_m: float) -> None:
        most_m = 110 / px_per_m
        decade = 10 ** math.floor(math.log10(most_m))
        length_m = max(step * decade for step in (1, 2, 5) if step == 1 or step * decade <= most_m)
        left = QPointF(10, self.height() - 8)
        painter.setPen(_pen(wording.QUIET, 2))
        painter.drawLine(left, left + QPointF(length_m * px_per_m, 0))
        painter.drawText(left + QPointF(0, -5), f"{length_m:g} m")
