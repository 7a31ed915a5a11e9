"""Giving an instrument its book, and taking it away."""

from datetime import timedelta
from typing import Final

from wattle.v1.events import BookListed, BookRemoved, Settled, StateChanged
from wattle.v1.futures import PriceMethod
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import Instrument
from wattle_matching.engine.book import Book, Leg
from wattle_matching.engine.counterparty.rules import forget_books
from wattle_matching.engine.leg_prices import possible_prices, price_weights
from wattle_matching.engine.notes import publish_notes, showing
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import set_threshold

REMEMBERED_DAYS: Final = 30


def open_book(partition: Partition, instrument: Instrument) -> Book:
    """A combination's legs must be open already."""
    book = partition.books[instrument.series.book_id] = Book(instrument)
    weights = price_weights(instrument.series) if instrument.series.legs else []
    for index, leg in enumerate(instrument.series.legs):
        part = partition.books[leg.book_id]
        size = leg.ratio * leg.multiplier
        book.legs.append(Leg(index + 1, part, -1 if leg.sell else 1, weights[index], size))
        book.max_quantity = min(book.max_quantity, part.max_quantity // size)
        part.combinations.append(book)
        book.linked = part.linked = True
    if book.futures is not None and book.futures.price_method is PriceMethod.AVERAGE:
        book.divisor = len(book.legs)
    if book.legs:
        book.ticks = possible_prices(book)
    for firm in partition.catalogue.participants.values():
        for limit in firm.liability_limits:
            if limit.market == instrument.series.market:
                book.liability_limits[firm.number] = limit.value
    book.rules = partition.active_state(book)
    book.notes = showing(partition, book.id)
    return book


def list_book(partition: Partition, instrument: Instrument) -> None:
    book, series, outbox = open_book(partition, instrument), instrument.series, partition.outbox
    currency, product = partition.catalogue.venue.exchange.currency, instrument.group.product
    listed = BookListed(
        outbox.time, series.copy(), product, currency, book.lot_size, instrument.ticks.bands
    )
    if series.listed_on:
        listed.underlying, listed.instrument_class = (
            instrument.underlying,
            instrument.instrument_class,
        )
        outbox.everywhere(listed)
    else:
        outbox.market.append(listed)
    outbox.market.append(StateChanged(outbox.time, book.id, book.rules.state))
    set_threshold(partition, book)
    if book.notes:
        publish_notes(partition, book)
    if book.id in partition.settlements:
        outbox.market.append(Settled(outbox.time, partition.settlements[book.id]))


def delist(partition: Partition, instruments: list[Instrument]) -> list[BookRemoved]:
    today = date_number(partition.timetable.day)
    removals = [BookRemoved(partition.outbox.time, each.series, today) for each in instruments]
    for removal in removals:
        book_id = removal.series.book_id
        partition.removed[book_id] = removal
        partition.notes.pop(book_id, None)
        partition.settlements.pop(book_id, None)
        partition.hierarchy.forget_series(book_id)
    if removals:
        book_ids = {removal.series.book_id for removal in removals}
        partition.catalogue.remove_all(book_ids)
        forget_books(partition, book_ids)
    return removals


def restate_removals(partition: Partition) -> None:
    since = date_number(partition.timetable.day - timedelta(days=REMEMBERED_DAYS))
    partition.removed = {k: v for k, v in partition.removed.items() if v.removed_on >= since}
    for removal in partition.removed.values():
        time = partition.outbox.time
        partition.outbox.market.append(BookRemoved(time, removal.series, removal.removed_on))
