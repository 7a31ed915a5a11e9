"""Daily settlement prices, and index values."""

from wattle.errors import WattleError
from wattle.v1.commands import SetIndex, Settle
from wattle.v1.events import Settled
from wattle.v1.reference import Product, Settlement
from wattle.v1.snapshots import Print
from wattle.venue.calendar import date_number
from wattle.venue.rejects import Reject
from wattle_matching.engine.book import Book
from wattle_matching.engine.entry import missing_book
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import publish_statistics


def settle_prices(partition: Partition, change: Settle) -> int:
    given = {each.book_id: each for each in change.prices if each.book_id in partition.books}
    for book_id, each in given.items():
        book = partition.books[book_id]
        if book.legs or not 0 <= each.price <= book.ticks.highest:
            raise WattleError(f"{book.instrument.series.symbol} cannot settle at that price")
    settlements = [each.copy() for each in given.values()]
    for book in partition.books.values():
        if (
            book.instrument.series.market == change.market
            and not book.legs
            and book.id not in given
        ):
            earlier = partition.settlements.get(book.id, Settlement())
            settlements.append(Settlement(book.id, 0, _closing(book), False, earlier.open_interest))
    for settlement in settlements:
        settlement.business_date = date_number(partition.timetable.day)
        settlement.is_final = settlement.is_final or change.is_final
        partition.settlements[settlement.book_id] = settlement
        partition.outbox.market.append(Settled(partition.outbox.time, settlement))
    return len(settlements)


def set_index(partition: Partition, change: SetIndex) -> Reject | None:
    book = partition.books.get(change.book_id)
    if book is None:
        return missing_book(partition, change.book_id)
    if book.instrument.group.product is not Product.NONE:
        return Reject.NOT_FOR_THIS_INSTRUMENT
    if not 0 < change.value <= book.ticks.highest:
        return Reject.PRICE_NOT_ALLOWED
    book.tally.add(Print(price=change.value, sets_prices=True))
    publish_statistics(partition, book)
    return None


def _closing(book: Book) -> int:
    bid, ask = book.bids.best_price(), book.asks.best_price()
    if book.tally.last is not None:
        return book.tally.last
    if bid is not None and ask is not None:
        return book.ticks.nearest((bid + ask) // 2)
    return book.instrument.series.previous_close
