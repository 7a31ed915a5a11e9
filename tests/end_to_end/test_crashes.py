"""A venue that is killed comes back with the same history, and nothing in it twice."""

import asyncio
import random
from collections import Counter
from contextlib import closing, suppress

from tests.end_to_end import books
from tests.marketdata.tape import published
from tests.support.small import MARKER, MONDAY, SMALL, cancel, order
from tests.support.venue import PATIENCE, deployed, settings_for
from tests.support.wire import Udp
from wattle.chunks import Assembler
from wattle.client import Books, ConnectionLostError, SoupClient
from wattle.protocols import itch, ouch
from wattle.runtime.settings import LOOPBACK
from wattle.runtime.streams import COMMANDS, SNAPSHOTS, read_range
from wattle.v1.commands import Chunk
from wattle.v1.snapshots import Snapshot
from wattle.venue.users import DEMO_PASSWORD

ORDERS_A_ROUND = 200
IN_FLIGHT = 30


class Firm:
    """Enters orders on one side, and remembers every byte that it is sent."""

    def __init__(self, venue, user, side, book):
        self.sent = {}  # By token.
        self.received = []
        self.midway = asyncio.Event()
        self._venue, self._user, self._side, self._book = venue, user, side, book
        self._rng = random.Random(user)
        self._confirmed = 0
        self._client = None

    def messages(self, kind):
        decoded = map(ouch.decode_outbound, self.received)
        return [message for message in decoded if isinstance(message, kind)]

    async def reconnect(self):
        """Check that the day replays as it was, and send every order again."""
        self.close()
        self.midway.clear()
        port = self._venue.ports.ouch(1)
        client = await SoupClient.connect(LOOPBACK, port, self._user, DEMO_PASSWORD, sequence=1)
        self._client = client
        assert [await client.receive(PATIENCE) for _ in self.received] == self.received
        for request in self.sent.values():
            await client.send(request.encode())

    async def trade(self):
        """Until a round's orders are confirmed, or the connection is lost."""
        goal = len(self.sent) + ORDERS_A_ROUND
        with suppress(ConnectionLostError):
            while self._confirmed < goal:
                while len(self.sent) < min(goal, self._confirmed + IN_FLIGHT):
                    await self._enter()
                await self._receive()
                if self._confirmed >= goal - ORDERS_A_ROUND // 2:
                    self.midway.set()

    async def catch_up(self):
        await self._client.send(cancel(MARKER).encode())
        while (await self._receive()).order_token != MARKER:
            pass

    def close(self):
        if self._client is not None:
            self._client.abort()

    async def _enter(self):
        token, rng = f"T{len(self.sent)}", self._rng
        price = 30000 + rng.randint(-5, 5) * 100
        self.sent[token] = order(self._book, self._side, rng.randint(1, 100), price, token)
        await self._client.send(self.sent[token].encode())

    async def _receive(self):
        self.received.append(await self._client.receive(PATIENCE))
        message = ouch.decode_outbound(self.received[-1])
        self._confirmed += isinstance(message, ouch.OrderAccepted)
        return message


async def two_firms(venue):
    book = (await venue.books())["TST1"].order_book_id
    return book, [Firm(venue, "OUCHA1", "B", book), Firm(venue, "OUCHB1", "S", book)]


async def trade_a_round(firms, meanwhile=None):
    for firm in firms:
        await firm.reconnect()
    async with asyncio.TaskGroup() as tasks:
        for firm in firms:
            tasks.create_task(firm.trade())
        if meanwhile is not None:
            await firms[0].midway.wait()
            await meanwhile()


async def record(feed, heard):
    while True:
        datagram = await feed.receive()
        heard.extend(enumerate(datagram.messages, start=datagram.sequence))


async def check_rewind(venue, heard):
    heard = list(heard)
    with closing(Udp()) as udp:
        day = await udp.rewind_all(venue.ports.rewind(1), MONDAY, max(heard)[0])
    assert [(sequence, day[sequence - 1]) for sequence, _ in heard] == heard


async def check_accounts(venue, firms):
    """Every order is there once, and is either filled or resting. Returns the book."""
    resting, matches = [], []
    for firm in firms:
        await firm.catch_up()
        firm.close()
        accepted, fills = firm.messages(ouch.OrderAccepted), firm.messages(ouch.OrderExecuted)
        assert [each.order_token for each in accepted] == list(firm.sent)
        assert {each.order_token for each in firm.messages(ouch.OrderRejected)} == {MARKER}
        left = Counter({token: request.quantity for token, request in firm.sent.items()})
        for fill in fills:
            left[fill.order_token] -= fill.traded_quantity
        open_orders = [(each.order_id, left[each.order_token], each.price) for each in accepted]
        resting.append([each for each in open_orders if each[1] != 0])
        matches.append([(f.match_event, f.match_group, f.traded_quantity) for f in fills])

    picture, printed = Books(), []
    for message in map(itch.decode, await published(venue)):
        picture.apply(message)
        if isinstance(message, itch.OrderExecuted):
            printed.append((message.match_event, message.match_group, message.executed_quantity))
    assert matches == [printed, printed]
    assert len({match[:2] for match in printed}) == len(printed) > ORDERS_A_ROUND

    book = books.from_orders(picture["TST1"].bids, picture["TST1"].asks)
    assert [sorted(side) for side in book] == resting
    assert await books.from_admin(venue, "TST1") == book
    return book


async def test_killing_each_process_twice_in_mid_flow(tmp_path, bus_address):
    async with deployed(settings_for(tmp_path, bus_address, venue=SMALL)) as venue:
        book, firms = await two_firms(venue)
        heard = []
        with closing(Udp(venue.ports.feed_a(1))) as feed:
            async with asyncio.TaskGroup() as tasks:
                recording = tasks.create_task(record(feed, heard))
                await trade_a_round(firms)
                for process in [*venue.processes.values()] * 2:

                    async def crash(process=process):
                        await process.kill()
                        await process.start()

                    await trade_a_round(firms, meanwhile=crash)
                    await check_rewind(venue, heard)
                await trade_a_round(firms)
                recording.cancel()
        await check_rewind(venue, heard)
        assert await check_accounts(venue, firms) == await books.from_command_log(venue, book)


async def damage_newest_snapshot(bus):
    """Also drops the commands before the older snapshot, so that nothing but it will do."""
    log = SNAPSHOTS.log(1)
    start, end = await bus.bounds(log)
    *_, older, newest = [
        Chunk.from_bytes(each.data) async for each in read_range(bus, log, start, end)
    ]
    newest.data = newest.data[:-1] + bytes([newest.data[-1] ^ 1])
    for chunk in (older, newest):
        await bus.append(log, chunk.to_bytes())
    await bus.trim(log, end)
    await bus.trim(COMMANDS.log(1), Snapshot.from_bytes(Assembler().add(older)).command_position)


async def test_a_damaged_snapshot_falls_back_to_an_older_one(tmp_path, bus_address):
    async with deployed(settings_for(tmp_path, bus_address, venue=SMALL)) as venue:
        matching = venue.processes.get("matching") or venue.processes["up"]
        _, firms = await two_firms(venue)
        await trade_a_round(firms)
        assert await matching.stop() == 0
        await matching.start()
        await trade_a_round(firms)
        day = await published(venue)
        assert await matching.stop() == 0

        async with books.bus_of(venue.settings) as bus:
            await damage_newest_snapshot(bus)
        await matching.start()
        assert "partition 1 passes over a snapshot" in matching.errors.read_text()
        assert await published(venue) == day
        await trade_a_round(firms)
        await check_accounts(venue, firms)
