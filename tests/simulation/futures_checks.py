"""What must hold on ASX 24 after every command. Each check watches one market."""

from collections import Counter, defaultdict
from fractions import Fraction
from math import gcd

from tests.simulation.combination_checks import best_real, match_of
from wattle.v1.commands import Transaction
from wattle.v1.events import (
    Answered,
    BookListed,
    BookRemoved,
    Cancelled,
    DayOpened,
    Executed,
    HiddenTrade,
    MarketBatch,
    OrderAdded,
    OrderBatch,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    OrderUpdate,
    RiskWarning,
    Trade,
    TradeBatch,
    TradeBusted,
)
from wattle.v1.futures import PriceMethod
from wattle.v1.orders import Reason, Side, Status
from wattle.venue.futures.market import Kind
from wattle.venue.rejects import Reject
from wattle_matching.engine.futures.implied import implied_orders
from wattle_matching.engine.futures.state import FIRST_IMPLIED_IN_ID

REQUESTED = (Reason.ADDED, Reason.AMENDED)


class Check:
    def __init__(self, market):
        self.market = market
        self.series = {}
        self.learn(market.opening)

    def __call__(self, command, outcome):
        self.learn(outcome)
        self.check(command, outcome)

    def learn(self, outcome):
        listed = (event.series for event in outcome.trades if type(event) is BookListed)
        self.series |= {series.book_id: series for series in listed}

    @property
    def partition(self):
        return self.market.engine.partition


class Conservation(Check):
    """What was asked for is traded, cancelled or still on file, and never beyond its limit."""

    def __init__(self, market):
        super().__init__(market)
        self.open, self.limits, self.executed = {}, {}, Counter()

    def check(self, command, outcome):
        for event in outcome.orders:
            if type(event) is OrderUpdate and event.reason in REQUESTED:
                self.open[event.order_id] = command.action.quantity - self.executed[event.order_id]
                self.limits[event.order_id] = event.price
            elif type(event) is Executed and not event.leg:
                self.fill(event)
            elif type(event) is Cancelled:
                assert self.open.pop(event.order_id) == event.quantity
        self.open = {order_id: left for order_id, left in self.open.items() if left}
        on_file = self.partition.orders.all()
        assert self.open == {order.id: order.quantity for order in on_file}
        for order in on_file:
            assert self.partition.books[order.book.id] is order.book
            assert (order.level is not None) == (order.status is Status.RESTING)
        trades = Counter((t.trade_id, t.book_id, t.quantity, t.price) for t in outcome.of(Trade))
        fills = [fill for fill in outcome.of(Executed) if not self.series[fill.book_id].legs]
        for side in (Side.BUY, Side.SELL):
            own = [fill for fill in fills if fill.side is side]
            assert trades == Counter(
                (f.detail.trade_id, f.book_id, f.quantity, f.price) for f in own
            )

    def fill(self, fill):
        self.open[fill.order_id] -= fill.quantity
        self.executed[fill.order_id] += fill.quantity
        assert fill.quantity > 0
        assert self.open[fill.order_id] == fill.remaining
        limit = self.limits[fill.order_id]
        assert fill.price <= limit if fill.side is Side.BUY else fill.price >= limit


class LegsAddUp(Check):
    """A combination's fill trades each leg in its ratio, at prices that make up its own."""

    def check(self, command, outcome):
        fills = outcome.of(Executed)
        for own in (fill for fill in fills if self.series[fill.book_id].legs):
            series, prices = self.series[own.book_id], []
            parts = [fill for fill in fills if fill.leg and match_of(fill) == match_of(own)]
            for leg in series.legs:
                trades = [part for part in parts if part.book_id == leg.book_id]
                assert sum(trade.quantity for trade in trades) == own.quantity * leg.ratio
                assert {(trade.side is own.side) != leg.sell for trade in trades} == {True}
                (price,) = {trade.price for trade in trades}
                assert price > 0
                prices.append(price)
            assert abs(net_price(series, prices) - own.price) < 1  # An average is rounded.


