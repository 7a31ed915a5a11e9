"""What any match does, wherever it happens: to the two orders, and to the book's prices."""

from wattle.v1.events import Executed, Party, PriceLimits, Trade
from wattle.v1.orders import DealSource, Reason, Side
from wattle.v1.snapshots import Exposure, FuturesPrint, Print
from wattle.venue.client_text import capacity
from wattle.venue.clock import NEVER
from wattle_matching.engine.book import Book
from wattle_matching.engine.deal_sources import MEANINGS
from wattle_matching.engine.members import BUY, NO_SIDE
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.price_limits import Limits
from wattle_matching.engine.resting import retire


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
    """Fill two orders of one outright book and tell their owners. The caller tells the public."""
    match = next_match(partition, quantity, price, source)
    if match.detail is not None:
        match.detail.crossing = taker.account.participant == maker.account.participant
    taking = party(taker, fill(partition, taker, maker, match, aggressive))
    making = party(maker, fill(partition, maker, taker, match, False))
    deal = trade_of(partition, taker.book.id, match, taker.side, taking, making)
    deal.aggressor = taker.side if aggressive else NO_SIDE
    record(partition, taker.book, deal, MEANINGS[source].sets_prices, not match.booking)
    return match


def next_match(partition: Partition, quantity: int, price: int, source: DealSource) -> Match:
    if partition.last_match_group == 0:
        partition.last_match_event += 1
    partition.last_match_group += 1
    match = Match(quantity, price, partition.last_match_event, partition.last_match_group, source)
    meaning = MEANINGS[source]
    match.auction, match.booking = meaning.auction, meaning.booking
    if partition.asx24 is not None:
        match.detail = partition.asx24.next_trade(match.booking)
    return match


def fill(
    partition: Partition, order: Order, other: Order | None, match: Match, aggressive: bool
) -> Executed:
    """Take a match's quantity from one order, and tell its owner."""
    left = order.quantity - match.quantity
    shown = order.shown
    if shown:
        # A lit fill eats the shown part first; one in Centre Point eats the hidden part first.
        dark = MEANINGS[match.source].centre_point
        shown = min(shown, left) if dark else max(shown - match.quantity, 0)
    order.set_quantity(left, shown)
    order.executed += match.quantity

    executed = execution(partition, order, other, match, aggressive)
    if executed.crossing:
        order.book.crossings.pop(order.account.participant, None)  # It may now ask for another.
    terms = order.terms
    if terms is not None:
        # The part that is not short trades first.
        executed.short_quantity = max(terms.short_quantity - left, 0)
        terms.short_quantity -= executed.short_quantity
        if terms.ticket is not None:
            terms.ticket = terms.ticket.copy()
            terms.ticket.value = str(int(terms.ticket.value or 0) + match.quantity * match.price)
        if terms.quote and other is not None and not match.auction:
            _count_against_protection(partition, order, other, match.quantity)
    partition.outbox.orders.append(executed)
    return executed


def execution(
    partition: Partition, order: Order, other: Order | None, match: Match, aggressive: bool
) -> Executed:
    executed = Executed(
        partition.outbox.time,
        order.account.name,
        order.token,
        order.id,
        order.book.id,
        order.side,
        match.quantity,
        match.price,
        match.event,
        match.group,
        match.source,
        aggressive,
    )
    executed.remaining, executed.shown = order.quantity, order.shown
    executed.counter_deal_source, executed.detail = match.source, match.detail
    if other is not None:
        executed.counter_order_id = other.id
        if order.account.participant == other.account.participant:
            executed.crossing, executed.counter_capacity = True, capacity(other.text)
    return executed


def party(order: Order, executed: Executed) -> Party:
    terms = None if order.terms is None else order.terms.copy()
    account = order.account
    return Party(
        order.id, account.name, account.participant, order.text, executed.short_quantity, terms
    )


