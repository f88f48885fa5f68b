"""The rqt panel against a scripted coordinator, for states that a live fleet seldom shows."""

import math
import threading
import time
import uuid

import pytest
from bringup import until
from geometry_msgs.msg import Point, Pose
from lomoro.msg import (
    Action,
    Command,
    Event,
    FleetDetail,
    FleetStatus,
    MemoryView,
    PatrolStatus,
    PatrolTarget,
    ResourceStatus,
    RoadShade,
    StationView,
    SwapView,
    TargetNote,
    TargetNotes,
    TargetView,
    Telemetry,
    VehicleDetail,
    VehicleView,
)
from lomoro.srv import SendCommand, SendOrder, SendRelease
from PyQt5.QtCore import QPoint, QPointF, Qt
from PyQt5.QtWidgets import QApplication
from rclpy.qos import DurabilityPolicy, QoSProfile
from visualization_msgs.msg import Marker, MarkerArray

from lomoro_rqt import link, orders, wording
from lomoro_rqt import panel as panel_module

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)


def shown(condition, what):
    return until(condition, what, 60, QApplication.processEvents)


def vehicle(name, battery=80.0, **report):
    telemetry = Telemetry(vehicle=name, battery=battery, **report)
    return VehicleView(
        telemetry=telemetry, linked=True, in_service=True, capacity=200.0, reserve=20.0
    )


def status(vehicles, **fields):
    message = FleetStatus(**{"started": True} | fields, vehicles=vehicles)
    message.header.stamp.sec = 1000
    return message


def texts(table, column):
    return [table.item(row, column).text() for row in range(table.rowCount())]


def widgets(table, column):
    return [table.cellWidget(row, column) for row in range(table.rowCount())]


class Coordinator:
    def __init__(self, node):
        self.namespace = f"/fleet_{uuid.uuid4().hex}"
        self.commands = []
        self.busy = threading.Lock()
        self.status = node.create_publisher(FleetStatus, f"{self.namespace}/fleet_status", LATCHED)
        self.map = node.create_publisher(MarkerArray, f"{self.namespace}/map_markers", LATCHED)
        self.patrol = node.create_publisher(
            PatrolStatus, f"{self.namespace}/patrol_status", LATCHED
        )
        self.detail = node.create_publisher(FleetDetail, f"{self.namespace}/fleet_detail", 1)
        node.create_service(SendCommand, f"{self.namespace}/command", self._answer)
        probe = node.create_client(SendCommand, f"{self.namespace}/command")
        assert probe.wait_for_service(60)

    def _answer(self, request, response):
        with self.busy:
            self.commands.append((request.command.kind, request.command.subject))
        return SendCommand.Response(accepted=True, message=f"<b>done {len(self.commands)}</b>")


@pytest.fixture
def coordinator(node):
    return Coordinator(node)


@pytest.fixture
def show(coordinator, open_panel):
    def show_status(message):
        coordinator.status.publish(message)
        panel = open_panel(coordinator.namespace)
        shown(lambda: panel.vehicles.rowCount() == len(message.vehicles), "the vehicles are listed")
        return panel

    return show_status


def test_shows_each_vehicles_state_battery_and_link(show):
    lost = vehicle("<i>b</i>", 20.0, state=Telemetry.MONITOR, health=Telemetry.HEALTH_TAKEN_OVER)
    lost.linked, lost.silent_s, lost.recalled = False, 75.0, True
    table = show(status([vehicle("a"), lost, vehicle("c", math.nan, state=200)])).vehicles

    assert texts(table, table.NAME) == ["a", "<i>b</i>", "c"]
    assert "&lt;i&gt;" in table.item(1, table.NAME).toolTip()
    assert texts(table, table.STATE) == ["idle", "monitor, recalled, taken over", "unknown"]
    assert texts(table, table.LINK) == ["up", "lost 1:15", "up"]
    assert [(gauge.text, gauge.colour) for gauge in widgets(table, table.BATTERY)] == [
        ("40%", wording.GOOD),
        ("10%", wording.BAD),
        ("unknown", wording.BAD),
    ]


