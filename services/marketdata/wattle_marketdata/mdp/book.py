"""One book as the feed has shown it on this trade date, which is what a snapshot says again."""

from collections.abc import Iterator
from typing import TypedDict, final

from mypy_extensions import mypyc_attr

from wattle.protocols import mdp
from wattle.protocols.direct import mdp as direct
from wattle.protocols.mdp.common import AboutBook
from wattle.v1.events import OrderAdded, Statistics
from wattle.v1.reference import Series
from wattle_marketdata.mdp.fields import SIDES


class About(TypedDict):
    """The fields that every message about a book has."""

    trade_date: int
    tradeable_instrument_id: int


@final
@mypyc_attr(acyclic=True)
class Shown:
    """An order, with what is left of it."""

    __slots__ = ("implied", "order_id", "price", "priority", "quantity", "side")

    def __init__(self, event: OrderAdded) -> None:
        self.implied = event.implied
        self.side: str = SIDES[event.side]
        self.order_id = event.order_id
        self.priority = event.priority
        self.quantity = event.quantity
        self.price = event.price


class Book:
    def __init__(self, series: Series, about: About, directory: AboutBook) -> None:
        self.series = series
        self.about = about
        self.trade_date = about["trade_date"]
        self.directory = directory
        self.state: mdp.SessionState | None = None
        self.orders: dict[int, Shown] = {}
        """By ID."""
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

    def added(self, order: Shown, again: bool = False) -> bytes:
        """Only an implied order is added again."""
        if not (order.implied or again):
            return direct.order_added(
                trade_date=self.trade_date,
                tradeable_instrument_id=self.series.book_id,
                side=order.side,
                order_id=order.order_id,
                order_book_priority=order.priority,
                quantity=order.quantity,
                price=order.price,
            )
        return (mdp.ImpliedOrderReplaced if again else mdp.ImpliedOrderAdded)(
            **self.about,
            side=order.side,
            order_id=order.order_id,
            order_book_priority=order.priority,
            quantity=order.quantity,
            price=order.price,
        ).encode()

    def deleted(self, order: Shown) -> bytes:
        if order.implied:
            return mdp.ImpliedOrderDeleted(
                **self.about, side=order.side, order_id=order.order_id
            ).encode()
        return direct.order_deleted(
            trade_date=self.trade_date,
            tradeable_instrument_id=self.series.book_id,
            side=order.side,
            order_id=order.order_id,
        )

    def present(self) -> Iterator[bytes]:
        """All but its directory."""
        # A listing and its first state can fall in different batches.
        if self.state is not None:
            yield mdp.OrderBookState(**self.about, session_state=self.state).encode()
        for each in (self.adjustment(), self.bands, self.open_interest, self.settlement):
            if each is not None:
                yield each.encode()
        for order in sorted(self.orders.values(), key=_place):
            yield self.added(order)
        if self.equilibrium.matched_quantity:
            yield self.equilibrium.encode()


def _place(order: Shown) -> tuple[str, int, int, int]:
    price = -order.price if order.side == mdp.Side.BUY else order.price
    return order.side, price, order.priority, order.order_id
