"""Baits: a combination order shown in one leg's book, at the price that its other legs allow."""

from wattle.v1.orders import Side, Validity
from wattle.venue.clock import NEVER
from wattle_matching.engine.book import Book, Leg
from wattle_matching.engine.ladder import PriceLevel
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import report_bait, withdraw_bait


class Offer:
    """A bait that a combination order could have, if its sources are not all taken."""

    def __init__(self, parent: Order, leg: Leg, price: int, sources: list["Source"]) -> None:
        self.parent = parent
        self.leg = leg
        self.sign = parent.sign * leg.sign
        self.price = price
        self.sources = sources
        self.quantity = 0
        bait = leg.book.baits.get(parent.id)
        self.rank = NEVER
        if bait is not None and bait.price == price and leg.book.futures is None:
            self.rank = bait.rank


class Source:
    """The best real orders of another leg. Only what they show can back a bait."""

    def __init__(self, leg: Leg, level: PriceLevel) -> None:
        self.leg = leg
        self.level = level
        self.shown = level.shown - leg.book.baited(level)


def refresh_baits(partition: Partition, book: Book) -> list[Offer]:
    """Make a book's baits what they should be. Returns those that would cross one, best first."""
    offers = [offer for each in book.combinations for offer in _offers(each, book)]
    borrows = book.futures is not None
    uncrossed, crossing = _sift(book, offers)
    wanted = _allocate(uncrossed, borrows)
    before = len(partition.outbox.market)
    for bait in list(book.baits.values()):
        still = wanted.get(bait.id)
        if still is None or still.price != bait.price or still.rank != bait.rank:
            withdraw_bait(partition, bait)
    for offer in wanted.values():
        kept = book.baits.get(offer.parent.id)
        if kept is None:
            _place(partition, book, offer)
        elif kept.quantity != offer.quantity:
            kept.set_quantity(offer.quantity, offer.quantity)
            if kept.displayed:
                partition.outbox.resized(kept)
    if book.dark and len(partition.outbox.market) > before:
        partition.unsettle(book)  # Its best prices may have moved.
    return sorted(crossing, key=_priority)


def common_units(offer: Offer, bait: Order, parent: Order) -> int:
    """How much an offer can trade with a bait, when the two may need the same source."""
    others = sum([source.leg.weight * source.level.price for source in offer.sources])
    ticks = offer.parent.book.instrument.ticks
    if not ticks.lowest <= others + offer.leg.weight * bait.price <= ticks.highest:
        return 0
    own = next(leg for leg in parent.book.legs if leg.book is bait.book)
    needs = {source.level: source.leg.size for source in _sources(parent, own)}
    free = [each.shown // (each.leg.size + needs.get(each.level, 0)) for each in offer.sources]
    return min(offer.parent.quantity, bait.quantity, min(free))


def new_bait(book: Book, parent: Order, side: Side, price: int, quantity: int) -> Order:
    """The caller ranks and queues it."""
    bait = Order(parent.account, book, side, price, quantity, Validity.DAY, "", b"", 0, None)
    bait.id, bait.public_id, bait.parent, bait.shown = parent.id, parent.id, parent, quantity
    book.baits[bait.id] = bait
    return bait


def _place(partition: Partition, book: Book, offer: Offer) -> None:
    side = Side.BUY if offer.sign > 0 else Side.SELL
    bait = new_bait(book, offer.parent, side, offer.price, offer.quantity)
    book.own(bait).add(bait)
    if book.futures is None:
        bait.rank = partition.next_rank()
        partition.outbox.added(bait)
        report_bait(partition, bait, bait.rank)
    elif bait.level is not None:
        # ASX 24 shows its implied orders only once all else is done.
        bait.rank = offer.rank
        bait.level.move_up(bait)


def _offers(combination: Book, book: Book) -> list[Offer]:
    """Only a leg that trades one for one gets baits, since any part of a bait may be taken."""
    offers: list[Offer] = []
    if combination.is_empty() or combination.divisor != 1 or not combination.trades_with_legs():
        return offers
    own = next(leg for leg in combination.legs if leg.book is book)
    if own.size != 1:
        return offers
    for ladder in (combination.bids, combination.asks):
        first = None if ladder.best is None else ladder.best.first
        sources = [] if first is None else _sources(first, own)
        units = min([source.shown // source.leg.size for source in sources], default=0)
        others = sum([source.leg.weight * source.level.price for source in sources])
        for parent in ladder.first_orders(units):
            exact = (parent.price - others) * own.weight
            buys = parent.sign * own.weight > 0
            price = book.ticks.floor(exact) if buys else book.ticks.ceiling(exact)
            if book.ticks.lowest <= exact <= book.ticks.highest and not book.is_extreme(price):
                offers.append(Offer(parent, own, price, sources))
    return offers


def _sources(order: Order, own: Leg) -> list[Source]:
    sources: list[Source] = []
    for leg in order.book.legs:
        if leg is not own:
            level = leg.book.best_real(leg.against(order))
            if level is None or leg.book.is_extreme(level.price):
                return []
            sources.append(Source(leg, level))
    return sources


def _sift(book: Book, offers: list[Offer]) -> tuple[list[Offer], list[Offer]]:
    """Those that can be shown, and those that would cross an earlier bait but no real order."""
    bid, ask = book.best_real(book.bids), book.best_real(book.asks)
    highest = real_bid = -NEVER if bid is None else bid.price
    lowest = real_ask = NEVER if ask is None else ask.price
    kept: list[Offer] = []
    crossing: list[Offer] = []
    for offer in sorted(offers, key=_age):
        if offer.sign > 0 and offer.price < lowest:
            highest = max(highest, offer.price)
            kept.append(offer)
        elif offer.sign < 0 and offer.price > highest:
            lowest = min(lowest, offer.price)
            kept.append(offer)
        elif real_bid < offer.price < real_ask:
            crossing.append(offer)
    return kept, crossing


def _allocate(offers: list[Offer], borrows: bool) -> dict[int, Offer]:
    """Share the sources out in the baits' priority, so that none backs two baits of one book."""
    used: dict[PriceLevel, int] = {}
    wanted: dict[int, Offer] = {}
    for offer in sorted(offers, key=_priority):
        free = [(each.shown - used.get(each.level, 0)) // each.leg.size for each in offer.sources]
        offer.quantity = min(offer.parent.quantity, min(free))
        if offer.quantity > 0:
            wanted[offer.parent.id] = offer
            for source in offer.sources:
                used[source.level] = used.get(source.level, 0) + offer.quantity * source.leg.size
            if borrows:
                ranks = [each.level.rank_to_reach(used[each.level]) for each in offer.sources]
                offer.rank = max(offer.parent.rank, max(ranks))
    return wanted


def _age(offer: Offer) -> tuple[int, int]:
    """A bait that is already shown is earlier than any that is new or repriced."""
    return offer.rank, offer.parent.rank


def _priority(offer: Offer) -> tuple[int, int, int, int]:
    return -offer.sign, -offer.price * offer.sign, offer.rank, offer.parent.rank
