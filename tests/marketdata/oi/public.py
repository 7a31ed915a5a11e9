"""A venue as the gateway sees it through marketdata's port. Prices are dollars, as text."""

import asyncio
import itertools
import time
from collections import defaultdict
from contextlib import aclosing, asynccontextmanager
from pathlib import Path
from unittest.mock import patch

from argon2 import PasswordHasher

from tests.support.small import at
from tests.support.venue import PATIENCE, running, settings_for
from wattle.client.oi.paging import Pager
from wattle.oi.backend_link import link_to
from wattle.oi.naming import Names
from wattle.protocols.oi import catalogue, depth, vim
from wattle.protocols.oi.queries import UQ12
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import QueryHdr
from wattle.protocols.oi.status import QueryBusinessDate
from wattle.record import FORMAT
from wattle.runtime import passwords
from wattle.runtime.control import write_change
from wattle.runtime.streams import COMMANDS, ORDERS
from wattle.v1 import commands, events
from wattle.v1.orders import Side, Terms
from wattle.v1.reference import ClockSetting, Profile, Protocol, SessionState
from wattle.venue.prices import CENT, DOLLAR, parse_price

VENUE = Path(__file__).with_name("venue.toml")
ANYONE = Profile("ANYONE", 101, Protocol.OI)
EVERYTHING = Series()

_marks = itertools.count(1)  # Never the same twice, even after a restart.


def only(*markets):
    return Profile("LIMITD", 101, Protocol.OI, markets=list(markets))


