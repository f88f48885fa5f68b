"""The camera node alone, against OpenCV."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pytest
from client import Client, seconds
from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus
from fleet import LOMORO, ROOT, Fleet, field
from geometry_msgs.msg import PoseStamped
from lomoro.msg import Measurement, Measurements
from optics import HEIGHT, WIDTH, Lens, Pose, box, header, insist
from sensor_msgs.msg import CameraInfo, Image
from tf2_msgs.msg import TFMessage
from vision_msgs.msg import Detection2D, Detection2DArray

CASES = 60
JAZZY_HASHES = {
    "tf2_msgs/msg/TFMessage": "e369d0f05a23ae52508854b66f6aa0437f3449d652e8cbf22d5abe85d020f087",
    "vision_msgs/msg/Detection2DArray": (
        "214274120007f4a683866481336b70310268cfa107aebe9d594a6acf75bda968"
    ),
}
# What the example uses of Ultralytics, with a detector that finds whatever is red.
ULTRALYTICS = """
from types import SimpleNamespace
import numpy as np

class YOLO:
    def __init__(self, weights):
        pass

    def track(self, frame, persist, verbose):
        v, u = np.nonzero(frame[:, :, 2])
        xywh = np.array([[u.mean(), v.mean(), np.ptp(u), np.ptp(v)]], np.float32)
        one = np.ones(1, np.float32)
        found = [SimpleNamespace(xywh=xywh, id=name, cls=kind * one, conf=score * one)
                 for name, kind, score in [(7 * one, 0, 0.9), (None, 0, 0.8), (one, 1, 0.9),
                                           (one, 0, 0.1)]]
        return [SimpleNamespace(boxes=found, names={0: "person", 1: "dog"})]
