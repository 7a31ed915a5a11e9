"""Asks the gateways for their taps, and keeps the transcripts of connections being watched."""

import asyncio
import logging
import secrets
from contextlib import aclosing, suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Final

from wattle.runtime.service import Context
from wattle.runtime.streams import TAPS
from wattle.runtime.taps.log import read_entries, write_entry
from wattle.v1.reference import Protocol
from wattle.v1.taps import TappedConnection, TapReport, TapWatch
from wattle_admin.errors import NotFound, Unavailable
from wattle_admin.projection.venue import VenueView

if TYPE_CHECKING:
    from wattle.inspection.transcript import Transcript

ANSWER_SECONDS: Final = 5.0
MAX_TRANSCRIPTS: Final = 16
KEPT_RECORDS: Final = 128
"""The stream is trimmed when it has twice as many."""

log = logging.getLogger(__name__)


@dataclass
class Watched:
    viewer: str = field(default_factory=lambda: secrets.token_hex(8))
    connection: TappedConnection | None = None
    transcript: "Transcript | None" = None


class Inspector:
    def __init__(self, context: Context, venue: VenueView) -> None:
        self._bus = context.bus
        self._users = context.directory.users
        self._venue = venue
        self._replicas: set[str] = set()
        self._watched: dict[str, Watched] = {}
        self._reports: dict[str, TapReport] = {}  # Each replica's answer to the latest watch.
        self._asked: TapWatch | None = None
        self._asked_at = -1
        self._heard = asyncio.Event()
        self._turn = asyncio.Lock()
        self._watches: list[int] = []
        """The positions that a reader could start from."""

    async def run(self) -> None:
        start, _ = await self._bus.bounds(TAPS.log())
        async with aclosing(read_entries(self._bus, start)) as entries:
            async for position, entry in entries:
                if isinstance(entry, TapWatch):
                    await self._apply_watch(entry, position)
                else:
                    self._apply_report(entry)
                self._heard.set()

    async def connections(self) -> tuple[list[TappedConnection], list[str]]:
        """Those of every replica, and the replicas that did not answer."""
        reports, silent = await self._ask(TapWatch(viewer=secrets.token_hex(8)))
        return [each for report in reports for each in report.connections], silent

    async def watch(self, connection_id: str) -> tuple[TappedConnection, "Transcript"]:
        watched = self._watched.pop(connection_id, None) or Watched()
        self._watched[connection_id] = watched
        if len(self._watched) > MAX_TRANSCRIPTS:
            del self._watched[next(iter(self._watched))]
        if watched.connection is None or not watched.connection.closed:
            after = 0 if watched.transcript is None else watched.transcript.number
            reports, silent = await self._ask(TapWatch(connection_id, watched.viewer, after))
            if not any(report.connections for report in reports):
                self._watched.pop(connection_id, None)
                if silent:
                    raise Unavailable(f"no answer from the gateway for {silent[0]}")
                watched.connection = None
        if watched.connection is None or watched.transcript is None:
            raise NotFound(f"no gateway remembers connection {connection_id!r}")
        return watched.connection, watched.transcript

    # What a transcript asks

    def symbol(self, book_id: int) -> str:
        instrument = self._venue.instrument(book_id)
        return "" if instrument is None else instrument.series.symbol

    def login_fault(self, user: str) -> str:
        found = self._users.get(user.upper())
        if found is None:
            return "The venue has no user of that name."
        if found.profile.protocol is not Protocol.OUCH:
            return f"This port is for OUCH users, and that is a {found.profile.protocol.name} user."
        if found.locked:
            return "The user is locked."
        return "The password is wrong, unless the user was locked or missing at the time."

    async def _ask(self, watch: TapWatch) -> tuple[list[TapReport], list[str]]:
        async with self._turn:
            watch.replicas = sorted(self._replicas)
            self._asked, self._asked_at, self._reports = watch, -1, {}
            position, _ = await write_entry(self._bus, watch)
            with suppress(TimeoutError):
                async with asyncio.timeout(ANSWER_SECONDS):
                    while not self._is_answered(position, bool(watch.connection_id)):
                        self._heard.clear()
                        await self._heard.wait()
                    return list(self._reports.values()), []
            silent = self._replicas - self._reports.keys()
            self._replicas -= silent
            return list(self._reports.values()), sorted(silent)

    def _is_answered(self, position: int, one_will_do: bool) -> bool:
        found = one_will_do and any(each.connections for each in self._reports.values())
        return self._asked_at == position and (found or self._replicas <= self._reports.keys())

    async def _apply_watch(self, watch: TapWatch, position: int) -> None:
        self._replicas.update(watch.replicas)
        if watch == self._asked:
            self._asked_at, self._reports = position, {}
        self._watches.append(position)
        if position - self._watches[0] >= 2 * KEPT_RECORDS:
            self._watches = [each for each in self._watches if position - each <= KEPT_RECORDS]
            await self._bus.trim(TAPS.log(), self._watches[0])

    def _apply_report(self, report: TapReport) -> None:
        self._replicas.add(report.replica)
        if report.answers and report.answers == self._asked_at + 1:
            self._reports[report.replica] = report
        for connection in report.connections[:1]:
            watched = self._watched.get(connection.id)
            if watched is not None and watched.viewer == report.viewer:
                self._transcribe(watched, connection, report)

    def _transcribe(
        self, watched: Watched, connection: TappedConnection, report: TapReport
    ) -> None:
        # It loads every codec, which a venue that nobody inspects can do without.
        from wattle.inspection.transcript import Transcript

        watched.connection = connection
        watched.transcript = watched.transcript or Transcript(connection.protocol, self)
        known = watched.transcript.number
        try:
            for piece in report.pieces:
                if piece.number > known:
                    watched.transcript.add(piece)
        except Exception:  # Looking at a session must never stop the venue.
            log.exception("connection %s could not be decoded", connection.id)
