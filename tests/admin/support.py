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
from wattle.v1.commands import Enter, Login, Logout, Transaction
from wattle.v1.events import Answered, LoggedIn, LoggedOut
from wattle.v1.futures import Ticket
from wattle.v1.orders import Terms, Validity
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


async def published(venue, kind, stream=MARKET, partition=1):
    """Every event of a kind that a partition has put on a stream."""
    bus, log = venue.context.bus, stream.log(partition)
    records = [each async for each in read_range(bus, log, *await bus.bounds(log))]
    events = (event for record in records for event in stream.decode(record.data).events)
    return [event for event in events if type(event) is kind]


class DirectUser:
    """Acts straight through a partition's commands stream, with no gateway."""

    def __init__(self, venue, profile, partition):
        self._bus = venue.context.bus
        self._profile = profile
        self._partition = partition
        self._numbers = itertools.count(1)
        self._epoch = 0

    async def tries(self, action):
        if not self._epoch:
            self._epoch = (await self._send(Login(self._profile, "elsewhere"), LoggedIn)).epoch
        transaction = Transaction(self._epoch, next(self._numbers), b"", action)
        return await self._send(transaction, Answered)

    async def does(self, action):
        answer = await self.tries(action)
        assert answer.code == 0
        return answer

    async def log_out(self):
        await self._send(Logout(self._epoch), LoggedOut)
        self._epoch = 0

    async def _send(self, command, kind):
        orders = ORDERS.log(self._partition)
        runs = self._bus.read(orders, (await self._bus.bounds(orders)).end)
        await self._bus.append(COMMANDS.log(self._partition), command_record([command]))
        async with asyncio.timeout(PATIENCE), aclosing(runs):
            async for run in runs:
                for event in (each for record in run for each in ORDERS.decode(record.data).events):
                    if type(event) is kind:
                        return event
        raise AssertionError("a log has no end")


class MarketMaker(DirectUser):
    """Firm 103 on partition 1, for what OUCH cannot say."""

    def __init__(self, venue):
        profile = Profile("MAKER", 103, Protocol.OI, user_type=UserType.MARKET_MAKER)
        super().__init__(venue, profile, 1)


class FuturesTrader(DirectUser):
    """A FIX user of the venue, who takes one side on ASX 24."""

    def __init__(self, venue, name, side):
        super().__init__(venue, venue.context.directory.users[name].profile, venue.context.futures)
        self._admin = venue.admin
        self._side = side

    async def send(self, quantity, price, symbol="IRM7", validity=Validity.DAY, **ticket):
        """Returns the engine's answer."""
        usual = {"account": self._profile.accounts[0], "account_type": 1}
        order = Enter(
            token=f"T{next(self._numbers)}",
            book_id=(await self._admin.book(symbol, depth=1)).instrument.book_id,
            side=self._side,
            quantity=quantity,
            price=parse_price(price),
            validity=validity,
            terms=Terms(ticket=Ticket(**(usual | ticket))),
        )
        return await self.tries(order)

    async def enter(self, *order, **details):
        """Returns the order ID."""
        answer = await self.send(*order, **details)
        assert answer.code == 0
        return answer.order_id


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
