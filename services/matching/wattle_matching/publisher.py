"""Numbers one stream's events and writes them, except for those that the log already holds."""

import asyncio
import logging
from array import array
from collections import deque
from collections.abc import Awaitable, Callable, Sequence
from contextlib import aclosing
from typing import Generic, NamedTuple

from wattle.bus.interface import Bus, Record
from wattle.errors import WattleError
from wattle.record import FORMAT, check_format
from wattle.runtime.sifting import last_opening
from wattle.runtime.streams import MARKET, ORDERS, TRADES, Event, EventStream, read_range
from wattle.v1 import events_pb2
from wattle.v1.events import Checkpoint, Header, Receipt
from wattle.v1.snapshots import StreamState
from wattle_matching.digest import fold_each

MAX_BATCH = 256
BATCHES_AT_ONCE = 8
"""The bus keeps them in order, and fails all that follow a failure: so the log has no holes."""
DIGESTS_KEPT = 65_536
"""Of events that are logged, to check a twin that repeats them late."""
WATCH_INTERVAL = 0.05
"""Seconds. To read the log back in few, long runs costs far less than record by record."""
LONG_RUN = 64

# Protobuf's own classes build no Python object for the events.
_Parsed = events_pb2.OrderBatch | events_pb2.MarketBatch | events_pb2.TradeBatch
_PARSERS: dict[str, Callable[[bytes], _Parsed]] = {
    ORDERS.name: events_pb2.OrderBatch.FromString,
    MARKET.name: events_pb2.MarketBatch.FromString,
    TRADES.name: events_pb2.TradeBatch.FromString,
}

log = logging.getLogger(__name__)


class Divergence(WattleError):
    """The commands, replayed, do not give the events that were published for them."""


class Original(NamedTuple):
    """A record that was the first to hold its last event. Readers took that event from it."""

    position: int
    last: int
    header: Header


