"""Replays a partition's commands, and compares what they give with every event in its logs."""

from collections import deque
from collections.abc import AsyncGenerator
from contextlib import AsyncExitStack, aclosing
from typing import Generic, NamedTuple

from wattle.bus.checks import describe
from wattle.bus.interface import Bounds, Record
from wattle.errors import WattleError
from wattle.record import Record as Message
from wattle.record import RecordError, check_format
from wattle.runtime.streams import (
    COMMANDS,
    MARKET,
    ORDERS,
    SNAPSHOTS,
    TRADES,
    Event,
    EventStream,
    read_range,
)
from wattle.storage.cut import Cut
from wattle.v1.commands import CommandBatch
from wattle.v1.events import Header
from wattle.v1.snapshots import Snapshot, StreamState
from wattle_matching.digest import fold
from wattle_matching.engine.engine import Engine
from wattle_matching.snapshots import oldest

EVENTS_REMEMBERED = 100_000
"""A second copy of an event is compared too, unless it lags the first by more than this."""
NOTHING = Bounds(0, 0)


class Difference(WattleError):
    """The log is not what its commands give."""


class Verdict(NamedTuple):
    partition: int
    first_day: int
    """The business date of the snapshot that the replay started from, or 0 for none."""
    commands: int
    events: int
    unpublished: int
    """Events that the last commands give, and that the engine had yet to write."""


async def verify_partition(cut: Cut, partition: int) -> Verdict:
    log = COMMANDS.log(partition)
    start, end = cut.logs.get(log, NOTHING)
    base = Snapshot()
    if start:
        base = await oldest(cut.bus, partition, cut.logs[SNAPSHOTS.log(partition)], start)
    engine, commands = Engine(partition, base.engine if start else None), 0
    orders = _Comparison(cut, ORDERS, partition, base.orders)
    market = _Comparison(cut, MARKET, partition, base.market)
    trades = _Comparison(cut, TRADES, partition, base.trades)
    comparisons = (orders, market, trades)
    async with AsyncExitStack() as stack:
        for each in comparisons:
            stack.push_async_callback(each.close)
        records = read_range(cut.bus, log, base.command_position, end)
        async for record in await stack.enter_async_context(aclosing(records)):
            try:
                batch = CommandBatch.from_bytes(record.data)
                check_format(batch.format)
            except RecordError as damage:
                raise Difference(f"record {record.position} of {describe(log)}: {damage}") from None
            engine.apply_all(batch.commands, batch.wall_time)
            commands += len(batch.commands)
            private, public, traded = engine.outbox.collect()
            await orders.expect(private)
            await market.expect(public)
            await trades.expect(traded)
        for each in comparisons:
            await each.expect_no_more()
    compared = sum(each.compared for each in comparisons)
    unpublished = sum(each.unpublished for each in comparisons)
    return Verdict(partition, base.engine.business_date, commands, compared, unpublished)


class _Logged(NamedTuple):
    position: int
    number: int
    event: object
    digest: int | None
    """Only the last of a batch has one."""


class _Comparison(Generic[Event]):
    """One stream of one partition."""

    def __init__(
        self, cut: Cut, stream: EventStream[Event], partition: int, state: StreamState
    ) -> None:
        self.compared = self.unpublished = 0
        self._stream = stream
        self._partition = partition
        self._count, self._digest = state.count, state.digest
        self._recent: deque[tuple[Event, int]] = deque(maxlen=EVENTS_REMEMBERED)
        log = stream.log(partition)
        self._logged = self._events(read_range(cut.bus, log, *cut.logs.get(log, NOTHING)))

    async def expect(self, events: list[Event]) -> None:
        for event in events:
            logged = await self._next_new()
            if logged is None:
                self.unpublished += 1
                continue
            self._count, self._digest = self._count + 1, fold(self._digest, event)
            if logged.number > self._count:
                raise self._difference(logged.position, self._count, "it is missing from the log")
            self._compare(logged, event, self._digest)
            self._recent.append((event, self._digest))
            self.compared += 1

    async def expect_no_more(self) -> None:
        if logged := await self._next_new():
            reason = f"the log has {logged.event!r}, which no command gives"
            raise self._difference(logged.position, logged.number, reason)

    async def close(self) -> None:
        await self._logged.aclose()

    async def _next_new(self) -> _Logged | None:
        """Repeats are compared on the way."""
        async for logged in self._logged:
            age = self._count - logged.number
            if age < 0:
                return logged
            if age < len(self._recent):
                self._compare(logged, *self._recent[-1 - age])
        return None

    async def _events(self, records: AsyncGenerator[Record, None]) -> AsyncGenerator[_Logged, None]:
        async with aclosing(records):
            async for position, data in records:
                try:
                    batch = self._stream.decode(data)
                    check_format(batch.header.format)
                except RecordError as damage:
                    raise self._difference(position, self._count + 1, str(damage)) from None
                header = batch.header
                if header.partition == self._partition:
                    last = header.first + len(batch.events) - 1
                    for number, event in enumerate(batch.events, header.first):
                        digest = header.digest if number == last else None
                        yield _Logged(position, number, event, digest)

    def _compare(self, logged: _Logged, event: Event, digest: int) -> None:
        if logged.event != event:
            # Storing an event can change it harmlessly, as when a tuple comes back as a list.
            [stored] = self._stream.decode(self._stream.batch(Header(), [event]).to_bytes()).events
            if logged.event != stored:
                reason = _contrast(logged.event, stored)
                raise self._difference(logged.position, logged.number, reason)
        if logged.digest not in (None, digest):
            reason = f"the log's running hash is {logged.digest}, and the replay's is {digest}"
            raise self._difference(logged.position, logged.number, reason)

    def _difference(self, position: int, number: int, reason: str) -> Difference:
        return Difference(
            f"partition {self._partition} differs at event {number} of the {self._stream.name} "
            f"stream, in record {position}: {reason}"
        )


def _contrast(logged: object, replayed: object, path: str = "") -> str:
    """Names the first field that differs."""
    if isinstance(logged, Message) and type(logged) is type(replayed):
        name = next(n for n in logged.FIELDS if getattr(logged, n) != getattr(replayed, n))
        path = f"{path or type(logged).__name__}.{name}"
        return _contrast(getattr(logged, name), getattr(replayed, name), path)
    return f"{path or 'it'} is {logged!r} in the log, and {replayed!r} in the replay"
