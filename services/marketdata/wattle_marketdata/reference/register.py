"""One kind of listed thing: what there is of it, what changed when, and how it falls into pages."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from operator import attrgetter
from typing import Final, Generic, NamedTuple, TypeVar

from wattle.protocols.oi import vim
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.instruments import NsDeltaHeader, NsRemove
from wattle.protocols.oi.reference_codes import DbOperation
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AnswerSegmentHdr
from wattle.protocols.oi.structure import Structure
from wattle.venue.calendar import date_number
from wattle_marketdata.reference import marks

T = TypeVar("T")

MARK_LIFE: Final = timedelta(days=7)
SELECTIONS_KEPT: Final = 16
ROOM: Final = (
    MAX_RESPONSE_SIZE - AnswerSegmentHdr.LAYOUT.size - len(vim.encode_item([NsDeltaHeader()]))
)
"""For the items of one segment."""


@dataclass(slots=True)
class Row(Generic[T]):
    code: Series
    subject: T
    markets: set[int]
    """A user of any of these may see it."""
    changed_on: int = 0
    """The last business date on which it may have changed."""
    listed_at: int = 0
    """The time, if that was during today."""
    change: int = 0
    """The number of its last change among those of its partition's day, or 0."""
    operation: DbOperation = DbOperation.UPDATE
    gone: bool = False
    size: int = 0


class Since(NamedTuple):
    """What a client has seen: all before a date or, if it has counts, that much of today."""

    day: int
    counts: tuple[int, ...] = ()


@dataclass
class _Shelf(Generic[T]):
    """One partition's part."""

    day: date = date.min
    changes: int = 0
    rows: dict[Series, Row[T]] = field(default_factory=dict)


class Register(Generic[T]):
    def __init__(
        self,
        partitions: Iterable[int],
        describe: Callable[[Row[T], DbOperation], list[Structure]],
        item_size: int = 0,
    ) -> None:
        """With an `item_size` that none exceeds, only the items on a page are ever described."""
        self._shelves = {partition: _Shelf[T]() for partition in sorted(partitions)}
        self._describe = describe
        self._item_size = item_size
        self.pages = lru_cache(SELECTIONS_KEPT)(self._pages)

    def open_day(self, partition: int, day: date) -> None:
        self._shelves[partition] = _Shelf(day)
        self.pages.cache_clear()

    def find(self, partition: int, code: Series) -> Row[T] | None:
        shelf = self._shelves.get(partition)
        row = shelf.rows.get(code) if shelf else None
        return None if row is None or row.gone else row

    def restate(self, partition: int, row: Row[T]) -> None:
        self._shelves[partition].rows[row.code] = row
        self.pages.cache_clear()

    def change(self, partition: int, row: Row[T], operation: DbOperation) -> None:
        shelf = self._shelves[partition]
        shelf.changes += 1
        row.change, row.changed_on, row.operation = shelf.changes, date_number(shelf.day), operation
        self.restate(partition, row)

    def item(self, row: Row[T], *, in_full: bool = False) -> bytes:
        operation = DbOperation.INSERT if in_full else row.operation
        return vim.encode_item(
            [NsRemove(series=row.code)] if row.gone else self._describe(row, operation)
        )

    def mark(self) -> int:
        day, counts = self._progress()
        return max(marks.mark(day, counts), 0)

    def since(self, mark: int) -> Since | None:
        """None if a client with this number needs a full answer."""
        today, counts = self._progress()
        day = marks.day_of(mark)
        if day is None or not timedelta() <= today - day <= MARK_LIFE:
            return None
        if day < today or counts is None:
            return Since(date_number(day))
        earlier = marks.counts_at(mark, counts)
        return None if earlier is None else Since(date_number(day), earlier)

    def _progress(self) -> tuple[date, list[int] | None]:
        """While the partitions are on different days, it is the earliest, with no counts."""
        days = {shelf.day for shelf in self._shelves.values()}
        counts = [shelf.changes for shelf in self._shelves.values()]
        return min(days), counts if len(days) == 1 else None

    def _pages(
        self, wanted: Series, markets: frozenset[int], since: Since | None
    ) -> list[list[Row[T]]]:
        rows = _selected(list(self._unseen(since)), wanted)
        if markets:
            rows = [row for row in rows if not markets.isdisjoint(row.markets)]
        # What is listed between two segments goes last, and so displaces nothing.
        rows.sort(key=attrgetter("listed_at"))
        if since is not None:
            # Removals lead: one without a strike is a wildcard, and may take a sibling with it.
            rows.sort(key=attrgetter("gone"), reverse=True)
        pages: list[list[Row[T]]] = [[]]
        room = ROOM
        for row in rows:
            size = self._item_size or self._size(row)
            if size > room:
                pages.append([])
                room = ROOM
            room -= size
            # What is removed between two segments keeps its room, for the same reason.
            if since is not None or not row.gone:
                pages[-1].append(row)
        return pages

    def _unseen(self, since: Since | None) -> Iterator[Row[T]]:
        for slot, shelf in enumerate(self._shelves.values()):
            rows = shelf.rows.values()
            if since is None:
                yield from (row for row in rows if row.change or not row.gone)
            elif since.counts:
                yield from (row for row in rows if row.change > since.counts[slot])
            else:
                yield from (row for row in rows if row.changed_on >= since.day)

    def _size(self, row: Row[T]) -> int:
        row.size = row.size or len(self.item(row))
        return row.size


def _selected(rows: list[Row[T]], wanted: Series) -> list[Row[T]]:
    """As `Series.selects`, but a field at a time, which is many times quicker on a long list."""
    for name in reversed(Series.LAYOUT.fields):
        if value := getattr(wanted, name):
            read = attrgetter(f"code.{name}")
            rows = [row for row in rows if read(row) == value]
    return rows
