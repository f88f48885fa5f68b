"""The fleet's status in an operator's words and colours."""

import html
import math
from typing import Any

from lomoro.msg import Action, StationView, SwapView, Telemetry, VehicleDetail

GOOD = "#1b7f4b"
WARNING = "#b26a00"
BAD = "#c62828"
QUIET = "#757575"
TRAVEL = "#5f7fa3"
MONITOR = "#7b3fb5"
TARGET = "#e8710a"

MOST_NAMED = 5

_STATES = {
    Telemetry.IDLE: ("idle", QUIET),
    Telemetry.QUEUE: ("queue", WARNING),
    Telemetry.CHARGE: ("charge", GOOD),
    Telemetry.TAKEOFF: ("takeoff", TRAVEL),
    Telemetry.TRAVEL: ("travel", TRAVEL),
    Telemetry.WAIT: ("wait", TRAVEL),
    Telemetry.MONITOR: ("monitor", MONITOR),
    Telemetry.LAND: ("land", TRAVEL),
    Telemetry.FAILED: ("failed", BAD),
}
_TROUBLES = {
    Telemetry.HEALTH_RETURNING: ("returning", WARNING),
    Telemetry.HEALTH_UNREADY: ("unready", WARNING),
    Telemetry.HEALTH_TAKEN_OVER: ("taken over", BAD),
    Telemetry.HEALTH_FAILED: ("failed", BAD),
}
_SIGHTS = {
    VehicleDetail.SIGHT_SEARCHING: ("search", TARGET),
    VehicleDetail.SIGHT_LOOKING: ("monitor, no detection", WARNING),
}
_HELD = {
    SwapView.WAITING: ("queue", WARNING),
    SwapView.SWAPPING: ("swap", GOOD),
    SwapView.AWAITS_RELEASE: ("held", WARNING),
    SwapView.RELEASED: ("released", WARNING),
}
_WITHDRAWN = {
    StationView.LATE: "late",
    StationView.SILENT: "silent",
    StationView.OFF_ROUTE: "off route",
}
_APPROACHES = {
    VehicleDetail.AIRBORNE: TRAVEL,
    VehicleDetail.TAKES_OFF: WARNING,
    VehicleDetail.MAY_TAKE_OFF: QUIET,
    VehicleDetail.SAFE: GOOD,
}
_AIRBORNE = (Telemetry.TAKEOFF, Telemetry.TRAVEL, Telemetry.WAIT, Telemetry.MONITOR, Telemetry.LAND)


def seconds(stamp: Any) -> float:
    return float(stamp.sec + stamp.nanosec / 1e9)


def span(length_s: float) -> str:
    """A length of time as m:ss."""
    minutes, rest = divmod(round(abs(length_s)), 60)
    return f"{minutes}:{rest:02d}"


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so this makes it HTML that shows the text as it is."""
    return f"<p style='white-space:pre'>{html.escape(text)}</p>" if text else ""


def held(resources: Any) -> dict[str, Any]:
    """The swap of each vehicle that stands on a swap pad, by its id."""
    swaps = resources.swaps if resources else []
    return {swap.vehicle: swap for swap in swaps if swap.stage in _HELD}


def state(vehicle: Any, detail: Any = None, swap: Any = None) -> tuple[str, str]:
    """A vehicle's state and whatever keeps it from work, and the colour of the worst."""
    word, colour = _STATES.get(vehicle.telemetry.state, ("unknown", WARNING))
    if detail and vehicle.telemetry.state == Telemetry.MONITOR:
        word, colour = _SIGHTS.get(detail.sight, (word, colour))
    if swap:
        word, colour = _HELD[swap.stage]
    words = [word]
    for applies, note in (
        (vehicle.recalled, "recalled"),
        (not vehicle.in_service, "out of service"),
    ):
        if applies:
            words.append(note)
            colour = colour if colour == BAD else WARNING
    if vehicle.telemetry.health in _TROUBLES:
        trouble, colour = _TROUBLES[vehicle.telemetry.health]
        words.append(trouble)
    return ", ".join(dict.fromkeys(words)), colour


def approach(detail: Any) -> tuple[str, str]:
    """Whether a vehicle is safe to go up to. Without a fresh detail, nobody knows."""
    if detail is None:
        return "unknown", BAD
    return detail.approach_words, _APPROACHES.get(detail.approach, BAD)


