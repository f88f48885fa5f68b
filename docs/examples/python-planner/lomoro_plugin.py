"""A plug-in's end of LOMORO's protocol, version 1. It needs only Python: copy it as it is."""

import json
import os
import sys
import traceback
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
Routes = dict[str, list[str]]

# Far fewer than fill a line of 1 MB.
ROUTES_PER_REQUEST = 200

_TO_LOMORO = os.fdopen(os.dup(1), "w")


def time_all(routes: list[tuple[str, list[str]]]) -> list[Json | None]:
    """The timing of each vehicle's stops, or None where they do not fit."""
    timings: list[Json | None] = []
    for first in range(0, len(routes), ROUTES_PER_REQUEST):
        some = [{"vehicle": v, "stops": s} for v, s in routes[first : first + ROUTES_PER_REQUEST]]
        timings += _ask(type="time", routes=some)["timings"]
    return timings


def travel_s(vehicle: str, stops: list[str]) -> list[list[float]]:
    """The flight between each two places: the vehicle's own, and then those of the stops."""
    seconds: list[list[float]] = _ask(type="travel", vehicle=vehicle, stops=stops)["seconds"]
    return seconds


def serve(plan: Callable[[Json], Routes]) -> None:
    """Answers problems until the mission is over. Whatever is printed goes to standard error."""
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    while line := sys.stdin.buffer.readline():
        message = json.loads(line)
        if message["type"] == "start":
            _send(type="ready", protocol=1)
            continue
        try:
            _send(type="routes", id=message["id"], routes=plan(message["problem"]))
        except Exception as error:
            traceback.print_exc()
            _send(type="error", id=message["id"], reason=repr(error))


def _ask(**request: object) -> Json:
    _send(**request)
    reply: Json = json.loads(sys.stdin.buffer.readline() or sys.exit())
    if reply["type"] == "refused":
        raise ValueError(reply["reason"])
    return reply


def _send(**message: object) -> None:
    print(json.dumps(message), file=_TO_LOMORO, flush=True)
