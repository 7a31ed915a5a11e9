"""One instrument's orders and prices, for one business day."""

from typing import Final

from wattle.v1.events import Equilibrium
from wattle.v1.reference import SessionState
from wattle.venue.catalogue import Instrument
from wattle.venue.states import STATES, Matching, StateRules
from wattle_matching.engine.ladder import Ladder
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.price_limits import Limits
from wattle_matching.engine.statistics import Tally

MAX_QUANTITY: Final = 2**40
"""Whatever a class allows, so that the total of a full book fits in 64 bits."""


class Book:
    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.id = instrument.series.book_id
        self.ticks = instrument.ticks
        self.lot_size = instrument.instrument_class.lot_size
        self.max_quantity = min(instrument.instrument_class.max_quantity, MAX_QUANTITY)
        self.anonymous = instrument.market.anonymous
        self.rules: StateRules = STATES[SessionState.CLOSE]

        self.bids = Ladder(1)
        self.asks = Ladder(-1)
        self.dark: dict[int, Order] = {}  # In Centre Point, by order ID.
        self.imbalance: dict[int, Order] = {}

        self.tally = Tally()
        self.reference: int | None = instrument.series.previous_close or None
        self.closing_price: int | None = None
        self.limits = Limits(self.ticks) if instrument.instrument_class.price_limits else None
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

    def is_matching(self) -> bool:
        matching = self.rules.matching
        return matching is Matching.CONTINUOUS or matching is Matching.CLOSING_PRICE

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
        return sorted(everything, key=by_rank)
