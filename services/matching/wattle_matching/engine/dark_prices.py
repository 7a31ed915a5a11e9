"""The price at which two orders may meet in Centre Point."""

from wattle.v1.orders import Pricing, Route
from wattle_matching.engine.order import Order


class Spread:
    """The national best bid and offer. Centre Point trades only while the bid is the lower."""

    def __init__(self, bid: int, ask: int) -> None:
        self.bid = bid
        self.ask = ask
        self.mid = (bid + ask) // 2

    def exists(self) -> bool:
        return 0 < self.bid < self.ask

    def improved_by(self, price: int) -> bool:
        return self.bid < price < self.ask


def within_limit(order: Order, price: int) -> bool:
    terms = order.terms
    if terms is not None and terms.pricing is Pricing.MARKET:
        return True
    limit = order.mid_tick_price() if terms is not None and terms.mid_tick else order.price
    return (limit - price) * order.sign >= 0


def may_trade(resting: Order, spread: Spread) -> bool:
    """A quick test that spares a review from pairing orders that are out of the market."""
    if _reach(resting) is Route.MID_POINT:
        return within_limit(resting, spread.mid)
    near = spread.bid if resting.sign > 0 else spread.ask
    return _reach(resting) is Route.ANY_PRICE_BLOCK or within_limit(resting, near + resting.sign)


def improving_price(taker: Order, maker: Order, spread: Spread) -> int | None:
    """The best price for the taker inside the spread: the mid-point, or a tick for dark limits."""
    best = spread.mid if within_limit(maker, spread.mid) else None
    if _reach(taker) is not Route.MID_POINT and _reach(maker) is not Route.MID_POINT:
        far = spread.ask if maker.sign > 0 else spread.bid
        furthest = maker.book.ticks.next(far, -maker.sign)
        tick = furthest if maker.accepts(furthest) else maker.price
        if spread.improved_by(tick) and (best is None or (tick - best) * maker.sign > 0):
            best = tick
    return best if best is not None and within_limit(taker, best) else None


def block_price(taker: Order, maker: Order, spread: Spread) -> int | None:
    """Any-price blocks also meet at the resting price, when it is at or outside the spread."""
    if _reach(taker) is not Route.ANY_PRICE_BLOCK or _reach(maker) is not Route.ANY_PRICE_BLOCK:
        return None
    if spread.improved_by(maker.price) or not within_limit(taker, maker.price):
        return None
    return maker.price


def _reach(order: Order) -> Route:
    """A sweep order takes any price as it comes in, and only the mid-point once it rests."""
    if order.route() is Route.SWEEP:
        return Route.ANY_PRICE_BLOCK if order.level is None else Route.MID_POINT
    return order.route()
