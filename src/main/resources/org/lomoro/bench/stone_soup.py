"""Runs a Stone Soup tracker on logged detections, for `lomoro bench stonesoup`.

usage: stone_soup.py JOBS.json

Each job names a log, the tracker's settings and the file for its tracks. The tracker is a Kalman
filter with global nearest neighbour association by likelihood. It is given what LOMORO's tracker
has from the detections: the stated starts, and each camera's local ids.
"""

import json
import math
import sys
from collections import Counter
from datetime import datetime, timedelta, timezone
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
from stonesoup.base import Property
from stonesoup.dataassociator.neighbour import GNNWith2DAssignment
from stonesoup.hypothesiser.probability import PDAHypothesiser
from stonesoup.initiator.simple import SimpleMeasurementInitiator
from stonesoup.models.measurement.linear import LinearGaussian
from stonesoup.models.transition.linear import (
    CombinedLinearGaussianTransitionModel,
    LinearGaussianTransitionModel,
    OrnsteinUhlenbeck,
)
from stonesoup.predictor.kalman import KalmanPredictor
from stonesoup.types.detection import Detection
from stonesoup.types.hypothesis import SingleHypothesis
from stonesoup.types.state import GaussianState
from stonesoup.types.track import Track
from stonesoup.types.update import GaussianStateUpdate
from stonesoup.updater.kalman import KalmanUpdater

Json = dict[str, Any]
EPOCH = datetime(2000, 1, 1, tzinfo=timezone.utc)
GATE = 0.9999
# A camera that has not reported an id for this long no longer has that target in view.
IN_VIEW_S = 1.0


def stamp(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=seconds)


@cache
def step(diffusion: float, damping: float, interval: timedelta) -> tuple[Any, Any]:
    """The matrix and the noise of Stone Soup's damped-velocity model, which it is slow to build."""
    axes = [OrnsteinUhlenbeck(diffusion, damping) for _ in "xy"]
    model = CombinedLinearGaussianTransitionModel(axes)
    return model.matrix(time_interval=interval), model.covar(time_interval=interval)


class Motion(LinearGaussianTransitionModel):
    """That model, with its steps remembered."""

    diffusion: float = Property()
    damping: float = Property()

    @property
    def ndim_state(self) -> int:
        return 4

    def matrix(self, time_interval: timedelta, **_: Any) -> Any:
        return step(self.diffusion, self.damping, time_interval)[0]

    def covar(self, time_interval: timedelta, **_: Any) -> Any:
        return step(self.diffusion, self.damping, time_interval)[1]


class Tracker:
    """Follows each local id, and associates it with a track once it has been seen often enough."""

    def __init__(self, log: Json, settings: Json) -> None:
        self.sightings = settings["sightings"]
        self.variances = [log["noise_m"] ** 2, log["speed_mps"] ** 2 / 2] * 2
        self.motion = Motion(diffusion=settings["diffusion"], damping=settings["damping"])
        self.predictor = KalmanPredictor(self.motion)
        self.model = LinearGaussian(4, (0, 2), np.eye(2) * log["noise_m"] ** 2)
        self.updater = KalmanUpdater(self.model)
        self.associator = GNNWith2DAssignment(
            PDAHypothesiser(
                self.predictor,
                self.updater,
                clutter_spatial_density=settings["density"],
                prob_detect=0.5,
                prob_gate=GATE,
            )
        )
        prior = GaussianState(np.zeros(4), np.diag(self.variances))
        self.initiator = SimpleMeasurementInitiator(prior, self.model)
        self.forget = timedelta(seconds=settings["forget_s"])
        self.tracks: list[Track] = []
        self.started = 0
        self.counts: Counter[tuple[str, str]] = Counter()
        self.track_of: dict[tuple[str, str], Track] = {}
        self.in_view_s: dict[tuple[str, str], float] = {}

    def announce(self, start: Json) -> None:
        mean = [start["x"], start["vx"], start["y"], start["vy"]]
        state = GaussianStateUpdate(mean, np.diag(self.variances), None, stamp(start["t"]))
        self.tracks.append(Track([state], id=start["id"]))

    def see(self, time_s: float, source: str, rows: list[Json]) -> None:
        """Takes the detections of one image."""
        new = {}
        for row in rows:
            label = (source, row["id"])
            detection = Detection([row["x"], row["y"]], stamp(time_s), self.model)
            self.counts[label] += 1
            if self.track_of.get(label) in self.tracks:
                self.update(label, self.track_of[label], detection, time_s)
            elif self.counts[label] >= self.sightings:
                new[detection] = label
        if new:
            self.associate(time_s, source, new)

    def associate(self, time_s: float, source: str, new: dict[Detection, tuple[str, str]]) -> None:
        free = [
            track
            for track in self.tracks
            if self.in_view_s.get((source, track.id), -math.inf) < time_s - IN_VIEW_S
        ]
        for track, choice in self.associator.associate(free, list(new), stamp(time_s)).items():
            if choice:
                self.update(new.pop(choice.measurement), track, choice.measurement, time_s)
        for detection, label in new.items():
            (track,) = self.initiator.initiate({detection}, stamp(time_s))
            self.started += 1
            track.id = f"track_{self.started}"
            self.tracks.append(track)
            self.follow(label, track, time_s)

    def update(
        self, label: tuple[str, str], track: Track, detection: Detection, time_s: float
    ) -> None:
        prediction = self.predictor.predict(track.state, timestamp=detection.timestamp)
        track.append(self.updater.update(SingleHypothesis(prediction, detection)))
        self.follow(label, track, time_s)

    def follow(self, label: tuple[str, str], track: Track, time_s: float) -> None:
        self.track_of[label] = track
        self.in_view_s[label[0], track.id] = time_s

    def report(self, time_s: float) -> list[Json]:
        now = stamp(time_s)
        self.tracks = [t for t in self.tracks if now - t.state.timestamp <= self.forget]
        rows = []
        for track in self.tracks:
            state = track.state
            matrix = self.motion.matrix(now - state.timestamp)
            mean = matrix @ np.asarray(state.mean)
            covar = matrix @ state.covar @ matrix.T + self.motion.covar(now - state.timestamp)
            rows.append(
                {
                    "id": track.id,
                    "position": {"x": mean[0, 0], "y": mean[2, 0]},
                    "spread_m": math.sqrt(covar[0, 0] + covar[2, 2]),
                    "last_seen_s": (state.timestamp - EPOCH).total_seconds(),
                    "confirmed": True,
                }
            )
        return rows


def run(log: Json, settings: Json) -> list[list[Json]]:
    """The tracks at each of the log's moments, from all that was detected up to it."""
    tracker = Tracker(log, settings)
    reports = []
    for moment in log["moments"]:
        for start in moment["starts"]:
            tracker.announce(start)
        rows = sorted(moment["detections"], key=image_of)
        for (time_s, source), image in groupby(rows, key=image_of):
            tracker.see(time_s, source, list(image))
        reports.append(tracker.report(moment["t"]))
    return reports


def image_of(row: Json) -> tuple[float, str]:
    return row["t"], row["source"]


def main() -> None:
    for job in json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")):
        log = json.loads(Path(job["log"]).read_text(encoding="utf-8"))
        Path(job["out"]).write_text(json.dumps(run(log, job["settings"])), encoding="utf-8")


if __name__ == "__main__":
    main()