def test_shades_a_patrol_and_says_what_is_given_up(coordinator, show):
    beliefs = [PatrolTarget(id="seen", watcher="a"), PatrolTarget(id="<b>x</b>", given_up=True)]
    patrol = PatrolStatus(targets=beliefs, shades=[RoadShade(opacity=0.5, segments=[0, 0, 8, 6])])
    patrol.header.stamp.sec = 1000
    coordinator.patrol.publish(patrol)
    targets = [
        TargetView(id=name, lost=True, crossing_s=1030.0) for name in ("seen", "<b>x</b>", "other")
    ]
    panel = show(status([vehicle("a")], targets=targets))
    shown(panel.shortage.text, "the shortage is told")

    table = panel.targets
    assert panel.shortage.text() == "The fleet is short. Given up: <b>x</b>."
    assert texts(table, table.NAME) == ["seen", "<b>x</b>, given up", "other, lost"]
    assert texts(table, table.CROSSING) == ["patrol", "patrol", "0:30"]
    assert texts(table, table.VEHICLE) == ["a", "none", "none"]
    assert [(opacity, line.length()) for opacity, (line,) in panel.map.shades] == [(0.5, 10)]


def test_draws_what_is_left_of_a_plan_to_scale(show):
    flying = vehicle("a")
    flying.plan.actions = [
        Action(kind=Action.TRAVEL, start_s=900.0, end_s=990.0),
        Action(kind=Action.MONITOR, start_s=990.0, end_s=1030.0, target="walker"),
        Action(kind=Action.TRAVEL, start_s=1030.0, end_s=1060.0, pad="dock_1"),
        Action(kind=Action.CHARGE, start_s=1060.0, end_s=1120.0, pad="dock_1"),
    ]
    table = show(status([flying])).vehicles
    timeline = table.cellWidget(0, table.PLAN)
    picture = timeline.grab().toImage()

    assert [(bar.start_s, bar.end_s, bar.label) for bar in timeline.bars] == [
        (0, 30, "walker"),
        (30, 60, "land dock_1"),
        (60, 120, "charge dock_1"),
    ]
    assert [
        picture.pixelColor(int(share * timeline.width()), 4).name() for share in (0.22, 0.28, 0.53)
    ] == [wording.MONITOR, wording.TRAVEL, wording.GOOD]


def test_counts_down_to_each_look_and_lists_the_newest_alert_first(show):
    targets = [
        TargetView(id="a", revisit_s=80.0, revisit_due_s=1060.0, crossing_s=1012.0, vehicle="v"),
        TargetView(id="b", revisit_s=80.0, revisit_due_s=995.0, crossing_s=math.inf, lost=True),
    ]
    alerts = [Event(kind="link_lost", subject="v", message="silent"), Event(kind="target_lost")]
    alerts[0].header.stamp.sec, alerts[1].header.stamp.sec = 900, 995
    panel = show(status([vehicle("v")], targets=targets, alerts=alerts))
    due = widgets(panel.targets, panel.targets.DUE)

    assert texts(panel.targets, panel.targets.NAME) == ["a", "b, lost"]
    assert [(gauge.text, gauge.share) for gauge in due] == [("1:00", 0.75), ("overdue 0:05", 1)]
    assert texts(panel.targets, panel.targets.CROSSING) == ["0:12", "none"]
    assert texts(panel.alerts, panel.alerts.AGE) == ["0:05", "1:40"]
    assert texts(panel.alerts, panel.alerts.MESSAGE)[1] == "v: silent"


def test_the_map_has_north_up_and_the_target_in_its_place(coordinator, show):
    ends = [Point(x=100.0, y=0.0), Point(x=200.0, y=100.0)]
    pad = Marker(ns="pads", pose=Pose(position=Point(x=100.0, y=100.0)))
    coordinator.map.publish(MarkerArray(markers=[Marker(ns="roads", points=ends), pad]))
    target = TargetView(id="t", position=Point(x=175.0, y=75.0), error_m=math.inf)
    view = show(status([vehicle("a")], targets=[target])).map
    shown(lambda: view.roads, "the map has roads")
    at = view.to_pixels().map(QPointF(175, 75)).toPoint()

    assert at.x() > view.width() / 2 and at.y() < view.height() / 2
    assert view.grab().toImage().pixelColor(at).name() == wording.TARGET


def test_the_map_says_which_station_is_closed(coordinator, show):
    stations = [Marker(ns="stations", text=name) for name in ("east", "west")]
    coordinator.map.publish(MarkerArray(markers=stations))
    view = show(status([vehicle("a")], closed_stations=["west"])).map

    assert [(name, colour) for _, name, colour in shown(view.sites, "the map has stations")] == [
        ("east", wording.QUIET),
        ("west, closed", wording.BAD),
    ]


