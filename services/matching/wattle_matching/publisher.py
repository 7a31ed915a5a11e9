"""Numbers one stream's events and writes them, except for those that the log already holds."""

from collections import deque
from collections.abc import Awaitable
from typing import Generic

from wattle.bus.interface import Bus
from wattle.errors import WattleError
from wattle.record import FORMAT, check_format
from wattle.runtime.streams import Event, EventStream, read_range
from wattle.v1.events import Checkpoint, DayOpened, Header
from wattle.v1.snapshots import StreamState
from wattle_matching.digest import fold

MAX_BATCH = 256


class Divergence(WattleError):
    """The commands, replayed, do not give the events that were published for them."""


class Publisher(Generic[Event]):
    def __init__(
        self, bus: Bus, stream: EventStream[Event], partition: int, state: StreamState
    ) -> None:
        self.state = state
        """Its count and digest include the events that are still waiting."""
        self._bus = bus
        self._stream = stream
        self._partition = partition
        self._log = stream.log(partition)
        self._logged = state.count
        self._logged_digests: dict[int, int] = {}  # After the last event of each logged batch.
        self._waiting: deque[tuple[Header, list[Event]]] = deque()
        self._in_flight: Awaitable[int] | None = None

    @property
    def replaying(self) -> bool:
        """The log holds events that the engine has yet to produce again."""
        return self.state.count < self._logged

    async def recover(self) -> None:
        """Learn what was published after the snapshot."""
        start, end = await self._bus.bounds(self._log)
        async for record in read_range(self._bus, self._log, max(start, self.state.position), end):
            batch = self._stream.decode(record.data)
            check_format(batch.header.format)
            last = batch.header.first + len(batch.events) - 1
            if batch.header.partition == self._partition and last > self.state.count:
                self._logged_digests[last] = batch.header.digest
                if last > self._logged:
                    self._logged, self.state.checkpoint = last, batch.header.checkpoint
        self.state.position = end

    def add(self, events: list[Event]) -> None:
        state = self.state
        if self.replaying:
            repeats = self._logged - state.count
            self._verify(events[:repeats])
            events = events[repeats:]
        for start in range(0, len(events), MAX_BATCH):
            batch = events[start : start + MAX_BATCH]
            digest = state.digest
            for event in batch:
                digest = fold(digest, event)
            header = Header(FORMAT, self._partition, state.count + 1, digest)
            state.count, state.digest = state.count + len(batch), digest
            self._waiting.append((header, batch))

    def check_caught_up(self) -> None:
        if self.replaying:
            raise self._divergence(self.state.count + 1)

    def start(self) -> None:
        """Send the next batch, unless one is still unacknowledged: so the log has no holes."""
        if self._waiting and self._in_flight is None:
            header, events = self._waiting.popleft()
            if DayOpened in map(type, events):
                index = max(i for i, event in enumerate(events) if isinstance(event, DayOpened))
                self.state.checkpoint = Checkpoint(self.state.position, header.first + index)
            header.checkpoint = self.state.checkpoint
            record = self._stream.batch(header, events).to_bytes()
            self._in_flight = self._bus.append(self._log, record)

    async def flush(self) -> None:
        self.start()
        while self._in_flight is not None:
            self.state.position = await self._in_flight + 1
            self._in_flight = None
            self.start()

    def _verify(self, events: list[Event]) -> None:
        state = self.state
        for event in events:
            state.count, state.digest = state.count + 1, fold(state.digest, event)
            if self._logged_digests.pop(state.count, state.digest) != state.digest:
                raise self._divergence(state.count)

    def _divergence(self, event: int) -> Divergence:
        return Divergence(
            f"partition {self._partition} disagrees with its {self._stream.name} log at or before "
            f"event {event}, and will not rewrite it: run the release that wrote the log and stop "
            "it cleanly, or start a new venue"
        )
