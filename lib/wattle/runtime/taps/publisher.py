"""Answers the inspector from this process's taps. Until someone looks, it does nothing."""

import asyncio
import logging
import socket
from collections.abc import Callable
from contextlib import aclosing
from dataclasses import dataclass
from typing import TYPE_CHECKING, Final

from wattle.runtime.service import Context
from wattle.runtime.taps.log import read_entries, write_entry
from wattle.runtime.taps.tap import Tap
from wattle.v1.taps import TappedConnection, TapReport, TapWatch

if TYPE_CHECKING:
    from wattle.inspection.recording import Recording

WATCH_SECONDS: Final = 10.0
"""How long live traffic is published after a watch."""
INTERVAL: Final = 0.25
MAX_VIEWERS: Final = 16
BYTES_A_SECOND: Final = 256 * 1024
"""For all viewers together, after a burst of two seconds' worth."""
BURST_SECONDS: Final = 2.0

log = logging.getLogger(__name__)


async def publish_taps(context: Context, ready: Callable[[], None]) -> None:
    await _Publisher(context).run(ready)


@dataclass
class _Viewer:
    recording: "Recording"
    after: int
    until: float = 0


class _Publisher:
    def __init__(self, context: Context) -> None:
        settings = context.settings
        protocols = ", ".join(sorted(context.taps.protocols))
        partition = "" if settings.partition is None else f", partition {settings.partition}"
        place = f"{socket.gethostname()} ({settings.host}:{settings.ports.base}{partition})"
        self._name = f"{protocols} on {place}"
        """The same after a restart, so that nobody waits for the process that has gone."""
        self._bus = context.bus
        self._taps = context.taps.recent
        self._users = context.directory.users
        self._loop = asyncio.get_running_loop()
        self._viewers: dict[str, _Viewer] = {}
        self._watched = asyncio.Event()
        self._turn = asyncio.Lock()
        self._paid_until = 0.0

    async def run(self, ready: Callable[[], None]) -> None:
        joined, _ = await write_entry(self._bus, TapReport(self._name))
        ready()
        async with asyncio.TaskGroup() as tasks, aclosing(read_entries(self._bus, joined)) as read:
            tasks.create_task(self._follow())
            async for position, entry in read:
                if isinstance(entry, TapWatch):
                    async with self._turn:
                        await self._publish(self._answer(entry, position))

    def _answer(self, watch: TapWatch, position: int) -> TapReport:
        # It loads every codec, which a gateway that nobody inspects can do without.
        from wattle.inspection.recording import Recording, user_of

        for each in self._taps.values():
            each.user = each.user or user_of(each, self._users)
        report = TapReport(self._name, answers=position + 1, viewer=watch.viewer)
        if not watch.connection_id:
            report.connections = [_describe(tap) for tap in self._taps.values()]
        elif tap := self._taps.get(watch.connection_id):
            viewer = self._viewers.pop(watch.viewer, None)
            viewer = viewer or _Viewer(Recording(tap, self._users), watch.after)
            viewer.until = self._loop.time() + WATCH_SECONDS
            self._viewers[watch.viewer] = viewer
            if len(self._viewers) > MAX_VIEWERS:
                del self._viewers[next(iter(self._viewers))]
            self._watched.set()
            self._fill(report, viewer)
        return report

    async def _follow(self) -> None:
        while True:
            await self._watched.wait()
            await asyncio.sleep(INTERVAL)
            live = [item for item in self._viewers.items() if item[1].until > self._loop.time()]
            if not live:
                self._watched.clear()
            for name, viewer in live:
                async with self._turn:
                    report = TapReport(self._name, viewer=name)
                    self._fill(report, viewer)
                    if report.pieces:
                        await self._publish(report)

    def _fill(self, report: TapReport, viewer: _Viewer) -> None:
        recording = viewer.recording
        try:
            report.pieces = [each for each in recording.read() if each.number > viewer.after]
        except Exception:  # Looking at a session must never stop its gateway.
            log.exception("connection %s could not be inspected", recording.tap.id)
        report.connections = [_describe(recording.tap, recording.unfinished)]

    async def _publish(self, report: TapReport) -> None:
        _, size = await write_entry(self._bus, report)
        now = self._loop.time()
        self._paid_until = max(self._paid_until, now - BURST_SECONDS) + size / BYTES_A_SECOND
        await asyncio.sleep(max(self._paid_until - now, 0))


def _describe(tap: Tap, unfinished: int = 0) -> TappedConnection:
    return TappedConnection(
        id=tap.id,
        protocol=tap.protocol,
        user=tap.user,
        peer=tap.peer,
        port=tap.port,
        opened=tap.opened,
        closed=tap.closed,
        ending=tap.ending,
        bytes_received=tap.bytes_received,
        bytes_sent=tap.bytes_sent,
        heartbeats_received=tap.heartbeats_received,
        heartbeats_sent=tap.heartbeats_sent,
        unfinished=unfinished,
    )
