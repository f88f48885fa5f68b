"""A LOMORO planner built on PyVRP (Wouda, Lan and Kool; MIT licence).

It inserts the new tasks, and then has PyVRP regroup the tasks of a few vehicles at a time into
sorties. PyVRP sees still targets and no charging, so LOMORO times each proposal, which is kept only
if it fits and costs less.
"""

import math
import random
import time
import warnings
from dataclasses import dataclass

import numpy as np
import pyvrp
from lomoro_plugin import Json, Routes, serve, time_all, travel_s
from pyvrp.stop import MaxIterations

TICKS_PER_S = 100  # PyVRP counts in integers.
ROUNDS = 4  # Without a budget of wall time, at an effort of 1.
MOST_VEHICLES = 3  # In one round. A proposal for more seldom fits whole.
ITERATIONS = 15  # Enough for so few tasks.
STAND_OFF_SHARE = 0.7  # Of the sensor's range, which a look saves at each end of a flight.
LEAST_GAIN_S = 0.2  # Smaller gains are not worth new plans.


@dataclass
class Solution:
    routes: Routes
    costs: dict[str, float]


class Search:
    def __init__(self, problem: Json) -> None:
        self.now_s: float = problem["now_s"]
        self.vehicles: dict[str, Json] = {v["id"]: v for v in problem["vehicles"]}
        self.tasks: dict[str, Json] = {t["id"]: t for t in problem["tasks"]}
        self.stations: dict[str, Json] = {s["id"]: s for s in problem["stations"]}
        self.random = random.Random(problem["seed"])

    def priced(self, routes: Routes) -> Solution:
        timings = zip(routes, time_all(list(routes.items())), strict=True)
        return Solution(routes, {v: t["cost_s"] if t else math.inf for v, t in timings})

    def insert(self, run: list[str], solution: Solution) -> bool:
        """Puts tasks together where they add least, or else each half. True if all found room."""
        idle = {  # The fullest of each type at each place stands for the others.
            (v["x"], v["y"], v["speed_mps"], v["full_battery"]): v["id"]
            for v in sorted(self.vehicles.values(), key=lambda v: (v["battery"], not v["fresh"]))
            if not solution.routes[v["id"]]
        }
        used = [v for v, route in solution.routes.items() if route] + list(idle.values())
        options = [(v, stops) for v in used for stops in self.places(run, v, solution.routes[v])]
        fitting = [
            (timing["cost_s"] - solution.costs[v], v, stops, timing["cost_s"])
            for (v, stops), timing in zip(options, time_all(options), strict=True)
            if timing
        ]
        if fitting:
            _, v, stops, cost_s = min(fitting, key=lambda option: option[0])
            solution.routes[v], solution.costs[v] = stops, cost_s
            return True
        half = len(run) // 2
        return half > 0 and self.insert(run[:half], solution) & self.insert(run[half:], solution)

    def places(self, run: list[str], vehicle: str, route: list[str]) -> list[list[str]]:
        """The route with the run wherever the windows allow, and as a first or a last sortie."""
        first, last = self.tasks[run[0]], self.tasks[run[-1]]
        held = [(i, self.tasks[stop]) for i, stop in enumerate(route) if stop in self.tasks]
        low = max((i + 1 for i, t in held if t["close_s"] < last["open_s"]), default=0)
        high = min((i for i, t in held if t["open_s"] > first["close_s"]), default=len(route))
        found = [route[:at] + run + route[at:] for at in range(low, high + 1)]
        stations = [self.stations[s] for s in self.vehicles[vehicle]["stations"]]
        if stations and high == len(route):
            found.append([*route, min(stations, key=lambda s: apart_m(s, first))["id"], *run])
        if stations and route and low == 0:
            found.append([*run, min(stations, key=lambda s: apart_m(s, last))["id"], *route])
        return found

    def regrouped(self, best: Solution) -> Solution:
        """One round: the tasks of the vehicles nearest to a random task, in PyVRP's sorties."""
        free = {
            v: loose
            for v, route in best.routes.items()
            if (loose := [s for s in route if s in self.tasks and not self.tasks[s]["locked"]])
        }
        if not free:
            return best
        seed = self.tasks[self.random.choice(self.random.choice(list(free.values())))]
        chosen = sorted(free, key=lambda v: min(apart_m(seed, self.tasks[s]) for s in free[v]))
        chosen = chosen[: self.random.randint(1, MOST_VEHICLES)]
        kept = self.priced(
            {v: [s for s in best.routes[v] if self.tasks.get(s, {}).get("locked")] for v in chosen}
        )
        trial = Solution(best.routes | kept.routes, best.costs | kept.costs)
        most_s = sum(best.costs.values()) - LEAST_GAIN_S
        for sortie in self.sorties([self.tasks[s] for v in chosen for s in free[v]], kept.routes):
            if not self.insert(sortie, trial) or not sum(trial.costs.values()) < most_s:
                return best
        return trial

    def sorties(self, tasks: list[Json], locked: Routes) -> list[list[str]]:
        """Vehicle routing with time windows, in which each route is one flight on one charge."""
        model = self.vehicles[next(iter(locked))]
        flying = [self.vehicles[v] for v in locked if self.vehicles[v]["airborne"]]
        count, speed = len(tasks), model["speed_mps"]
        legs = np.array(travel_s(model["id"], [t["id"] for t in tasks] + model["stations"]))
        pads = slice(count + 1, None) if model["stations"] else slice(0, 1)
        reach_s = STAND_OFF_SHARE * model["sight_m"] / speed

        # The places are the tasks, then whichever station is nearest, then each vehicle in the air.
        size = count + 1 + len(flying)
        seconds = np.zeros((size, size))
        seconds[:count, :count] = legs[1 : count + 1, 1 : count + 1] - 2 * reach_s
        seconds[count, :count] = legs[pads, 1 : count + 1].min(axis=0) - reach_s
        seconds[:count, count] = legs[1 : count + 1, pads].min(axis=1) - reach_s
        for row, vehicle in enumerate(flying, count + 1):
            seconds[row, :count] = [apart_m(vehicle, task) / speed - reach_s for task in tasks]
        matrix = (seconds.clip(0, 1e6) * TICKS_PER_S).astype(np.int64)

        handover_s = {task["follows"]: task["close_s"] for task in tasks}
        clients = []
        for at, task in enumerate(tasks):
            end_s = max(task["close_s"] + task["duration_s"], task["until_s"])
            look = ticks(handover_s.get(task["id"], end_s) - task["close_s"])
            early, late = (ticks(task[edge] - self.now_s) for edge in ("open_s", "close_s"))
            clients.append(pyvrp.Client(at, service_duration=look, tw_early=early, tw_late=late))

        def flight(vehicle: Json, battery: float) -> pyvrp.VehicleType:
            endurance_s = (battery - vehicle["floor_battery"]) / vehicle["drain_per_s"]
            lasts = ticks(endurance_s - vehicle["launch_s"])
            return pyvrp.VehicleType(
                shift_duration=lasts, unit_distance_cost=0, unit_duration_cost=1
            )

        fresh = flight(model, model["full_battery"])
        types = [fresh.replace(num_available=count, fixed_cost=ticks(model["launch_s"]))]
        for depot, vehicle in enumerate(flying, 1):
            types.append(
                flight(vehicle, vehicle["battery"]).replace(start_depot=depot, start_late=0)
            )
        depots = [pyvrp.Depot(at) for at in range(count, size)]
        places = [pyvrp.Location(0, 0)] * size
        data = pyvrp.ProblemData(places, clients, depots, types, [matrix], [matrix])
        seed = self.random.randrange(2**31)
        found = pyvrp.solve(data, MaxIterations(ITERATIONS), seed, collect_stats=False).best
        return [
            [tasks[stop.idx]["id"] for stop in route if stop.is_client()]
            for route in sorted(found.routes(), key=lambda route: route.start_time())
        ]


