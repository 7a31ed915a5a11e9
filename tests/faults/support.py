"""What the fault tests share."""

import asyncio

import pytest

from tests.admin.support import wire
from tests.support.venue import ALL_SERVICES, PATIENCE
from wattle.client.errors import ConnectionLostError
from wattle.oi.naming import Names
from wattle.protocols import ouch
from wattle.v1.reference import Venue

SERVICES = tuple(dict.fromkeys((*ALL_SERVICES, "gateway-fix")))
ASX_24 = 5

shared_loop = pytest.mark.asyncio(loop_scope="module")


def tst1(venue: Venue):
    """Its book ID, and its series on the Open Interface."""
    names = Names(venue)
    book_id = names.catalogue.symbols["TST1"].series.book_id
    return book_id, names.series(book_id)


async def bid(client, book_id, quantity=1):
    return await client.enter(book_id, "B", quantity, wire("3.00"))


async def accepted(client):
    answer = await client.receive(PATIENCE)
    assert isinstance(answer, ouch.OrderAccepted), answer
    return answer.order_token


async def lost(client):
    """Read on until the connection is lost, and say why it was."""
    with pytest.raises(ConnectionLostError) as caught:
        async with asyncio.timeout(PATIENCE):
            while True:
                await client.receive()
    return str(caught.value)


async def standing(admin):
    return [each.id for each in await admin.faults.list()]


async def all_ended(admin):
    async with asyncio.timeout(PATIENCE):
        while await standing(admin):  # noqa: ASYNC110
            await asyncio.sleep(0.01)