class Publisher(Generic[Event]):
    def __init__(
        self,
        bus: Bus,
        stream: EventStream[Event],
        partition: int,
        state: StreamState,
        alone: bool = False,
    ) -> None:
        """`alone` says that no twin can write to the log, which then needs no watching."""
        self.state = state
        """Its count and digest include the events that are still waiting."""
        self.witness: Callable[[Header, int], None] | None = None
        """Is told of each original record, and of the first event that was new in it."""
        self._bus = bus
        self._stream = stream
        self._partition = partition
        self._alone = alone
        self._log = stream.log(partition)
        self._read_to = state.position
        self._logged = state.count  # The last event in the records before that.
        self._ahead: deque[Original] = deque()  # Those whose last event is still to be produced.
        self._digests = array("Q")  # After each recent event, up to the latest.
        self._twin_disagrees = False
        self._waiting: deque[tuple[Header, list[Event]]] = deque()
        self._in_flight: deque[tuple[Awaitable[int], int]] = deque()  # With each one's last event.

    @property
    def replaying(self) -> bool:
        """The log holds events that the engine has yet to produce again."""
        return self.state.count < self._logged

    @property
    def sending(self) -> bool:
        return bool(self._in_flight)

    async def recover(self) -> None:
        """Learn what has been published since the snapshot, or since the last look."""
        start, end = await self._bus.bounds(self._log)
        async for record in read_range(self._bus, self._log, max(start, self._read_to), end):
            self._observe(record)
        self._move_to(end)

    async def watch(self) -> None:
        """Compare what any replica publishes with what this one produces, for ever."""
        async with aclosing(self._bus.read(self._log, self._read_to)) as runs:
            async for records in runs:
                for record in records:
                    self._observe(record)
                if len(records) < LONG_RUN:
                    await asyncio.sleep(WATCH_INTERVAL)

    async def confirm(self) -> None:
        """Make sure that no twin got in first with other events than those flushed."""
        self._compare()
        if self._logged < self.state.count:
            await self.recover()

    def add(self, events: list[Event], receipts: Sequence[Receipt] = ()) -> None:
        state = self.state
        if self.replaying:
            repeats = self._logged - state.count
            self._verify(events[:repeats])
            events = events[repeats:]
        for start in range(0, len(events), MAX_BATCH):
            batch = events[start : start + MAX_BATCH]
            first = state.count + 1
            self._count(batch)
            header = Header(FORMAT, self._partition, first, state.digest)
            if receipts:
                numbers = range(first, state.count + 1)
                header.receipts = [each for each in receipts if each.last_event in numbers]
            self._waiting.append((header, batch))
        kept = MAX_BATCH if self._alone else DIGESTS_KEPT
        if (spare := len(self._digests) - (state.count - self._logged)) > 2 * kept:
            del self._digests[: spare - kept]

    def check_caught_up(self) -> None:
        if self.replaying:
            raise self._divergence(self.state.count + 1)

    def start(self) -> None:
        """Send the next batches, unless some are still unacknowledged."""
        if self._in_flight:
            return
        while self._waiting and len(self._in_flight) < BATCHES_AT_ONCE:
            header, events = self._waiting[0]
            opening = last_opening(events)
            if opening is not None and self._in_flight:
                return  # Its checkpoint should lie after them.
            self._waiting.popleft()
            if header.first + len(events) - 1 > self._logged:
                self._send(header, events, opening)

    async def flush(self) -> None:
        self.start()
        while self.sending:
            await self.advance()

    async def advance(self) -> None:
        """Wait for the batches that are on their way, if any, and send the next."""
        while self._in_flight:
            append, last = self._in_flight[0]
            position = await append
            if self._alone:
                self._logged = last
                self._move_to(position + 1)
            self._in_flight.popleft()
        self.start()

    def _send(self, header: Header, events: list[Event], opening: int | None) -> None:
        if opening is not None:
            # Not where our copy will be: a twin's may come before it, with later events between.
            self._adopt(Checkpoint(self._read_to, header.first + opening))
        header.checkpoint = self.state.checkpoint
        record = self._stream.batch(header, events).to_bytes()
        last = header.first + len(events) - 1
        self._in_flight.append((self._bus.append(self._log, record), last))
        if self.witness and self._alone:
            self.witness(header, header.first)

    def _observe(self, record: Record) -> None:
        if record.position < self._read_to:
            return
        batch = _PARSERS[self._stream.name](record.data)
        check_format(batch.header.format)
        if batch.header.partition == self._partition:
            last = batch.header.first + len(batch.events) - 1
            if last > self._logged:
                header = Header.from_proto(batch.header)
                if self.witness:
                    self.witness(header, self._logged + 1)
                self._logged = last
                self._ahead.append(Original(record.position, last, header))
                self._compare()
            elif not self._twin_disagrees and self._differs(last, batch.header.digest):
                self._twin_disagrees = True
                log.error(
                    "another replica of partition %d disagrees with the %s log at or before event "
                    "%d: readers pass over its copy",
                    *(self._partition, self._stream.name, last),
                )
        self._move_to(record.position + 1)

    def _count(self, events: list[Event]) -> None:
        state = self.state
        self._digests.fromlist(fold_each(state.digest, events))
        state.count, state.digest = state.count + len(events), self._digests[-1]

    def _verify(self, events: list[Event]) -> None:
        if events:
            self._count(events)
        self._compare()
        self._move_to(self._read_to)

    def _compare(self) -> None:
        while self._ahead and self._ahead[0].last <= self.state.count:
            _, last, header = self._ahead[0]
            if self._differs(last, header.digest):
                raise self._divergence(last)
            self._ahead.popleft()
            self._adopt(header.checkpoint)

    def _differs(self, event: int, digest: int) -> bool:
        age = self.state.count - event
        return 0 <= age < len(self._digests) and self._digests[-1 - age] != digest

    def _adopt(self, checkpoint: Checkpoint) -> None:
        if checkpoint.event > self.state.checkpoint.event:
            self.state.checkpoint = checkpoint

    def _move_to(self, position: int) -> None:
        self._read_to = max(self._read_to, position)
        self.state.position = self._ahead[0].position if self._ahead else self._read_to

    def _divergence(self, event: int) -> Divergence:
        return Divergence(
            f"partition {self._partition} disagrees with its {self._stream.name} log at or before "
            f"event {event}, and will not rewrite it: run the release that wrote the log and stop "
            "it cleanly, or start a new venue"
        )
