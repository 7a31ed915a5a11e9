import asyncio
from itertools import islice

import pytest

from tests.client.scripted import BOOK, HOST, TIMEOUT, drain
from wattle.client import OuchClient
from wattle.client.tokens import unique_tokens
from wattle.protocols import ouch, soup
from wattle.protocols.errors import EncodeError


@pytest.fixture
async def session(server):
    client, peer = await asyncio.gather(
        OuchClient.connect(HOST, server.port, "USER", "secret"), server.accept()
    )
    yield client, peer
    client.abort()


async def request_at(peer):
    return ouch.decode_inbound((await peer.read()).payload)


async def test_each_convenience_sends_its_message(session):
    client, peer = session
    first = await client.enter(BOOK, "B", 10, 30000, time_in_force=3)
    second = await client.replace(first, price=30100, customer_info="note")
    assert await client.cancel(second) == second != first
    await client.cancel_by_id(BOOK, "B", 9)
    assert [await request_at(peer) for _ in range(4)] == [
        ouch.EnterOrder(
            order_token=first,
            order_book_id=BOOK,
            side="B",
            quantity=10,
            price=30000,
            time_in_force=ouch.TimeInForce.FILL_AND_KILL,
        ),
        ouch.ReplaceOrder(
            existing_order_token=first,
            replacement_order_token=second,
            price=30100,
            customer_info="note",
        ),
        ouch.CancelOrder(order_token=second),
        ouch.CancelByOrderId(order_book_id=BOOK, side="B", order_id=9),
    ]


async def test_a_bad_order_is_not_sent_and_the_session_goes_on(session):
    client, peer = session
    with pytest.raises(EncodeError, match="price"):
        await client.enter(BOOK, "B", 10, 3.0)
    await client.cancel("T1")
    assert await request_at(peer) == ouch.CancelOrder(order_token="T1")


async def test_more_orders_than_any_socket_holds_can_be_sent_before_reading(session):
    client, peer = session
    orders = 50_000

    async def accept_each_before_reading_the_next():
        for order_id in range(orders):
            order = await request_at(peer)
            peer.publish(
                ouch.OrderAccepted(
                    timestamp=0,
                    order_token=order.order_token,
                    order_book_id=BOOK,
                    side="B",
                    order_id=order_id,
                    quantity=10,
                    price=30000,
                )
            )
            await peer.writer.drain()
        peer.send(soup.EndOfSession())

    async with asyncio.timeout(6 * TIMEOUT), asyncio.TaskGroup() as tasks:
        tasks.create_task(accept_each_before_reading_the_next())
        tokens = [await client.enter(BOOK, "B", 10, 30000) for _ in range(orders)]
    assert [answer.order_token for answer in await drain(client)] == tokens
    assert client.next_sequence == orders + 1


def test_tokens_differ_between_clients_and_past_the_end_of_the_counter():
    tokens = [*islice(unique_tokens(), 70_000), *islice(unique_tokens(), 10)]
    assert len(set(tokens)) == len(tokens)
    assert {len(token) for token in tokens} == {14}
