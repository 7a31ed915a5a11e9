"""A venue with an operator and traders at it."""

import asyncio
import itertools
from contextlib import AsyncExitStack, aclosing, asynccontextmanager, contextmanager

import pytest

from tests.support.venue import PATIENCE, SERVICES, running
from wattle.client.admin import AdminClient, AdminError
from wattle.protocols import ouch
from wattle.runtime.commands import command_record
from wattle.runtime.streams import COMMANDS, MARKET, ORDERS, read_range
from wattle.v1.commands import Login, Transaction
from wattle.v1.events import Answered, LoggedIn
from wattle.v1.reference import Profile, Protocol, UserType
from wattle.venue.calendar import format_time
from wattle.venue.prices import WIRE_UNIT, parse_price


def wire(price):
    return parse_price(price) // WIRE_UNIT


def shown_time(clock):
    return format_time(clock.time.ToNanoseconds())


@contextmanager
def fails(code, words):
    with pytest.raises(AdminError, match=words) as caught:
        yield
    assert caught.value.code is code


def options(venue, underlying="BHP"):
    """The symbols of an underlying's options, nearest expiry first."""
    listed = venue.context.venue.series
    commodity = next(each.commodity for each in listed if each.symbol == underlying)
    chain = [each for each in listed if each.commodity == commodity and each.strike]
    return [each.symbol for each in sorted(chain, key=lambda each: each.expiry)]


async def published(venue, kind, stream=MARKET):
    """Every event of a kind that partition 1 has put on a stream."""
    bus, log = venue.context.bus, stream.log(1)
    records = [each async for each in read_range(bus, log, *await bus.bounds(log))]
    events = (event for record in records for event in stream.decode(record.data).events)
    return [event for event in events if type(event) is kind]


class MarketMaker:
    """Firm 103 on partition 1, straight through the commands stream, for what OUCH cannot say."""

    def __init__(self, venue):
        self._bus = venue.context.bus
        self._numbers = itertools.count(1)
        self._epoch = 0

    async def does(self, action):
        if not self._epoch:
            profile = Profile("MAKER", 103, Protocol.OI, user_type=UserType.MARKET_MAKER)
            self._epoch = (await self._send(Login(profile, "elsewhere"), LoggedIn)).epoch
        transaction = Transaction(self._epoch, next(self._numbers), b"", action)
        answer = await self._send(transaction, Answered)
        assert answer.code == 0
        return answer

    async def _send(self, command, kind):
        runs = self._bus.read(ORDERS.log(1), (await self._bus.bounds(ORDERS.log(1))).end)
        await self._bus.append(COMMANDS.log(1), command_record([command]))
        async with asyncio.timeout(PATIENCE), aclosing(runs):
            async for run in runs:
                for event in (each for record in run for each in ORDERS.decode(record.data).events):
                    if type(event) is kind:
                        return event
        raise AssertionError("a log has no end")


class Trader:
    """Takes one side, on one partition."""

    def __init__(self, client, side, admin):
        self.client = client
        self._side = side
        self._admin = admin

    async def send(self, quantity, price, symbol="TST1", **fields):
        """Returns the venue's answer."""
        book_id = (await self._admin.book(symbol, depth=1)).instrument.book_id
        token = await self.client.enter(book_id, self._side, quantity, wire(price), **fields)
        while True:
            answer = await self.next(ouch.OrderAccepted | ouch.OrderRejected)
            if answer.order_token == token:
                return answer

    async def enter(self, *order, **fields):
        """Returns the order ID."""
        return (await self.send(*order, **fields)).order_id

    async def next(self, kind):
        while not isinstance(message := await self.client.receive(PATIENCE), kind):
            pass
        return message


@asynccontextmanager
async def operated(settings, services=SERVICES):
    async with AsyncExitStack() as stack:
        venue = await stack.enter_async_context(running(settings, services))
        venue.admin = await stack.enter_async_context(AdminClient.from_data(settings.data))

        async def trader(user, side, partition=1, **options):
            client = await venue.ouch(user, partition, **options)
            stack.callback(client.abort)
            return Trader(client, side, venue.admin)

        venue.trader = trader
        yield venue
