"""Gives trades and their broadcasts their numbers, in the order of the log."""

from collections.abc import Mapping
from functools import cache

from wattle.oi.naming import Names
from wattle.runtime.streams import Batch
from wattle.v1.events import (
    BookListed,
    CancelRequested,
    DayOpened,
    NotesChanged,
    Reversal,
    Trade,
    TradeEvent,
    TradeReversed,
)
from wattle.v1.orders import Side
from wattle.venue.calendar import BusinessDays, date_number, date_of
from wattle.venue.settlement import settlement_date
from wattle_tradehandler.books import Books
from wattle_tradehandler.deals import SIDES, Deal, Notice, Part
from wattle_tradehandler.legs import apart, arranged
from wattle_tradehandler.partition import Cursor, Partition
from wattle_tradehandler.store import Store


class Register:
    def __init__(self, names: Names, store: Store, cursors: Mapping[int, Cursor]) -> None:
        venue = names.catalogue.venue
        self.partitions = {
            each.number: Partition(
                each.number, Books(names, each.number), cursors.get(each.number, Cursor())
            )
            for each in venue.partitions
        }
        self.days_opened = 0
        """Rises whenever an old day may have become free to drop."""
        self._store = store
        self._days = BusinessDays(venue.calendar)
        self._first_date = date_number(self._days.at(venue.clock.venue_time))
        self._settlement_date = cache(self._settles)
        self._last_deal: dict[int, int] = {}
        self._last_sequence: dict[tuple[int, int], int] = {}
        for number, event in store.listings():
            self.partitions[number].books.learn(event)

    @property
    def today(self) -> int:
        """It begins as the first partition opens it."""
        return max(self._first_date, *(each.date for each in self.partitions.values()))

    @property
    def yesterday(self) -> int:
        return date_number(self._days.before(date_of(self.today)))

    @property
    def oldest_needed(self) -> int:
        """A partition that lags may yet add to the numbering of any day from its own."""
        return min([self.yesterday, *(each.date for each in self.partitions.values() if each.date)])

    def apply(self, batch: Batch[TradeEvent]) -> list[Notice]:
        partition = self.partitions.get(batch.header.partition)
        if partition is None:  # The stream is shared with ASX 24, whose trades are not ours.
            return []
        notices: list[Notice] = []
        for group in partition.groups(batch):
            notices += self._apply(partition, group)
        self._store.flush()  # A cache that refuses these numbers is damaged, and they are wrong.
        return notices

    def _apply(self, partition: Partition, group: list[TradeEvent]) -> list[Notice]:
        if isinstance(group[0], Trade):
            return self._trade(partition, [each for each in group if isinstance(each, Trade)])
        match group:
            case [TradeReversed() as release, Trade() as real]:
                return self._release(partition, release, real)
            case [TradeReversed() as reversal]:
                return self._reverse(partition.date, reversal)
            case [CancelRequested() as request]:
                self._request_cancellation(partition.date, request)
            case [BookListed() | NotesChanged() as event]:
                partition.books.learn(event)
                self._store.add_listing(partition.number, event)
            case [DayOpened() as opened]:
                self._open_day(partition, opened.business_date)
        return []

    def _trade(self, partition: Partition, legs: list[Trade]) -> list[Notice]:
        deals = [self._number(partition, trade) for trade in legs]
        derivatives = [deal.listing.series for deal in deals if deal.listing.derivative]
        if 0 < len(derivatives) < len(deals):
            for deal in deals:
                deal.derivative_leg = derivatives[0]
        notices = self._publish(partition.date, deals)
        if deals[0].is_initial:
            symbol = partition.books[legs[0].book_id].symbol
            self._store.add_pending(deals[0], symbol, notices[-1].sequence)
        return notices

    def _release(self, partition: Partition, release: TradeReversed, real: Trade) -> list[Notice]:
        """The firm is told only of the real trade, which keeps the initial report's terms."""
        deal, notices = self._number(partition, real), []
        for initial in self._store.deals_of(release.key):
            self._store.end_pending(initial, partition.date)
            notices.append(self._notice(partition.date, [Part(initial, Side.NONE)], release.time))
            deal.listing, deal.settles, deal.bases = initial.listing, initial.settles, initial.bases
            deal.derivative_leg = initial.derivative_leg
        return notices + self._publish(partition.date, [deal])

    def _reverse(self, date: int, reversal: TradeReversed) -> list[Notice]:
        notices = []
        for deal in self._store.deals_of(reversal.key):
            if reversal.cause is Reversal.CANCELLED:
                # A side that has not asked is cancelled by the operator.
                for side in SIDES:
                    self._store.add_cancellation(date, Part(deal, side), reversal.time, "")
                self._store.complete_cancellation(deal)
            else:
                self._store.end_pending(deal, date)
            notices += [self._notice(date, parts, reversal.time) for parts in apart(deal)]
        return notices

    def _request_cancellation(self, date: int, request: CancelRequested) -> None:
        for deal in self._store.deals_of(request.key):
            for side in SIDES:
                if deal.party(side).participant == request.participant:
                    self._store.add_cancellation(date, Part(deal, side), request.time, request.user)

    def _open_day(self, partition: Partition, date: int) -> None:
        self.days_opened += 1
        partition.date = date
        partition.books.open_day()
        self._store.forget_listings(partition.number)
        # The store gives back those that are still in use.
        self._last_deal.clear()
        self._last_sequence.clear()
        self._settlement_date.cache_clear()

    def _number(self, partition: Partition, trade: Trade) -> Deal:
        date, report = partition.date, trade.report
        last = self._last_deal.get(date) or self._store.last_deal(date)
        self._last_deal[date] = last + 1
        listing = partition.books[trade.book_id].listing
        settles = self._settlement_date(date, listing.derivative)
        bases = partition.books.bases(trade.book_id)
        if report is not None:
            settles, bases = report.settlement_date or settles, report.basis_of_quotation or bases
        return Deal(date, last + 1, trade, listing, settles, bases)

    def _publish(self, date: int, deals: list[Deal]) -> list[Notice]:
        for deal in deals:
            self._store.add_deal(deal)
        return [self._notice(date, parts) for parts in arranged(deals)]

    def _notice(self, date: int, parts: list[Part], reversed_at: int = 0) -> Notice:
        audience = parts[0].audience
        key = date, audience
        last = self._last_sequence.get(key) or self._store.last_sequence(date, audience)
        self._last_sequence[key] = last + 1
        notice = Notice(audience, last + 1, parts, reversed_at)
        self._store.add_notice(date, notice)
        return notice

    def _settles(self, date: int, derivative: bool) -> int:
        return date_number(settlement_date(self._days, date_of(date), derivative))
