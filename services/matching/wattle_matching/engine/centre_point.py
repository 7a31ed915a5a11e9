"""Matching in Centre Point, the dark book."""

from wattle.v1.orders import DealSource, Status, Validity
from wattle_matching.engine.book import Book
from wattle_matching.engine.dark_prices import Spread, block_price, improving_price, may_trade
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import end_match_event, prevents_crossing, tidy, trade


class Pairing:
    """A resting order that a taker could meet, and then how much they will trade."""

    def __init__(self, taker: Order, maker: Order, price: int, block: bool) -> None:
        self.maker = maker
        self.price = price
        self.block = block
        own = taker.account.participant == maker.account.participant
        self.preferred = own and (taker.account.preferencing or _preference_only(taker))
        self.quantity = 0


def match_in_centre_point(partition: Partition, incoming: Order) -> None:
    makers = [order for order in incoming.book.dark.values() if order.sign != incoming.sign]
    if _preference_only(incoming):
        makers = [
            each for each in makers if each.account.participant == incoming.account.participant
        ]
    if makers:
        _take(partition, incoming, makers, True)


def review(partition: Partition, book: Book) -> None:
    """Match resting orders that new best prices, or a new neighbour, have brought together."""
    while book.dark_changed or book.reviewed_at != book.national_best():
        book.dark_changed = False
        book.reviewed_at = book.national_best()
        _match_resting(partition, book)
    end_match_event(partition, book)


def _match_resting(partition: Partition, book: Book) -> None:
    """Let the orders arrive again in turn, for as long as the best prices stand."""
    spread = _spread(book)
    if not spread.exists():
        return
    hopeful = sorted([each for each in book.dark.values() if may_trade(each, spread)], key=by_rank)
    bids = [order for order in hopeful if order.sign > 0]
    asks = [order for order in hopeful if order.sign < 0]
    for taker in hopeful if bids and asks else []:
        if taker.status is not Status.RESTING:
            continue
        # A minimum that several orders can make up may also use those that came later.
        gathers = _minimum(taker) > 0 and not _single_fill(taker)
        makers = [
            maker
            for maker in (asks if taker.sign > 0 else bids)
            if maker.status is Status.RESTING and (gathers or maker.rank < taker.rank)
        ]
        shown = taker.shown
        if _take(partition, taker, makers, False):
            _after_fill(partition, taker, shown)
            if book.national_best() != book.reviewed_at:
                return


def _take(partition: Partition, taker: Order, makers: list[Order], aggressive: bool) -> bool:
    plan = _allocate(taker, _pairings(taker, makers))
    for pairing in plan:
        maker, shown = pairing.maker, pairing.maker.shown
        source = _deal_source(taker, pairing)
        match = trade(partition, taker, maker, pairing.quantity, pairing.price, source, aggressive)
        if not match.booking:
            partition.outbox.hidden_trade(maker.book, maker, taker, match)
        _after_fill(partition, maker, shown)
    return bool(plan)


def _pairings(taker: Order, makers: list[Order]) -> list[Pairing]:
    """In priority order: blocks last, and otherwise by preference, price and time."""
    spread = _spread(taker.book)
    pairings = []
    for maker in makers if spread.exists() else []:
        price = improving_price(taker, maker, spread)
        block = price is None
        if block:
            price = block_price(taker, maker, spread)
        if price is not None:
            pairings.append(Pairing(taker, maker, price, block))
    return sorted(pairings, key=_priority)


def _priority(pairing: Pairing) -> tuple[bool, bool, int, int]:
    maker = pairing.maker
    return pairing.block, not pairing.preferred, -pairing.price * maker.sign, maker.rank


def _allocate(taker: Order, pairings: list[Pairing]) -> list[Pairing]:
    """The fills that both sides' minimums and the block size allow, or none at all."""
    book, left = taker.book, taker.quantity
    plan = []
    for pairing in pairings:
        quantity = min(left, pairing.maker.quantity)
        # A remainder that has fallen below its minimum no longer has one.
        smallest = _minimum(taker) if _single_fill(taker) and left >= _minimum(taker) else 0
        if quantity == 0 or quantity < max(smallest, _minimum(pairing.maker)):
            continue
        value = book.value_of(quantity, pairing.price)
        if pairing.block and value < book.instrument.instrument_class.min_block_value:
            continue
        pairing.quantity = quantity
        plan.append(pairing)
        left -= quantity
    needed = taker.quantity if taker.validity is Validity.FILL_OR_KILL else _minimum(taker)
    return plan if taker.quantity - left >= needed else []


def _deal_source(taker: Order, pairing: Pairing) -> DealSource:
    if prevents_crossing(taker, pairing.maker):
        return DealSource.CENTRE_POINT_BOOKING
    if pairing.block:
        return DealSource.PREFERENCE_BLOCK if pairing.preferred else DealSource.BLOCK
    return DealSource.PREFERENCE if pairing.preferred else DealSource.CENTRE_POINT


def _after_fill(partition: Partition, resting: Order, shown: int) -> None:
    # A sweep order that is also in the lit book looks there as if its owner had reduced it.
    if resting.displayed and 0 < resting.shown < shown:
        partition.outbox.resized(resting)
    tidy(partition, resting)


def _spread(book: Book) -> Spread:
    bid, ask = book.national_best()
    return Spread(bid, ask)


def _minimum(order: Order) -> int:
    return 0 if order.terms is None else order.terms.minimum


def _preference_only(order: Order) -> bool:
    return order.terms is not None and order.terms.preference_only


def _single_fill(order: Order) -> bool:
    return order.terms is not None and order.terms.single_fill
