"""Keeps the cache up with the log, sends the broadcasts, and lets queries in between."""

import asyncio
import logging
import time
import zlib
from collections.abc import AsyncIterator
from contextlib import aclosing, asynccontextmanager
from typing import Final

from wattle.bus.interface import Record
from wattle.errors import WattleError
from wattle.oi.backend import Answer, Backend, Broadcast, FoundTrade
from wattle.oi.naming import Names
from wattle.protocols.oi import vim
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.broadcasts import CB15, CB16
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.service import Context
from wattle.runtime.streams import TRADES, read_range
from wattle.v1.reference import Profile
from wattle_tradehandler import cb15, cb16, queries
from wattle_tradehandler.database import Blank, Database, Unusable
from wattle_tradehandler.deals import PUBLIC, Notice
from wattle_tradehandler.enquiry import Enquiry, Records
from wattle_tradehandler.openings import starting_point
from wattle_tradehandler.register import Register
from wattle_tradehandler.store import Progress, Store

log = logging.getLogger(__name__)

COMMIT_INTERVAL: Final = 1.0
"""Seconds. What a stop leaves uncommitted is read from the log again."""
NOTICES_A_TURN: Final = 48
"""Order entry may share the event loop, so a burst of trades is dealt with in short turns."""
MAX_REBUILDS: Final = 3
"""While it runs. A disk that damages the cache more often than this needs attention."""

_REBUILDING: Final = -1


class TradeHandler:
    def __init__(self, context: Context, database: Database) -> None:
        self.backend = Backend(self._query, self._find_trade)
        self._bus = context.bus
        self._path = database.path
        self._names = Names(context.venue)
        self._store = Store(database, context.venue.id)
        self._register: Register
        self._turn = asyncio.Condition()  # Held for any use of the store.
        self._position = _REBUILDING  # Everything before this has been applied.
        self._checksum = 0
        self._broadcast_to = 0  # A rebuild must not send anything again.
        self._notices_this_turn = 0
        self._damage: asyncio.Queue[Unusable] = asyncio.Queue(1)

    async def run(self) -> None:
        try:
            await self._resume()
        except Blank:
            await self._rebuild()
        except Unusable as reason:
            log.info("rebuilding %s from the bus, as %s", self._path, reason)
            await self._rebuild()
        for _ in range(MAX_REBUILDS):
            damage = await self._follow_until_damage()
            log.warning("rebuilding %s from the bus, as %s", self._path, damage)
            self.backend.report_loss()
            await self._rebuild()
        damage = await self._follow_until_damage()
        raise WattleError(f"giving up on {self._path}, as {damage}")

    @asynccontextmanager
    async def records(self) -> AsyncIterator[Records]:
        """Enters once all that the bus has acknowledged so far is applied."""
        end = (await self._bus.bounds(TRADES.log())).end
        async with self._turn:
            await self._turn.wait_for(lambda: self._position >= end)
            yield Records(self._register, self._store)

    async def catch_up(self) -> None:
        async with self.records():
            pass

    # Starting

    async def _resume(self) -> None:
        async with self._turn:
            progress = await self._store.load()
            start, end = await self._bus.bounds(TRADES.log())
            position = progress.position
            # A power cut can take records from the end of the embedded bus.
            if not start < position <= end:
                raise Unusable("its position is not in the log")
            (last,) = [r async for r in read_range(self._bus, TRADES.log(), position - 1, position)]
            if zlib.crc32(last.data) != progress.checksum:
                raise Unusable("it was made from another log")
            self._start_at(progress)

    async def _rebuild(self) -> None:
        partitions = [each.number for each in self._names.catalogue.venue.partitions]
        async with self._turn:
            self._position = _REBUILDING
            await self._store.empty()
            self._damage = asyncio.Queue(1)
            self._start_at(await starting_point(self._bus, partitions))

    def _start_at(self, progress: Progress) -> None:
        self._register = Register(self._names, self._store, progress.cursors)
        self._position, self._checksum = progress.position, progress.checksum
        self.backend.reach(TRADES.name, progress.position)
        self._turn.notify_all()

    # Following

    async def _follow_until_damage(self) -> Unusable:
        async with asyncio.TaskGroup() as tasks:
            following = tasks.create_task(self._follow())
            damage = await self._damage.get()
            following.cancel()
        return damage

    async def _follow(self) -> None:
        commit_due, days_committed = 0.0, 0
        try:
            async with aclosing(self._bus.read(TRADES.log(), self._position)) as runs:
                async for run in runs:
                    for record in run:
                        await self._apply(record)
                    days = self._register.days_opened
                    if time.monotonic() >= commit_due or days != days_committed:
                        await self._commit()
                        commit_due, days_committed = time.monotonic() + COMMIT_INTERVAL, days
        except Unusable as damage:
            self._report(damage)

    async def _apply(self, record: Record) -> None:
        async with self._turn:
            notices = self._register.apply(TRADES.decode(record.data))
            self._position, self._checksum = record.position + 1, zlib.crc32(record.data)
            self._turn.notify_all()
        is_new = record.position >= self._broadcast_to
        self._broadcast_to = max(self._broadcast_to, record.position + 1)
        with self.backend.caused_by(TRADES.name, record.position):
            if is_new and self.backend.followed:
                for notice in notices:
                    self.backend.publish(self._broadcast(notice))
                    await self._count_work(1)
            else:
                await self._count_work(len(notices))

    async def _count_work(self, notices: int) -> None:
        self._notices_this_turn += notices
        if self._notices_this_turn >= NOTICES_A_TURN:
            self._notices_this_turn = 0
            await asyncio.sleep(0)

    async def _commit(self) -> None:
        async with self._turn:
            cursors = {number: each.cursor for number, each in self._register.partitions.items()}
            progress = Progress(self._position, self._checksum, cursors)
            await self._store.commit(progress, self._register.oldest_needed)

    def _broadcast(self, notice: Notice) -> Broadcast:
        series = notice.parts[0].deal.listing.series
        if notice.audience == PUBLIC:
            told = cb16.sub_items(self._names, notice)
            return Broadcast(vim.encode_broadcast(CB16.type, told), series)
        told = cb15.sub_items(self._names, notice)
        return Broadcast(vim.encode_broadcast(CB15.type, told), series, notice.audience)

    def _report(self, damage: Unusable) -> None:
        if self._damage.empty():
            self._damage.put_nowait(damage)

    # Answering

    async def _query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        enquiry = Enquiry(self._names, self.records, caller, facility)
        try:
            return await queries.answer(enquiry, message)
        except Unusable as damage:
            self._report(damage)
            return Answer(cstatus=Status.TX_ABORTED, txstat=TxStat.CL_OMN_DATAINCOMPLETE)

    async def _find_trade(self, participant: int, slip_number: int) -> FoundTrade | None:
        async with self.records() as records:
            try:
                return queries.find_trade(self._names.catalogue, records, participant, slip_number)
            except Unusable as damage:
                self._report(damage)
                raise
