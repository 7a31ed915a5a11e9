"""Reads one partition's events: each exactly once, in order, from the start of the business day."""

from collections.abc import Callable
from contextlib import AbstractContextManager, aclosing
from functools import partial
from typing import Generic, Protocol

from wattle.bus.interface import Bus, Record
from wattle.errors import WattleError
from wattle.record import check_format
from wattle.runtime.follower import Follower
from wattle.runtime.streams import Batch, Event, EventStream, read_range
from wattle.runtime.telemetry.hooks import request_probe
from wattle.runtime.telemetry.receipts import fresh_receipts
from wattle.v1.events import Checkpoint, DayOpened, Receipt
from wattle.venue.futures.sessions import week_start


class GapError(WattleError):
    """Events are missing from the log. To go on would give clients a wrong picture."""


def unseen_events(stream: EventStream[Event], batch: Batch[Event], next_event: int) -> list[Event]:
    """A restarted writer or a second replica repeats events, in batches of its own."""
    header = batch.header
    check_format(header.format)
    if header.first > next_event:
        raise GapError(
            f"events {next_event} to {header.first - 1} are missing from "
            f"the {stream.name} stream of partition {header.partition}"
        )
    return list(batch.events[next_event - header.first :])


class Broadcaster(Protocol):
    """What it sends must follow from each record alone, however the records fall into runs."""

    @property
    def followed(self) -> bool: ...

    def caused_by(self, source: str, position: int) -> AbstractContextManager[None]: ...


class EventReader(Generic[Event]):
    def __init__(self, bus: Bus, stream: EventStream[Event], partition: int) -> None:
        self.next_event = 1
        self.broadcaster: Broadcaster | None = None
        self._bus = bus
        self._stream = stream
        self._log = stream.log(partition)
        self.follower = Follower(bus, self._log)
        self._probe = request_probe(partition)

    async def run(self, apply: Callable[[list[Event]], None], from_yesterday: bool = False) -> None:
        """Apply runs of events for ever. The first event is a DayOpened.

        A process's readers of a stream share its events, so none may change one.
        """
        checkpoint = await self._latest_checkpoint()
        if from_yesterday:
            checkpoint = await self._checkpoint_before(checkpoint)
        await self._run_from(checkpoint, apply)

    async def run_week(self, apply: Callable[[list[Event]], None]) -> None:
        """For ASX 24: as `run`, but from the trade date in which the latest one's week began."""
        checkpoint = await self._latest_checkpoint()
        opened = await self._opened_at(checkpoint)
        began = week_start(opened) if opened else 0
        while opened > began:
            earlier = await self._checkpoint_before(checkpoint)
            if earlier is checkpoint:
                break
            checkpoint, opened = earlier, await self._opened_at(earlier)
        await self._run_from(checkpoint, apply)

    async def catch_up(self) -> None:
        """Wait until every event that the bus has acknowledged so far is applied."""
        await self.follower.catch_up()

    async def _run_from(self, checkpoint: Checkpoint, apply: Callable[[list[Event]], None]) -> None:
        self.next_event = checkpoint.event
        await self.follower.run(checkpoint.position, partial(self._deliver, apply))

    async def _opened_at(self, checkpoint: Checkpoint) -> int:
        """The venue time at which its day opened, or 0 if the log is empty."""
        _, end = await self._bus.bounds(self._log)
        async with aclosing(read_range(self._bus, self._log, checkpoint.position, end)) as records:
            async for record in records:
                batch = self._stream.decode(record.data)
                for event in unseen_events(self._stream, batch, checkpoint.event)[:1]:
                    return event.time if isinstance(event, DayOpened) else 0
        return 0

    async def _latest_checkpoint(self) -> Checkpoint:
        start, end = await self._bus.bounds(self._log)
        last = [each async for each in read_range(self._bus, self._log, max(start, end - 1), end)]
        if not last:
            return Checkpoint(position=start, event=1)
        header = self._stream.decode(last[0].data).header
        check_format(header.format)
        return header.checkpoint

    async def _checkpoint_before(self, latest: Checkpoint) -> Checkpoint:
        """Or the latest itself, if the log does not go back so far."""
        start, _ = await self._bus.bounds(self._log)
        # Usually the first that we try, but a second replica's batches can lie in between.
        for position in reversed(range(start, latest.position)):
            records = read_range(self._bus, self._log, position, position + 1)
            (record,) = [each async for each in records]
            earlier = self._stream.decode(record.data).header.checkpoint
            if earlier.event < latest.event:
                return earlier if earlier.position >= start else latest
        return latest

    def _deliver(self, apply: Callable[[list[Event]], None], records: list[Record]) -> None:
        if self.broadcaster is None:
            self._apply_unseen(apply, records)
            return
        source = f"{self._log.stream} {self._log.partition}"
        for run in ([each] for each in records) if self.broadcaster.followed else [records]:
            with self.broadcaster.caused_by(source, run[-1].position):
                self._apply_unseen(apply, run)

    def _apply_unseen(self, apply: Callable[[list[Event]], None], records: list[Record]) -> None:
        fresh: list[Event] = []
        receipts: list[Receipt] = []
        for record in records:
            batch = self._stream.decode(record.data)
            unseen = unseen_events(self._stream, batch, self.next_event)
            if self._probe:
                receipts += fresh_receipts(batch.header, self.next_event)
            fresh += unseen
            self.next_event += len(unseen)
        if self._probe and receipts:
            with self._probe.replying(receipts):
                apply(fresh)
        elif fresh:
            apply(fresh)
