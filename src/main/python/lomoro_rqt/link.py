"""The panel's side of the ROS graph. It knows nothing of Qt."""

import time

from lomoro.msg import (
    Command,
    FleetDetail,
    FleetStatus,
    PatrolStatus,
    ResourceStatus,
    TargetNote,
    TargetNotes,
    VehicleDetail,
)
from rclpy.exceptions import InvalidNamespaceException
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from rclpy.validate_namespace import validate_namespace
from visualization_msgs.msg import MarkerArray

from lomoro_rqt.orders import Orders, Reply

REPLY_PATIENCE_S = 1.5
# The two are sent together, but a fast simulation puts many of its seconds between two sendings.
PATROL_APART_S = 60


def _real_s() -> float:
    """Unlike time.monotonic, it runs on while the computer sleeps, so old news wakes up old."""
    return time.clock_gettime(time.CLOCK_BOOTTIME)


class FleetLink:
    """Keeps a fleet's latest status and map, and sends commands without waiting.

    Whoever spins the node only replaces whole messages here, so Qt's thread needs no lock.
    """

    def __init__(self, node: Node, namespace: str) -> None:
        """Raises ValueError if ROS does not allow the namespace."""
        self.namespace = "/" + namespace.strip().strip("/")
        try:
            validate_namespace(self.namespace)
        except InvalidNamespaceException as error:
            raise ValueError(
                f"'{namespace}' is no ROS namespace. Use letters, digits, _ and /, as in /fleet_a."
            ) from error
        self.status: FleetStatus | None = None
        self.patrol: PatrolStatus | None = None
        self.notes: dict[str, TargetNote] = {}
        self.map: MarkerArray | None = None
        self._heard_s = _real_s()
        self._node = node
        self._detail: tuple[FleetDetail, float] | None = None
        self._resources: tuple[ResourceStatus, float] | None = None
        prefix = self.namespace.rstrip("/")
        latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        newest = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)
        self._subscriptions = [
            node.create_subscription(
                FleetDetail, f"{prefix}/fleet_detail", self._hear_detail, newest
            ),
            node.create_subscription(
                ResourceStatus, f"{prefix}/resource_status", self._hear_resources, newest
            ),
            node.create_subscription(
                TargetNotes, f"{prefix}/target_notes", self._hear_notes, newest
            ),
            node.create_subscription(FleetStatus, f"{prefix}/fleet_status", self._hear, latched),
            node.create_subscription(
                PatrolStatus, f"{prefix}/patrol_status", self._hear_patrol, latched
            ),
            node.create_subscription(MarkerArray, f"{prefix}/map_markers", self._hear_map, latched),
        ]
        self._orders = Orders(node, prefix)

    def silent_s(self) -> float:
        """The real time since the last status. A paused simulation still sends them."""
        return _real_s() - self._heard_s

    def details(self, within_s: float) -> dict[str, VehicleDetail]:
        """Each vehicle's detail, by its id; none at all unless they came that recently."""
        heard = self._detail
        if heard is None or _real_s() - heard[1] > within_s:
            return {}
        return {each.vehicle: each for each in heard[0].vehicles}

    def resources(self, within_s: float) -> ResourceStatus | None:
        """The swaps, stations and memory, if they came that recently."""
        heard = self._resources
        return heard[0] if heard and _real_s() - heard[1] <= within_s else None

    def patrol_of(self, status: FleetStatus | None) -> PatrolStatus | None:
        """The patrol's status, unless it was left by an earlier coordinator than this status."""
        patrol = self.patrol
        if status is None or patrol is None:
            return None
        apart_s = abs(status.header.stamp.sec - patrol.header.stamp.sec)
        return patrol if apart_s <= PATROL_APART_S else None

    def send(self, kind: int, vehicle: str = "") -> None:
        self._orders.send(Command(kind=kind, subject=vehicle), self._clock_s())

    def release(self, vehicle: str, stop: int) -> None:
        self._orders.release(vehicle, stop, self._clock_s())

    def take_replies(self) -> list[Reply]:
        """What has come of commands since the last call."""
        return self._orders.take_replies()

    def unsettled(self) -> list[str]:
        """A sentence on each command that has no outcome yet."""
        sentences = []
        for order in self._orders.unsettled:
            fate = (
                "it will be when it gets through"
                if order.command.kind == Command.RECALL
                else "it expires 5 s after you gave it"
            )
            sentences.append(
                f"Unknown: {order.name}. No answer yet: it may have been done. If not, {fate}."
                if time.monotonic() >= order.given_s + REPLY_PATIENCE_S
                else f"Sending: {order.name}"
            )
        return list(dict.fromkeys(sentences))

    def close(self) -> None:
        for subscription in self._subscriptions:
            self._node.destroy_subscription(subscription)
        self._orders.close()

    def _clock_s(self) -> float | None:
        """Commands are dated by the coordinator's clock, so this computer's may be wrong."""
        heard = self._detail
        return heard[0].clock_s + _real_s() - heard[1] if heard else None

    def _hear(self, status: FleetStatus) -> None:
        self._heard_s = _real_s()
        self.status = status

    def _hear_detail(self, detail: FleetDetail) -> None:
        self._detail = detail, _real_s()

    def _hear_resources(self, resources: ResourceStatus) -> None:
        self._resources = resources, _real_s()

    def _hear_notes(self, notes: TargetNotes) -> None:
        self.notes = {note.id: note for note in notes.targets}

    def _hear_patrol(self, patrol: PatrolStatus) -> None:
        self.patrol = patrol

    def _hear_map(self, markers: MarkerArray) -> None:
        self.map = markers
