"""One instrument's orders and prices, for one business day."""

from typing import Final

from wattle.v1.events import Equilibrium, OrderAdded
from wattle.v1.orders import Side
from wattle.v1.reference import Note, Product, SessionState
from wattle.venue.catalogue import Instrument
from wattle.venue.derivatives import QUOTE_DISPLAY_BOARD
from wattle.venue.states import STATES, StateRules
from wattle_matching.engine.ladder import Ladder, PriceLevel
from wattle_matching.engine.members import CLOSING_PRICE, CONTINUOUS
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.price_limits import Limits
from wattle_matching.engine.statistics import Tally

MAX_QUANTITY: Final = 2**40
"""Whatever a class allows, so that the total of a full book fits in 64 bits."""


class Leg:
    """One leg of a combination."""

    def __init__(self, number: int, book: "Book", sign: int, weight: int, size: int) -> None:
        self.number = number
        self.book = book
        self.sign = sign  # Negative if buying the whole sells it.
        self.weight = sign * weight  # What its price counts for in the combination's.
        self.size = size  # Its quantity for one of the combination.

    def side_for(self, order: Order) -> Side:
        return Side.BUY if order.sign == self.sign else Side.SELL

    def against(self, order: Order) -> Ladder:
        """The side of its book that a combination order trades with."""
        return self.book.asks if order.sign == self.sign else self.book.bids

    def first_against(self, order: Order) -> Order:
        level = self.book.best_real(self.against(order))
        first = None if level is None else level.first
        while first is not None and first.parent is not None:
            first = first.behind
        assert first is not None, "the caller has seen that there is one"
        return first


class Book:
    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.id = instrument.series.book_id
        self.futures = instrument.series.futures  # None on ASX Trade.
        self.ticks = instrument.ticks
        self.lot_size = instrument.instrument_class.lot_size
        self.max_quantity = min(instrument.instrument_class.max_quantity, MAX_QUANTITY)
        self.anonymous = instrument.market.anonymous
        untraded = instrument.group.product is Product.NONE
        self.restricted = untraded or instrument.market.code == QUOTE_DISPLAY_BOARD
        self.liability_limits: dict[int, int] = {}  # By participant.
        self.notes: list[Note] = []
        self.rules: StateRules = STATES[SessionState.CLOSE]

        self.bids = Ladder(1)
        self.asks = Ladder(-1)
        self.dark: dict[int, Order] = {}  # In Centre Point, by order ID.
        self.imbalance: dict[int, Order] = {}

        self.legs: list[Leg] = []  # If it is a combination.
        self.combinations: list[Book] = []  # That it is a leg of.
        self.linked = False  # It has one or the other.
        self.baits: dict[int, Order] = {}  # In the ladders too. By their combination orders' IDs.
        self.divisor = 1  # Of the sum of its legs' prices, if it is priced at their average.
        self.implied: dict[int, OrderAdded] = {}  # On ASX 24: as last published, without times.
        self.crossings: dict[int, int] = {}  # When each participant last asked to cross.

        self.tally = Tally(instrument.instrument_class.contract_size, [])
        self.reference: int | None = instrument.series.previous_close or None
        self.closing_price: int | None = None
        limited = instrument.instrument_class.price_limits
        self.limits = Limits(self.ticks, self.futures) if limited else None
        self.away_bid = 0
        self.away_ask = 0
        self.purged = False

        self.equilibrium = Equilibrium(0, self.id)  # As last published, without its time.
        self.reviewed_at = (0, 0)  # The national best prices when Centre Point was last reviewed.
        self.dark_changed = False  # Its orders have changed since then.

    def own(self, order: Order) -> Ladder:
        return self.bids if order.sign > 0 else self.asks

    def opposite(self, order: Order) -> Ladder:
        return self.asks if order.sign > 0 else self.bids

    def best_within_limit(self, order: Order) -> PriceLevel | None:
        """The best opposite level, if the order would trade at its price."""
        if order.sign > 0:
            best = self.asks.best
            return best if best is not None and best.price <= order.price else None
        best = self.bids.best
        return best if best is not None and best.price >= order.price else None

    def is_matching(self) -> bool:
        matching = self.rules.matching
        return matching is CONTINUOUS or matching is CLOSING_PRICE

    def is_protected(self) -> bool:
        """Whether market maker protection counts and pulls its quotes."""
        return self.instrument.is_derivative and not self.legs

    def is_extreme(self, price: int) -> bool:
        return self.limits is not None and self.limits.is_extreme(price)

    def trades_with_legs(self) -> bool:
        if self.futures is not None and self.futures.unlinked:
            return False
        open_legs = all(leg.book.rules.matching is CONTINUOUS for leg in self.legs)
        return open_legs and self.rules.matching is CONTINUOUS

    def is_empty(self) -> bool:
        return self.bids.best is None and self.asks.best is None

    def net_price(self, total: int, sign: int) -> int:
        """From its legs' weighted prices. An average is rounded against the order that takes it."""
        return -(-total // self.divisor) if sign > 0 else total // self.divisor

    def baited(self, level: PriceLevel) -> int:
        return sum([bait.quantity for bait in self.baits.values() if bait.level is level])

    def best_real(self, ladder: Ladder, after: PriceLevel | None = None) -> PriceLevel | None:
        """The best level, or the next after another, that holds more than baits."""
        level = ladder.best if after is None else ladder.behind(after)
        while level is not None and self.baits and level.quantity == self.baited(level):
            level = ladder.behind(level)
        return level

    def national_best(self) -> tuple[int, int]:
        """The best bid and ask over this and the away market, with 0 for a missing side."""
        bid, ask = self.away_bid, self.away_ask
        if self.bids.best is not None:
            bid = max(bid, self.bids.best.price)
        if self.asks.best is not None:
            ask = min(ask, self.asks.best.price) if ask else self.asks.best.price
        return bid, ask

    def value_of(self, quantity: int, price: int) -> int:
        return quantity * self.instrument.instrument_class.contract_size * max(price, -price)

    def orders(self) -> list[Order]:
        """Every resting order, earliest first."""
        unlit = [order for order in self.dark.values() if order.level is None]
        everything = self.bids.orders() + self.asks.orders() + unlit + list(self.imbalance.values())
        return sorted([order for order in everything if order.parent is None], key=by_rank)


def highest_state(books: list[Book]) -> StateRules:
    """The first of those with the highest priority."""
    highest = books[0].rules
    for book in books:
        highest = book.rules if book.rules.priority > highest.priority else highest
    return highest
