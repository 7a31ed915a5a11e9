"""Market maker protection: one firm's rolling count of fills on one underlying."""

from typing import Final

from wattle.v1.orders import Reason
from wattle.v1.reference import Product, Protection, Right
from wattle.v1.snapshots import Exposure
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import SECOND

MILLISECOND: Final = SECOND // 1000


class Guard:
    def __init__(self, protection: Protection) -> None:
        self.protection = protection
        self.frozen_until = 0
        self.exposures: list[Exposure] = []
        self.quantity = 0
        self.delta = 0
        self.user = ""  # Whose quote traded last.

    def count(self, exposure: Exposure) -> None:
        self.exposures.append(exposure)
        self.quantity += exposure.quantity
        self.delta += exposure.delta
        since = exposure.time - self.protection.interval * MILLISECOND
        while self.exposures[0].time < since:
            old = self.exposures.pop(0)
            self.quantity -= old.quantity
            self.delta -= old.delta

    def delta_of(self, instrument: Instrument, bought: int) -> int:
        if instrument.group.product is Product.FUTURE:
            return bought if self.protection.include_futures else 0
        return -bought if instrument.group.right is Right.PUT else bought

    def breach(self) -> Reason:
        if 0 < self.protection.quantity <= self.quantity:
            return Reason.QUANTITY_PROTECTION
        if 0 < self.protection.delta <= abs(self.delta):
            return Reason.DELTA_PROTECTION
        return Reason.NONE

    def start_afresh(self) -> None:
        self.exposures, self.quantity, self.delta = [], 0, 0