def test_each_button_sends_its_command_and_shows_the_answer_as_text(coordinator, show):
    panel = show(status([vehicle("a"), vehicle("b")]))
    panel.confirm = lambda question: True
    table = panel.vehicles
    buttons = [table.cellWidget(1, table.RECALL), table.cellWidget(0, table.RESUME)]
    for count, button in enumerate([*buttons, panel.recall_all, panel.resume_all], start=1):
        button.click()
        shown(lambda count=count: panel.reply.text() == f"<b>done {count}</b>", "it is answered")

    assert panel.reply.textFormat() == Qt.PlainText
    assert not panel.start.isEnabled()
    assert coordinator.commands == [
        (Command.RECALL, "b"),
        (Command.RESUME, "a"),
        (Command.RECALL, ""),
        (Command.RESUME, ""),
    ]


def test_asks_before_it_launches_or_takes_a_vehicle_from_a_pilot(coordinator, show):
    panel = show(status([vehicle("a", health=Telemetry.HEALTH_TAKEN_OVER)], started=False))
    asked = []
    panel.confirm = lambda question: asked.append(question) or len(asked) == 3
    for button in (panel.start, panel.resume_all, panel.start):
        button.click()
    shown(lambda: "done" in panel.reply.text(), "it is answered")

    assert asked[:2] == [
        "Let the vehicles take off?",
        "Resume the fleet? Vehicles may take off at once."
        " That takes a back from the pilot or the failsafe.",
    ]
    assert coordinator.commands == [(Command.START, "")]


def test_says_when_its_view_is_old_or_a_command_goes_unanswered(coordinator, show, monkeypatch):
    monkeypatch.setattr(panel_module, "STALE_S", 0.1)
    monkeypatch.setattr(link, "REPLY_PATIENCE_S", 0)
    panel = show(status([vehicle("a")]))
    with coordinator.busy:
        panel.recall_all.click()
        assert panel.unsettled.text().startswith("Unknown: Recall all. No answer yet")

    shown(lambda: "done" in panel.reply.text(), "the late answer is shown")
    assert panel.unsettled.text() == ""
    shown(lambda: "This view is that old" in panel.headline.text(), "the view is called old")


def tell(coordinator, panel, details, clock_s=0.0):
    def heard():
        coordinator.detail.publish(FleetDetail(clock_s=clock_s, vehicles=details))
        return texts(panel.vehicles, panel.vehicles.APPROACH)[0] == details[0].approach_words

    shown(heard, "the details are shown")


def test_claims_only_what_fresh_details_bear_out(coordinator, show, monkeypatch):
    monkeypatch.setattr(panel_module, "STALE_S", 600)
    fleet = [vehicle("a"), *(vehicle(name, state=Telemetry.MONITOR) for name in "bcd")]
    for each in fleet[1:]:
        each.plan.actions = [Action(kind=Action.MONITOR, end_s=1030.0, target="t")]
    fleet[1].plan.actions[0].purpose = Action.SEARCH
    fleet[2].recalled, fleet[3].linked = True, False
    panel = show(status(fleet))
    table = panel.vehicles
    assert texts(table, table.APPROACH) == ["unknown"] * 4

    details = [
        VehicleDetail(vehicle="a", approach=VehicleDetail.SAFE, approach_words="safe"),
        VehicleDetail(vehicle="b", sight=VehicleDetail.SIGHT_SEARCHING),
        VehicleDetail(vehicle="c", sight=VehicleDetail.SIGHT_LOOKING),
    ]
    tell(coordinator, panel, details)
    assert texts(table, table.STATE)[1:3] == ["search", "monitor, no detection, recalled"]
    plans = [[bar.label for bar in plan.bars] for plan in widgets(table, table.PLAN)]
    assert plans == [[], ["search t"], ["t"], []]
    assert panel.headline.text().endswith("Recalled and still flying: c")

    monkeypatch.setattr(panel_module, "STALE_S", 0)
    shown(lambda: texts(table, table.APPROACH)[0] == "unknown", "the claim is withdrawn")