def follows_plan(vehicle: Any) -> bool:
    """If not, the looks in its plan promise nothing."""
    lost_control = (Telemetry.HEALTH_FAILED, Telemetry.HEALTH_TAKEN_OVER)
    return bool(vehicle.linked and vehicle.telemetry.health not in lost_control)


def still_flying(vehicles: list[Any]) -> list[str]:
    """The recalled vehicles that were last heard in the air."""
    reports = [vehicle.telemetry for vehicle in vehicles if vehicle.recalled]
    return [report.vehicle for report in reports if report.state in _AIRBORNE]


def link(vehicle: Any, is_held: bool = False) -> tuple[str, str]:
    """A vehicle that is held for a swap is meant to be switched off."""
    if vehicle.linked:
        return "up", GOOD
    if is_held:
        return "off", QUIET
    if math.isfinite(vehicle.silent_s):
        return f"lost {span(vehicle.silent_s)}", BAD
    return "not heard", BAD


def battery(vehicle: Any, detail: Any = None) -> tuple[float, str, str]:
    """The share of its charge that is left, that in words, and its colour."""
    level = vehicle.telemetry.battery
    unheard = detail is not None and not detail.heard
    if unheard or not (math.isfinite(level) and vehicle.capacity > 0):
        return 0.0, "unknown", BAD
    share = min(1.0, max(0.0, level / vehicle.capacity))
    colour = BAD if level <= vehicle.reserve else WARNING if share < 0.35 else GOOD
    return share, f"{share:.0%}", colour


def memory(view: Any) -> tuple[float, str, str]:
    """The share of its memory that is used, that in words, and its colour."""
    if view is None or not (math.isfinite(view.used) and view.capacity > 0):
        return 0.0, "no limit" if view is None else "unknown", QUIET
    share = min(1.0, max(0.0, view.used / view.capacity))
    return (1.0, "full", BAD) if share >= 1 else (share, f"{share:.0%}", TRAVEL)


def station(name: str, closed: bool, view: Any = None) -> tuple[str, str]:
    """A station's caption, with why no flight is planned to it, and its colour."""
    trouble = "closed" if closed else _WITHDRAWN.get(view.state) if view else None
    return (f"{name}, {trouble}", BAD) if trouble else (name, QUIET)


def action(step: Any) -> tuple[str, str]:
    if step.kind == Action.MONITOR:
        searches = step.purpose == Action.SEARCH
        return (f"search {step.target}", TARGET) if searches else (step.target, MONITOR)
    if step.kind == Action.CHARGE:
        return f"charge {step.pad}", GOOD
    return f"land {step.pad}" if step.pad else "travel", TRAVEL


def countdown(target: Any, now_s: float) -> tuple[float, str, str]:
    """The share of its revisit interval that is left, that in words, and its colour."""
    left_s = target.revisit_due_s - now_s
    if not (math.isfinite(left_s) and target.revisit_s > 0):
        return 1.0, "none due", QUIET
    if left_s < 0:
        return 1.0, f"overdue {span(left_s)}", BAD
    share = min(1.0, left_s / target.revisit_s)
    return share, span(left_s), WARNING if share < 0.2 else GOOD


def patrolled(patrol: Any) -> dict[str, Any]:
    """What the patrol believes of each of its targets, by id; nothing if there is no patrol."""
    return {target.id: target for target in patrol.targets} if patrol else {}


def target_name(target: Any, belief: Any) -> tuple[str, str]:
    """A patrol does not expect to know where a target is, so it calls none lost."""
    if belief is not None:
        return (f"{target.id}, given up", BAD) if belief.given_up else (target.id, "")
    return (f"{target.id}, lost", BAD) if target.lost else (target.id, "")


def doubts(note: Any) -> str:
    """What to add to a target's name if it is off the road, or may be another."""
    if note is None:
        return ""
    return (", off the road" if note.off_road else "") + (note.may_be and f", may be {note.may_be}")


def shortage(patrol: Any) -> str:
    """What a short fleet gives up; empty if it gives up nothing."""
    names = [name for name, belief in patrolled(patrol).items() if belief.given_up]
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return f"The fleet is short. Given up: {', '.join(names[:MOST_NAMED])}{more}." if names else ""


def crossing(target: Any, now_s: float) -> str:
    left_s = target.crossing_s - now_s
    return span(max(0.0, left_s)) if math.isfinite(left_s) else "none"
