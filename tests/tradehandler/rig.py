"""Two engines that publish on a real bus, and a trade handler heard through its gRPC port."""

import asyncio
import itertools
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass, replace

from tests.oi.firm.desk import MONDAY, USERS
from tests.simulation.test_simulation import small_venue
from tests.support.market import Market, demo_venue
from tests.support.venue import PATIENCE, free_base_port, settings_for
from wattle.bus.connect import open_bus
from wattle.client.oi.paging import Pager
from wattle.oi.backend_link import link_to
from wattle.oi.naming import Names
from wattle.ports import Ports
from wattle.protocols.oi import catalogue, trades, vim
from wattle.protocols.oi.broadcasts import CB15, CB16
from wattle.protocols.oi.entries import Facility
from wattle.protocols.oi.queries import CQ110, CQ111
from wattle.protocols.oi.shared import BroadcastHdr
from wattle.record import FORMAT
from wattle.runtime.directory import Directory
from wattle.runtime.host import Host
from wattle.runtime.service import Context
from wattle.runtime.streams import TRADES
from wattle.v1.commands import Transaction
from wattle.v1.events import Header, Trade, TradeBatch
from wattle.v1.reports import TradeKey
from wattle.v1.snapshots import StreamState
from wattle_matching.publisher import Publisher
from wattle_tradehandler.service import serve

PUBLIC = 0
EVERYONE = (PUBLIC, 101, 102)
CALLERS = {PUBLIC: "OIA", 101: "OIA", 102: "OIB"}


def two_partitions(seed=1):
    """BHP with two calls and two puts on partition 1, and TST2 on partition 2. All are at $3."""
    venue = small_venue(seed, "BHP", options=2)
    venue.series += [each for each in demo_venue().series if each.symbol == "TST2"]
    venue.partitions = venue.partitions[:2]
    venue.participants[0].preferencing = False
    return venue


@dataclass
class Floor(Market):
    """One partition's engine, and every event of its trades stream."""

    def __post_init__(self):
        self.events = []
        self.written = 0
        super().__post_init__()

    def send(self, command, user="", token=""):
        outcome = super().send(command, user, token)
        self.events += outcome.trades
        return outcome

    def transact(self, action, user="OIA"):
        outcome = self.send(Transaction(self.epochs[user], next(self._numbers), b"", action), user)
        assert outcome.orders[-1].code == 0
        return outcome

    def move_to(self, day):
        self.set_clock(f"2027-03-{day:02d} 10:30")
        self.log_in_all()


def key_of(outcome, index=0):
    trade = outcome.of(Trade)[index]
    return TradeKey(trade.book_id, trade.match_event, trade.match_group)


def decoded(message):
    return vim.decode_flat(BroadcastHdr, message).sub_items


