"""The auction price, by ASX's four steps."""

from wattle.v1.events import Equilibrium
from wattle_matching.engine.book import Book


class Candidate:
    """A run of ticks at each of which the same quantities would trade."""

    def __init__(self, low: int, high: int, bid_quantity: int, ask_quantity: int) -> None:
        self.low = low
        self.high = high
        self.bid_quantity = bid_quantity
        self.ask_quantity = ask_quantity
        self.volume = min(bid_quantity, ask_quantity)
        self.surplus = bid_quantity - ask_quantity


def equilibrium(book: Book) -> Equilibrium:
    """What an auction would do now. The result has no time."""
    bid, ask = book.bids.best, book.asks.best
    result = Equilibrium(0, book.id)
    if bid is not None:
        result.best_bid, result.best_bid_quantity = bid.price, bid.shown
    if ask is not None:
        result.best_ask, result.best_ask_quantity = ask.price, ask.shown
    if bid is not None and ask is not None and bid.price >= ask.price:
        candidates = _candidates(book, ask.price, bid.price)
        price = result.price = _choose(book, candidates)
        for candidate in candidates:
            if candidate.low <= price <= candidate.high:
                result.bid_quantity = candidate.bid_quantity
                result.ask_quantity = candidate.ask_quantity
    return result


def _candidates(book: Book, lowest: int, highest: int) -> list[Candidate]:
    """Every tick of the overlap, rising. The cost follows the price levels, not the orders."""
    bids = {level.price: level.quantity for level in book.bids.reachable(lowest)}
    asks = {level.price: level.quantity for level in book.asks.reachable(highest)}
    demand, supply = sum(bids.values()), 0
    candidates: list[Candidate] = []
    unseen = lowest
    for price in sorted(bids | asks):
        if unseen < price:
            candidates.append(Candidate(unseen, book.ticks.next(price, -1), demand, supply))
        supply += asks.get(price, 0)
        candidates.append(Candidate(price, price, demand, supply))
        demand -= bids.get(price, 0)
        unseen = book.ticks.next(price, 1)
    return candidates


def _choose(book: Book, candidates: list[Candidate]) -> int:
    # 1. The most volume.
    most = max([each.volume for each in candidates])
    candidates = [each for each in candidates if each.volume == most]

    # 2. The least surplus.
    least = min([abs(each.surplus) for each in candidates])
    candidates = [each for each in candidates if abs(each.surplus) == least]

    # 3. Market pressure.
    buyers_left = [each for each in candidates if each.surplus > 0]
    sellers_left = [each for each in candidates if each.surplus < 0]
    if buyers_left and not sellers_left:
        return buyers_left[-1].high
    if sellers_left and not buyers_left:
        return sellers_left[0].low

    # 4. The reference price, between the two prices that remain.
    low = buyers_left[-1].high if buyers_left else candidates[0].low
    high = sellers_left[0].low if sellers_left else candidates[-1].high
    if book.reference is None:
        return low
    return book.ticks.nearest(min(max(book.reference, low), high))
