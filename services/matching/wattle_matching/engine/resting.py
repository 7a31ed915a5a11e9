"""Puts orders on their books, and takes them off."""

from wattle.v1.events import BaitMoved
from wattle.v1.orders import Reason, Route, Status, Terms
from wattle_matching.engine.book import Book
from wattle_matching.engine.members import DONE
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition


def place(order: Order) -> None:
    """Queue an order wherever it belongs, without telling anyone."""
    if order.is_lit():
        order.book.own(order).add(order)
    if order.terms is not None:
        _place_unlit(order, order.terms)


def rest(partition: Partition, order: Order) -> None:
    if order.is_lit():
        order.shown = order.full_display()
        partition.outbox.added(order)
        order.book.own(order).add(order)
    if order.terms is not None:
        _place_unlit(order, order.terms)


def _place_unlit(order: Order, terms: Terms) -> None:
    book = order.book
    if order.rests_in_centre_point():
        book.dark[order.id] = order
        book.dark_changed = True
    elif terms.route is Route.IMBALANCE:
        book.imbalance[order.id] = order


def lift(partition: Partition, order: Order, returning: bool = False) -> None:
    """Take an order off every book that it rests on."""
    book, level = order.book, order.level
    if level is not None:
        level.remove(order)
        if level.first is None:
            book.own(order).drop(level)
        order.shown = 0
    if order.displayed:
        partition.outbox.removed(order, returning)
    for leg in book.legs:
        if order.id in leg.book.baits:
            withdraw_bait(partition, leg.book.baits[order.id])
    if order.terms is not None:
        if book.dark.pop(order.id, None) is not None:
            book.dark_changed = True
        book.imbalance.pop(order.id, None)


def withdraw_bait(partition: Partition, bait: Order) -> None:
    del bait.book.baits[bait.id]
    lift(partition, bait)
    report_bait(partition, bait, 0)


def report_bait(partition: Partition, bait: Order, rank: int) -> None:
    """The Open Interface counts baits when it tells a firm where its orders stand."""
    if bait.book.futures is None:
        outbox = partition.outbox
        moved = BaitMoved(outbox.time, bait.book.id, bait.id, bait.side, bait.price, rank)
        outbox.orders.append(moved)


def withdraw_baits(partition: Partition, book: Book) -> None:
    for bait in list(book.baits.values()):
        withdraw_bait(partition, bait)


def retire(partition: Partition, order: Order) -> None:
    lift(partition, order)
    order.status = DONE
    partition.orders.remove(order)


def delete(partition: Partition, order: Order, reason: Reason, requester: str = "") -> None:
    retire(partition, order)
    partition.outbox.cancelled(order, reason, requester)


def inactivate(partition: Partition, order: Order, reason: Reason) -> None:
    if partition.asx24 is not None:
        delete(partition, order, reason)  # ASX 24 keeps no inactive orders.
        return
    lift(partition, order)
    order.status = Status.INACTIVE
    partition.outbox.cancelled(order, reason)
