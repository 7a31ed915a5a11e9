"""Logs each action before it is taken, and its outcome after."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import aclosing, asynccontextmanager

from google.protobuf import text_format
from google.protobuf.message import Message
from grpc import StatusCode

from wattle.bus.interface import Bus, BusError
from wattle.errors import WattleError
from wattle.record import FORMAT, check_format
from wattle.runtime.streams import AUDIT, read_range
from wattle.v1.access_pb2 import AuditEntry, AuditRecord
from wattle_admin.errors import MAX_ERROR_LENGTH, status_of

MAX_ARGUMENTS = 2000
MASK = "***"
WINDOW = 4096
"""How many records a page looks back through, and how far ahead it looks for an outcome."""

log = logging.getLogger(__name__)


class Trail:
    def __init__(self, bus: Bus) -> None:
        self._bus = bus

    @asynccontextmanager
    async def recording(self, entry: AuditEntry, request: Message) -> AsyncIterator[None]:
        """An action that cannot be logged is not taken."""
        entry.arguments = arguments_of(request)
        position = await self.write(entry)
        outcome, detail = StatusCode.UNKNOWN, ""
        try:
            yield
            outcome = StatusCode.OK
        except WattleError as error:
            outcome, detail = status_of(error), str(error)[:MAX_ERROR_LENGTH]
            raise
        except asyncio.CancelledError:
            outcome = StatusCode.CANCELLED
            raise
        finally:
            try:
                await self.write(AuditEntry(outcome=outcome.name, detail=detail), position)
            except BusError as error:
                # The caller must still hear what became of the action.
                log.warning("the outcome of %s is not in the audit trail: %s", entry.action, error)

    async def write(self, entry: AuditEntry, concludes: int | None = None) -> int:
        record = AuditRecord(format=FORMAT, entry=entry, concludes=concludes)
        return await self._bus.append(AUDIT.log(), record.SerializeToString())

    async def page(
        self, denied: bool, size: int, before: int | None
    ) -> tuple[list[AuditEntry], int | None]:
        """The entries before a position, newest first, and the `before` of the next page."""
        start, end = await self._bus.bounds(AUDIT.log())
        before = end if before is None else min(before, end)
        first = max(start, before - WINDOW)
        found: dict[int, AuditEntry] = {}
        records = read_range(self._bus, AUDIT.log(), first, min(end, before + WINDOW))
        async with aclosing(records):
            async for position, data in records:
                record = AuditRecord.FromString(data)
                check_format(record.format)
                if record.HasField("concludes"):
                    if record.concludes in found:
                        found[record.concludes].MergeFrom(record.entry)
                elif position < before and bool(record.entry.denied) == denied:
                    found[position] = record.entry
        shown = list(found)[-size:]
        entries = [found[position] for position in reversed(shown)]
        if len(found) > size:
            return entries, shown[0]
        return entries, first if first > start else None


def arguments_of(request: Message) -> str:
    masked = type(request)()
    masked.CopyFrom(request)
    _mask(masked)
    text = text_format.MessageToString(masked, as_one_line=True, as_utf8=True)
    return text if len(text) <= MAX_ARGUMENTS else f"{text[: MAX_ARGUMENTS - 1]}…"


def _mask(message: Message) -> None:
    for field, value in message.ListFields():
        if "password" in field.name and isinstance(value, str):
            setattr(message, field.name, MASK)
        elif field.message_type is not None:
            for each in value if field.is_repeated else [value]:
                if isinstance(each, Message):
                    _mask(each)
