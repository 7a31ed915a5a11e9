"""Books and trades as plain values, which are easy to compare. Prices read like "45.10"."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from typing import NamedTuple, Self

from wattle.v1 import admin_pb2 as api
from wattle.v1.orders import DealSource
from wattle.v1.reference import SessionState
from wattle.venue.calendar import SYDNEY


class Level(NamedTuple):
    quantity: int
    price: str


@dataclass(frozen=True)
class Book:
    """The lit book, best price first, with icebergs in full."""

    symbol: str
    state: str
    bids: list[Level]
    asks: list[Level]
    auction: Level | None
    """What an auction would trade now, while one is being called."""
    last: str | None
    volume: int

    @classmethod
    def of(cls, book: api.GetBookResponse) -> Self:
        listed, call = book.instrument, book.instrument.auction
        matched = min(call.bid_quantity, call.ask_quantity)
        return cls(
            symbol=listed.symbol,
            state=SessionState(listed.state).name,
            bids=_levels(book.bids),
            asks=_levels(book.asks),
            auction=Level(matched, call.price) if listed.HasField("auction") else None,
            last=listed.statistics.last or None,
            volume=listed.statistics.volume,
        )


@dataclass(frozen=True)
class Trade:
    time: datetime
    symbol: str
    quantity: int
    price: str
    buyer: int
    seller: int
    """Firms."""
    source: str
    """Such as CONTINUOUS or AUCTION."""
    match_id: str

    @classmethod
    def of(cls, trade: api.TradeInfo) -> Self:
        return cls(
            time=trade.time.ToDatetime(SYDNEY),
            symbol=trade.symbol,
            quantity=trade.quantity,
            price=trade.price,
            buyer=trade.buyer,
            seller=trade.seller,
            source=DealSource(trade.source).name,
            match_id=trade.match_id,
        )


def _levels(orders: Iterable[api.OrderInfo]) -> list[Level]:
    return [
        Level(sum(order.quantity for order in level), price)
        for price, level in groupby(orders, lambda order: order.price)
    ]
