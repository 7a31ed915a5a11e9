"""What must hold of combinations after every command."""

from collections import Counter

from wattle.v1.events import BookListed, Executed, Trade
from wattle.v1.orders import Side


class LegsAddUp:
    """Every fill of a combination trades each leg in its ratio, at prices that sum to its own."""

    def __init__(self, market):
        self.legs = {}

    def __call__(self, command, outcome):
        for listed in outcome.of(BookListed):
            self.legs[listed.series.book_id] = listed.series.legs
        fills = outcome.of(Executed)
        for own in (fill for fill in fills if not fill.leg and self.legs.get(fill.book_id)):
            parts = [fill for fill in fills if fill.leg and match_of(fill) == match_of(own)]
            net = 0
            for leg in self.legs[own.book_id]:
                trades = [part for part in parts if part.book_id == leg.book_id]
                assert sum(t.quantity for t in trades) == own.quantity * leg.ratio * leg.multiplier
                assert {(t.side is own.side) != leg.sell for t in trades} == {True}
                (price,) = {trade.price for trade in trades}
                assert price > 0
                net += price * (-leg.ratio if leg.sell else leg.ratio)
            assert net == own.price


def match_of(fill):
    return fill.order_id, fill.match_event, fill.match_group


class BaitsAreGood:
    """Any bait could be taken now, along with all the others of its book."""

    def __init__(self, market):
        self.market = market
        self.seen = 0
        self.met = 0

    def __call__(self, command, outcome):
        partition = self.market.engine.partition
        self.met += any(trade.combination_id and not trade.leg for trade in outcome.of(Trade))
        for book in partition.books.values():
            baits = [o for side in (book.bids, book.asks) for o in side.orders() if o.parent]
            assert sorted(bait.id for bait in baits) == sorted(book.baits)
            needed = Counter()
            for bait in baits:
                assert partition.orders.resting(bait.id) is bait.parent
                self.check(bait, bait.parent, needed)
            for (source, side), quantity in needed.items():
                assert quantity <= sum(order.shown for order in best_real(source, side))
            self.seen += len(baits)

    def check(self, bait, order, needed):
        assert 0 < bait.quantity <= order.quantity
        assert {
            each.rules.name for each in (order.book, *(leg.book for leg in order.book.legs))
        } <= {
            "OPEN",
            "OPEN_NIGHT-TRADING",
        }
        net = 0
        for leg in order.book.legs:
            if leg.book is bait.book:
                net += leg.weight * bait.price
                continue
            side = Side.SELL if leg.weight * order.sign > 0 else Side.BUY
            net += leg.weight * best_real(leg.book, side)[0].price
            needed[leg.book, side] += bait.quantity * leg.size
        # Within its order's limit, and not a whole tick short of it.
        tick = abs(bait.book.ticks.next(bait.price, bait.sign) - bait.price)
        assert 0 <= (order.price - net) * order.sign < tick


def best_real(book, side):
    real = [o for o in (book.bids if side is Side.BUY else book.asks).orders() if not o.parent]
    return [order for order in real if order.price == real[0].price]
