"""Seeded random weeks: whichever way a subscriber builds its books, they are the engine's.

A failure names its seed. WATTLE_SEEDS=100 searches further.
"""

import asyncio
import os
import random
from contextlib import AsyncExitStack
from dataclasses import replace

import pytest

from tests.marketdata.mdp.served import LOGIN, PARTITION, futures_settings, futures_venue
from tests.marketdata.mdp.subscriber import Subscriber, books_from, letters, shown, true_books
from tests.simulation.futures_flow import FuturesFlow, small_futures
from tests.support.venue import PATIENCE
from wattle.client import Limits, MdpClient
from wattle.protocols import mdp
from wattle.record import FORMAT
from wattle.runtime.streams import MARKET
from wattle.v1.events import Checkpoint, Header, MarketBatch
from wattle_marketdata.mdp import service

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 6)))
STEPS = 500


def notices(books):
    """All else that a subscriber holds, without the timestamps that a snapshot changes."""
    kept = ("directory", "equilibrium", "bands", "settlement", "open_interest")
    return {
        (book.symbol, name): message.encode()[5:]
        for book in books
        for name in kept
        if (message := getattr(book, name))
    }


def check_priorities(books):
    """Implied orders may share a priority with each other, but not with a real order."""
    for side in (side for book in books for side in (book.bids, book.asks)):
        real = [order.priority for order in side if not order.implied]
        assert len(set(real)) == len(real)
        assert not {order.priority for order in side if order.implied} & set(real)


def simulate(seed):
    market = small_futures(seed)
    feed, flow = Subscriber(market), FuturesFlow(random.Random(seed), market)
    for step in range(STEPS):
        try:
            flow.step()
            truth = true_books(market.engine)
            assert shown(feed.books, market.engine) == truth
            check_priorities(feed.books)
            if step % 20 == 0:
                late = books_from(feed.glance())
                assert shown(late, market.engine) == truth
                assert notices(late) == notices(feed.books)
        except Exception as failure:
            failure.add_note(f"seed {seed}, step {step}")
            raise
    return feed.read() + feed.glance()


def test_books_built_from_the_feed_alone_or_from_a_snapshot_are_the_engines():
    seen = {kind for seed in SEEDS for kind in letters(simulate(seed))}

    notice = mdp.TextMessage.LAYOUT.message_type  # The flow announces nothing.
    assert seen | {notice} == {each.LAYOUT.message_type for each in mdp.MESSAGES}


class Pipe:
    """Puts an engine's public events on a venue's bus, cut into batches at random places."""

    def __init__(self, market, bus, chance):
        self._bus, self._chance = bus, chance
        self._waiting, self._next = list(market.opening.market), 1
        market.observers.append(lambda _, outcome: self._waiting.extend(outcome.market))

    async def flush(self):
        while self._waiting:
            size = self._chance.randint(1, 40)
            events, self._waiting = self._waiting[:size], self._waiting[size:]
            header = Header(FORMAT, PARTITION, self._next, checkpoint=Checkpoint(0, 1))
            await self._bus.append(MARKET.log(PARTITION), MarketBatch(header, events).to_bytes())
            self._next += len(events)


class LossyLine(asyncio.DatagramProtocol):
    """Passes feed A on to another port, but for a third of the datagrams that have messages."""

    def __init__(self, channel, chance):
        self._to, self._chance = (channel.address, channel.port), chance
        self.dropped = 0

    def connection_made(self, transport):
        self._transport = transport

    def datagram_received(self, datagram, sender):
        if len(datagram) > 20 and self._chance.random() < 1 / 3:
            self.dropped += 1
        else:
            self._transport.sendto(datagram, self._to)


@pytest.mark.parametrize("seed", [0, 3])
async def test_books_built_from_glance_and_blink_over_a_lossy_line_are_the_engines(
    tmp_path, monkeypatch, seed
):
    monkeypatch.setattr(service, "MANNERS", service.MANNERS._replace(heartbeat_after=0))
    chance, market = random.Random(seed), small_futures(seed)
    flow = FuturesFlow(random.Random(seed), market)
    async with AsyncExitStack() as stack:
        settings = futures_settings(tmp_path, feed_b=())
        venue = await stack.enter_async_context(futures_venue(settings, ["marketdata"]))
        pipe, address = Pipe(market, venue.context.bus, chance), venue.feed(PARTITION)
        feed_a, unused = address.channels
        transport, line = await asyncio.get_running_loop().create_datagram_endpoint(
            lambda: LossyLine(unused, random.Random(seed)), (feed_a.address, feed_a.port)
        )
        stack.callback(transport.close)
        address, limits = replace(address, channels=(unused,)), Limits(response_timeout=PATIENCE)

        async def trade(steps):
            for _ in range(steps):
                flow.step()
                await pipe.flush()

        await trade(1)
        compared = implied = 0
        for _ in range(6):
            # Each subscriber joins in the middle of trading.
            trading = asyncio.create_task(trade(20))
            async with await MdpClient.over_udp(address, *LOGIN, limits=limits) as feed:
                await trading
                await trade(50)
                session, end = await venue.position()
                if session != feed.session:
                    continue  # The week has ended.
                while feed.next_sequence < end:
                    await feed.receive(PATIENCE)
            assert shown(feed.books, market.engine) == true_books(market.engine)
            compared += 1
            implied += sum(order.implied for book in feed.books for order in book.bids + book.asks)
    assert min(compared - 3, implied, line.dropped) > 0
