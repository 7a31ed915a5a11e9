"""An order reaches the market, new or amended: it trades what it can, and the rest may rest."""

from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Pricing, Reason, Route, Terms
from wattle.venue.rejects import Reject
from wattle_matching.engine.book import Book
from wattle_matching.engine.centre_point import match_in_centre_point
from wattle_matching.engine.combination_matching import match_combination
from wattle_matching.engine.lit import can_fill, match_best_level, match_lit
from wattle_matching.engine.members import CONTINUOUS, DELETED, FILL_OR_KILL
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import rest, retire
from wattle_matching.engine.settling import settle
from wattle_matching.engine.trading import end_match_event
from wattle_matching.engine.transitions import start_regulatory_halt


def arrive(partition: Partition, order: Order, reason: Reason) -> OrderUpdate:
    """Returns the report to the order's owner, which is already in the outbox."""
    book, outbox = order.book, partition.outbox
    before_fills = len(outbox.orders)
    order.rank = partition.next_rank()
    asked = None if order.terms is None else order.terms.copy()
    matching = book.is_matching()
    if matching:
        # Most orders are plain and outright, and do not reach the other side's best price.
        if asked is not None or book.legs or book.best_within_limit(order) is not None:
            _match(partition, order)
        if partition.last_match_group:
            order.shed_terms()
            end_match_event(partition, book)

    killed = matching and order.quantity > 0 and order.is_immediate()
    if order.quantity == 0 or killed:
        retire(partition, order)
    else:
        rest(partition, order)
        if asked is not None:
            _report_lost_term(partition, order, asked)

    report = outbox.describe(order, reason)
    outbox.orders.insert(before_fills, report)
    if killed:
        if order.validity is FILL_OR_KILL and book.futures is None:
            report.quantity = 0
        outbox.cancelled(order, DELETED)
    settle(partition, book)
    return report


def halt_if_extreme(partition: Partition, book: Book, reject: Reject) -> None:
    if reject is Reject.EXTREME_TRADE_RANGE:
        start_regulatory_halt(partition, book)


def _report_lost_term(partition: Partition, order: Order, asked: Terms) -> None:
    """An order may come to rest as less than it arrived as, and ASX has a reason for each way."""
    if order.route() is not asked.route:
        partition.outbox.updated(order, Reason.SWEEP_CONVERTED)
    elif order.is_undisclosed() != asked.undisclosed:
        partition.outbox.updated(order, Reason.DISCLOSED)
    elif order.terms is not None and order.terms.minimum != asked.minimum:
        partition.outbox.updated(order, Reason.MINIMUM_RESET)


def _match(partition: Partition, order: Order) -> None:
    terms = order.terms
    if order.book.legs:
        match_combination(partition, order)
    elif terms is None or terms.route is Route.LIT:
        if order.validity is not FILL_OR_KILL or can_fill(order):
            match_lit(partition, order)
    elif terms.route is Route.SWEEP:
        _sweep(partition, order, terms)
    else:
        match_in_centre_point(partition, order)


def _sweep(partition: Partition, order: Order, terms: Terms) -> None:
    """Centre Point, then the best lit price, and again."""
    while order.quantity > 0:
        if order.book.rules.matching is CONTINUOUS:
            order.shed_terms()
            match_in_centre_point(partition, order)
        more = order.quantity > 0 and match_best_level(partition, order)
        if terms.pricing is Pricing.MARKET_TO_LIMIT:
            terms.route = Route.LIT  # What is left becomes an ordinary limit order.
            match_lit(partition, order)
            return
        if not more:
            return