class Public:
    """Buyers are firm 101 and sellers firm 102, unless told."""

    def __init__(self, access, link):
        self.access = access
        self.link = link
        self.names = Names(access.context.venue)
        self.heard = []
        self.lost = False
        self._bus = access.context.bus
        self._partitions = access.context.partitions
        self._private = defaultdict(list)
        self._news = asyncio.Event()
        self._numbers = itertools.count(1)
        self._epochs = {}

    def id(self, symbol):
        return self.names.catalogue.symbols[symbol].series.book_id

    def series(self, symbol):
        return self.names.series(self.id(symbol))

    def options(self):
        listed = self.names.catalogue.symbols
        return [symbol for symbol, each in listed.items() if each.is_derivative]

    # Driving the engine

    async def buy(self, symbol, quantity, price, firm=101, **terms):
        return await self.act(symbol, firm, self.entry(symbol, Side.BUY, quantity, price, **terms))

    async def sell(self, symbol, quantity, price, firm=102, **terms):
        return await self.act(symbol, firm, self.entry(symbol, Side.SELL, quantity, price, **terms))

    async def trade(self, symbol, quantity, price):
        await self.sell(symbol, quantity, price)
        await self.buy(symbol, quantity, price)

    def entry(self, symbol, side, quantity, price, crossing_key=0, **terms):
        return commands.Enter(
            book_id=self.id(symbol),
            side=side,
            quantity=quantity,
            price=parse_price(price),
            crossing_key=crossing_key,
            terms=Terms(**terms) if terms else None,
        )

    def key(self, symbol, side, order_id):
        return commands.OrderKey(self.id(symbol), side, order_id)

    async def act(self, symbol, firm, action):
        """It must be accepted. Returns the order ID."""
        (answer,) = await self.attempt(symbol, firm, [action])
        assert answer.code == 0, answer.code
        return answer.order_id

    async def attempt(self, symbol, firm, actions):
        partition = self.names.catalogue.symbols[symbol].partition
        epoch = await self._epoch(partition, firm)
        sent = [commands.Transaction(epoch, next(self._numbers), b"", each) for each in actions]
        await self._command(partition, sent)
        await self._event(partition, events.Answered, number=sent[-1].number)
        answers = (each for each in self._private[partition] if type(each) is events.Answered)
        return [each for each in answers if each.number >= sent[0].number]

    async def change(self, change):
        position = await write_change(self._bus, change)
        for partition in self._partitions:
            assert not (await self._event(partition, events.Applied, position=position)).refusal

    async def set_clock(self, text):
        await self.change(commands.SetClock(ClockSetting(time.time_ns(), at(text), speed=0)))
        self._epochs.clear()

    async def set_state(self, name, until=0, **scope):
        await self.change(commands.SetState(commands.Scope(**scope), SessionState[name], until))

    # Asking and listening

    async def ask(self, entry, request, caller=ANYONE):
        message = request if isinstance(request, bytes) else request.encode()
        return await self.link.query(caller, entry.facilities[0], message)

    async def pages(self, entry, request, caller=ANYONE):
        pages, pager = [], Pager(entry)
        message = request if isinstance(request, bytes) else request.encode()
        while message is not None:
            answer = await self.ask(entry, message, caller)
            assert answer.cstatus == 0, answer
            pages.append(entry.answer.decode(answer.message))
            message = pager.after(message, answer.message)
        return pages

    async def items(self, entry, request, caller=ANYONE):
        return [item for page in await self.pages(entry, request, caller) for item in page.item]

    async def summaries(self, entry, wanted=EVERYTHING, caller=ANYONE):
        """The sub-items of IQ18 or IQ19, by series."""
        found = {}
        for page in await self.pages(entry, depth_query(entry, wanted), caller):
            for each in page.sub_items[1:]:
                if isinstance(each, depth.ObLevelsId):
                    assert each.series not in found
                    assert each.block_n == 0
                    own = found[each.series] = vim.SubItems()
                else:
                    own.append(each)
        return found

    async def hear(self, *entries):
        """The broadcasts of these kinds since the last time. A BL51 for MARK ends them."""
        await self.ask(UQ12, QueryBusinessDate())  # Any query catches up with every partition.
        price = DOLLAR + next(_marks) * CENT
        await self.change(commands.SetReferencePrice(self.id("MARK"), price))
        mark = self.series("MARK").encode()
        ending = self.names.premium(self.id("MARK"), price).to_bytes(4, "little")
        marker = await self.until(
            lambda: (e for e in self.heard if e.series == mark and e.message.endswith(ending))
        )
        end = self.heard.index(marker)
        taken, self.heard[: end + 1] = self.heard[:end], []
        assert not self.lost
        return decoded(taken, *entries)

    async def until(self, find):
        """The first of what a function finds."""
        async with asyncio.timeout(PATIENCE):
            while (found := next(iter(find()), None)) is None:
                self._news.clear()
                await self._news.wait()
        return found

    async def listen(self):
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self.link.follow(self._deliver, lambda: setattr(self, "lost", True)))
            for partition in self._partitions:
                tasks.create_task(self._read_private(partition))

    def _deliver(self, broadcast):
        self.heard.append(broadcast)
        self._news.set()

    async def _read_private(self, partition):
        async with aclosing(self._bus.read(ORDERS.log(partition), 0)) as runs:
            async for run in runs:
                for event in (each for record in run for each in ORDERS.decode(record.data).events):
                    self._private[partition].append(event)
                    if isinstance(event, events.BookListed):
                        self.names.learn(event)
                self._news.set()

    async def _event(self, partition, kind, **fields):
        return await self.until(
            lambda: (
                each
                for each in reversed(self._private[partition])
                if type(each) is kind and all(getattr(each, k) == v for k, v in fields.items())
            )
        )

    async def _command(self, partition, batch):
        record = commands.CommandBatch(FORMAT, time.time_ns(), batch)
        await self._bus.append(COMMANDS.log(partition), record.to_bytes())

    async def _epoch(self, partition, firm):
        if (partition, firm) not in self._epochs:
            profile, connection = Profile(f"OI{firm}", firm, Protocol.OI), time.time_ns()
            await self._command(partition, [commands.Login(profile, "test", connection)])
            login = await self._event(partition, events.LoggedIn, connection=connection)
            self._epochs[partition, firm] = login.epoch
        # Without a lease the login would lapse on a slow machine.
        await self._command(partition, [commands.Lease("test")])
        return self._epochs[partition, firm]


def decoded(broadcasts, *entries):
    known = ((catalogue.find_broadcast(each.message), each.message) for each in broadcasts)
    return [entry.form.decode(message) for entry, message in known if entry in entries]


def depth_query(entry, wanted=EVERYTHING, segment=1):
    parts = [depth.ObLevelsQueryData(segment_number_n=segment), depth.ObLevelsId(series=wanted)]
    return vim.encode_flat(QueryHdr(transaction_type=entry.type), parts)


def public_settings(folder, **changes):
    return settings_for(folder, **({"venue": VENUE, "speed": 0} | changes))


@asynccontextmanager
async def public_venue(settings):
    with patch.object(passwords, "_HASHER", PasswordHasher(1, 8, 1)):
        async with (
            running(settings, ("matching", "marketdata")) as access,
            link_to(access.context, "marketdata") as link,
            asyncio.TaskGroup() as tasks,
        ):
            public = Public(access, link)
            listening = tasks.create_task(public.listen())
            await asyncio.wait_for(link.following.wait(), PATIENCE)
            await public.hear()
            try:
                yield public
            finally:
                listening.cancel()
