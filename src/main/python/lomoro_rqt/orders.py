"""Follows each command from the click to its outcome. It knows nothing of Qt."""

import time
import uuid
from dataclasses import dataclass, field
from typing import Any

from lomoro.msg import Command
from lomoro.srv import SendCommand, SendOrder, SendRelease
from rclpy.node import Node

RETRY_EVERY_S = 2.0
TRIES_AWAITED = 5

_NAMES = {
    Command.START: "Start",
    Command.RECALL: "Recall",
    Command.RESUME: "Resume",
    Command.RELEASE: "Release",
}
_UNREACHABLE = "Not sent: the coordinator cannot be reached."


@dataclass(frozen=True)
class Reply:
    accepted: bool
    message: str


@dataclass
class Order:
    """A command that has been sent, and has no outcome yet."""

    client: Any
    request: Any
    command: Any
    given_s: float = field(default_factory=time.monotonic)
    tried_s: float = 0.0
    tries: list[Any] = field(default_factory=list)

    @property
    def name(self) -> str:
        command = self.command
        whom = command.subject or ("" if command.kind == Command.START else "all")
        return f"{_NAMES.get(command.kind, 'Command')} {whom}".strip()

    def send(self) -> None:
        self.tried_s = time.monotonic()
        self.tries.append(self.client.call_async(self.request))
        if len(self.tries) > TRIES_AWAITED:
            self.client.remove_pending_request(self.tries.pop(0))

    def settle(self) -> Reply | None:
        """Its outcome, if that has come. If not, it asks again where that cannot run it twice."""
        timed = self.client.srv_type is not SendCommand
        answer = next((future.result() for future in self.tries if future.done()), None)
        if answer is None:
            due = time.monotonic() > self.tried_s + RETRY_EVERY_S
            if due and timed and self.client.service_is_ready():
                self.send()
            return None
        for future in self.tries:
            self.client.remove_pending_request(future)
        if answer.outcome == answer.DONE if timed else answer.accepted:
            return Reply(True, answer.message)
        verdict = "Unknown" if timed and answer.outcome == answer.UNKNOWN else "Not done"
        return Reply(False, f"{verdict}: {self.name}. {answer.message}")


class Orders:
    """Sends commands to one coordinator without waiting."""

    def __init__(self, node: Node, prefix: str) -> None:
        self.unsettled: list[Order] = []
        self._node = node
        self._replies: list[Reply] = []
        self._timed = node.create_client(SendOrder, f"{prefix}/order")
        self._plain = node.create_client(SendCommand, f"{prefix}/command")
        self._releases = node.create_client(SendRelease, f"{prefix}/release")

    def send(self, command: Command, clock_s: float | None) -> None:
        """Takes the coordinator's clock. Without it, only the middleware dates the command."""
        if clock_s is not None and self._timed.service_is_ready():
            request = SendOrder.Request(id=uuid.uuid4().hex, given_s=clock_s, command=command)
            self._begin(Order(self._timed, request, command))
        elif self._plain.service_is_ready():
            self._begin(Order(self._plain, SendCommand.Request(command=command), command))
        else:
            self._replies.append(Reply(False, _UNREACHABLE))

    def release(self, vehicle: str, stop: int, clock_s: float | None) -> None:
        """Frees a vehicle from this stop alone. It is never sent undated, as it may be repeated."""
        if clock_s is None or not self._releases.service_is_ready():
            self._replies.append(Reply(False, _UNREACHABLE))
            return
        request = SendRelease.Request(
            vehicle=vehicle, stop=stop, id=uuid.uuid4().hex, given_s=clock_s
        )
        self._begin(Order(self._releases, request, Command(kind=Command.RELEASE, subject=vehicle)))

    def take_replies(self) -> list[Reply]:
        """What has come of commands since the last call."""
        replies, self._replies = self._replies, []
        outcomes = [(order, order.settle()) for order in self.unsettled]
        self.unsettled = [order for order, reply in outcomes if reply is None]
        return replies + [reply for _, reply in outcomes if reply]

    def close(self) -> None:
        for client in (self._timed, self._plain, self._releases):
            self._node.destroy_client(client)

    def _begin(self, order: Order) -> None:
        order.send()
        self.unsettled.append(order)
