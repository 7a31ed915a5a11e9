"""The sessions that end-to-end tests open with Nasdaq's library, against scripted servers."""

import asyncio

from tests.client.scripted import BOOK, day
from tests.support import nasdaq, nasdaq_messages
from wattle.protocols import ouch


async def test_an_ouch_session_sends_and_receives(server):
    accepting = asyncio.create_task(server.accept())
    async with nasdaq.ouch_session(server.port, "USER", "secret") as session:
        peer = await accepting
        session.send_message(nasdaq.enter_order("T1", BOOK, "B", 10, 30000))
        assert ouch.decode_inbound((await peer.read()).payload) == ouch.EnterOrder(
            order_token="T1", order_book_id=BOOK, side="B", quantity=10, price=30000
        )
        peer.publish(ouch.OrderRejected(timestamp=1, order_token="T1", reject_code=-110023))
        answer = await nasdaq.receive(session)
    assert (type(answer), answer.reject_code) == (nasdaq_messages.OrderRejected, -110023)


async def test_a_snapshot_is_read_whole_although_the_server_hangs_up(glimpse):
    serving = asyncio.create_task(glimpse.serve_snapshot(day(100), 101))
    books = nasdaq.PositionBooks()
    async with nasdaq.itch_session(glimpse.port, "USER", "secret") as session:
        assert await books.load_snapshot(session) == 101
    await serving
    assert [order.order_id for order in books.sides[books.ids["TST1"], "B"]] == [*range(2, 101)]
