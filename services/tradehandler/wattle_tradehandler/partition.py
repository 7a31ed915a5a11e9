"""One partition's share of the trades stream: each event once, with those that belong together."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wattle.runtime.events import unseen_events
from wattle.runtime.streams import TRADES, Batch
from wattle.v1.events import Reversal, Trade, TradeEvent, TradeReversed
from wattle_tradehandler.books import Books


class Cursor(NamedTuple):
    """Where the reading of a partition stands."""

    next_event: int = 1
    date: int = 0
    """0 until its first day opens."""
    held: Sequence[TradeEvent] = ()


class Partition:
    def __init__(self, number: int, books: Books, cursor: Cursor) -> None:
        self.number = number
        self.books = books
        self.date = cursor.date
        self._next_event = cursor.next_event
        self._held: list[TradeEvent] = []
        self._traded_by_leg: dict[int, int] = {}
        for event in cursor.held:
            self._hold(event)

    @property
    def cursor(self) -> Cursor:
        return Cursor(self._next_event, self.date, tuple(self._held))

    def groups(self, batch: Batch[TradeEvent]) -> Iterator[list[TradeEvent]]:
        """Each is one event, the legs of one combination's fill, or a release and its real trade.

        A group that the batch leaves unfinished is held for the next.
        """
        unseen = unseen_events(TRADES, batch, self._next_event)
        self._next_event += len(unseen)
        for event in unseen:
            if self._held and not _follows(self._held[-1], event):
                yield self._take()
            self._hold(event)
            if self._is_whole(event):
                yield self._take()

    def _hold(self, event: TradeEvent) -> None:
        self._held.append(event)
        if isinstance(event, Trade) and event.leg:
            self._traded_by_leg[event.leg] = self._traded_by_leg.get(event.leg, 0) + event.quantity

    def _take(self) -> list[TradeEvent]:
        group, self._held = self._held, []
        self._traded_by_leg.clear()
        return group

    def _is_whole(self, last: TradeEvent) -> bool:
        if isinstance(last, TradeReversed):
            return last.cause is not Reversal.RELEASED
        if not isinstance(last, Trade) or not last.leg:
            return True
        if last.report is not None:
            return last.leg == last.reported_legs
        # One leg can meet several orders, so the last is done only when it is in ratio.
        sizes, traded = self.books[last.combination_id].leg_sizes, self._traded_by_leg
        if last.leg != len(sizes):
            return False
        return traded[last.leg] * sizes[0] >= traded.get(1, 0) * sizes[-1]


def _follows(held: TradeEvent, event: TradeEvent) -> bool:
    if not isinstance(event, Trade):
        return False
    if not isinstance(held, Trade):
        return True
    # Each leg of a report has a match group of its own.
    same_group = held.report is not None or event.match_group == held.match_group
    return event.match_event == held.match_event and same_group
