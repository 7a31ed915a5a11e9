"""The backend that the gateway talks to: it routes queries, and sends what goes by the clock."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from functools import partial
from math import ceil
from typing import Any

from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.oi.firm.asking import answered
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.shared import MessageType
from wattle.protocols.oi.status import InfoHeartbeat
from wattle.runtime.clock import VenueClock
from wattle.runtime.service import Context
from wattle.v1.reference import Profile
from wattle_marketdata.oi import (
    auctions,
    business_date,
    depth,
    limits,
    settlement,
    states,
    statistics,
)
from wattle_marketdata.oi.board import Board
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.floor import Floor
from wattle_marketdata.oi.order_books import OrderBooks
from wattle_marketdata.stream import MarketStream

INDEX_INTERVAL = 1.0
"""Seconds of wall time. No index is sent more often."""
HEARTBEAT_INTERVAL = 10.0


class Desk:
    def __init__(self, context: Context, streams: list[MarketStream]) -> None:
        """Given the stream of every partition."""
        self._context = context
        self._streams = streams
        self._backend = Backend(self._query)
        self._floor = floor = Floor(context, self._backend)
        self._clock = VenueClock(context)
        self._order_books = OrderBooks()
        shelves = {shelf.number: shelf for shelf in floor.shelves}
        for stream in streams:
            stream.events.broadcaster = self._backend
            pictures = stream.pictures
            pictures.views.append(Board(floor, shelves[stream.partition], pictures.books))

        self._answers: dict[str, Callable[[Enquiry, Any], bytes | Answer]] = {
            "II17": settlement.answer_preliminary,
            "IQ12": auctions.answer,
            "IQ18": partial(depth.answer, floor.indices),
            "IQ19": partial(depth.answer, floor.indices),
            "IQ48": settlement.answer_final,
            "ML1": limits.answer,
            "MQ7": self._order_books.answer,
            "UQ9": floor.signals.answer_sent,
            "UQ12": partial(business_date.answer, self._clock),
            "UQ14": floor.announcements.answer,
            "UQ15": states.answer,
            "UQ20": floor.signals.answer_undone,
        }
        self._own_types = {catalogue.QUERIES[code].type.encode() for code in self._answers}

    @asynccontextmanager
    async def serving(self, tasks: asyncio.TaskGroup) -> AsyncIterator[None]:
        """For streams that are running."""
        tasks.create_task(self._clock.run())
        await self._catch_up()
        self._floor.caught_up = True
        self._floor.conclude()
        tasks.create_task(self._send_indices())
        tasks.create_task(self._send_heartbeats())
        async with self._backend.listening(self._context, "marketdata"):
            yield

    async def _catch_up(self) -> None:
        await asyncio.gather(self._clock.catch_up(), *(each.catch_up() for each in self._streams))

    async def _query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        await self._catch_up()
        if message[: MessageType.LAYOUT.size] not in self._own_types:
            return self._floor.reference.query(caller, facility, message)
        enquiry = Enquiry(caller, self._floor.names, self._floor.shelves)
        if not enquiry.today:
            return Answer(cstatus=Status.NOBACKEND)  # No engine has started yet.
        return answered(
            self._answers,
            facility,
            message,
            lambda entry, query: self._answers[entry.code](enquiry, query),
        )

    async def _send_indices(self) -> None:
        """They are sampled with or without a follower, for the sake of their highs and lows."""
        while True:
            await asyncio.sleep(INDEX_INTERVAL)
            for book, figures in self._floor.indices.news():
                self._backend.publish(Broadcast(statistics.broadcast(book, figures), book.subject))

    async def _send_heartbeats(self) -> None:
        heartbeat = InfoHeartbeat(
            heartbeat_interval_c=ceil(HEARTBEAT_INTERVAL),
            instance_c=1,
            tot_instances_c=1,
            description_s="WATTLE MARKET DATA",
        )
        while True:
            await asyncio.sleep(HEARTBEAT_INTERVAL)
            self._backend.publish(Broadcast(heartbeat.encode()))
            self._order_books.forget_old()
