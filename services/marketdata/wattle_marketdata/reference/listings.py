"""What the venue lists, followed from the market streams, and the updates that tell of it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from itertools import chain
from typing import Any, Final
from zlib import crc32

from wattle.oi.backend import Broadcast
from wattle.oi.naming import Names
from wattle.protocols.oi import broadcasts, vim
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.entries import Entry
from wattle.protocols.oi.instruments import (
    AnswerCorpActionDa53Item,
    CorpActionUpdate,
    NsDeltaHeader,
)
from wattle.protocols.oi.reference_codes import (
    ChangeType,
    CorpActionLevel,
    CorpActionType,
    DbOperation,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import NANOSECONDS, BroadcastSegmentHdr, TimeSpec
from wattle.v1.events import BookListed, BookRemoved, DayOpened, NotesChanged
from wattle.v1.reference import InstrumentClass, Underlying
from wattle.v1.reference import Series as Listed
from wattle.venue.calendar import date_of
from wattle.venue.notes import BASES_OF_QUOTATION
from wattle_marketdata.reference.items import COMBINATION_SIZE, SINGLE_SIZE, Book, Items
from wattle_marketdata.reference.register import Register, Row

EVERY_MARKET: Final = frozenset[int]()


@dataclass
class _Day:
    """A partition's. Each starts empty, so a reader that started today is no different."""

    number: int
    opened_at: int
    books: dict[int, Row[Book]] = field(default_factory=dict)
    noted: dict[int, Row[Book]] = field(default_factory=dict)
    removed: dict[int, Row[Book]] = field(default_factory=dict)
    last_restated: int = 0