def trade_of(
    partition: Partition, book_id: int, match: Match, side: Side, one: Party, other: Party
) -> Trade:
    """`side` is that of the first party."""
    return Trade(
        partition.outbox.time,
        book_id,
        match.quantity,
        match.price,
        match.event,
        match.group,
        match.source,
        NO_SIDE,
        one if side is BUY else other,
        other if side is BUY else one,
        trade_id=0 if match.detail is None else match.detail.trade_id,
    )


def record(partition: Partition, book: Book, deal: Trade, prices: bool, volume: bool) -> None:
    """Pass a trade to the trade handler, and let it move the book's prices or add to its volume."""
    partition.outbox.trades.append(deal)
    printed = Print(
        deal.match_event,
        deal.match_group,
        deal.quantity,
        deal.price,
        prices,
        volume and not book.instrument.market.practice,
        deal.buyer.participant,
        deal.seller.participant,
    )
    book.tally.add(printed)
    if partition.asx24 is not None:
        buyer, seller = _account_of(deal.buyer), _account_of(deal.seller)
        printed.futures = FuturesPrint(deal.trade_id, deal.time, buyer, seller)
        partition.asx24.hold(book, printed, deal.quantity)
    if prices:
        _move_references(partition, book, deal.price)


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
    """One incoming order, one auction or one review of resting orders is one match event."""
    partition.last_match_group = 0
    if partition.withdrawn:
        for order in sorted(partition.withdrawn, key=by_rank):
            if order.level is not None:
                partition.outbox.added(order)
        partition.withdrawn = []
    publish_statistics(partition, book)


def publish_statistics(partition: Partition, book: Book) -> None:
    if book.tally.unpublished:
        book.tally.unpublished = False
        partition.outbox.market.append(book.tally.statistics(partition.outbox.time, book.id))


def set_threshold(partition: Partition, book: Book) -> None:
    """Centre the anomalous order threshold on the book's reference price."""
    centre_threshold(partition, book, book.reference)


def centre_threshold(partition: Partition, book: Book, reference: int | None) -> None:
    limits = book.limits
    if limits is None:
        return
    limits.stale = False
    if reference is None or (reference == limits.threshold_reference and book.futures is None):
        return
    limits.set_threshold(reference)
    event = PriceLimits(partition.outbox.time, book.id, reference, limits.low, limits.high)
    if book.futures is not None:
        limits.add_range(event)
    partition.outbox.market.append(event)


def mark_stale(partition: Partition, limits: Limits) -> None:
    limits.stale = True
    partition.limits_due = (partition.outbox.time // limits.interval + 1) * limits.interval
    partition.due = min(partition.due, partition.limits_due)


def refresh_thresholds(partition: Partition) -> None:
    partition.limits_due = NEVER
    for book in partition.books.values():
        if book.limits is not None and book.limits.stale:
            set_threshold(partition, book)


def _account_of(side: Party) -> str:
    return "" if side.terms is None or side.terms.ticket is None else side.terms.ticket.account


def _count_against_protection(
    partition: Partition, quote: Order, other: Order, quantity: int
) -> None:
    instrument, firm = quote.book.instrument, quote.account.participant
    guard = partition.guards.get((firm, instrument.series.commodity))
    own_quote = other.is_quote() and other.account.participant == firm
    if (
        guard is None
        or guard.protection.interval == 0
        or own_quote
        or not quote.book.is_protected()
    ):
        return
    delta = guard.delta_of(instrument, quantity * quote.sign)
    guard.count(Exposure(partition.outbox.time, quantity, delta))
    guard.user = quote.account.name
    if guard.breach() is not Reason.NONE and guard not in partition.breached:
        partition.breached.append(guard)


def _move_references(partition: Partition, book: Book, price: int) -> None:
    book.reference = price
    limits = book.limits
    if limits is None:
        return
    if limits.range_reference is None:
        limits.range_reference = price
    if not limits.stale:
        mark_stale(partition, limits)
