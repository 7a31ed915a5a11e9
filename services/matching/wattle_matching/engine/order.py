"""An order, as the engine holds it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from mypy_extensions import mypyc_attr

from wattle.v1.futures import Ticket
from wattle.v1.orders import Reason, Route, Side, Terms, Validity
from wattle.v1.reference import Protocol
from wattle_matching.engine.account import Account
from wattle_matching.engine.members import BUY, DAY, FILL_AND_KILL, FILL_OR_KILL, RESTING

if TYPE_CHECKING:
    from wattle_matching.engine.book import Book
    from wattle_matching.engine.ladder import PriceLevel


@mypyc_attr(free_list_len=1)
class Order:
    def __init__(
        self,
        account: Account,
        book: Book,
        side: Side,
        price: int,
        quantity: int,
        validity: Validity,
        token: str,
        text: bytes,
        crossing_key: int,
        terms: Terms | None,
    ) -> None:
        self.account = account
        self.book = book
        self.side = side
        self.sign = 1 if side is BUY else -1  # Times a price: higher is more aggressive.
        self.price = price
        self.quantity = quantity  # Still open, hidden part included.
        self.validity = validity
        self.token = token  # Its latest. Empty once it has been carried into another day.
        self.first_token = token
        self.text = text
        self.crossing_key = crossing_key
        self.terms = None if terms is None else terms.copy()

        self.id = 0
        self.public_id = 0  # The same, until an order of ASX 24 loses its place.
        self.rank = 0
        self.entered = 0
        self.executed = 0
        self.status = RESTING

        # Its place in the lit book.
        self.shown = 0
        self.displayed = False
        self.level: PriceLevel | None = None
        self.ahead: Order | None = None
        self.behind: Order | None = None
        self.parent: Order | None = None  # For a bait: the combination order that it stands for.

    def route(self) -> Route:
        return Route.LIT if self.terms is None else self.terms.route

    def ticket(self) -> Ticket:
        assert self.terms is not None and self.terms.ticket is not None, "it is not ASX 24's"
        return self.terms.ticket

    def peak(self) -> int:
        return 0 if self.terms is None else self.terms.peak

    def is_undisclosed(self) -> bool:
        return self.terms is not None and self.terms.undisclosed

    def is_quote(self) -> bool:
        return self.terms is not None and self.terms.quote

    def is_lit(self) -> bool:
        terms = self.terms
        return terms is None or terms.route is Route.LIT or terms.route is Route.SWEEP

    def is_centre_point(self) -> bool:
        return not self.is_lit() and self.route() is not Route.IMBALANCE

    def rests_in_centre_point(self) -> bool:
        """A sweep order with a mid tick is posted in both books."""
        return self.terms is not None and (self.terms.mid_tick or self.is_centre_point())

    def is_immediate(self) -> bool:
        return self.validity is FILL_AND_KILL or self.validity is FILL_OR_KILL

    def ends_today(self) -> bool:
        """An OUCH order does, even if another protocol has lengthened its validity."""
        by_ouch = self.account.profile.protocol is Protocol.OUCH
        practice = self.book.instrument.market.practice
        return by_ouch or practice or self.validity is DAY or self.is_immediate()

    def accepts(self, price: int) -> bool:
        return price <= self.price if self.sign > 0 else price >= self.price

    def mid_tick_price(self) -> int:
        return (self.price + self.book.ticks.next(self.price, self.sign)) // 2

    def full_display(self) -> int:
        """What it shows when it joins the book."""
        terms = self.terms
        if terms is None:
            return self.quantity
        if terms.undisclosed:
            return 0
        return min(terms.peak, self.quantity) if terms.peak else self.quantity

    def may_stay_undisclosed(self) -> bool:
        rules = self.book.instrument.instrument_class
        return self.book.value_of(self.quantity, self.price) >= rules.min_undisclosed_value

    def set_quantity(self, quantity: int, shown: int) -> None:
        level = self.level
        if level is not None:
            level.quantity += quantity - self.quantity
            level.shown += shown - self.shown
            self.shown = shown
        self.quantity = quantity

    def shed_terms(self) -> Reason:
        """Drop a term that the order has become too small for, and say which."""
        terms = self.terms
        if terms is not None and terms.minimum > self.quantity:
            terms.minimum = 0
            return Reason.MINIMUM_RESET
        if terms is not None and terms.undisclosed and not self.may_stay_undisclosed():
            terms.undisclosed = False
            return Reason.DISCLOSED
        return Reason.NONE


def by_rank(order: Order) -> int:
    return order.rank


def by_rank_and_id(order: Order) -> tuple[int, int]:
    """ASX 24's baits borrow their ranks, so two may have the same."""
    return order.rank, order.id