class Handler:
    """One running trade handler, as the gateway knows it."""

    def __init__(self, context):
        self.context = context
        self.heard = []
        self.losses = 0
        self._stack = AsyncExitStack()
        self._stirred = asyncio.Event()

    async def start(self):
        self.host = Host(self.context, self._stack)
        await self.host.start(serve)
        self.link = await self._stack.enter_async_context(link_to(self.context, "tradehandler"))
        following = asyncio.create_task(self.link.follow(self._hear, self._lose))
        self._stack.callback(following.cancel)
        await asyncio.wait_for(self.link.following.wait(), PATIENCE)

    async def stop(self):
        await self._stack.aclose()

    async def until(self, condition):
        async with asyncio.timeout(PATIENCE):
            while not condition():
                self._stirred.clear()
                await self._stirred.wait()

    def messages(self, audience):
        return [each.message for each in self.heard if each.participant == audience]

    async def ask(self, query, user="OIA", facility=None):
        message = query if isinstance(query, bytes) else query.encode()
        if facility is None:
            facility = catalogue.find_request(message).facilities[0]
        caller = USERS[user] if isinstance(user, str) else user
        return await self.link.query(caller, facility, message)

    async def pages(self, query, user="OIA", facility=None):
        """The bytes of every answer, followed to the end as the client library would."""
        request, answers = query.encode(), []
        pager = Pager(catalogue.find_request(request))
        while request is not None:
            answer = await self.ask(request, user, facility)
            assert (answer.cstatus, answer.txstat) == (0, 0)
            answers.append(answer.message)
            request = pager.after(request, answer.message)
        return answers

    async def items(self, query, user="OIA"):
        form = catalogue.find_request(query.encode()).answer
        answers = [form.decode(page) for page in await self.pages(query, user)]
        lists = [each.items if isinstance(each, vim.Grouped) else each.item for each in answers]
        return list(itertools.chain(*lists))

    async def broadcasts(self, query, user="OIA", facility=None):
        """What a recovery query gives, turned back into broadcasts."""
        header = catalogue.find_request(query.encode()).answer.top
        kind = CB16 if isinstance(query, trades.ClQueryDealVar) else CB15
        pages = await self.pages(query, user, facility)
        items = [item for page in pages for item in vim.split(header, page)[1]]
        return [vim.item_as_broadcast(kind.type, item) for item in items]

    async def today(self, date=MONDAY):
        own = trades.QueryDedicatedTrade(transaction_type=CQ110.type, date_s=date)
        return await self._recovered(date, Facility.EP7, own)

    async def yesterday(self, date=MONDAY):
        own = trades.QueryDedicatedTradeHis(
            transaction_type=CQ111.type, from_date_s=date, to_date_s=date
        )
        return await self._recovered(date, Facility.EP5, own)

    async def _recovered(self, date, facility, own):
        public = trades.ClQueryDealVar(instance_c=1, date_s=date)
        return {
            who: await self.broadcasts(own if who else public, CALLERS[who], facility)
            for who in EVERYONE
        }

    def _hear(self, broadcast):
        self.heard.append(broadcast)
        self._stirred.set()

    def _lose(self):
        self.losses += 1
        self._stirred.set()


class Rig:
    def __init__(self, context, stack):
        self.context = context
        self.one, self.two = Floor("BHP", context.venue), Floor("TST2", context.venue)
        self.names = Names(context.venue)
        books = [series.book_id for series in context.venue.series]
        self.share, self.call, self.other_call, self.put, *_, self.far_share = books
        self.folder = context.settings.data / "tradehandler"
        self._publishers = {n: Publisher(context.bus, TRADES, n, StreamState()) for n in (1, 2)}
        self._stack = stack
        self._told = 0

    async def publish(self, *floors):
        for floor in floors or (self.one, self.two):
            publisher = self._publishers[floor.engine.number]
            publisher.add(floor.events[floor.written :])
            floor.written = len(floor.events)
            await publisher.flush()

    async def write(self, floor, start, stop, partition=None):
        """A batch of our own cutting, such as a second replica might write."""
        header = Header(FORMAT, partition or floor.engine.number, start + 1)
        header.checkpoint.event = start + 1
        batch = TradeBatch(header, floor.events[start:stop])
        await self.context.bus.append(TRADES.log(), batch.to_bytes())

    async def move_to(self, day):
        self.one.move_to(day)
        self.two.move_to(day)
        await self.publish()

    async def start(self, **changes):
        """Another handler on the same bus and data folder."""
        settings = replace(self.context.settings, ports=Ports(free_base_port()))
        handler = Handler(replace(self.context, settings=settings, **changes))
        self._stack.push_async_callback(handler.stop)
        await handler.start()
        return handler

    async def news(self, count):
        """The next broadcasts, as (audience, sub-items)."""
        await self.publish()
        first, self._told = self._told, self._told + count
        await self.handler.until(lambda: len(self.handler.heard) >= self._told)
        return [(each.participant, decoded(each.message)) for each in self.handler.heard[first:]]


@asynccontextmanager
async def rigged(folder, bus="embedded", venue=None):
    settings, venue = settings_for(folder, bus), venue or two_partitions()
    async with AsyncExitStack() as stack:
        opened = await open_bus(bus, data=settings.data, name=settings.name, sync=False)
        stack.push_async_callback(opened.close)
        await opened.create(TRADES.name, 1)
        rig = Rig(Context(settings, opened, venue, Directory(opened, venue.id), [1, 2]), stack)
        await rig.publish()
        rig.handler = await rig.start()
        yield rig
