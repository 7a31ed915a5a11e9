"""User-defined combinations."""

from math import gcd

from wattle.v1.commands import CreateCombination, ListInstrument
from wattle.v1.events import Answered
from wattle.v1.futures import FuturesSeries, PriceMethod
from wattle.v1.reference import Leg, Series
from wattle.venue.calendar import date_number
from wattle.venue.futures.listings import LONG_NAMES, terms_of
from wattle.venue.futures.market import MAX_LEGS, MAX_RATIO, Kind
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
from wattle_matching.engine.book import Book, highest_state
from wattle_matching.engine.combinations import IDS_PER_PARTITION, check_room, next_id, shape
from wattle_matching.engine.listing import list_book
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.settling import settle


def define(partition: Partition, asked: CreateCombination, answer: Answered) -> Reject | None:
    """The answer names the combination that was created, or that was in the way."""
    reject = _check(partition, asked)
    if reject is not None:
        return reject
    fixed = 0 if asked.fixed_price is None else 1
    legs = _tidied(partition, asked.legs, fixed)
    if max([leg.ratio for leg in legs]) > MAX_RATIO:
        return Reject.ILLEGAL_RATIO
    books = [partition.books[leg.book_id] for leg in legs]
    for other in books[0].combinations:
        if _is_same(other.instrument.series, legs, asked.fixed_price):
            answer.book_id = other.id
            same = shape(other.instrument.series.legs, False) == shape(legs, False)
            return Reject.COMBINATION_EXISTS if same else Reject.MIRROR_COMBINATION_EXISTS
    reject = check_room(partition, books)
    if reject is not None:
        return reject

    answer.revised = _rows(legs) != _rows(asked.legs)
    inverse = all(leg.sell for leg in legs[fixed:])
    for leg in legs:
        leg.sell = leg.sell != inverse
    answer.book_id = _create(partition, legs, books[fixed], asked.fixed_price)
    return Reject.INVERSE_COMBINATION_CREATED if inverse else None


def _check(partition: Partition, asked: CreateCombination) -> Reject | None:
    legs = asked.legs
    if not 2 <= len(legs) <= MAX_LEGS:
        return Reject.WRONG_NUMBER_OF_LEGS
    if any(leg.book_id not in partition.books for leg in legs):
        return Reject.LEG_NOT_FOUND
    if len({leg.book_id for leg in legs}) < len(legs):
        return Reject.LEG_REPEATS
    if any(leg.ratio == 0 for leg in legs):
        return Reject.ILLEGAL_RATIO
    books = [partition.books[leg.book_id] for leg in legs]
    if any(book.legs for book in books):
        return Reject.NOT_FOR_THIS_INSTRUMENT
    if asked.fixed_price is not None and not books[0].ticks.allows(asked.fixed_price):
        return Reject.PRICE_NOT_ALLOWED
    return None if highest_state(books).access is Access.ENTER else Reject.STATE_FORBIDS


def _tidied(partition: Partition, legs: list[Leg], fixed: int) -> list[Leg]:
    """In ASX's order, and with the ratios in their lowest terms."""
    divisor = gcd(*[leg.ratio for leg in legs])
    tidy = [Leg(leg.book_id, leg.sell, leg.ratio // divisor, 1) for leg in legs]
    return tidy[:fixed] + sorted(tidy[fixed:], key=lambda leg: _place(partition.books[leg.book_id]))


def _place(book: Book) -> tuple[str, bool, int, int, int]:
    series = book.instrument.series
    is_option = series.group != Kind.FUTURE
    return terms_of(series).contract, is_option, series.expiry, series.strike, series.group


def _rows(legs: list[Leg]) -> list[tuple[int, int]]:
    return [(leg.book_id, leg.ratio) for leg in legs]


def _is_same(other: Series, legs: list[Leg], fixed_price: int | None) -> bool:
    terms = terms_of(other)
    if fixed_price is None:
        even = terms.price_method is PriceMethod.YIELD_DIFFERENCE and _is_even(legs)
        priced_alike = terms.price_method is PriceMethod.NET or even
    else:
        same_leg = other.legs[0].book_id == legs[0].book_id and terms.fixed_price == fixed_price
        priced_alike = terms.price_method is PriceMethod.INDIVIDUAL and same_leg
    return priced_alike and shape(other.legs, False) in (shape(legs, False), shape(legs, True))


def _is_even(legs: list[Leg]) -> bool:
    return all(leg.ratio == 1 for leg in legs)


def _create(partition: Partition, legs: list[Leg], lead: Book, fixed_price: int | None) -> int:
    parts = [partition.books[leg.book_id].instrument.series for leg in legs]
    futures_only = all(part.group == Kind.FUTURE for part in parts)
    kind, own = Kind.UDC if futures_only else Kind.OPTION_UDC, lead.instrument.series
    terms = FuturesSeries(terms_of(own).contract, terms_of(parts[0]).month)
    terms.last_trading = min([terms_of(part).last_trading for part in parts])
    if fixed_price is not None:
        terms.price_method, terms.fixed_price = PriceMethod.INDIVIDUAL, fixed_price
        terms.unlinked = True
    book_id = next_id(partition)
    serial = partition.last_combination % IDS_PER_PARTITION
    series = Series(
        book_id=book_id,
        symbol=f"UDC_{terms.contract}-{'F' if futures_only else 'O'}_{serial:05X}",
        long_name=LONG_NAMES[kind],
        market=own.market,
        group=kind,
        commodity=own.commodity,
        expiry=min([part.expiry for part in parts]),
        strike=serial,  # Only to make its series code unique.
        legs=legs,
        listed_on=date_number(partition.timetable.day),
        futures=terms,
    )
    own_class = partition.catalogue.classes[own.market, kind, own.commodity]
    listing = ListInstrument(lead.instrument.underlying, own_class, series)
    list_book(partition, partition.catalogue.add(listing))
    settle(partition, partition.books[book_id])
    return book_id
