"""Session states: BI41 and UQ15 at the level where each is set, and BI741 for the one that wins."""

from dataclasses import replace

from wattle.oi.firm.asking import segment
from wattle.oi.naming import Names
from wattle.protocols.oi import broadcasts, status
from wattle.protocols.oi.reference_codes import StateLevel
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType
from wattle.v1.commands import Level, Scope
from wattle.v1.events import LevelChanged, StateChanged
from wattle_marketdata.oi.book import Book, series_order
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import utc
from wattle_marketdata.oi.shelf import Shelf

PAGE = 1000
LEVELS = {
    Level.MARKET: StateLevel.MARKET,
    Level.TYPE: StateLevel.INSTRUMENT_TYPE,
    Level.CLASS: StateLevel.INSTRUMENT_CLASS,
    Level.SERIES: StateLevel.SERIES,
    Level.UNDERLYING: StateLevel.UNDERLYING,
    Level.LINKED_UNDERLYING: StateLevel.UNDERLYING,
}


def subject(names: Names, shelf: Shelf, scope: Scope) -> Series | None:
    """Every partition hears of every state. This is None on all but the one that reports it."""
    if scope.level is Level.SERIES:
        book = shelf.books.get(scope.book_id)
        return None if book is None else book.series
    venue, level = names.catalogue.venue, LEVELS[scope.level]
    owner = names.catalogue.partition_of(scope.commodity) or venue.partitions[0].number
    if owner != shelf.number:
        return None
    if level is StateLevel.UNDERLYING:
        return Series(commodity_n=scope.commodity)
    return Series(venue.exchange.number, scope.market, scope.group, commodity_n=scope.commodity)


def level_broadcast(series: Series, change: LevelChanged) -> bytes:
    item = _item(series, LEVELS[change.scope.level], change)
    if change.until:
        item.next_planned_start_date_s, item.next_planned_start_time_s = utc(change.until)
    return _message(broadcasts.BI41.type, item)


def active_broadcast(book: Book, change: StateChanged) -> bytes:
    return _message(broadcasts.BI741.type, _item(book.series, StateLevel.SERIES, change))


def answer(enquiry: Enquiry, query: status.QueryInstrumentStatus) -> bytes:
    exchange = enquiry.names.catalogue.venue.exchange.number
    found = []
    for shelf in enquiry.shelves:
        for change in shelf.levels.values():
            series, level = subject(enquiry.names, shelf, change.scope), LEVELS[change.scope.level]
            if (
                series is not None
                and query.state_level_e in (0, level)
                and query.series.selects(replace(series, country_c=exchange))
                and enquiry.may_see(series)
            ):
                found.append(
                    status.AnswerInstrumentStatusItem(
                        series=series, state_number_n=change.state, state_level_e=level
                    )
                )
    found.sort(key=lambda item: (item.state_level_e, series_order(item.series)))
    number, page = segment(found, query.segment_number_n, PAGE)
    return status.AnswerInstrumentStatus(segment_number_n=number, item=page).encode()


def _item(
    series: Series, level: StateLevel, change: LevelChanged | StateChanged
) -> status.InstrumentStatusInfoItem:
    day, clock = utc(change.time)
    return status.InstrumentStatusInfoItem(
        series=series,
        state_number_n=change.state,
        state_level_e=level,
        actual_start_date_s=day,
        actual_start_time_s=clock,
    )


def _message(kind: MessageType, item: status.InstrumentStatusInfoItem) -> bytes:
    return status.InstrumentStatusInfo(broadcast_type=kind, item=[item]).encode()
