"""A patient buyer: it joins the best bid, follows it up to a limit, and stands aside in a halt.

python bot.py BHP 500 45.20
"""

import argparse
import asyncio
import os
import sys
from decimal import Decimal

from wattle.client import FeedAddress, FeedClient, OuchClient
from wattle.errors import WattleError
from wattle.ports import DEFAULT_BASE_PORT, Ports
from wattle.protocols import ouch
from wattle.venue.rejects import explain

LOGIN = ("OUCHA1", "Wattle#123")
DOLLAR = 10_000
"""OUCH and ITCH count in hundredths of a cent."""


class Buyer:
    def __init__(
        self, orders: OuchClient, feed: FeedClient, symbol: str, quantity: int, limit: int
    ) -> None:
        if symbol not in feed.books:
            raise WattleError(f"this partition has no {symbol}")
        self.orders, self.feed, self.book = orders, feed, feed.books[symbol]
        self.quantity, self.limit = quantity, limit
        self.bought = 0
        self.own_ids: set[int] = set()
        self.token = ""
        self.price: int | None = None
        self.waiting = False

    async def run(self) -> None:
        await self.requote()
        async with asyncio.TaskGroup() as tasks:
            watching = tasks.create_task(self.watch_market())
            while self.bought < self.quantity:
                self.hear(await self.orders.receive())
                await self.requote()
            watching.cancel()

    async def watch_market(self) -> None:
        async for _ in self.feed:
            await self.requote()

    def wanted_price(self) -> int | None:
        others = [bid.price for bid in self.book.bids if bid.order_id not in self.own_ids]
        return min(others[0], self.limit) if others and self.book.state == "OPEN" else None

    async def requote(self) -> None:
        """One request at a time, so that the bot always knows where its order stands."""
        price, left = self.wanted_price(), self.quantity - self.bought
        if self.waiting or price == self.price or not left:
            return
        self.waiting, old, self.price = True, self.price, price
        if price is None:
            await self.orders.cancel(self.token)
        elif old is None:
            self.token = await self.orders.enter(self.book.order_book_id, "B", left, price)
        else:
            self.token = await self.orders.replace(self.token, price=price)

    def hear(self, message: ouch.Outbound) -> None:
        match message:
            case ouch.OrderAccepted() | ouch.OrderReplaced():
                self.own_ids.add(message.order_id)
                self.waiting = False
            case ouch.OrderCancelled() if message.order_id in self.own_ids:
                self.price, self.waiting = None, False
            case ouch.OrderExecuted() if message.order_book_id == self.book.order_book_id:
                self.bought += message.traded_quantity
                price = Decimal(message.trade_price) / DOLLAR
                print(f"bought {message.traded_quantity} at {price:.3f}", flush=True)
            case ouch.OrderRejected():
                raise WattleError(f"rejected: {explain(message.reject_code)}")


async def buy(
    symbol: str, quantity: int, limit: Decimal, host: str, base_port: int, partition: int = 1
) -> None:
    """Returns once it has bought them all."""
    address, port = FeedAddress.of(host, partition, base_port), Ports(base_port).ouch(partition)
    async with (
        await FeedClient.over_tcp(address, *LOGIN) as feed,
        await OuchClient.connect(host, port, *LOGIN) as orders,
    ):
        await Buyer(orders, feed, symbol, quantity, int(limit * DOLLAR)).run()


def main() -> None:
    parser = argparse.ArgumentParser(description="Buy patiently, at the best bid.")
    parser.add_argument("symbol", type=str.upper)
    parser.add_argument("quantity", type=int)
    parser.add_argument("limit", type=float, help="in dollars")
    parser.add_argument("--partition", type=int, default=1)
    given = parser.parse_args()
    host = os.environ.get("WATTLE_HOST", "127.0.0.1")
    base_port = int(os.environ.get("WATTLE_BASE_PORT", DEFAULT_BASE_PORT))
    limit = Decimal(str(given.limit))
    try:
        asyncio.run(buy(given.symbol, given.quantity, limit, host, base_port, given.partition))
    except* WattleError as errors:
        sys.exit(f"bot: {errors.exceptions[0]}")


if __name__ == "__main__":
    main()
