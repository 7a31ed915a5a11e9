"""What must follow any change to a book's orders."""

from wattle_matching.engine.auction import announce
from wattle_matching.engine.baits import refresh_baits
from wattle_matching.engine.book import Book
from wattle_matching.engine.centre_point import review
from wattle_matching.engine.combination_matching import match_baits, match_resting
from wattle_matching.engine.equilibrium import equilibrium
from wattle_matching.engine.futures.implied import publish_implied
from wattle_matching.engine.members import CALL, CONTINUOUS
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.protection import pull_quotes
from wattle_matching.engine.trading import publish_statistics


def settle(partition: Partition, book: Book) -> None:
    if book.linked or partition.breached or partition.unsettled:
        _settle_with_others(partition, book)
    else:
        _settle_alone(partition, book)


def settle_all(partition: Partition, books: list[Book]) -> None:
    distinct = list({book.id: book for book in books}.values())
    if partition.asx24 is not None:
        for book in distinct[1:]:
            partition.unsettle(book)  # In one pass, so that implied orders still come last.
        distinct = distinct[:1]
    for book in distinct:
        settle(partition, book)


def _settle_alone(partition: Partition, book: Book) -> None:
    matching = book.rules.matching
    if matching is CALL:
        announce(partition, book, equilibrium(book))
    elif matching is CONTINUOUS and len(book.dark) > 1:
        review(partition, book)


def _settle_with_others(partition: Partition, first: Book) -> None:
    """Combinations and protection carry a change from book to book, until none is left."""
    partition.unsettle(first)
    touched: dict[int, Book] = {}
    while partition.unsettled or partition.breached:
        if partition.breached:
            pull_quotes(partition, partition.breached.pop(0))
            continue
        book = partition.unsettled.pop(0)
        publish_statistics(partition, book)
        _settle_alone(partition, book)
        combinations = [book] if book.legs else book.combinations
        in_use = [each for each in combinations if each is book or not each.is_empty()]
        if in_use and match_resting(partition, in_use):
            partition.unsettle(book)
            continue
        legs = {leg.book.id: leg.book for each in in_use for leg in each.legs}
        legs[book.id] = book
        for leg in legs.values() if in_use or book.baits else ():
            if match_baits(partition, leg, refresh_baits(partition, leg)):
                partition.unsettle(book)
                break
        if partition.asx24 is not None:
            touched.update(legs)
            for each in combinations:
                touched[each.id] = each
    for book in touched.values():
        publish_implied(partition.outbox, book)
