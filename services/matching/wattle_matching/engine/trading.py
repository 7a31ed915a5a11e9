"""What any match does, wherever it happens: to the two orders, and to the book's prices."""

from wattle.v1.events import Executed, Party, PriceLimits, Trade
from wattle.v1.orders import DealSource, Reason, Side
from wattle.venue.client_text import capacity
from wattle.venue.clock import NEVER
from wattle_matching.engine.book import Book
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.price_limits import REFRESH_INTERVAL
from wattle_matching.engine.resting import retire
from wattle_matching.engine.statistics import in_lit_book, is_booking, sets_prices


def prevents_crossing(one: Order, other: Order) -> bool:
    """The two still match, but as a private booking rather than a trade."""
    return (
        one.crossing_key != 0
        and one.crossing_key == other.crossing_key
        and one.account.participant == other.account.participant
        and one.book.instrument.type.crossing_prevention
    )


def trade(
    partition: Partition,
    taker: Order,
    maker: Order,
    quantity: int,
    price: int,
    source: DealSource,
    aggressive: bool,
) -> Match:
    """Fill both orders and tell their owners. The caller tells the public."""
    if partition.last_match_group == 0:
        partition.last_match_event += 1
    partition.last_match_group += 1
    auction = source is DealSource.AUCTION or source is DealSource.AUCTION_BOOKING
    match = Match(quantity, price, partition.last_match_event, partition.last_match_group, auction)
    match.booking = is_booking(source)

    taking = _fill(partition, taker, maker, match, source, aggressive)
    making = _fill(partition, maker, taker, match, source, False)
    partition.outbox.trades.append(
        Trade(
            partition.outbox.time,
            taker.book.id,
            quantity,
            price,
            match.event,
            match.group,
            source,
            taker.side if aggressive else Side.NONE,
            taking if taker.sign > 0 else making,
            making if taker.sign > 0 else taking,
        )
    )
    if not match.booking:
        taker.book.tally.add_volume(quantity, taker.book.value_of(quantity, price))
    if sets_prices(source):
        _move_prices(partition, taker.book, price)
    return match


def tidy(partition: Partition, order: Order) -> None:
    """Deal with what a fill has left of a resting order."""
    if order.quantity == 0:
        retire(partition, order)
        return
    if order.rests_in_centre_point():
        order.book.dark_changed = True
    reason = order.shed_terms()
    if reason is Reason.DISCLOSED:
        order.set_quantity(order.quantity, order.quantity)
        partition.outbox.resized(order)
    if reason is not Reason.NONE:
        partition.outbox.updated(order, reason)


def end_match_event(partition: Partition, book: Book) -> None:
    """One incoming order, one auction or one review of Centre Point is one match event."""
    partition.last_match_group = 0
    outbox = partition.outbox
    if partition.withdrawn:
        for order in sorted(partition.withdrawn, key=by_rank):
            if order.level is not None:
                outbox.added(order)
        partition.withdrawn = []
    if book.tally.unpublished:
        book.tally.unpublished = False
        outbox.market.append(book.tally.statistics(outbox.time, book.id))


def set_threshold(partition: Partition, book: Book) -> None:
    """Centre the anomalous order threshold on the book's reference price."""
    limits, reference = book.limits, book.reference
    if limits is None:
        return
    limits.stale = False
    if reference is not None and reference != limits.threshold_reference:
        limits.set_threshold(reference)
        time = partition.outbox.time
        partition.outbox.market.append(
            PriceLimits(time, book.id, reference, limits.low, limits.high)
        )


def refresh_thresholds(partition: Partition) -> None:
    partition.limits_due = NEVER
    for book in partition.books.values():
        if book.limits is not None and book.limits.stale:
            set_threshold(partition, book)


def _fill(
    partition: Partition,
    order: Order,
    other: Order,
    match: Match,
    source: DealSource,
    aggressive: bool,
) -> Party:
    left = order.quantity - match.quantity
    # A lit fill eats the shown part first; one in Centre Point eats the hidden part first.
    shown = max(order.shown - match.quantity, 0) if in_lit_book(source) else min(order.shown, left)
    order.set_quantity(left, shown)
    order.executed += match.quantity

    sold_short = 0
    if order.terms is not None:
        # The part that is not short trades first.
        sold_short = max(order.terms.short_quantity - left, 0)
        order.terms.short_quantity -= sold_short

    account = order.account
    crossing = account.participant == other.account.participant
    partition.outbox.orders.append(
        Executed(
            partition.outbox.time,
            account.name,
            order.token,
            order.id,
            order.book.id,
            order.side,
            match.quantity,
            match.price,
            match.event,
            match.group,
            source,
            aggressive,
            capacity(other.text) if crossing else "",
            left,
            sold_short,
            order.shown,
        )
    )
    return Party(order.id, account.name, account.participant, order.text, sold_short)


def _move_prices(partition: Partition, book: Book, price: int) -> None:
    book.tally.add_price(price)
    book.reference = price
    limits = book.limits
    if limits is None:
        return
    if limits.range_reference is None:
        limits.range_reference = price
    if not limits.stale:
        limits.stale = True
        partition.limits_due = (partition.outbox.time // REFRESH_INTERVAL + 1) * REFRESH_INTERVAL
        partition.due = min(partition.due, partition.limits_due)