def test_a_computer_that_wakes_calls_nothing_safe(coordinator, show, monkeypatch):
    monkeypatch.setattr(panel_module, "STALE_S", 600)
    panel = show(status([vehicle("a")]))
    safe = VehicleDetail(vehicle="a", approach=VehicleDetail.SAFE, approach_words="safe")
    tell(coordinator, panel, [safe])
    awake = time.clock_gettime

    def after_sleep(clock):
        here = threading.current_thread() is threading.main_thread()
        return awake(clock) + (3600 if here and clock == time.CLOCK_BOOTTIME else 0)

    monkeypatch.setattr(time, "clock_gettime", after_sleep)
    panel.refresh()
    assert texts(panel.vehicles, panel.vehicles.APPROACH) == ["unknown"]
    assert "This view is that old" in panel.headline.text()


def test_every_resume_asks_and_no_text_moves_a_button(coordinator, show):
    panel = show(status([vehicle("a"), vehicle("b")]))
    tell(
        coordinator, panel, [VehicleDetail(vehicle="a", approach_words="x", recalled_by_name=True)]
    )
    buttons = [panel.vehicles.cellWidget(1, panel.vehicles.RESUME), panel.resume_all]
    places = [button.mapTo(panel, QPoint()) for button in buttons]
    asked = []
    panel.confirm = asked.append
    for button in buttons:
        button.click()
    for label in (panel.headline, panel.reply, panel.unsettled):
        label.setText("Many words. " * 100)
    panel.layout().activate()

    assert [button.mapTo(panel, QPoint()) for button in buttons] == places
    assert asked[0].startswith("Resume b? It may take off at once")
    assert asked[1].endswith("Still recalled, until resumed by name: a.")
    panel.recall_all.click()
    shown(lambda: "done" in panel.reply.text(), "the recall is answered")
    assert coordinator.commands == [(Command.RECALL, "")]


def test_repeats_a_command_unchanged_and_dates_it_by_the_coordinators_clock(
    node, coordinator, show, monkeypatch
):
    monkeypatch.setattr(orders, "RETRY_EVERY_S", 0)
    monkeypatch.setattr(link, "REPLY_PATIENCE_S", 0)
    requests = []

    def refuse(request, response):
        with coordinator.busy:
            requests.append((request.id, request.given_s))
        return SendOrder.Response(outcome=response.NOT_DONE, message="Too late.")

    node.create_service(SendOrder, f"{coordinator.namespace}/order", refuse)
    assert node.create_client(SendOrder, f"{coordinator.namespace}/order").wait_for_service(60)
    panel = show(status([vehicle("a")]))
    panel.confirm = lambda question: True
    tell(coordinator, panel, [VehicleDetail(vehicle="a", approach_words="x")], clock_s=5000.0)
    with coordinator.busy:
        panel.resume_all.click()
        panel.refresh()
        assert "Unknown: Resume all" in panel.unsettled.text()
        assert panel.reply.text() == ""

    shown(lambda: len(requests) > 1 and panel.reply.text(), "it is settled")
    assert panel.reply.text() == "Not done: Resume all. Too late."
    assert len(set(requests)) == 1
    assert 5000 <= requests[0][1] < 5100


def test_another_namespace_clears_the_view_and_a_bad_one_changes_nothing(coordinator, show):
    panel = show(status([vehicle("a")]))
    panel.watch("no good")
    assert "no ROS namespace" in panel.reply.text()
    assert (panel.namespace_box.text(), panel.vehicles.rowCount()) == (coordinator.namespace, 1)

    panel.watch("nobody")
    panel.recall_all.click()
    panel.refresh()
    assert panel.vehicles.rowCount() == 0
    assert "Waiting for a coordinator in /nobody" in panel.headline.text()
    assert panel.reply.text() == "Not sent: the coordinator cannot be reached."
    assert coordinator.commands == []


def test_a_panel_that_is_shut_down_ignores_its_namespace_box(coordinator, show):
    panel = show(status([vehicle("a")]))
    panel.namespace_box.setText("/first")
    panel.namespace_box.editingFinished.emit()
    assert panel.namespace == "/first"

    panel.shut_down()
    panel.namespace_box.setText("/second")
    panel.namespace_box.editingFinished.emit()
    assert panel.namespace == "/first"


def test_says_which_target_is_off_the_road_or_may_be_another(node, coordinator, show):
    topic = node.create_publisher(TargetNotes, f"{coordinator.namespace}/target_notes", 1)
    notes = TargetNotes(targets=[TargetNote(id="a", off_road=True, may_be="b")])
    table = show(status([vehicle("v")], targets=[TargetView(id="a"), TargetView(id="b")])).targets
    shown(lambda: topic.publish(notes) or texts(table, table.NAME) != ["a", "b"], "it is noted")

    assert texts(table, table.NAME) == ["a, off the road, may be b", "b"]


