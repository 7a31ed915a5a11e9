"""Counts the calls that were turned away, so that no number of them can fill the audit stream."""

import asyncio
import logging
from contextlib import suppress

from wattle.bus.interface import BusError
from wattle.v1.access_pb2 import AuditEntry
from wattle_admin.audit.trail import Trail

PAUSE_SECONDS = 600.0
"""The first is written at once. Those that follow are added up for this long."""
LAST_WRITE_SECONDS = 1.0
MAX_KINDS = 8
"""Pairs of peer and action that are counted apart in one pause, for each role."""
OTHERS = "others"

log = logging.getLogger(__name__)


class Denials:
    def __init__(self, trail: Trail) -> None:
        self._trail = trail
        self._counts: dict[tuple[int, str, str], AuditEntry] = {}
        self._any = asyncio.Event()

    @property
    def unwritten(self) -> list[AuditEntry]:
        """The newest first."""
        return sorted(self._counts.values(), key=lambda each: -each.time.ToNanoseconds())

    def count(self, call: AuditEntry) -> None:
        known = (call.role, call.peer, call.action) in self._counts
        if not known and sum(role == call.role for role, _, _ in self._counts) >= MAX_KINDS:
            call.peer = call.action = OTHERS
        entry = self._counts.setdefault((call.role, call.peer, call.action), call)
        entry.denied += 1
        entry.time.FromNanoseconds(call.time.ToNanoseconds())
        self._any.set()

    async def run(self) -> None:
        try:
            while True:
                await self._any.wait()
                await self._write()
                await asyncio.sleep(PAUSE_SECONDS)
        finally:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._write(), LAST_WRITE_SECONDS)

    async def _write(self) -> None:
        entries = self.unwritten
        self._counts.clear()
        self._any.clear()
        try:
            await asyncio.gather(*map(self._trail.write, reversed(entries)))
        except BusError as error:
            log.warning("some denied calls are not in the audit trail: %s", error)
