"""A camera for tests, which draws with OpenCV and knows nothing of LOMORO's own geometry."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import cv2
import numpy as np
from builtin_interfaces.msg import Time
from client import Client
from geometry_msgs.msg import Point, PoseStamped, Quaternion, Vector3
from numpy.typing import NDArray
from sensor_msgs.msg import CameraInfo
from std_msgs.msg import Header
from vision_msgs.msg import Detection2D

Array = NDArray[np.float64]
T = TypeVar("T")
WIDTH, HEIGHT = 1280, 720
RESEND_S = 0.5
# The columns are an optical frame's right, down and forward, as forward, left and up.
OPTICAL = np.array([[0.0, 0, 1], [-1, 0, 0], [0, -1, 0]])


def insist(client: Client, send: Callable[[], object], condition: Callable[[], T], what: str) -> T:
    """Sends until the condition holds, as a topic read at best effort may lose a message."""
    due_s = 0.0

    def sent_and_checked() -> T:
        nonlocal due_s
        if not (value := condition()) and time.monotonic() >= due_s:
            send()
            due_s = time.monotonic() + RESEND_S
        return value

    return client.until(sent_and_checked, what)


def header(time_s: float, frame: str = "") -> Header:
    whole, nanos = divmod(round(time_s * 1e9), 10**9)
    return Header(stamp=Time(sec=whole, nanosec=nanos), frame_id=frame)


def turn(x_rad: float, y_rad: float, z_rad: float) -> Array:
    return cv2.Rodrigues(np.array([x_rad, y_rad, z_rad], float))[0]


def box(u: float, v: float, width: float = 0, height: float = 0, name: str = "") -> Detection2D:
    seen = Detection2D(id=name)
    seen.bbox.center.position.x, seen.bbox.center.position.y = float(u), float(v)
    seen.bbox.size_x, seen.bbox.size_y = float(width), float(height)
    return seen


@dataclass
class Pose:
    """An optical frame on the map."""

    position: Array
    rotation: Array

    @staticmethod
    def looking(position: list[float], roll: float, pitch: float, yaw: float) -> "Pose":
        """By degrees: the pitch is below the horizon, and the yaw anticlockwise from east."""
        x, y, z = np.radians([roll, pitch, yaw])
        return Pose(np.array(position), turn(0, 0, z) @ turn(0, y, 0) @ turn(x, 0, 0) @ OPTICAL)

    @staticmethod
    def of(position: Point | Vector3, orientation: Quaternion) -> "Pose":
        axis = np.array([orientation.x, orientation.y, orientation.z])
        sine = float(np.linalg.norm(axis))
        angle = 2 * math.atan2(sine, orientation.w)
        where = np.array([position.x, position.y, position.z])
        return Pose(where, turn(*(axis * angle / (sine or 1))))

    def then(self, child: "Pose") -> "Pose":
        return Pose(self.position + self.rotation @ child.position, self.rotation @ child.rotation)

    def message(self, time_s: float) -> PoseStamped:
        message = PoseStamped(header=header(time_s, "map"))
        at, q = message.pose.position, message.pose.orientation
        axis = cv2.Rodrigues(self.rotation)[0].ravel()
        angle = float(np.linalg.norm(axis))
        at.x, at.y, at.z = map(float, self.position)
        q.x, q.y, q.z = map(float, axis / angle * math.sin(angle / 2))
        q.w = math.cos(angle / 2)
        return message

    def ground(self, ray: Array) -> Array:
        direction = self.rotation @ ray
        return self.position - direction * self.position[2] / direction[2]


@dataclass
class Lens:
    model: str
    k: Array
    d: Array

    @staticmethod
    def plain(focal_px: float) -> "Lens":
        k = np.array([[focal_px, 0, WIDTH / 2], [0, focal_px, HEIGHT / 2], [0, 0, 1]])
        return Lens("plumb_bob", k, np.array([-0.1, 0.02, 0.001, -0.001, 0]))

    @staticmethod
    def seeded(model: str, random: np.random.Generator) -> "Lens":
        focal_px = random.uniform(650, 1400)
        k = np.array(
            [
                [focal_px, 0, WIDTH / 2 + random.uniform(-30, 30)],
                [0, focal_px * random.uniform(0.97, 1.03), HEIGHT / 2 + random.uniform(-30, 30)],
                [0, 0, 1],
            ]
        )
        bounds = [(-0.25, 0.1), (0.05, 0.1), (-0.004, 0.004), (-0.004, 0.004), (0, 0.01)]
        if model == "rational_polynomial":
            bounds += [(-0.05, 0.1), (0, 0.02), (0, 0.005)]
        if model == "equidistant":
            bounds = [(-0.05, 0.05), (-0.02, 0.02), (-0.005, 0.005), (0, 0.002)]
        return Lens(model, k, np.array([random.uniform(*each) for each in bounds]))

    def info(self) -> CameraInfo:
        return CameraInfo(
            width=WIDTH,
            height=HEIGHT,
            distortion_model=self.model,
            d=self.d.tolist(),
            k=self.k.ravel().tolist(),
        )

    def pixels(self, pose: Pose, points: Array) -> Array:
        project = cv2.fisheye.projectPoints if self.model == "equidistant" else cv2.projectPoints
        inside = ((points - pose.position) @ pose.rotation).reshape(-1, 1, 3)
        return project(inside, np.zeros(3), np.zeros(3), self.k, self.d)[0].reshape(-1, 2)

    def walker(self, pose: Pose, x: float, y: float) -> tuple[float, float, float, float] | None:
        """The centre and the size of the box round a person there, if all of it is in view."""
        sides = (-0.25, 0.25)
        body = np.array([[x + a, y + b, z] for a in sides for b in sides for z in (0, 1.75)])
        inside = (body - pose.position) @ pose.rotation
        if (np.abs(inside[:, :2]) > 1.5 * inside[:, 2:]).any():
            return None
        pixels = self.pixels(pose, body)
        least, most = pixels.min(0), pixels.max(0)
        if (least < 20).any() or (most > [WIDTH - 20, HEIGHT - 20]).any():
            return None
        (u, v), (width, height) = (least + most) / 2, most - least
        return u, v, width, height
