"""Plays the rest of the market and its operator: orders, the clock, states, and what came of it."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import Final

from wattle.client import ClientError
from wattle.errors import WattleError
from wattle.testing.clients import Clients
from wattle.testing.orders import Order, Price, Side, Trader, Validity, millionths
from wattle.testing.views import Book, Trade
from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Level
from wattle.v1.orders import Status
from wattle.v1.reference import Protocol, UserType
from wattle.venue.calendar import SYDNEY, parse_time
from wattle.venue.clock import SECOND
from wattle.venue.prices import format_price
from wattle.venue.states import parse_state
from wattle.venue.users import DEMO_PASSWORD

HOUSE_USERS: Final = {Protocol.OUCH: "HOUSE", Protocol.FIX: "HOUSE24"}
"""Added when first needed, so that no order of ours ends a session of the software under test."""
HOUSE_ACCOUNT: Final = "HOUSE"
VALIDITIES: Final = ("day", "fak", "fok")
PAGE_SIZE: Final = 1000

_TIME_OF_DAY: Final = re.compile(r"\d?\d:\d\d(:\d\d(\.\d+)?)?")


class Desk:
    """Each action returns once it has taken effect."""

    def __init__(self, clients: Clients, passwords: Mapping[str, str] | None = None) -> None:
        self.clients = clients
        self.admin = clients.admin()
        self.passwords = {user.upper(): each for user, each in (passwords or {}).items()}
        self._traders: dict[str, Trader] = {}

    async def close(self) -> None:
        while self._traders:
            with suppress(ClientError):
                await self._traders.popitem()[1].close()
        await self.admin.close()

    async def reconnect(self) -> None:
        """After a restart, which a channel that has failed would be slow to notice."""
        await self.admin.close()
        self.admin = self.clients.admin()

    # Orders

    async def buy(
        self,
        symbol: str,
        quantity: int,
        price: Price,
        *,
        user: str = "",
        validity: Validity = "day",
    ) -> Order:
        """Enter a limit order, over the user's own protocol. By default the house enters it."""
        return await self.enter("buy", symbol, quantity, price, user, validity)

    async def sell(
        self,
        symbol: str,
        quantity: int,
        price: Price,
        *,
        user: str = "",
        validity: Validity = "day",
    ) -> Order:
        """Enter a limit order, over the user's own protocol. By default the house enters it."""
        return await self.enter("sell", symbol, quantity, price, user, validity)

    async def seed(
        self,
        symbol: str,
        *,
        bids: Iterable[tuple[int, Price]] = (),
        asks: Iterable[tuple[int, Price]] = (),
        user: str = "",
    ) -> list[Order]:
        """Enter an order for each quantity and price: the bids, and then the asks."""
        orders = [await self.buy(symbol, *bid, user=user) for bid in bids]
        return orders + [await self.sell(symbol, *ask, user=user) for ask in asks]

    async def enter(
        self, side: Side, symbol: str, quantity: int, price: Price, user: str, validity: Validity
    ) -> Order:
        if validity not in VALIDITIES:
            raise WattleError(f"{validity!r} is not a validity: choose from day, fak, fok")
        _check_quantity(quantity)
        limit, instrument = format_price(millionths(price)), await self.instrument(symbol)
        user = user.upper() or await self._house_user(instrument)
        order = Order(user, side, quantity, instrument, limit, validity)
        order.id = await (await self._trader(order)).enter(order)
        return order

    async def amend(
        self, order: Order, *, quantity: int | None = None, price: Price | None = None
    ) -> None:
        """`quantity` is the new total, counting what has traded."""
        amended = replace(order)
        if quantity is not None:
            _check_quantity(quantity)
            amended.quantity = quantity
        if price is not None:
            amended.price = format_price(millionths(price))
        await (await self._trader(order)).amend(order, amended)
        order.quantity, order.price = amended.quantity, amended.price

    async def cancel(self, order: Order) -> None:
        await (await self._trader(order)).cancel(order)

    async def remaining(self, order: Order) -> int:
        """How much of an order rests in its book."""
        page = await self.admin.orders(order_id=order.id, status=Status.RESTING)
        return sum(each.quantity for each in page.orders)

    # The clock

    async def now(self) -> datetime:
        """The venue time, in Sydney."""
        return (await self.admin.clock()).time.ToDatetime(SYDNEY)

    async def advance(self, seconds: float | timedelta) -> datetime:
        """Move the clock forward, through every scheduled change on the way."""
        seconds = seconds.total_seconds() if isinstance(seconds, timedelta) else seconds
        if not 0 <= seconds < timedelta.max.days:
            raise WattleError(f"the clock cannot move forward by {seconds} seconds")
        now = (await self.admin.clock()).time.ToNanoseconds()
        return await self._move(now + round(seconds * SECOND))

    async def advance_to(self, when: str | time | datetime) -> datetime:
        """To a Sydney time: "16:10" on the day that the clock shows, or "2027-03-02 10:00"."""
        text = str(when).strip()
        if _TIME_OF_DAY.fullmatch(text):
            hour, _, rest = text.partition(":")
            text = f"{(await self.now()).date()} {hour.zfill(2)}:{rest}"
        return await self._move(parse_time(text))

    async def next_day(self, at: str = "10:30") -> datetime:
        """To the next business day. The night ends ASX Trade's sessions and its day orders."""
        return await self._played_to(await self.admin.next_day(at))

    # Session states

    async def set_state(
        self, target: str, state: str, *, level: str = "series", seconds: int | None = None
    ) -> None:
        """It lasts until it is cleared, or for so many seconds on the venue clock."""
        await self.admin.set_state(target, parse_state(state), level=_level(level), seconds=seconds)

    async def clear_state(self, target: str, *, level: str = "series") -> None:
        await self.admin.clear_state(target, level=_level(level))

    async def halt(self, symbol: str) -> None:
        await self.set_state(symbol, "TRADING_HALT")

    async def resume(self, symbol: str, *, auction: int = 0) -> None:
        """End a halt: at once, or after gathering orders in PRE_NR for `auction` seconds."""
        if auction:
            await self.set_state(symbol, "PRE_NR", seconds=auction)
        else:
            await self.clear_state(symbol)

    # Simulated flow

    async def set_flow(
        self,
        preset: str | None,
        *,
        rate: float | None = None,
        seed: int | None = None,
        symbol: str = "",
    ) -> None:
        """Turn it on as "calm", "busy" or "crash", or off with None. A symbol aims a crash."""
        await self.admin.flow.set(
            enabled=preset is not None, preset=preset, rate=rate, seed=seed, symbol=symbol
        )

    # What came of it

    async def instrument(self, symbol: str) -> api.InstrumentInfo:
        """Has the `book_id` and `partition` that OUCH and ITCH need."""
        return (await self.admin.book(symbol, depth=1)).instrument

    async def book(self, symbol: str) -> Book:
        return Book.of(await self.admin.book(symbol))

    async def trades(self, symbol: str | None = None) -> list[Trade]:
        """Today's, oldest first, less any that were cancelled."""
        return await self.trades_from(api.ListTradesRequest(symbol=symbol))

    async def trades_from(self, request: api.ListTradesRequest) -> list[Trade]:
        """Leaves the request at its last page, so that using it again reads little twice."""
        request.standing, request.page_size = api.STANDING_STANDS, PAGE_SIZE
        trades: list[Trade] = []
        while True:
            page = await self.admin.trades(request)
            trades += map(Trade.of, page.trades)
            if not page.next_page_token:
                return trades
            request.page_token = page.next_page_token

    async def is_future(self, instrument: api.InstrumentInfo) -> bool:
        """Whether it is ASX 24's."""
        partitions = (await self.admin.status()).partitions
        return any(
            each.number == instrument.partition and each.exchange == "ASX 24" for each in partitions
        )

    async def user(self, name: str) -> api.UserInfo:
        for user in await self.admin.users():
            if user.name == name.upper():
                return user
        raise WattleError(f"there is no user {name!r}")

    def password_of(self, user: str) -> str:
        return self.passwords.get(user.upper(), DEMO_PASSWORD)

    async def _move(self, to: int) -> datetime:
        return await self._played_to(await self.admin.set_clock(to))

    async def _played_to(self, clock: api.ClockInfo) -> datetime:
        await self.admin.flow.wait()
        return clock.time.ToDatetime(SYDNEY)

    async def _house_user(self, instrument: api.InstrumentInfo) -> str:
        is_future = await self.is_future(instrument)
        protocol = Protocol.FIX if is_future else Protocol.OUCH
        name = HOUSE_USERS[protocol]
        if name in self._traders:
            return name
        users = await self.admin.users()
        if not any(user.name == name for user in users):
            traders = (user for user in users if UserType(user.user_type) is UserType.TRADING)
            firms = sorted({user.firm for user in traders if bool(user.member) == is_future})
            if not firms:
                raise WattleError(f"no firm of this venue has a user to trade {instrument.symbol}")
            # The second, since the software under test usually belongs to the first.
            firm, accounts = firms[:2][-1], [HOUSE_ACCOUNT] if is_future else []
            await self.admin.add_user(
                name, firm, DEMO_PASSWORD, protocol=protocol, accounts=accounts
            )
        return name

    async def _trader(self, order: Order) -> Trader:
        if order.user not in self._traders:
            self._traders[order.user] = self._new_trader(await self.user(order.user))
        return self._traders[order.user]

    def _new_trader(self, user: api.UserInfo) -> Trader:
        # Each protocol's codec takes a while to load, and few tests need them all.
        login = self.clients, user.name, self.password_of(user.name)
        match Protocol(user.protocol):
            case Protocol.OI:
                from wattle.testing.oi_trader import OiTrader

                return OiTrader(*login)
            case Protocol.FIX:
                from wattle.testing.fix_trader import FixTrader

                return FixTrader(*login, account=next(iter(user.accounts), user.name))
            case _:
                from wattle.testing.ouch_trader import OuchTrader

                return OuchTrader(*login)


def _check_quantity(quantity: int) -> None:
    if not isinstance(quantity, int) or quantity < 1:
        raise WattleError(f"{quantity!r} is not a quantity: it is a whole number, before the price")


def _level(name: str) -> Level:
    level = Level.__members__.get(name.upper().replace("-", "_"))
    if level is None:
        known = ", ".join(each.name.lower().replace("_", "-") for each in Level)
        raise WattleError(f"{name!r} is not a level: choose from {known}")
    return level
