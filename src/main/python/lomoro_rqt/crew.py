"""The crew's list: who comes next for a battery swap, who is held, and the packs."""

from collections.abc import Callable
from typing import Any

from lomoro.msg import SwapView
from PyQt5.QtCore import QTimer
from PyQt5.QtWidgets import QPushButton

from lomoro_rqt import wording
from lomoro_rqt.tables import Table

_STAGES = {
    SwapView.COMING: wording.TRAVEL,
    SwapView.SWAPPING: wording.GOOD,
    SwapView.AWAITS_RELEASE: wording.WARNING,
    SwapView.RELEASED: wording.BAD,
}


def stock(resources: Any) -> str:
    """Each station's spare packs; empty if none has a limited stock."""
    stations = resources.stations if resources else []
    return ". ".join(f"{each.id}: {each.pack_words}" for each in stations if each.pack_words)


def release_question(swap: Any, charge: str) -> str:
    same = "" if swap.stage == SwapView.AWAITS_RELEASE else " It has not reported a new pack."
    return (
        f"Release {swap.vehicle} on {swap.pad}? Its battery reads {charge}.{same}"
        " It may take off at once: is the pack secure, and everybody clear of it?"
    )


class CrewTable(Table):
    """The vehicle that will be ready first is at the top."""

    NAME, PAD, STAGE, RELEASE = range(4)

    def __init__(self, release: Callable[[Any], None]) -> None:
        """Calls back with the swap as it was shown."""
        super().__init__({"Swap": 10, "Pad": 12, "Stage": 0, "": 10}, self.STAGE)
        self._release = release
        self._shown: dict[str, Any] = {}

    def show_swaps(self, swaps: list[Any], fresh: bool) -> None:
        self._shown = {swap.vehicle: swap for swap in swaps}
        self.keep_rows(list(self._shown), self._furnish)
        for row, swap in enumerate(self._shown.values()):
            colour = wording.BAD if swap.overdue else _STAGES.get(swap.stage, "")
            self.write(row, self.NAME, swap.vehicle)
            self.write(row, self.PAD, swap.pad)
            self.write(row, self.STAGE, swap.words, colour if fresh else wording.QUIET)
            self.cellWidget(row, self.RELEASE).setEnabled(fresh and swap.releasable)

    def _furnish(self, row: int, vehicle: str) -> None:
        button = QPushButton("Release")
        button.setAccessibleName(f"Release {vehicle}")
        button.clicked.connect(lambda: self._pressed(vehicle))
        self.setCellWidget(row, self.RELEASE, button)

    def _pressed(self, vehicle: str) -> None:
        """Asks once the click is over, since the list may drop the button during the question."""
        if swap := self._shown.get(vehicle):
            QTimer.singleShot(0, lambda: self._release(swap))
