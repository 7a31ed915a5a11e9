"""The engine with no sockets, driven in a trader's words. Prices are dollars, as text."""

import itertools
from dataclasses import dataclass, field
from functools import cache

from wattle.chunks import split
from wattle.v1.commands import (
    Amend,
    Cancel,
    Enter,
    Login,
    OrderKey,
    Relay,
    Revision,
    Scope,
    SetAwayMarket,
    SetClock,
    SetState,
    Tick,
)
from wattle.v1.events import (
    Cancelled,
    Executed,
    HiddenTrade,
    LoggedIn,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    OrderUpdate,
    Rejected,
    Trade,
)
from wattle.v1.orders import Side, Terms, Validity
from wattle.v1.reference import ClockSetting, Profile, Protocol, SessionState, Venue
from wattle.v1.snapshots import EngineState
from wattle.venue.calendar import parse_time
from wattle.venue.catalogue import Catalogue
from wattle.venue.clock import SECOND
from wattle.venue.loading import load_venue
from wattle.venue.prices import format_price, parse_price
from wattle.venue.rejects import Reject
from wattle_matching.engine.engine import Engine

WALL_START = 1_800_000_000 * SECOND
MONDAY = "2027-03-01"

# A and A2 are colleagues. The OI users may enter long orders, and amend their firm's.
PROFILES = [
    Profile("A", 101, firm_orders=True),
    Profile("A2", 101, firm_orders=True),
    Profile("B", 102, firm_orders=True),
    Profile("OIA", 101, Protocol.OI, firm_orders=True),
    Profile("OIB", 102, Protocol.OI, firm_orders=True),
]


@cache
def _demo(clock):
    blueprint = load_venue(None, wall_time=WALL_START, start=parse_time(clock), speed=0)
    return blueprint.venue.to_bytes()


def demo_venue(clock=f"{MONDAY} 10:30"):
    """A copy to change at will, with its clock frozen."""
    return Venue.from_bytes(_demo(clock))


@dataclass
class Outcome:
    """The events of one command."""

    orders: list
    market: list
    trades: list
    user: str = ""
    token: str = ""

    def of(self, kind):
        return [event for event in self.orders + self.market + self.trades if type(event) is kind]

    @property
    def report(self):
        return next(e for e in self.orders if isinstance(e, OrderUpdate))

    @property
    def id(self):
        return self.report.order_id

    @property
    def reject(self):
        rejects = self.of(Rejected)
        return Reject(rejects[0].code) if rejects else None

    @property
    def fills(self):
        """The passive sides: (order ID, quantity, price)."""
        passive = [fill for fill in self.of(Executed) if not fill.aggressive]
        return [(fill.order_id, fill.quantity, format_price(fill.price)) for fill in passive]

    @property
    def deals(self):
        """(buy order ID, sell order ID, quantity, price)."""
        return [
            (trade.buyer.order_id, trade.seller.order_id, trade.quantity, format_price(trade.price))
            for trade in self.of(Trade)
        ]

    @property
    def sources(self):
        """ASX's number for the deal source of each match."""
        return [int(trade.deal_source) for trade in self.of(Trade)]

    @property
    def cancellations(self):
        """(order ID, ASX's number for the reason)."""
        return [(event.order_id, int(event.reason)) for event in self.of(Cancelled)]

    @property
    def updates(self):
        """(order ID, ASX's number for the reason)."""
        return [(event.order_id, int(event.reason)) for event in self.of(OrderUpdate)]

    @property
    def feed(self):
        """What the public learns of orders and trades."""
        return [row for row in map(_public_row, self.market) if row is not None]

    @property
    def key(self):
        return OrderKey(self.report.book_id, self.report.side, self.id)


