"""A fleet that knows of its walker only from pixel boxes, and of a tag."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pytest
from client import LATCHED, RELIABLE, Client, seconds
from fleet import Fleet, field
from geometry_msgs.msg import PointStamped, PoseStamped
from lomoro.msg import FleetStatus, Measurements, SimAnswer
from optics import Lens, Pose, box, header, insist
from sensor_msgs.msg import CameraInfo, NavSatFix, NavSatStatus
from tf2_msgs.msg import TFMessage
from vision_msgs.msg import Detection2DArray

DURATION_S = 100
LENS = Lens.plain(500)
METRES_PER_DEGREE_NORTH = 111_171


def walker_at(time_s: float) -> tuple[float, float]:
    """North along the middle road, and then west. No node is told which way it turns."""
    walked_m = time_s - 20
    return (0, walked_m) if walked_m < 40 else (40 - walked_m, 40)


class Camera:
    """Plays uav_1's camera at 5 Hz, and its tracker, which gives a new id at each sighting."""

    def __init__(self, client: Client) -> None:
        self.infos = client.publisher(CameraInfo, "uav_1/camera/camera_info")
        self.boxes = client.publisher(Detection2DArray, "uav_1/camera/detections")
        self.random = np.random.default_rng(1)
        self.sightings = 0
        self.in_view = False
        self.unplaced: list[Detection2DArray] = []
        client.node.create_subscription(PoseStamped, "uav_1/camera/pose", self.expose, RELIABLE)

    def expose(self, at: PoseStamped) -> None:
        time_s = seconds(at.header.stamp)
        if round(time_s * 10) % 2 or at.pose.position.z < 5:
            return
        seen = LENS.walker(Pose.of(at.pose.position, at.pose.orientation), *walker_at(time_s))
        self.sightings += bool(seen) and not self.in_view
        self.in_view = bool(seen)
        if seen:
            centre_px = seen[:2] + self.random.normal(0, 2, 2)
            found = box(*centre_px, *seen[2:], str(self.sightings))
            self.unplaced.append(Detection2DArray(header=at.header, detections=[found]))
            self.send(self.unplaced[-1])

    def send(self, image: Detection2DArray) -> None:
        self.infos.publish(LENS.info())
        self.boxes.publish(image)


class Pace:
    """Has the world's clock wait for the camera, so that a busy machine loses no target.

    The world waits for the executor's answer to each step, and those pass through here unchanged.
    """

    def __init__(self, client: Client, camera: Camera) -> None:
        self.camera = camera
        self.held: SimAnswer | None = None
        self.answers = client.publisher(SimAnswer, "sim/answers")
        client.node.create_subscription(SimAnswer, "held_answers", self.hold, RELIABLE)
        client.node.create_subscription(Measurements, "measurements", self.note, RELIABLE)

    def hold(self, answer: SimAnswer) -> None:
        if answer == self.held:
            self.camera.send(self.camera.unplaced[-1])
        self.held = answer
        self.release()

    def note(self, placed: Measurements) -> None:
        time_s = seconds(placed.header.stamp) + 0.01
        waiting = self.camera.unplaced
        waiting[:] = [image for image in waiting if seconds(image.header.stamp) > time_s]
        self.release()

    def release(self) -> None:
        if self.held and len(self.camera.unplaced) < 2:
            self.answers.publish(self.held)
            self.held = None


@dataclass
class Flight:
    fleet: Fleet
    status: int
    statuses: list[FleetStatus]
    looks: list[PointStamped]
    poses: list[PoseStamped]
    frames: list[TFMessage]


@pytest.fixture(scope="module")
def flight(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Flight]:
    with Fleet(tmp_path_factory.mktemp("pixels")) as fleet:
        camera = {"fov_deg": [104, 72], "max_range_m": 60, "gimbal": True, "mount": {"up_m": -0.2}}
        walker = {"id": "walker", "speed_mps": 1, "revisit_s": 45, "outside": True}
        scenario = field(
            fleet.folder,
            fleet={"count": 1, "battery": 300, "altitude_m": 20, "camera": camera},
            targets=[walker | {"start": {"x": 0, "y": -20}}],
            sensing={"noise_m": 1.5, "ids": "per_sighting", "delay_s": 0.5},
            duration_s=DURATION_S,
        )
        scenario.write_text(scenario.read_text().replace("sensor_range_m: 15", ""))
        nodes = fleet.describe(scenario, "--no-live", "--speed", 1000, "-p", "patience_s:=200")
        nodes["executor_uav_1"]["command"] += ["-r", "sim/answers:=held_answers"]
        started = {
            name: fleet.start(*node["command"], environment=node["environment"])
            for name, node in nodes.items()
        }
        with Client(fleet) as client:
            Pace(client, Camera(client))
            heard = [
                client.listen(FleetStatus, "fleet_status", LATCHED),
                client.listen(PointStamped, "uav_1/camera/look"),
                client.listen(PoseStamped, "uav_1/camera/pose"),
                client.listen(TFMessage, "tf"),
            ]
            client.until(lambda: started["world"].poll() is not None, "the mission's end")
        yield Flight(fleet, started["world"].returncode, *heard)