def net_price(series, prices):
    method = series.futures.price_method
    weights = [-leg.ratio if leg.sell else leg.ratio for leg in series.legs]
    if method is PriceMethod.AVERAGE:
        return Fraction(sum(prices), len(prices))
    if method is PriceMethod.YIELD_DIFFERENCE:
        return prices[0] - prices[1]
    if method is PriceMethod.INDIVIDUAL:
        assert prices[0] == series.futures.fixed_price
        weights = [0, *(weight // gcd(*weights[1:]) for weight in weights[1:])]
    return sum(weight * price for weight, price in zip(weights, prices, strict=True))


class BaitsAreGood(Check):
    """Any bait could be taken now, along with all the others of its book."""

    def check(self, command, outcome):
        for book in self.partition.books.values():
            baits = [o for side in (book.bids, book.asks) for o in side.orders() if o.parent]
            assert sorted(bait.id for bait in baits) == sorted(book.baits)
            needed = Counter()
            for bait in baits:
                assert self.partition.orders.resting(bait.id) is bait.parent
                self.check_bait(bait, bait.parent, needed)
            for (source, side), quantity in needed.items():
                assert quantity <= sum(order.quantity for order in best_real(source, side))

    def check_bait(self, bait, order, needed):
        assert 0 < bait.quantity <= order.quantity
        books = [order.book, *(leg.book for leg in order.book.legs)]
        assert {book.rules.name for book in books} == {"OPEN"}
        prices, ranks = [], {order.rank}
        for leg in order.book.legs:
            if leg.book is bait.book:
                prices.append(bait.price)
                continue
            side = Side.SELL if leg.side_for(order) is Side.BUY else Side.BUY
            sources = best_real(leg.book, side)
            prices.append(sources[0].price)
            ranks |= {source.rank for source in sources}
            needed[leg.book, side] += bait.quantity * leg.size
        assert order.rank <= bait.rank in ranks
        # Within its order's limit, and not a whole tick short of it.
        short = (order.price - net_price(order.book.instrument.series, prices)) * order.sign
        assert 0 <= short < bait.book.ticks.bands[0].tick


class FeedAgrees(Check):
    """The public events rebuild each book in its order, and none that is matching is crossed."""

    def __init__(self, market):
        super().__init__(market)
        self.books = defaultdict(dict)

    def check(self, command, outcome):
        for event in outcome.market:
            self.apply(event)
        for book in self.partition.books.values():
            assert book.implied == implied_orders(book)
            if book.implied or self.books.get(book.id) or not book.is_empty():
                bids, asks = (self.compare(book, side) for side in (Side.BUY, Side.SELL))
                assert not (book.is_matching() and bids and asks) or bids[0].price < asks[0].price
        if type(command) is Transaction:
            executions = [n for n, e in enumerate(outcome.market) if is_execution(e)]
            assert not any(map(is_implied, outcome.market[: max(executions, default=0)]))

    def apply(self, event):
        if type(event) is DayOpened:
            assert not any(self.books.values())
        elif type(event) is BookRemoved:
            assert not self.books[event.series.book_id]
        elif type(event) is OrderAdded:
            assert event.implied or event.order_id not in self.books[event.book_id]
            self.books[event.book_id][event.order_id] = event.copy()
        elif type(event) is OrderRemoved:
            del self.books[event.book_id][event.order_id]
        elif type(event) is OrderResized:
            order = self.books[event.book_id][event.order_id]
            assert 0 < event.quantity < order.quantity
            order.quantity = event.quantity
        elif type(event) is OrderTraded:
            order = self.books[event.book_id][event.order_id]
            order.quantity -= event.quantity
            if order.quantity == 0:
                del self.books[event.book_id][event.order_id]

    def compare(self, book, side):
        ladder = book.bids if side is Side.BUY else book.asks
        seen = [each for each in self.books[book.id].values() if each.side is side]
        seen.sort(key=lambda each: (-ladder.sign * each.price, each.priority, each.order_id))
        queued = [each for each in seen if not (book.legs and each.implied)]
        assert [(o.implied or o.order_id, o.quantity, o.price, o.priority) for o in queued] == [
            (bool(o.parent) or o.public_id, o.quantity, o.price, o.rank) for o in ladder.orders()
        ]
        shown = {o.order_id: (o.quantity, o.price) for o in book.implied.values() if o.side is side}
        assert {o.order_id: (o.quantity, o.price) for o in seen if o.implied} == shown
        return seen


def is_execution(event):
    return type(event) in (OrderTraded, HiddenTrade)


def is_implied(event):
    return type(event) in (OrderAdded, OrderRemoved) and event.order_id >= FIRST_IMPLIED_IN_ID


class NothingLeaks(Check):
    """The public learns of every trade but the bookings, and of no firm."""

    def __init__(self, market):
        super().__init__(market)
        self.bookings = set()

    def check(self, command, outcome):
        fills = outcome.of(Executed)
        self.bookings |= {fill.detail.trade_id for fill in fills if fill.detail.booking}
        for own in (fill for fill in fills if self.series[fill.book_id].legs):
            legs = [fill for fill in fills if fill.leg and match_of(fill) == match_of(own)]
            assert own.detail.booking == all(leg.detail.booking for leg in legs)
        shown = set()
        for event in outcome.market:
            assert not getattr(event, "participant", "") + getattr(event, "counterparty", "")
            if type(event) is TradeBusted:
                assert event.trade_id not in self.bookings
            elif is_execution(event) and event.detail.trade_id in self.bookings:
                assert (type(event), event.unprinted) == (OrderTraded, True)
                assert event.detail.booking
            elif is_execution(event):
                shown.add(event.detail.trade_id)
        assert shown == {fill.detail.trade_id for fill in fills} - self.bookings


class RejectsChangeNothing(Check):
    """Saving is slow, so orders are compared here, and all else in test_rejects.py."""

    HAVE_EFFECTS = (0, Reject.EXTREME_TRADE_RANGE, Reject.INVERSE_COMBINATION_CREATED)

    def __init__(self, market):
        super().__init__(market)
        self.before = self.picture()

    def check(self, command, outcome):
        before, self.before = self.before, self.picture()
        answers = outcome.of(Answered)
        if answers and answers[0].code not in self.HAVE_EFFECTS:
            assert outcome.orders + outcome.market + outcome.trades == answers
            assert self.before == before

    def picture(self):
        partition = self.partition
        orders = [partition.outbox.describe(o, Reason.NONE) for o in partition.orders.all()]
        counters = partition.orders.last_id, partition.last_rank, partition.asx24.last_trade_id
        return orders, counters, list(partition.books), dict(partition.asx24.day_positions)


class EventsEncode(Check):
    def check(self, command, outcome):
        streams = outcome.orders, outcome.market, outcome.trades
        for kind, events in zip((OrderBatch, MarketBatch, TradeBatch), streams, strict=True):
            assert kind.from_bytes(kind(events=events).to_bytes()).events == events


class Coverage(Check):
    """Counts what happened, so that a flow that stops reaching a rule is noticed."""

    def __init__(self, market):
        super().__init__(market)
        self.seen = Counter()

    def check(self, command, outcome):
        for event in outcome.orders:
            if type(event) in (OrderUpdate, Cancelled):
                self.seen[event.reason.name] += 1
            elif type(event) is Answered and event.code:
                self.seen[Reject(event.code).name] += 1
            elif type(event) in (RiskWarning, TradeBusted):
                self.seen[type(event).__name__] += 1
            elif type(event) is Executed:
                series, detail = self.series[event.book_id], event.detail
                against = " with outrights" * (detail.against_outrights and bool(series.legs))
                self.seen[Kind(series.group).name + against] += 1
                self.seen.update([series.futures.price_method.name, event.deal_source.name])
        self.seen["baits"] += any(book.baits for book in self.partition.books.values())
