"""Creating and removing combinations."""

from math import gcd
from typing import Final

from wattle.v1.commands import ListInstrument
from wattle.v1.orders import Reason
from wattle.v1.reference import InstrumentClass, Leg, Product, Series
from wattle.venue import derivatives
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import MAX_SERIES, Instrument
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import MAX_QUANTITY, Book, highest_state
from wattle_matching.engine.checks import check_access
from wattle_matching.engine.levels import publish_levels
from wattle_matching.engine.listing import delist, list_book
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete
from wattle_matching.engine.settling import settle_all

MAX_COMBINATIONS: Final = 2000
"""On one partition."""
MAX_COMBINATIONS_A_LEG: Final = 100
"""Each change to a leg's book looks at them all."""

# As at ASX, their order book IDs lie just under 2**32.
FIRST_ID: Final = 4_290_000_000
IDS_PER_PARTITION: Final = 400_000


def check_legs(partition: Partition, legs: list[Leg], standard: bool) -> Reject | None:
    if not 2 <= len(legs) <= derivatives.MAX_LEGS:
        return Reject.WRONG_NUMBER_OF_LEGS
    if any(leg.book_id not in partition.books for leg in legs):
        return Reject.LEG_NOT_FOUND
    if len({leg.book_id for leg in legs}) < len(legs):
        return Reject.LEG_REPEATS
    books = [partition.books[leg.book_id] for leg in legs]
    return (
        _check_ratios([leg.ratio for leg in legs])
        or _check_instruments(partition, books, standard)
        or _check_existing(partition, legs)
        or check_room(partition, books)
    )


def check_creator(partition: Partition, account: Account, legs: list[Leg]) -> Reject | None:
    """A user creates a combination in order to enter an order in it, so must be able to."""
    books = [partition.books[leg.book_id] for leg in legs]
    if any(check_access(account, book) is not None for book in books):
        return Reject.NO_ACCESS_TO_MARKET
    return None if highest_state(books).access is Access.ENTER else Reject.STATE_FORBIDS


def existing(partition: Partition, legs: list[Leg]) -> Book | None:
    """The combination that trades the same strategy, either way round."""
    first = partition.books.get(legs[0].book_id) if legs else None
    for book in [] if first is None else first.combinations:
        if shape(book.instrument.series.legs, False) in (shape(legs, False), shape(legs, True)):
            return book
    return None


def create_combination(partition: Partition, legs: list[Leg], standard: bool) -> int:
    """For legs that have passed their check. Returns its order book ID."""
    parts = [partition.books[leg.book_id].instrument for leg in legs]
    lead = _lead(parts)
    size = lead.instrument_class.contract_size
    market, group = lead.series.market, _group(partition, standard)
    book_id = next_id(partition)
    serial = partition.last_combination % IDS_PER_PARTITION
    series = Series(
        book_id=book_id,
        symbol=_name(partition, parts, standard),
        market=market,
        group=group,
        commodity=lead.series.commodity,
        strike=serial * CENT,  # Only to make its series code unique.
        listed_on=date_number(partition.timetable.day),
    )
    for index, leg in enumerate(legs):
        multiplier = size // parts[index].instrument_class.contract_size
        series.legs.append(Leg(leg.book_id, leg.sell, leg.ratio, multiplier))
    own_class = InstrumentClass(
        market=market,
        group=group,
        commodity=series.commodity,
        name=lead.underlying.symbol + partition.catalogue.types[market, group].name,
        tick_table=_tick_table(lead),
        lot_size=1,
        max_quantity=MAX_QUANTITY,
        contract_size=size,
        strike_unit=CENT,
    )
    list_book(
        partition, partition.catalogue.add(ListInstrument(lead.underlying, own_class, series))
    )
    return series.book_id


def remove_combination(partition: Partition, book: Book) -> None:
    for order in partition.orders.all():
        if order.book is book:
            delete(partition, order, Reason.DELETED_BY_OPERATOR)
    del partition.books[book.id]
    for leg in book.legs:
        leg.book.combinations.remove(book)
    for removal in delist(partition, [book.instrument]):
        partition.outbox.market.append(removal)
    publish_levels(partition)  # A state that was set on it has gone with it.
    settle_all(partition, [leg.book for leg in book.legs])
    for leg in book.legs:
        leg.book.linked = bool(leg.book.combinations)