def test_pixel_boxes_keep_one_target_under_watch(flight: Flight) -> None:
    summary = flight.fleet.summary()
    last = flight.statuses[-1]

    assert (flight.status, summary["success"], summary["complete"]) == (0, True, True)
    assert {target.id for status in flight.statuses for target in status.targets} == {"walker"}
    assert not flight.fleet.events("target_lost")
    assert len(flight.fleet.events("target_added")) == 1
    believed = last.targets[0].position
    assert seconds(last.header.stamp) > 70
    assert math.dist((believed.x, believed.y), walker_at(seconds(last.header.stamp))) < 8


def test_the_gimbal_centres_the_published_look(flight: Flight) -> None:
    poses = {seconds(at.header.stamp): at.pose for at in flight.poses}
    off_centre_m, off_walker_m = [], []
    for look in flight.looks:
        time_s, point = seconds(look.header.stamp), (look.point.x, look.point.y)
        if at := poses.get(time_s):
            middle = Pose.of(at.position, at.orientation).ground(np.array([0.0, 0, 1]))
            off_centre_m.append(math.dist(middle[:2], point))
            off_walker_m.append(math.dist(walker_at(time_s), point))

    assert len(off_centre_m) > 20
    assert np.median(off_centre_m) < 1
    assert np.median(off_walker_m) < 5


def test_the_frames_lead_from_the_map_to_the_camera(flight: Flight) -> None:
    poses = {seconds(at.header.stamp): at.pose for at in flight.poses}
    tree = next(t for t in flight.frames[::-1] if seconds(t.transforms[0].header.stamp) in poses)
    links = {link.child_frame_id: link for link in tree.transforms}
    frame, chain = "uav_1/camera_optical_frame", Pose(np.zeros(3), np.eye(3))
    while frame != "map":
        step = links[frame].transform
        chain = Pose.of(step.translation, step.rotation).then(chain)
        frame = links[frame].header.frame_id
    at = poses[seconds(tree.transforms[0].header.stamp)]

    assert {"uav_1/base_link", "uav_1/base_enu", "uav_1/camera_link"} < links.keys()
    assert chain.position == pytest.approx(Pose.of(at.position, at.orientation).position)
    assert chain.rotation == pytest.approx(Pose.of(at.position, at.orientation).rotation, abs=1e-6)


def test_a_tags_fix_moves_its_target_and_no_fix_does_not(fleet: Fleet) -> None:
    deer = {"id": "deer", "speed_mps": 1, "revisit_s": 300, "watch": "patrol", "outside": True}
    scenario = field(
        fleet.folder,
        origin={"lat": 47, "lon": 8},
        targets=[deer | {"tag": {"every_s": 5, "noise_m": 3}}],
    )
    fleet.up(scenario, "--sim", "none", "--only", "coordinator", "--no-live")
    with Client(fleet) as client:
        statuses = client.listen(FleetStatus, "fleet_status", LATCHED)
        own, shared = (client.publisher(NavSatFix, topic) for topic in ("tags/deer", "tags"))
        assert client.trigger("start").success

        def fix(north_m: float, status: int, frame: str) -> NavSatFix:
            return NavSatFix(
                header=header(client.node.get_clock().now().nanoseconds / 1e9, frame),
                status=NavSatStatus(status=status),
                latitude=47 + north_m / METRES_PER_DEGREE_NORTH,
                longitude=8.0,
            )

        def send() -> None:
            own.publish(fix(25, NavSatStatus.STATUS_FIX, "gps"))
            shared.publish(fix(-25, NavSatStatus.STATUS_NO_FIX, "deer"))

        def placed() -> bool:
            if not (statuses and statuses[-1].targets):
                return False
            believed, dropped = statuses[-1].targets[0].position, statuses[-1].dropped
            counted = any("the tag has no fix" in drop.cause for drop in dropped)
            return counted and math.dist((believed.x, believed.y), (0, 25)) < 4

        insist(client, send, placed, "the deer at its fix")

    assert [target.id for target in statuses[-1].targets] == ["deer"]