"""


def with_cameras(fleet: Fleet) -> Path:
    return field(
        fleet.folder,
        fleet={"camera": {}},
        sensing={"fixed_cameras": [{"id": "gate", "x": 0, "y": -50, "range_m": 30}]},
    )


def start_camera(fleet: Fleet, **parameters: object) -> None:
    settings = (parameters | {"scenario": with_cameras(fleet)}).items()
    words = [word for name, value in settings for word in ("-p", f"{name}:={value}")]
    fleet.start(LOMORO, "node", "camera", "--ros-args", *words)


class Bench:
    """Plays the executor, the driver and the detector of uav_1."""

    def __init__(self, client: Client) -> None:
        self.client = client
        self.poses = client.publisher(PoseStamped, "uav_1/camera/pose")
        self.infos = client.publisher(CameraInfo, "uav_1/camera/camera_info")
        self.boxes = client.publisher(Detection2DArray, "uav_1/camera/detections")
        self.heard = client.listen(Measurements, "measurements")
        self.reports = client.listen(DiagnosticArray, "/diagnostics")
        self.time_s = 1000.0

    def show(self, info: CameraInfo, pose: Pose, boxes: list[Detection2D]) -> None:
        """The image is taken half way between two poses, neither of which is its own."""
        self.time_s += 1
        self.infos.publish(info)
        self.boxes.publish(Detection2DArray(header=header(self.time_s), detections=boxes))
        for side in (-1, 1):
            moved = Pose(pose.position + side * np.array([0.4, -0.3, 0.1]), pose.rotation)
            self.poses.publish(moved.message(self.time_s + side * 0.025))

    def news(self) -> Callable[[], bool]:
        """Whether an image that is yet to be shown has been answered."""
        shown_s = self.time_s
        return lambda: bool(self.heard) and seconds(self.heard[-1].header.stamp) > shown_s + 0.5

    def place(self, info: CameraInfo, pose: Pose, boxes: list[Detection2D]) -> np.ndarray:
        """Topics keep no order among them, so only an image after an answer is sure of its lens."""
        for _ in range(2):
            insist(self.client, lambda: self.show(info, pose, boxes), self.news(), "the places")
        return np.array([[one.position.x, one.position.y] for one in self.heard[-1].measurements])


@pytest.fixture(scope="module")
def bench(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Bench]:
    with Fleet(tmp_path_factory.mktemp("camera")) as fleet:
        start_camera(fleet, vehicle="uav_1", anchor="bottom", max_error_m=100)
        with Client(fleet) as client:
            yield Bench(client)


@pytest.mark.parametrize("model", ["plumb_bob", "rational_polynomial", "equidistant"])
def test_projection_agrees_with_opencv(bench: Bench, model: str) -> None:
    random = np.random.default_rng(len(model))
    errors_m = []
    for _ in range(CASES):
        lens = Lens.seeded(model, random)
        position = [*random.uniform(-500, 500, 2), random.uniform(10, 120)]
        pose = Pose.looking(position, *random.uniform([-180, 30, -180], [180, 90, 180]))
        rays = np.column_stack([random.uniform(-1.2, 1.2, (300, 2)), np.ones(300)])
        points = np.array([pose.ground(ray) for ray in rays if (pose.rotation @ ray)[2] < -0.3])
        pixels = lens.pixels(pose, points)
        inside = np.flatnonzero(((pixels > 25) & (pixels < [WIDTH - 10, HEIGHT - 10])).all(1))[:10]

        found = bench.place(lens.info(), pose, [box(u, v - 15, 12, 30) for u, v in pixels[inside]])

        errors_m.extend(np.linalg.norm(found - points[inside, :2], axis=1))
    print(f"{model}: {len(errors_m)} boxes, worst {max(errors_m):.5f} m")
    assert len(errors_m) >= 9 * CASES
    assert max(errors_m) < 0.1


def test_a_binned_region_of_the_sensor_is_placed_like_the_whole(bench: Bench) -> None:
    lens, pose = Lens.plain(900), Pose.looking([0, 0, 30], 0, 60, 20)
    u, v = lens.pixels(pose, np.array([[20.0, 3, 0]]))[0]
    info = lens.info()
    info.binning_x, info.binning_y = 2, 4
    info.roi.x_offset, info.roi.y_offset, info.roi.width, info.roi.height = 200, 100, 800, 500

    found = bench.place(info, pose, [box((u - 200) / 2, (v - 100) / 4)])

    assert found[0] == pytest.approx([20, 3], abs=0.001)


def test_it_says_why_it_drops_what_it_drops(bench: Bench) -> None:
    info, pose = Lens.plain(900).info(), Pose.looking([0, 0, 30], 0, 5, 0)
    causes = [
        "no stamp: copy",
        "box not in pixels: multiply",
        "box outside the image: give",
        "foot at or above the horizon: if",
        "malformed CameraInfo: it has no focal length",
        "malformed PoseStamped: its frame is not 'map'",
    ]

    def send() -> None:
        bench.infos.publish(CameraInfo(width=WIDTH, height=HEIGHT))
        bench.poses.publish(PoseStamped(header=header(1, "odom")))
        bench.boxes.publish(Detection2DArray(detections=[box(600, 600)]))
        bench.show(info, pose, [box(0.5, 0.5, 0.1, 0.2), box(1900, 600), box(600, 50)])

    def counted() -> DiagnosticStatus | None:
        status = bench.reports[-1].status[0] if bench.reports else DiagnosticStatus()
        keys = [value.key for value in status.values]
        return status if all(any(key.startswith(c) for key in keys) for c in causes) else None

    status = insist(bench.client, send, counted, "every cause")

    assert (status.name, status.level) == ("camera_uav_1", DiagnosticStatus.WARN)


def test_the_yolo_example_feeds_a_fixed_camera(fleet: Fleet) -> None:
    mount = {"mount_height_m": 8, "mount_yaw_deg": 80, "mount_pitch_deg": 35}
    start_camera(fleet, fixed_camera="gate", classes="[person]", min_score=0.5, **mount)
    (fleet.folder / "ultralytics.py").write_text(ULTRALYTICS)
    fleet.start(
        sys.executable,
        ROOT / "docs/examples/yolo_boxes.py",
        *("--ros-args", "-r", "__ns:=/gate/camera"),
        environment={"PYTHONPATH": f"{fleet.folder}:{os.environ['PYTHONPATH']}"},
    )
    lens, pose = Lens.plain(900), Pose.looking([0, -50, 8], 0, 35, 80)
    u, v, width, height = lens.walker(pose, 5, -40)
    picture = np.zeros((HEIGHT, WIDTH, 3), np.uint8)
    rows = slice(round(v - height / 2), round(v + height / 2) + 1)
    picture[rows, round(u - width / 2) : round(u + width / 2) + 1, 0] = 255
    image = Image(header=header(12.5), width=WIDTH, height=HEIGHT, encoding="rgb8", step=3 * WIDTH)
    image.data.frombytes(picture.tobytes())

    with Client(fleet) as client:
        heard = client.listen(Measurements, "measurements")
        infos = client.publisher(CameraInfo, "gate/camera/camera_info")
        images = client.publisher(Image, "gate/camera/image_raw")

        def send() -> None:
            image.header.stamp.sec += 1
            infos.publish(lens.info())
            images.publish(image)

        seen = insist(client, send, lambda: heard, "the walker's place")[0]
        link, optical = client.latest(TFMessage, "tf_static", bool, "the frames").transforms

    assert (seen.source, seen.source_kind) == ("gate", Measurements.SOURCE_FIXED)
    assert seen.header.stamp.nanosec == pytest.approx(5e8, abs=1e3)
    assert [(one.id, one.id_kind) for one in seen.measurements] == [
        ("7", Measurement.ID_LOCAL),
        ("", Measurement.ID_NONE),
    ]
    place = seen.measurements[0].position
    assert [place.x, place.y] == pytest.approx([5, -40], abs=0.4)
    first, second = (
        Pose.of(t.transform.translation, t.transform.rotation) for t in (link, optical)
    )
    assert first.then(second).rotation == pytest.approx(pose.rotation, abs=1e-9)
    assert optical.child_frame_id == "gate/camera_optical_frame"


@pytest.mark.parametrize(
    ("setting", "words"),
    [("vehicle:=uav_9", "use one of: uav_1"), ("fixed_camera:=gate", "-p mount_height_m:=")],
)
def test_a_camera_that_it_cannot_place_is_refused(fleet: Fleet, setting: str, words: str) -> None:
    scenario = f"scenario:={with_cameras(fleet)}"
    done = fleet.run("node", "camera", "--ros-args", "-p", scenario, "-p", setting)

    assert done.returncode == 2
    assert words in done.stderr


@pytest.mark.parametrize("name", JAZZY_HASHES)
def test_the_types_that_the_wheels_lack_have_jazzys_hashes(name: str) -> None:
    prefixes = os.environ["AMENT_PREFIX_PATH"].split(":")
    path = next(p for p in (Path(f, "share", f"{name}.json") for f in prefixes) if p.exists())
    hashes = {h["type_name"]: h["hash_string"] for h in json.loads(path.read_text())["type_hashes"]}

    assert hashes[name] == f"RIHS01_{JAZZY_HASHES[name]}"
