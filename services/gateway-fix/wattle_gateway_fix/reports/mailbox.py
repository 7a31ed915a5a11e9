"""One user's reports for one week."""

import asyncio
from typing import NamedTuple

from wattle.protocols.fix import Fields, MsgType, encode_body


class Report(NamedTuple):
    msg_type: str
    body: bytes


class Mailbox:
    def __init__(self, week: int) -> None:
        self.reports: list[Report] = []
        self.has_logged_on = False
        self.last_request = (0, 0)
        """The epoch and the MsgSeqNum of the latest that the engine took."""
        self.last_answer = (0, 0)
        """The epoch and the number of the latest transaction whose reports are all here."""
        self._week = week
        self._changed = asyncio.Event()

    def add(self, msg_type: MsgType, fields: Fields) -> None:
        self.reports.append(Report(msg_type, encode_body(msg_type, fields)))
        self.notify()

    def next_id(self) -> str:
        """Unique to the user's next report. It starts with the week, which an order can outlive."""
        return f"{self._week % 1_000_000:06d}{len(self.reports) + 1}"

    def notify(self) -> None:
        self._changed.set()

    async def changed(self) -> None:
        self._changed.clear()
        await self._changed.wait()