@dataclass
class Market:
    """One instrument of one partition. Buyers are user A and sellers user B, unless told."""

    symbol: str = "TST1"
    venue: Venue = field(default_factory=demo_venue)

    def __post_init__(self):
        self.catalogue = Catalogue(self.venue)
        self.instrument = self.catalogue.symbols[self.symbol]
        self.book_id = self.instrument.series.book_id
        self.engine = Engine(self.instrument.partition)
        self.wall_time = WALL_START
        self.epochs = {}
        self.observers = []
        self._numbers = itertools.count(1)
        self._positions = itertools.count()
        for chunk in split("venue", self.venue.to_bytes()):
            self.opening = self.change(chunk)
        self.log_in_all()

    def send(self, command, user="", token=""):
        self.engine.apply(command, self.wall_time)
        outcome = Outcome(*self.engine.outbox.collect(), user, token)
        for login in outcome.of(LoggedIn):
            self.epochs[login.profile.name] = login.epoch
        for observer in self.observers:
            observer(command, outcome)
        return outcome

    def change(self, change):
        return self.send(Relay(next(self._positions), change))

    def log_in(self, profile, gateway="gateway"):
        return self.send(Login(profile, gateway, next(self._numbers)))

    def log_in_all(self):
        for profile in PROFILES:
            self.log_in(profile)

    def buy(self, quantity, price="0", user="A", **details):
        return self.enter(Side.BUY, quantity, price, user, **details)

    def sell(self, quantity, price="0", user="B", **details):
        return self.enter(Side.SELL, quantity, price, user, **details)

    def enter(
        self,
        side,
        quantity,
        price,
        user,
        validity=Validity.DAY,
        crossing_key=0,
        text=b"",
        book_id=None,
        **terms,
    ):
        number = next(self._numbers)
        command = Enter(
            self.epochs[user],
            f"T{number}",
            number,
            self.book_id if book_id is None else book_id,
            side,
            quantity,
            parse_price(price),
            validity,
            crossing_key,
            text,
            Terms(**terms) if terms else None,
        )
        return self.send(command, user, command.token)

    def amend(self, order, quantity=None, price=None, text=b"", **revision):
        number = next(self._numbers)
        command = Amend(
            self.epochs[order.user],
            f"T{number}",
            number,
            target=order.token,
            quantity=quantity,
            price=None if price is None else parse_price(price),
            text=text,
            revision=Revision(**revision) if revision else None,
        )
        return self.send(command, order.user, command.token)

    def cancel(self, order):
        return self.send(Cancel(self.epochs[order.user], order.token), order.user, order.token)

    def amend_as(self, user, order, quantity):
        """By order ID, as another user must."""
        number = next(self._numbers)
        command = Amend(self.epochs[user], f"T{number}", number, key=order.key, quantity=quantity)
        return self.send(command, user, command.token)

    def cancel_as(self, user, order):
        return self.send(Cancel(self.epochs[user], key=order.key), user)

    def quote(self, bid, ask):
        """Give the book national best prices, from the away market."""
        return self.change(SetAwayMarket(self.book_id, parse_price(bid), parse_price(ask)))

    def trade(self, quantity, price):
        self.sell(quantity, price)
        return self.buy(quantity, price)

    def set_state(self, name, **options):
        """An instrument state on the series. "NONE" clears it."""
        return self.change(SetState(Scope(book_id=self.book_id), SessionState[name], **options))

    def set_clock(self, time):
        """ "16:05" is on the first day. Later days take a date, and then new logins."""
        full = time if "-" in time else f"{MONDAY} {time}"
        return self.change(SetClock(ClockSetting(self.wall_time, parse_time(full), 0)))

    def wait(self, seconds):
        """Let wall time pass. The venue clock stays frozen."""
        self.wall_time += int(seconds * SECOND)
        return self.send(Tick())

    def restart(self):
        state = EngineState.from_bytes(self.engine.save().to_bytes())
        self.engine = Engine(self.engine.number, state)

    @property
    def book(self):
        return self.engine.partition.books[self.book_id]

    @property
    def state(self):
        return self.book.rules.name

    @property
    def bids(self):
        """(order ID, open quantity, price), best first."""
        return _rows(self.book.bids)

    @property
    def asks(self):
        return _rows(self.book.asks)


def _public_row(event):
    match event:
        case OrderAdded():
            return "add", event.order_id, event.quantity, format_price(event.price)
        case OrderRemoved():
            return "remove", event.order_id
        case OrderResized():
            return "resize", event.order_id, event.quantity
        case OrderTraded():
            return "unprinted" if event.unprinted else "trade", event.order_id, event.quantity
        case HiddenTrade():
            return "hidden", event.quantity, format_price(event.price)
    return None


def _rows(ladder):
    return [(order.id, order.quantity, format_price(order.price)) for order in ladder.orders()]
