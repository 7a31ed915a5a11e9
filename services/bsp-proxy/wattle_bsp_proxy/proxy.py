"""Passes on to each provider what its clients may know, and answers its queries about them."""

import asyncio
from contextlib import suppress
from functools import partial
from typing import Any, Final

from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.oi.backend_link import BackendLink
from wattle.oi.firm import FirmRecords
from wattle.oi.firm.asking import answered, nominated
from wattle.oi.naming import Names
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.queries import CQ1134, CQ1135, DQ57
from wattle.runtime.events import EventReader
from wattle.runtime.service import Context
from wattle.runtime.sifting import besides_orders
from wattle.runtime.streams import ORDERS
from wattle.v1.events import BookListed, OrderEvent
from wattle.v1.reference import Profile
from wattle_bsp_proxy.nominations import Nominations
from wattle_bsp_proxy.obligations import obligations

TRADE_HANDLER_WAIT: Final = 2.0
"""Seconds. Past it the proxy goes on without trades, and reports their loss when they begin."""

_TRADE_QUERIES: Final = (CQ1134, CQ1135)


class Proxy:
    def __init__(self, context: Context, trade_handler: BackendLink) -> None:
        self.backend = Backend(self._query)
        self._directory = context.directory
        self._trade_handler = trade_handler
        self._nominations = Nominations(context.directory)
        self._names = Names(context.venue)
        partitions = [each.number for each in context.venue.partitions]
        self._readers = {each: EventReader(context.bus, ORDERS, each) for each in partitions}
        for reader in self._readers.values():
            reader.broadcaster = self.backend
            reader.follower.has_audience = lambda: self.backend.followed
        trade_handler.on_progress = self.backend.reach
        self._records = FirmRecords(self._names, partitions)
        self._records.wanted, self._records.deliver = self._wanted, self._pass_on
        self._trades_wanted = asyncio.Event()
        self._trades_settled = asyncio.Event()
        self._trades_missed = asyncio.Event()
        self.backend.prepare = self._want_trades
        context.directory.watchers.append(self._nominations.learn)

    def close(self) -> None:
        self._directory.watchers.remove(self._nominations.learn)

    def start(self, tasks: asyncio.TaskGroup) -> None:
        for partition, reader in self._readers.items():
            tasks.create_task(reader.run(partial(self._apply, partition), from_yesterday=True))
        tasks.create_task(self._follow_trades(tasks))

    async def catch_up(self) -> None:
        for reader in self._readers.values():
            await reader.catch_up()

    def _apply(self, partition: int, events: list[OrderEvent]) -> None:
        for event in besides_orders(events):
            if isinstance(event, BookListed):
                self._names.learn(event)
        self._records.apply(partition, events)

    def _wanted(self, participant: int) -> bool:
        return self.backend.followed and bool(self._nominations.providers_of(participant))

    def _pass_on(self, broadcast: Broadcast) -> None:
        """A public one names no participant, and so goes to nobody: providers have it already."""
        for provider in self._nominations.providers_of(broadcast.participant):
            self.backend.publish(broadcast._replace(provider=provider))

    async def _want_trades(self) -> None:
        self._trades_wanted.set()
        await self._trades_settled.wait()

    async def _follow_trades(self, tasks: asyncio.TaskGroup) -> None:
        """Not until a provider has come: the trade handler builds no broadcast while unfollowed."""
        await self._trades_wanted.wait()
        tasks.create_task(self._report_gaps())
        tasks.create_task(self._trade_handler.follow(self._pass_on, self._trades_missed.set))
        with suppress(TimeoutError):
            await asyncio.wait_for(self._trade_handler.following.wait(), TRADE_HANDLER_WAIT)
        self._trades_settled.set()

    async def _report_gaps(self) -> None:
        """At both ends of a gap, since a provider that recovers during one misses the rest."""
        while True:
            await self._trade_handler.following.wait()
            self.backend.report_loss()
            await self._trades_missed.wait()
            self._trades_missed.clear()
            self.backend.report_loss()

    async def _query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        if message.startswith(DQ57.type.encode()):
            return await self._obligations(caller, facility, message)
        if any(message.startswith(entry.type.encode()) for entry in _TRADE_QUERIES):
            return await self._trades(caller, facility, message)
        await self.catch_up()
        clients = await self._clients_of(caller)
        return self._records.query_for_client(caller, clients, facility, message)

    async def _clients_of(self, caller: Profile) -> frozenset[int]:
        """A nomination ends at the moment that the operator is told so."""
        await self._directory.catch_up()
        return self._nominations.clients_of(caller.name)

    async def _obligations(self, caller: Profile, facility: int, message: bytes) -> Answer:
        answer = partial(obligations, self._names, caller, await self._clients_of(caller))
        return answered([DQ57.code], facility, message, lambda _, query: answer(query))

    async def _trades(self, caller: Profile, facility: int, message: bytes) -> Answer:
        clients = await self._clients_of(caller)

        def check(entry: Query[Any, Any], query: Any) -> bytes:
            nominated(self._names, query.party, clients)
            return b""

        checked = answered([entry.code for entry in _TRADE_QUERIES], facility, message, check)
        if checked.cstatus:
            return checked
        return await self._trade_handler.query(caller, facility, message)
