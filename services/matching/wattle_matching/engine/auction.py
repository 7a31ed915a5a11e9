"""The call before an auction, and the uncrossing that ends it."""

from wattle.v1.events import Equilibrium
from wattle.v1.orders import DealSource, Reason
from wattle_matching.engine.book import Book
from wattle_matching.engine.equilibrium import equilibrium
from wattle_matching.engine.fill_display import on_offer, publish_fill
from wattle_matching.engine.ladder import Ladder
from wattle_matching.engine.leg_fills import trade_combinations
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete
from wattle_matching.engine.trading import (
    end_match_event,
    prevents_crossing,
    set_threshold,
    trade,
)


def announce(partition: Partition, book: Book, indication: Equilibrium) -> None:
    """Publish an indicative price, unless it is what the public already has."""
    if indication != book.equilibrium:
        book.equilibrium = indication
        event = indication.copy()
        event.time = partition.outbox.time
        partition.outbox.market.append(event)


def uncross(partition: Partition, book: Book) -> int | None:
    """Trade the overlap at one price, and return it if there was one."""
    result = equilibrium(book)
    price = result.price
    if price is not None:
        _trade_overlap(partition, book, price, min(result.bid_quantity, result.ask_quantity))
        _trade_surplus(partition, book, price)
        end_match_event(partition, book)
        if book.limits is not None:
            book.limits.range_reference = price
        set_threshold(partition, book)
    for order in book.orders():
        if order.is_immediate():
            delete(partition, order, Reason.AUCTION_ENDED)
    return price


def _trade_overlap(partition: Partition, book: Book, price: int, volume: int) -> None:
    while volume > 0:
        buyer, seller = _first(book.bids, price), _first(book.asks, price)
        assert buyer is not None and seller is not None
        quantity = min(on_offer(buyer, volume), on_offer(seller, volume))
        _match(partition, buyer, seller, quantity, price)
        volume -= quantity


def _trade_surplus(partition: Partition, book: Book, price: int) -> None:
    """Imbalance orders come last, in time order, and take only what is left over."""
    for order in sorted(book.imbalance.values(), key=by_rank):
        while order.quantity > 0 and order.accepts(price):
            other = _first(book.opposite(order), price)
            if other is None:
                break
            quantity = min(order.quantity, on_offer(other, order.quantity))
            buyer, seller = (order, other) if order.sign > 0 else (other, order)
            _match(partition, buyer, seller, quantity, price)


def _first(ladder: Ladder, price: int) -> Order | None:
    first = None if ladder.best is None else ladder.best.first
    return first if first is not None and first.accepts(price) else None


def _match(partition: Partition, buyer: Order, seller: Order, quantity: int, price: int) -> None:
    if buyer.book.legs:
        trade_combinations(partition, buyer, seller, quantity, price, True)
        return
    booking = prevents_crossing(buyer, seller)
    source = DealSource.AUCTION_BOOKING if booking else DealSource.AUCTION
    bid_shown, ask_shown = buyer.shown, seller.shown
    match = trade(partition, buyer, seller, quantity, price, source, False)
    # Both sides are reported, and the seller's report is the one that counts towards volume.
    publish_fill(partition, seller, buyer, match, ask_shown, not booking)
    publish_fill(partition, buyer, seller, match, bid_shown, False)
