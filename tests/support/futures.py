"""ASX 24's engine with no sockets, driven in a trader's words. Prices are points, as text."""

import itertools
from dataclasses import dataclass, field

from tests.support.market import WALL_START, Market, Outcome, demo_venue
from wattle.chunks import split
from wattle.v1.commands import Amend, Cancel, Enter, OrderKey, Revision, Transaction
from wattle.v1.events import Answered
from wattle.v1.futures import Ticket
from wattle.v1.orders import Pricing, Side, Terms, Validity
from wattle.v1.reference import Profile, Protocol, Venue
from wattle.venue.futures.market import futures_partition
from wattle.venue.prices import format_price, parse_price
from wattle.venue.rejects import Reject
from wattle_matching.engine.engine import Engine

ABC, XYZ = 1001, 1002
PROFILES = {
    name: Profile(name, firm, Protocol.FIX, firm_orders=True, accounts=accounts)
    for name, firm, accounts in (
        ("ABCO1", ABC, ["ABC1", "ABC2"]),
        ("ABCO2", ABC, ["ABC1", "ABC2"]),
        ("XYZO1", XYZ, ["XYZ1"]),
    )
}


class Answer(Outcome):
    """The events of one transaction."""

    @property
    def answer(self):
        return self.of(Answered)[0]

    @property
    def reject(self):
        return Reject(self.answer.code) if self.answer.code else None


@dataclass
class Futures(Market):
    """Buyers are ABCO1 and sellers XYZO1, and the book is `symbol`, unless told."""

    symbol: str = "IRM7"
    venue: Venue = field(default_factory=demo_venue)

    def __post_init__(self):
        self.engine = Engine(futures_partition(self.venue))
        self.wall_time = WALL_START
        self.epochs = {}
        self.observers = []
        self._numbers = itertools.count(1)
        self._positions = itertools.count()
        for chunk in split("venue", self.venue.to_bytes()):
            self.opening = self.change(chunk)
        self.book_id = self.id_of(self.symbol)
        self.log_in_all()

    def log_in_all(self):
        for profile in PROFILES.values():
            self.log_in(profile)

    def id_of(self, symbol):
        return self.engine.partition.catalogue.symbols[symbol].series.book_id

    def book_of(self, symbol):
        return self.engine.partition.books[self.id_of(symbol)]

    def new_token(self):
        return f"T{next(self._numbers)}"

    def transact(self, user, action, echo=b"echo"):
        command = Transaction(self.epochs[user], next(self._numbers), action=action, echo=echo)
        outcome = self.send(command)
        token = getattr(action, "token", "")
        return Answer(outcome.orders, outcome.market, outcome.trades, user, token)

    def buy(self, quantity, price=None, symbol=None, user="ABCO1", **details):
        return self.enter(Side.BUY, quantity, price, symbol, user, **details)

    def sell(self, quantity, price=None, symbol=None, user="XYZO1", **details):
        return self.enter(Side.SELL, quantity, price, symbol, user, **details)

    def enter(
        self, side, quantity, price, symbol, user, validity=Validity.DAY, crossing_key=0, **ticket
    ):
        """With no price it is a market-to-limit order."""
        pricing = Pricing.MARKET_TO_LIMIT if price is None else Pricing.LIMIT
        action = Enter(
            token=self.new_token(),
            book_id=self.id_of(symbol or self.symbol),
            side=side,
            quantity=quantity,
            price=parse_price(price or "0"),
            validity=validity,
            crossing_key=crossing_key,
            terms=Terms(pricing=pricing, ticket=_ticket(user, ticket)),
        )
        return self.transact(user, action)

    def amend(
        self, order, quantity, price, user=None, validity=Validity.DAY, crossing_key=0, **ticket
    ):
        user = user or order.user
        action = Amend(
            token=self.new_token(),
            key=OrderKey(order_id=order.id),
            quantity=quantity,
            price=None if price is None else parse_price(price),
            revision=Revision(
                validity=validity,
                crossing_key=crossing_key,
                ticket=_ticket(user, ticket),
                market_to_limit=price is None,
            ),
        )
        return self.transact(user, action)

    def cancel(self, order, user=None, group=0):
        action = Cancel(key=OrderKey(order_id=order.id), token=self.new_token(), order_group=group)
        return self.transact(user or order.user, action)

    def implied(self, symbol):
        """What the public has been shown: (side, quantity, price), by ID."""
        shown = self.book_of(symbol).implied.values()
        return [(each.side.name, each.quantity, format_price(each.price)) for each in shown]


def _ticket(user, fields):
    return Ticket(**({"account": PROFILES[user].accounts[0], "account_type": 1} | fields))