def apart_m(one: Json, other: Json) -> float:
    return math.hypot(one["x"] - other["x"], one["y"] - other["y"])


def ticks(seconds: float) -> int:
    return round(max(0, seconds) * TICKS_PER_S)


def plan(problem: Json) -> Routes:
    began_s = time.monotonic()
    search = Search(problem)
    best = search.priced({v["id"]: v["route"] for v in problem["vehicles"]})
    looks: dict[str, list[str]] = {}  # The pieces of each new look, by the last of them.
    for task in problem["tasks"]:
        if not task["vehicle"]:
            looks[task["id"]] = [*looks.pop(task["follows"], []), task["id"]]
    for look in sorted(looks.values(), key=lambda look: search.tasks[look[0]]["close_s"]):
        search.insert(look, best)

    def has_time(rounds: int) -> bool:
        """A round begins if half of a usual one is left, which meets a budget on average."""
        now_s = time.monotonic()
        half_s = (now_s - improving_s) / max(1, rounds) / 2
        budget_s: float = problem["budget_s"]
        return now_s + half_s < began_s + budget_s if budget_s else rounds < most_rounds

    improving_s, most_rounds, rounds = time.monotonic(), round(ROUNDS * problem["effort"]), 0
    while has_time(rounds):
        best, rounds = search.regrouped(best), rounds + 1
    return best.routes


if __name__ == "__main__":
    warnings.simplefilter("ignore", pyvrp.exceptions.PenaltyBoundWarning)
    serve(plan)
