"""A venue with an operator and traders at it."""

from contextlib import AsyncExitStack, asynccontextmanager, contextmanager

import pytest

from tests.support.venue import PATIENCE, SERVICES, running
from wattle.client.admin import AdminClient, AdminError
from wattle.protocols import ouch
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
