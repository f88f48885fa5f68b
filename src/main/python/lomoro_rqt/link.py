"""The panel's side of the ROS graph. It knows nothing of Qt."""

import time
from dataclasses import dataclass
from typing import Any

from lomoro.msg import Command, FleetStatus
from lomoro.srv import SendCommand
from rclpy.exceptions import InvalidNamespaceException
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile
from rclpy.validate_namespace import validate_namespace
from visualization_msgs.msg import MarkerArray

REPLY_PATIENCE_S = 5.0


@dataclass(frozen=True)
class Reply:
    accepted: bool
    message: str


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
        self.map: MarkerArray | None = None
        self._heard_s = time.monotonic()
        self._node = node
        self._pending: list[tuple[Any, float]] = []
        self._replies: list[Reply] = []
        prefix = self.namespace.rstrip("/")
        latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        self._subscriptions = [
            node.create_subscription(FleetStatus, f"{prefix}/fleet_status", self._hear, latched),
            node.create_subscription(MarkerArray, f"{prefix}/map_markers", self._hear_map, latched),
        ]
        self._client = node.create_client(SendCommand, f"{prefix}/command")

    def silent_s(self) -> float:
        """The real time since the last status. A paused simulation still sends them."""
        return time.monotonic() - self._heard_s

    def send(self, kind: int, vehicle: str = "") -> None:
        """Never queues a command for later: it could launch aircraft long after the click."""
        if not self._client.service_is_ready():
            self._replies.append(Reply(False, "Not sent: the coordinator cannot be reached."))
            return
        request = SendCommand.Request(command=Command(kind=kind, subject=vehicle))
        future = self._client.call_async(request)
        self._pending.append((future, time.monotonic() + REPLY_PATIENCE_S))

    def take_replies(self) -> list[Reply]:
        """What has come of commands since the last call."""
        replies, self._replies = self._replies, []
        waiting = []
        for future, deadline_s in self._pending:
            if future.done():
                replies.append(Reply(future.result().accepted, future.result().message))
            elif time.monotonic() > deadline_s:
                self._client.remove_pending_request(future)
                replies.append(
                    Reply(False, "The coordinator did not answer. It may still have obeyed.")
                )
            else:
                waiting.append((future, deadline_s))
        self._pending = waiting
        return replies

    def close(self) -> None:
        for subscription in self._subscriptions:
            self._node.destroy_subscription(subscription)
        self._node.destroy_client(self._client)

    def _hear(self, status: FleetStatus) -> None:
        self._heard_s = time.monotonic()
        self.status = status

    def _hear_map(self, markers: MarkerArray) -> None:
        self.map = markers