class Listings:
    def __init__(self, names: Names, deliver: Callable[[Broadcast], None]) -> None:
        partitions = [partition.number for partition in names.catalogue.venue.partitions]
        self.items = Items(names)
        self.underlyings = Register[Underlying](partitions, self.items.underlying)
        self.classes = Register[InstrumentClass](partitions, self.items.instrument_class)
        self.series = Register[Book](partitions, self.items.series, SINGLE_SIZE)
        self.combinations = Register[Book](partitions, self.items.series, COMBINATION_SIZE)
        self._names = names
        self._venue = names.catalogue.venue
        self._deliver = deliver
        self._days: dict[int, _Day] = {}

    @property
    def today(self) -> date:
        opened = [date_of(day.number) for day in self._days.values()]
        return max(opened, default=self.items.first_day)

    def books(self) -> list[Row[Book]]:
        return self._gather(lambda day: day.books)

    def noted(self) -> list[Row[Book]]:
        return self._gather(lambda day: day.noted)

    def removed(self) -> list[Row[Book]]:
        return self._gather(lambda day: day.removed)

    def stamp(self, markets: frozenset[int]) -> TimeSpec:
        """The day's start. Its nanoseconds tell whether the venue or a user's markets changed."""
        opened = max((day.opened_at for day in self._days.values()), default=0)
        view = crc32(repr((self._venue.id, sorted(markets))).encode())
        return TimeSpec(opened // NANOSECONDS, view % (NANOSECONDS - 1) + 1)

    def open_day(self, partition: int, opened: DayOpened) -> None:
        self._days[partition] = _Day(opened.business_date, opened.time)
        for register in (self.underlyings, self.classes, self.series, self.combinations):
            register.open_day(partition, date_of(opened.business_date))

    def add(self, partition: int, listed: BookListed) -> None:
        day, series = self._days[partition], listed.series
        row = day.books[series.book_id] = self._row(day, series)
        day.removed.pop(series.book_id, None)
        is_news = series.listed_on == day.number
        day.last_restated = 0 if is_news else series.book_id
        row.listed_at = listed.time if is_news else 0
        # No stream restates a note that has ended, so any such name may have changed overnight.
        row.changed_on = day.number if row.subject.may_be_renamed else series.listed_on
        self._add_parents(partition, row, is_news)
        if is_news:
            self._change_series(partition, row, DbOperation.INSERT)
        else:
            self._register_of(row).restate(partition, row)

    def remove(self, partition: int, removal: BookRemoved) -> None:
        day, series = self._days[partition], removal.series
        live = day.books.pop(series.book_id, None)
        day.noted.pop(series.book_id, None)
        row = day.removed[series.book_id] = live or self._row(day, series)
        row.gone = True
        row.changed_on = row.subject.removed_on = removal.removed_on
        if live:
            self._change_series(partition, row, DbOperation.UPDATE)
        elif not series.legs and not self.series.find(partition, row.code):
            self.series.restate(partition, row)

    def set_notes(self, partition: int, changed: NotesChanged) -> None:
        day = self._days[partition]
        row = day.noted[changed.book_id] = day.books[changed.book_id]
        book = row.subject
        old_items, old_name = note_items(row), book.long_name
        book.notes = changed.notes
        # A restated note follows its book, at the day's first instant. A new venue has none.
        follows = day.last_restated == changed.book_id and changed.time == day.opened_at
        day.last_restated = 0
        if follows and date_of(day.number) > self.items.first_day:
            return
        new_items = note_items(row)
        self._tell_notes(row, ChangeType.DELETE, [it for it in old_items if it not in new_items])
        self._tell_notes(row, ChangeType.ADD, [it for it in new_items if it not in old_items])
        if book.long_name != old_name:
            self._change_series(partition, row, DbOperation.UPDATE)

    def _gather(self, part: Callable[[_Day], dict[int, Row[Book]]]) -> list[Row[Book]]:
        days = (self._days[partition] for partition in sorted(self._days))
        return list(chain.from_iterable(part(day).values() for day in days))

    def _row(self, day: _Day, series: Listed) -> Row[Book]:
        found = (day.books.get(leg.book_id) or day.removed.get(leg.book_id) for leg in series.legs)
        # Failing that, the leg went after its combination, and its removal is yet to be restated.
        legs = [
            row.code if row else self._code_of(leg.book_id)
            for leg, row in zip(series.legs, found, strict=True)
        ]
        return Row(self._names.code(series), Book(series, legs), {series.market})

    def _code_of(self, book_id: int) -> Series:
        known = book_id in self._names.catalogue.instruments
        return self._names.series(book_id) if known else Series()

    def _register_of(self, row: Row[Book]) -> Register[Book]:
        return self.combinations if row.subject.legs else self.series

    def _add_parents(self, partition: int, child: Row[Book], is_news: bool) -> None:
        """A class or an underlying is listed while a series of it is."""
        series, catalogue = child.subject.series, self._names.catalogue
        code = child.code.instrument_class
        if self.classes.find(partition, code):
            return
        terms = catalogue.classes[series.market, series.group, series.commodity]
        owner = Row(code, terms, {series.market}, series.listed_on, child.listed_at)
        known = self.underlyings.find(partition, code.underlying)
        underlying = known or Row(
            code.underlying, catalogue.underlyings[series.commodity], set(), 0, child.listed_at
        )
        # To the users of a market in which it had no class, it is new.
        if series.market not in underlying.markets:
            underlying.markets.add(series.market)
            underlying.changed_on = max(underlying.changed_on, series.listed_on)
            if is_news:
                operation = DbOperation.UPDATE if known else DbOperation.INSERT
                self.underlyings.change(partition, underlying, operation)
                self._tell(broadcasts.BU120, self.underlyings, underlying, child.code)
            else:
                self.underlyings.restate(partition, underlying)
        if is_news:
            self.classes.change(partition, owner, DbOperation.INSERT)
            self._tell(broadcasts.BU122, self.classes, owner, child.code)
        else:
            self.classes.restate(partition, owner)

    def _change_series(self, partition: int, row: Row[Book], operation: DbOperation) -> None:
        register = self._register_of(row)
        register.change(partition, row, operation)
        entry = broadcasts.BU126 if row.subject.legs else broadcasts.BU124
        self._tell(entry, register, row, row.code)

    def _tell(self, entry: Entry, register: Register[Any], row: Row[Any], about: Series) -> None:
        delta = NsDeltaHeader(
            download_ref_number_q=register.mark(),
            full_answer_timestamp=self.stamp(EVERY_MARKET),
            full_answer_c=YesNo.NO,
        )
        opening = [] if register is self.combinations else [vim.encode_item([delta])]
        header = BroadcastSegmentHdr(broadcast_type=entry.type)
        message = vim.encode_grouped(header, [*opening, register.item(row)])
        self._deliver(Broadcast(message, about.encode()))

    def _tell_notes(
        self, row: Row[Book], change: ChangeType, items: list[AnswerCorpActionDa53Item]
    ) -> None:
        for item in items:
            item.corp_action_status_c = YesNo.of(change is ChangeType.ADD)
        if items:
            update = CorpActionUpdate(chg_type_n=change, item=items)
            self._deliver(Broadcast(update.encode(), row.code.encode()))


def note_items(row: Row[Book]) -> list[AnswerCorpActionDa53Item]:
    return [
        AnswerCorpActionDa53Item(
            series=row.code,
            corp_action_code_s=note.code,
            corp_action_type_c=(
                CorpActionType.BASIS_OF_QUOTATION
                if note.code in BASES_OF_QUOTATION
                else CorpActionType.STATUS_NOTE
            ),
            corp_action_status_c=YesNo.YES,
            corp_action_level_c=CorpActionLevel.SERIES,
        )
        for note in row.subject.notes
    ]
