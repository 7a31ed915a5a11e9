"""Today's trades and the pending initial reports, from the trades stream."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from wattle.v1.events import DayOpened, Reversal, Trade, TradeEvent, TradeReversed
from wattle.v1.orders import DealSource

TRADES_KEPT = 50_000
"""On each partition."""

SERIALS_A_RECORD = 2**16
"""Far more than the events that one record holds."""

Key = tuple[int, int, int]
"""The book, match event and match group."""


class Deal(NamedTuple):
    """All that the operator is shown of a trade, in a third of the memory."""

    serial: int
    """Rises through the stream."""
    key: Key
    time: int
    quantity: int
    price: int
    buyer: int
    seller: int
    source: DealSource
    leg: int
    report_type: int | None
    initial: bool
    trade_id: int
    combination_id: int


class Trades:
    """One partition's."""

    def __init__(self) -> None:
        self.latest: deque[Deal] = deque(maxlen=TRADES_KEPT)
        self.count = 0
        self.opened = 0
        """The serial at which today began."""
        self.reversed: dict[Key, Reversal] = {}
        self.pending: dict[Key, Deal] = {}
        """The engine limits their number, and releases each by the next business day."""

    def apply(self, events: list[TradeEvent], position: int) -> None:
        for serial, event in with_serials(events, position):
            if isinstance(event, Trade):
                self._add(deal_of(serial, event))
            elif isinstance(event, TradeReversed):
                key = event.key.book_id, event.key.match_event, event.key.match_group
                self.reversed[key] = event.cause
                self.pending.pop(key, None)
            elif isinstance(event, DayOpened):
                self.latest.clear()
                self.reversed.clear()
                self.count, self.opened = 0, serial

    def _add(self, deal: Deal) -> None:
        self.latest.append(deal)
        self.count += 1
        if deal.initial:
            self.pending[deal.key] = deal


def with_serials(events: list[TradeEvent], position: int) -> Iterator[tuple[int, TradeEvent]]:
    return enumerate(events, position * SERIALS_A_RECORD + 1)


def deal_of(serial: int, trade: Trade) -> Deal:
    report = trade.report
    return Deal(
        serial,
        (trade.book_id, trade.match_event, trade.match_group),
        trade.time,
        trade.quantity,
        trade.price,
        trade.buyer.participant,
        trade.seller.participant,
        trade.deal_source,
        trade.leg,
        None if report is None else report.report_type,
        report is not None and report.initial,
        trade.trade_id,
        trade.combination_id,
    )
