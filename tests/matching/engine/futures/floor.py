"""ASX 24 as these stories need it: at any time, with an operator at hand."""

from tests.support.futures import Futures
from tests.support.market import demo_venue
from wattle.v1.commands import (
    CancelMany,
    CancelTrade,
    CreateCombination,
    Logout,
    Scope,
    SetState,
    Settle,
)
from wattle.v1.events import Applied, Cancelled, Executed, OrderUpdate, Trade
from wattle.v1.orders import Validity
from wattle.v1.reference import Leg, SessionState, Settlement
from wattle.v1.reports import TradeKey
from wattle.venue.prices import format_price, parse_price

GTC, GTD = Validity.UNTIL_CANCELLED, Validity.UNTIL_DATE
IOC, FOK = Validity.FILL_AND_KILL, Validity.FILL_OR_KILL
GROUP = 2234


class Floor(Futures):
    @classmethod
    def at(cls, clock, symbol="IRM7", always_open=False):
        venue = demo_venue(clock)
        venue.futures.always_open = always_open
        return cls(symbol, venue)

    @property
    def symbols(self):
        return list(self.engine.partition.catalogue.symbols)

    def series(self, symbol):
        return self.book_of(symbol).instrument.series

    def symbol_of(self, book_id):
        return self.engine.partition.books[book_id].instrument.series.symbol

    def legs_of(self, symbol):
        """The ratio of each leg, which is negative if it is sold."""
        legs = self.series(symbol).legs
        return [(self.symbol_of(e.book_id), -e.ratio if e.sell else e.ratio) for e in legs]

    def legs(self, ratios):
        return [Leg(self.id_of(name), ratio < 0, abs(ratio)) for name, ratio in ratios.items()]

    def define(self, ratios, fixed=None):
        action = CreateCombination(self.legs(ratios), fixed and parse_price(fixed))
        return self.transact("ABCO1", action)

    def defined(self, ratios, fixed=None):
        return self.symbol_of(self.define(ratios, fixed).answer.book_id)

    def cross(self, quantity, price, symbol=None):
        self.sell(quantity, price, symbol)
        return self.buy(quantity, price, symbol)

    def traded(self, outcome):
        """(symbol, quantity, price) of each trade that is cleared."""
        trades = outcome.of(Trade)
        return [(self.symbol_of(t.book_id), t.quantity, format_price(t.price)) for t in trades]

    def cancel_all(self, user, group=0, owner=""):
        action = CancelMany(owner=owner, token=self.new_token(), order_group=group)
        return self.transact(user, action)

    def log_out(self, user, graceful=True):
        return self.send(Logout(self.epochs[user], graceful))

    def put(self, symbol, state, **options):
        scope = Scope(book_id=self.id_of(symbol))
        return self.change(SetState(scope, SessionState[state], **options))

    def settle(self, **prices):
        given = [Settlement(self.id_of(s), price=parse_price(p)) for s, p in prices.items()]
        return self.change(Settle(given))

    def bust(self, outcome, symbol=None):
        fill = outcome.of(Executed)[0]
        book_id = self.id_of(symbol) if symbol else fill.book_id
        return self.change(CancelTrade(TradeKey(book_id, fill.match_event, fill.match_group)))


def fates(outcome):
    """(order ID, reason) of all that happened to orders, but for fills."""
    events = [each for each in outcome.orders if isinstance(each, OrderUpdate | Cancelled)]
    return [(each.order_id, each.reason.name) for each in events]


def refusal(outcome):
    return outcome.of(Applied)[0].refusal
