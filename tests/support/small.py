"""Partition 1 of a small venue, in this process, with its clock stopped at 10:30 on a Monday."""

import asyncio
import itertools
import time
from contextlib import AsyncExitStack, aclosing, asynccontextmanager, closing
from datetime import datetime
from pathlib import Path
from unittest.mock import patch
from zoneinfo import ZoneInfo

from argon2 import PasswordHasher

from tests.support.venue import PATIENCE, Access, running, settings_for
from tests.support.wire import Udp, Wire
from wattle.protocols import ouch
from wattle.record import FORMAT
from wattle.runtime import passwords, soup_server
from wattle.runtime.control import write_change
from wattle.runtime.streams import COMMANDS, ORDERS
from wattle.v1.commands import CommandBatch, Login, Scope, SetClock, SetState, Tick
from wattle.v1.events import Applied, LoggedIn
from wattle.v1.reference import ClockSetting, Profile, Protocol, SessionState

SMALL = Path(__file__).with_name("small.toml")
SERVICES = ("marketdata", "matching", "gateway-ouch")
SECOND = 10**9
MONDAY, TUESDAY = "2027030101", "2027030201"  # The names of partition 1's sessions.
MARKER = "NO SUCH ORDER"

_tokens = (f"AUTO{number}" for number in itertools.count(1))


def at(text):
    """A Sydney time, in nanoseconds."""
    moment = datetime.fromisoformat(text).replace(tzinfo=ZoneInfo("Australia/Sydney"))
    return int(moment.timestamp()) * SECOND


NOW = at("2027-03-01 10:30")


def order(book, side, quantity, price, token=None, **fields):
    return ouch.EnterOrder(
        order_token=next(_tokens) if token is None else token,
        order_book_id=book,
        side=side,
        quantity=quantity,
        price=price,
        **fields,
    )


def replace(existing, replacement, **fields):
    return ouch.ReplaceOrder(
        existing_order_token=existing, replacement_order_token=replacement, **fields
    )


def cancel(token):
    return ouch.CancelOrder(order_token=token)


def brief(messages):
    """Each OUCH message as its letter, its token, and what a trader looks at first."""
    return [_brief(message) for message in messages]


def _brief(message):
    match message:
        case ouch.OrderAccepted():
            return "A", message.order_token, message.quantity, message.order_state
        case ouch.OrderReplaced():
            return "U", message.replacement_order_token, message.quantity, message.order_state
        case ouch.OrderExecuted():
            return "E", message.order_token, message.traded_quantity, message.trade_price
        case ouch.OrderCancelled():
            return "C", message.order_token, message.reason
    return "J", message.order_token, message.reject_code


class Trader:
    """An OUCH client that knows when it has had all its answers."""

    def __init__(self, client, book):
        self.client = client
        self.book = book

    async def ask(self, *requests):
        """Everything new on the stream, once these are done. A rejected cancel marks the end."""
        for request in (*requests, cancel(MARKER)):
            await self.client.send(request)
        answers = []
        while getattr(answer := await self.client.receive(PATIENCE), "order_token", "") != MARKER:
            answers.append(answer)
        return answers

    async def news(self):
        return await self.ask()

    async def buy(self, quantity, price, token=None, **fields):
        return await self.ask(order(self.book, "B", quantity, price, token, **fields))

    async def sell(self, quantity, price, token=None, **fields):
        return await self.ask(order(self.book, "S", quantity, price, token, **fields))


class SmallVenue(Access):
    def __init__(self, settings, context, stack):
        super().__init__(settings)
        self.context = context
        self.ids = {series.symbol: series.book_id for series in context.venue.series}
        self.book = self.ids["TST1"]
        self._stack = stack

    # Clients, which are closed with the venue

    async def trader(self, user="OUCHA1", **options):
        client = await self.ouch(user, **options)
        self._stack.callback(client.abort)
        return Trader(client, self.book)

    def wire(self, port=None, **options):
        return self._stack.enter_context(closing(Wire(port or self.ports.ouch(1), **options)))

    def udp(self, *place):
        return self._stack.enter_context(closing(Udp(*place)))

    # The operator's part

    async def change(self, change):
        position = await write_change(self.context.bus, change)
        applied = await self.event(Applied, position=position)
        assert not applied.refusal

    async def set_clock(self, text):
        await self.change(SetClock(ClockSetting(time.time_ns(), at(text), speed=0)))

    async def set_state(self, name, **options):
        await self.change(SetState(Scope(book_id=self.book), SessionState[name], **options))

    async def change_user(self, name, **changes):
        user = self.context.directory.users[name].copy()
        for field, value in changes.items():
            setattr(user, field, value)
        await self.context.directory.write(user)

    # The engine's own doors, for what OUCH cannot say

    async def command(self, command, wall_time=0):
        batch = CommandBatch(FORMAT, wall_time or time.time_ns(), [command])
        await self.context.bus.append(COMMANDS.log(1), batch.to_bytes())

    async def set_wall_time(self, wall_time):
        """The engine's wall time never runs back, so one in the future holds it still."""
        await self.command(Tick(), wall_time)

    async def log_in_elsewhere(self, participant):
        """As if through another protocol's gateway. Returns the epoch for its commands."""
        profile = Profile(f"OI{participant}", participant, Protocol.OI, firm_orders=True)
        await self.command(Login(profile, "elsewhere"))
        return (await self.event(LoggedIn, profile=profile)).epoch

    async def event(self, kind, **fields):
        """Wait for the first private event of a kind that has these fields."""
        runs = self.context.bus.read(ORDERS.log(self.settings.partition or 1), 0)
        async with asyncio.timeout(PATIENCE), aclosing(runs):
            async for run in runs:
                for event in (each for record in run for each in ORDERS.decode(record.data).events):
                    if type(event) is kind and fields.items() <= _fields(event, fields):
                        return event
        raise AssertionError("a log has no end")


def _fields(event, names):
    return {name: getattr(event, name) for name in names}.items()


def small_settings(folder, **changes):
    return settings_for(folder, **({"venue": SMALL, "partition": 1, "speed": 0} | changes))


@asynccontextmanager
async def small_venue(settings):
    async with AsyncExitStack() as stack:
        # Hashing at full cost would be most of each test's time.
        stack.enter_context(patch.object(passwords, "_HASHER", PasswordHasher(1, 8, 1)))
        stack.enter_context(patch.object(soup_server, "LOGIN_TIMEOUT", PATIENCE))
        access = await stack.enter_async_context(running(settings, SERVICES))
        yield SmallVenue(settings, access.context, stack)
