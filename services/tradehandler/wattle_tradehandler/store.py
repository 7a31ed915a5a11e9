"""Writes and finds deals and broadcasts in the cache. What is not `async` is quick."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, Final, NamedTuple

from wattle.protocols.oi.series import Series
from wattle.v1.events import BookListed, NotesChanged
from wattle.v1.orders import Side
from wattle.v1.reports import TradeKey
from wattle_tradehandler import rows
from wattle_tradehandler.database import Blank, Database, Unusable
from wattle_tradehandler.deals import Cancellation, Deal, Notice, Part
from wattle_tradehandler.partition import Cursor
from wattle_tradehandler.rows import deal_id, unpack_deal

_MARKET: Final[int] = Series.LAYOUT.fields["market_c"].offset


class Progress(NamedTuple):
    position: int
    checksum: int
    """Of the record before the position."""
    cursors: Mapping[int, Cursor]


class Filter(NamedTuple):
    markets: Sequence[int]
    """Those that the user may see. Empty is all of them."""
    series: Series = Series()

    def as_sql(self) -> str:
        """Conditions to add to a WHERE clause. They hold nothing but numbers."""
        conditions, wanted = [], self.series.encode()
        if self.markets:
            conditions.append(f"market IN ({', '.join(f'{each:d}' for each in self.markets)})")
        for field in Series.LAYOUT.fields.values():
            value = wanted[field.offset : field.offset + field.size]
            if any(value):
                conditions.append(
                    f"substr(series, {field.offset + 1}, {field.size}) = x'{value.hex()}'"
                )
        return "".join(f" AND {condition}" for condition in conditions)


class Pending(NamedTuple):
    deal_id: int
    symbol: str
    sequence: int
    """Of its placeholder."""


class Store:
    def __init__(self, database: Database, venue_id: str) -> None:
        self._db = database
        self._venue_id = venue_id
        self._kept_from = 0

    # The cache as a whole

    async def load(self) -> Progress:
        await self._db.off_loop(lambda: self._db.check(rows.SCHEMA_VERSION))
        found = self._db.run("SELECT venue, position, checksum FROM progress")
        if not found:
            raise Blank("it is empty")
        venue_id, position, checksum = found[0]
        if venue_id != self._venue_id:
            raise Unusable("it is another venue's")
        cursors = {
            partition: Cursor(next_event, date, rows.unpack_events(held))
            for partition, next_event, date, held in self._db.run("SELECT * FROM cursors")
        }
        return Progress(position, checksum, cursors)

    async def empty(self) -> None:
        await self._db.off_loop(lambda: self._db.recreate(rows.SCHEMA, rows.SCHEMA_VERSION))
        self._kept_from = 0

    def flush(self) -> None:
        self._db.flush()

    async def commit(self, progress: Progress, oldest_date: int) -> None:
        """Everything since the last commit, with the position that it reaches."""
        run = self._db.run
        run(
            "REPLACE INTO progress (rowid, venue, position, checksum) VALUES (1, ?, ?, ?)",
            [self._venue_id, progress.position, progress.checksum],
        )
        for partition, cursor in progress.cursors.items():
            values = [partition, cursor.next_event, cursor.date, rows.pack_events(cursor.held)]
            run("REPLACE INTO cursors VALUES (?, ?, ?, ?)", values)
        if oldest_date > self._kept_from:
            await self._db.off_loop(lambda: self._drop_before(oldest_date))
        await self._db.off_loop(self._db.commit)

    def _drop_before(self, date: int) -> None:
        self._db.run("DELETE FROM parts WHERE date < ?", [date])
        self._db.run("DELETE FROM cancellations WHERE date < ?", [date])
        self._db.run(
            "DELETE FROM deals WHERE id < ? AND needed_on < ?"
            " AND id NOT IN (SELECT deal FROM pending)",
            [deal_id(date, 0), date],
        )
        self._kept_from = date

    # Listings

    def add_listing(self, partition: int, event: BookListed | NotesChanged) -> None:
        book_id = event.series.book_id if isinstance(event, BookListed) else event.book_id
        values = [partition, type(event).__name__, book_id, rows.pack_events([event])]
        self._db.run("REPLACE INTO listings VALUES (?, ?, ?, ?)", values)

    def forget_listings(self, partition: int) -> None:
        self._db.run("DELETE FROM listings WHERE partition = ?", [partition])

    def listings(self) -> Iterator[tuple[int, BookListed | NotesChanged]]:
        for partition, data in self._db.run("SELECT partition, event FROM listings ORDER BY rowid"):
            for event in rows.unpack_events(data):
                if isinstance(event, BookListed | NotesChanged):
                    yield partition, event

    # Deals

    def add_deal(self, deal: Deal) -> None:
        trade = deal.trade
        key = trade.book_id, trade.match_event, trade.match_group
        values = _id(deal), deal.date, *key, rows.pack_deal(deal)
        self._db.insert("deals", values)

    def last_deal(self, date: int) -> int:
        before = deal_id(date, 0)
        last = self._db.value(
            "SELECT max(id) FROM deals WHERE id BETWEEN ? AND ?",
            [before, deal_id(date, rows.MAX_DEAL_NUMBER)],
        )
        return int(last or before) - before

    def deal(self, date: int, number: int) -> Deal:
        return self._deal(deal_id(date, number))

    def deals_of(self, key: TradeKey) -> list[Deal]:
        """Several, if one leg of a combination's fill met several orders."""
        found = self._db.run(
            "SELECT data FROM deals WHERE match_event = ? AND match_group = ? AND book = ?"
            " ORDER BY id",
            [key.match_event, key.match_group, key.book_id],
        )
        return [unpack_deal(data) for (data,) in found]

    def _deal(self, row_id: int) -> Deal:
        return unpack_deal(self._db.value("SELECT (SELECT data FROM deals WHERE id = ?)", [row_id]))

    # Broadcasts

    def add_notice(self, date: int, notice: Notice) -> None:
        key, market = (date, notice.audience, notice.sequence), _market(notice.parts[0].deal)
        for place, part in enumerate(notice.parts):
            deal = part.deal
            told = _id(deal), int(part.side), notice.reversed_at, market, deal.listing.series
            self._db.insert("parts", (*key, place, *told))

    def last_sequence(self, date: int, audience: int) -> int:
        statement = "SELECT max(sequence) FROM parts WHERE date = ? AND audience = ?"
        return int(self._db.value(statement, [date, audience]) or 0)

    async def notices(
        self, date: int, audience: int, sequences: range, wanted: Filter, limit: int
    ) -> Iterator[Notice]:
        """Those with a part that passes the filter. Each is decoded only when it is reached."""
        # The search may cover a whole day. It gives one row, as a thread needs the GIL for each.
        search = (
            "SELECT group_concat(sequence) FROM (SELECT DISTINCT sequence FROM parts"
            " WHERE date = ? AND audience = ? AND sequence >= ? AND sequence < ?"
            f"{wanted.as_sql()} ORDER BY sequence LIMIT ?)"
        )
        values = [date, audience, sequences.start, sequences.stop, limit]
        numbers = await self._db.off_loop(lambda: self._db.value(search, values))
        found = self._db.run(
            "SELECT sequence, reversed_at, data, side FROM parts LEFT JOIN deals ON id = deal"
            f" WHERE date = ? AND audience = ? AND sequence IN ({numbers or ''})"
            " ORDER BY sequence, place",
            [date, audience],
        )
        return _notices(audience, found)

    # Initial reports

    def add_pending(self, deal: Deal, symbol: str, sequence: int) -> None:
        values = [_id(deal), deal.trade.buyer.participant, _market(deal), symbol, sequence]
        self._db.run("INSERT INTO pending VALUES (?, ?, ?, ?, ?)", values)

    def end_pending(self, deal: Deal, date: int) -> None:
        self._db.run("DELETE FROM pending WHERE deal = ?", [_id(deal)])
        self._db.run("UPDATE deals SET needed_on = ? WHERE id = ?", [date, _id(deal)])

    def pending(self, participant: int, markets: Sequence[int]) -> list[Pending]:
        """The engine limits their number."""
        statement = (
            "SELECT deal, symbol, sequence FROM pending"
            f" WHERE participant = ?{Filter(markets).as_sql()} ORDER BY deal"
        )
        return [Pending(*row) for row in self._db.run(statement, [participant])]

    def initial_report(self, pending: Pending) -> Deal:
        return self._deal(pending.deal_id)

    # Cancellations

    def add_cancellation(self, date: int, part: Part, time: int, user: str) -> None:
        """Unless this side already has one."""
        deal, whose = part.deal, [date, part.audience, user]
        last = self._db.value(
            "SELECT max(number) FROM cancellations WHERE date = ? AND participant = ? AND user = ?",
            whose,
        )
        what = _id(deal), int(part.side), False, _market(deal), deal.listing.series
        self._db.run(
            "INSERT OR IGNORE INTO cancellations VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            [*whose, (last or 0) + 1, time, *what],
        )

    def complete_cancellation(self, deal: Deal) -> None:
        self._db.run("UPDATE cancellations SET completed = 1 WHERE deal = ?", [_id(deal)])

    async def cancellations(
        self, date: int, participant: int, wanted: Filter, skip: int, limit: int
    ) -> list[Cancellation]:
        """In the order that they were made."""
        search = (
            "SELECT deal, side, time, user, number, completed FROM cancellations"
            f" WHERE date = ? AND participant = ?{wanted.as_sql()} ORDER BY rowid LIMIT ? OFFSET ?"
        )
        values = [date, participant, limit, skip]
        found = await self._db.off_loop(lambda: self._db.run(search, values))
        return [
            Cancellation(Part(self._deal(deal), Side(side)), time, user, number, bool(completed))
            for deal, side, time, user, number, completed in found
        ]


def _notices(audience: int, found: list[Any]) -> Iterator[Notice]:
    for (sequence, reversed_at), group in groupby(found, lambda row: row[:2]):
        parts = [Part(unpack_deal(data), Side(side)) for _, _, data, side in group]
        yield Notice(audience, sequence, parts, reversed_at)


def _id(deal: Deal) -> int:
    return deal_id(deal.date, deal.number)


def _market(deal: Deal) -> int:
    return deal.listing.series[_MARKET]