def next_id(partition: Partition) -> int:
    """The IDs go round, so the next may still be that of a long-lived combination."""
    first = FIRST_ID + partition.number * IDS_PER_PARTITION
    while True:
        partition.last_combination += 1
        book_id = first + partition.last_combination % IDS_PER_PARTITION
        if book_id not in partition.books:
            partition.removed.pop(book_id, None)
            return book_id


def _check_ratios(ratios: list[int]) -> Reject | None:
    if min(ratios) < 1 or max(ratios) > derivatives.MAX_RATIO or gcd(*ratios) != 1:
        return Reject.ILLEGAL_RATIO
    if max(ratios) > min(ratios) * derivatives.MAX_RATIO_BETWEEN_LEGS:
        return Reject.ILLEGAL_RATIO
    return None


def _check_instruments(partition: Partition, books: list[Book], standard: bool) -> Reject | None:
    parts = [book.instrument for book in books]
    lead, catalogue = _lead(parts), partition.catalogue
    if any(book.legs or book.restricted or book.lot_size != 1 for book in books):
        return Reject.NOT_FOR_THIS_INSTRUMENT
    listable = (lead.series.market, _group(partition, standard)) in catalogue.types
    if not listable or _tick_table(lead) not in catalogue.ticks:
        return Reject.NOT_FOR_THIS_INSTRUMENT
    if any(part.market.practice != lead.market.practice for part in parts):
        return Reject.NOT_FOR_THIS_INSTRUMENT
    for part in parts:
        # A share among derivatives is taken to have their contract size.
        implied = lead.is_derivative and part.group.product is Product.CASH
        size = 1 if implied else lead.instrument_class.contract_size
        if part.instrument_class.contract_size != size or part.quoted_unit != lead.quoted_unit:
            return Reject.LEGS_DIFFER_IN_CONTRACT_SIZE
    return None


def _check_existing(partition: Partition, legs: list[Leg]) -> Reject | None:
    other = existing(partition, legs)
    if other is None:
        return None
    if other.instrument.group.name == derivatives.STANDARD_GROUP:
        return Reject.EXISTS_AS_STANDARD_COMBINATION
    same = shape(other.instrument.series.legs, False) == shape(legs, False)
    return Reject.COMBINATION_EXISTS if same else Reject.MIRROR_COMBINATION_EXISTS


def check_room(partition: Partition, books: list[Book]) -> Reject | None:
    listed = len([book for book in partition.books.values() if book.legs])
    busiest = max([len(book.combinations) for book in books])
    full = listed >= MAX_COMBINATIONS or len(partition.catalogue.instruments) >= MAX_SERIES
    return Reject.TOO_MANY_COMBINATIONS if full or busiest >= MAX_COMBINATIONS_A_LEG else None


def shape(legs: list[Leg], mirrored: bool) -> list[tuple[int, bool, int]]:
    return sorted([(leg.book_id, leg.sell != mirrored, leg.ratio) for leg in legs])


def _lead(parts: list[Instrument]) -> Instrument:
    """The leg whose market, underlying and contract size the combination takes."""
    return next((part for part in parts if part.is_derivative), parts[0])


def _group(partition: Partition, standard: bool) -> int:
    name = derivatives.STANDARD_GROUP if standard else derivatives.TAILOR_MADE_GROUP
    return next(
        (group.code for group in partition.catalogue.groups.values() if group.name == name), 0
    )


def _tick_table(lead: Instrument) -> str:
    in_points = lead.quoted_unit == DOLLAR
    return derivatives.POINT_COMBINATION_TICKS if in_points else derivatives.COMBINATION_TICKS


def _name(partition: Partition, parts: list[Instrument], standard: bool) -> str:
    """Such as TMC_ANZ_D_001: D for derivatives, E for equities, and M for a mixture."""
    kinds = {"D" if part.is_derivative else "E" for part in parts}
    kind = "M" if len(kinds) > 1 else min(kinds)
    prefix = derivatives.STANDARD_GROUP if standard else derivatives.TAILOR_MADE_GROUP
    stem = f"{prefix}_{_lead(parts).underlying.symbol[:16]}_{kind}_"
    today = date_number(partition.timetable.day)
    gone = {each.series.symbol for each in partition.removed.values() if each.removed_on == today}
    number = 1
    while f"{stem}{number:03d}" in partition.catalogue.symbols or f"{stem}{number:03d}" in gone:
        number += 1
    return f"{stem}{number:03d}"
