"""One run of numbered broadcasts, put together from the live ones and the recovery queries."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from tools.chaos.market import DATE
from tools.chaos.records import Numbered, Stream
from wattle.client import ClientError, OiClient
from wattle.client.oi import Encodable
from wattle.protocols.oi import broadcasts, queries, trades, vim
from wattle.protocols.oi.entries import Broadcast, Query
from wattle.protocols.oi.order_events import QueryOrderBroadcast

LAST_NUMBER = 2**32 - 1
"""With a last number, MQ151 stays within its partition."""


@dataclass
class Run:
    stream: Stream
    take: Callable[[bytes], None]
    broadcast: Broadcast[Any]
    entry: Query[Any, Any]
    query_from: Callable[[int], Encodable]
    number_field: str
    """In a broadcast's first structure."""
    cursor_items: int = 0
    doubted: asyncio.Event = field(default_factory=asyncio.Event)
    _early: dict[int, bytes] = field(default_factory=dict)
    _known: dict[int, Numbered] = field(default_factory=dict)
    _last_live: int = 0
    _may_skip: bool = True

    def number(self, message: bytes) -> int:
        return int(getattr(self.broadcast.form.decode(message).sub_items[0], self.number_field))

    def start_again(self) -> None:
        self._last_live = 0
        self.doubt()

    def doubt(self) -> None:
        self.doubted.set()
        self._may_skip = True

    def hear(self, message: bytes) -> None:
        """Live broadcasts always rise, and skip numbers only after a login or a notice of loss."""
        number, last = self.number(message), self._last_live
        if number <= last or (number > last + 1 and not self._may_skip):
            raise ClientError(f"{self.broadcast.code} {number} came live after {last}")
        self._last_live, self._may_skip = number, False
        self._merge(number, message)

    async def recover(self, client: OiClient) -> None:
        self.doubted.clear()
        try:
            messages = await self.fetch(client, len(self._known) + 1)
        except BaseException:
            self.doubted.set()
            raise
        for message in messages:
            self._merge(self.number(message), message)

    async def fetch(self, client: OiClient, first: int) -> list[bytes]:
        messages = []
        for page in await client.query_all(self.query_from(first)):
            _, items = vim.split(self.entry.answer.top, page.data)
            for item in items[self.cursor_items :]:
                messages.append(vim.item_as_broadcast(self.broadcast.type, item))
        return messages

    def _merge(self, number: int, message: bytes) -> None:
        """A query may overlap the live broadcasts. Only a copy that differs is written down."""
        if number in self._known:
            if (again := Numbered.of(number, message)) != self._known[number]:
                self.stream.heard.append(again)
            return
        self._early[number] = message
        while (number := len(self._known) + 1) in self._early:
            message = self._early.pop(number)
            self._known[number] = Numbered.of(number, message)
            self.stream.heard.append(self._known[number])
            self.take(message)


def cb15_run(stream: Stream, take: Callable[[bytes], None]) -> Run:
    def query_from(first: int) -> Encodable:
        return trades.QueryDedicatedTrade(
            transaction_type=queries.CQ110.type, instance_c=1, sequence_first_i=first, date_s=DATE
        )

    return Run(stream, take, broadcasts.CB15, queries.CQ110, query_from, "sequence_number_i")


def bo5_run(stream: Stream, take: Callable[[bytes], None], partition: int) -> Run:
    def query_from(first: int) -> Encodable:
        return QueryOrderBroadcast(
            instance_c=partition,
            yyyymmdd_s=DATE,
            sequence_first_u=first,
            sequence_last_u=LAST_NUMBER,
        )

    return Run(
        stream, take, broadcasts.BO5, queries.MQ151, query_from, "sequence_number_u", cursor_items=1
    )