class Crew:
    """The scripted coordinator's side of swaps. Like the real one, it keeps telling the panel."""

    def __init__(self, node, coordinator, resources):
        self.resources, self.releases = resources, []
        self._coordinator = coordinator
        prefix = coordinator.namespace
        self._topic = node.create_publisher(ResourceStatus, f"{prefix}/resource_status", 1)
        node.create_service(SendRelease, f"{prefix}/release", self._answer)

    def until(self, condition, what):
        def told():
            self._topic.publish(self.resources)
            self._coordinator.detail.publish(FleetDetail(clock_s=500.0))
            return condition()

        shown(told, what)

    def _answer(self, request, response):
        self.releases.append((request.vehicle, request.stop))
        return SendRelease.Response(outcome=SendRelease.Response.DONE, message="released")


def test_releases_only_the_stop_that_was_shown_and_asks_first(node, coordinator, show, monkeypatch):
    ready = SwapView(
        vehicle="a", pad="p_1", stage=SwapView.AWAITS_RELEASE, releasable=True, stop=-(2**62) - 1
    )
    off = SwapView(vehicle="b", stage=SwapView.SWAPPING, words="swap now", stop=5)
    base = StationView(id="base", swap_s=60.0, pack_words="2 packs charged")
    crew = Crew(node, coordinator, ResourceStatus(swaps=[ready, off], stations=[base]))
    silent = vehicle("b")
    silent.linked = False
    panel = show(status([vehicle("a"), silent]))
    table = panel.crew
    crew.until(lambda: table.rowCount() == 2, "the swaps are listed")
    buttons = widgets(table, table.RELEASE)
    crew.until(buttons[0].isEnabled, "one can be released")

    assert table.isVisible() and not buttons[1].isEnabled()
    assert panel.packs.text() == "base: 2 packs charged"
    assert texts(panel.vehicles, panel.vehicles.STATE) == ["held", "swap"]
    assert texts(panel.vehicles, panel.vehicles.LINK) == ["up", "off"]
    asked = []
    panel.confirm = asked.append
    buttons[0].click()
    crew.until(lambda: asked, "it asks")
    assert asked[0].startswith("Release a on p_1? Its battery reads 40%. It may take off at once")
    assert not crew.releases

    def restart_during_the_question(question):
        crew.resources.swaps[0] = SwapView(vehicle="a", words="again", releasable=True, stop=9)
        crew.until(lambda: texts(table, table.STAGE)[0] == "again", "the new stop is shown")
        crew.until(panel._link._orders._releases.service_is_ready, "the service is found")
        return True

    panel.confirm = restart_during_the_question
    buttons[0].click()
    crew.until(lambda: panel.reply.text() == "released", "it is answered")
    assert set(crew.releases) == {("a", ready.stop)}
    monkeypatch.setattr(panel_module, "STALE_S", 0)
    panel.refresh()
    assert not buttons[0].isEnabled()


def test_shows_a_moving_station_where_it_is_and_each_memory(node, coordinator, show):
    stops = [Point(x=0.0, y=0.0), Point(x=100.0, y=100.0)]
    coordinator.map.publish(MarkerArray(markers=[Marker(ns="station_routes", points=stops)]))
    van = StationView(id="van", position=Point(x=80.0, y=20.0), state=StationView.OFF_ROUTE)
    memories = [MemoryView(vehicle="a", used=5.0, capacity=20.0)]
    crew = Crew(node, coordinator, ResourceStatus(stations=[van], memories=memories))
    panel = show(status([vehicle("a"), vehicle("b")]))
    crew.until(lambda: panel.map.sites() and panel.map.to_pixels().m11() < 50, "the van is shown")
    at = panel.map.to_pixels().map(QPointF(80, 20)).toPoint()

    assert panel.map.sites() == [(QPointF(80, 20), "van, off route", wording.BAD)]
    assert panel.map.grab().toImage().pixelColor(at).name() == wording.GOOD
    assert [each.text for each in widgets(panel.vehicles, panel.vehicles.MEMORY)] == [
        "25%",
        "no limit",
    ]
    assert not panel.crew.isVisible()
