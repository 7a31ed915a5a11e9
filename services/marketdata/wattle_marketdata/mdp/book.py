"""One book as the feed has shown it on this trade date, which is what a snapshot says again."""

from collections.abc import Iterator
from typing import TypedDict

from wattle.protocols import mdp
from wattle.protocols.mdp.common import AboutBook
from wattle.v1.events import Statistics
from wattle.v1.reference import Series

Shown = mdp.OrderAdded | mdp.ImpliedOrderAdded


class About(TypedDict):
    """The fields that every message about a book has."""

    trade_date: int
    tradeable_instrument_id: int


class Book:
    def __init__(self, series: Series, about: About, directory: AboutBook) -> None:
        self.series = series
        self.about = about
        self.directory = directory
        self.state: mdp.SessionState | None = None
        self.orders: dict[int, Shown] = {}
        """By ID. Each is the message that added it, kept up to date."""
        self.equilibrium = mdp.EquilibriumPrice(**about)
        self.statistics = Statistics()
        self.bands: mdp.AnomalousOrderThresholdPublish | None = None
        self.settlement: mdp.MarketSettlement | None = None
        self.open_interest: mdp.VolumeAndOpenInterest | None = None

    def count(self, quantity: int, price: int, sets_prices: bool) -> None:
        """A snapshot can fall between a trade and the engine's statistics, which come later."""
        day = self.statistics = self.statistics.copy()
        day.volume += quantity
        if sets_prices:
            day.open = price if day.open is None else day.open
            day.high = price if day.high is None else max(day.high, price)
            day.low = price if day.low is None else min(day.low, price)
            day.last, day.last_quantity = price, quantity

    def adjustment(self) -> mdp.OpenHighLowLastTradeAdjustment:
        day = self.statistics
        return mdp.OpenHighLowLastTradeAdjustment(
            **self.about,
            opening_trade=day.open or 0,
            highest_trade=day.high or 0,
            lowest_trade=day.low or 0,
            last_trade=day.last or 0,
            last_volume=day.last_quantity,
            total_traded_volume=day.volume,
        )

    def present(self) -> Iterator[AboutBook]:
        """All but its directory."""
        # A listing and its first state can fall in different batches.
        if self.state is not None:
            yield mdp.OrderBookState(**self.about, session_state=self.state)
        yield self.adjustment()
        yield from filter(None, (self.bands, self.open_interest, self.settlement))
        yield from sorted(self.orders.values(), key=_place)
        if self.equilibrium.matched_quantity:
            yield self.equilibrium


def _place(order: Shown) -> tuple[str, int, int, int]:
    price = -order.price if order.side == mdp.Side.BUY else order.price
    return order.side, price, order.order_book_priority, order.order_id
