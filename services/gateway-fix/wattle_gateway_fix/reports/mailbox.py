"""One user's reports for one week."""

import asyncio
from typing import final

from mypy_extensions import mypyc_attr

from wattle.protocols.fix import Fields, MsgType
from wattle.protocols.fix.encoding import Body


@final
@mypyc_attr(acyclic=True)
class Report:
    __slots__ = ("body", "msg_type")

    def __init__(self, msg_type: str, body: bytes) -> None:
        self.msg_type = msg_type
        self.body = body


class Mailbox:
    def __init__(self, week: int) -> None:
        self.reports: list[Report] = []
        self.has_logged_on = False
        self.last_request = (0, 0)
        """The epoch and the MsgSeqNum of the latest that the engine took."""
        self.last_answer = (0, 0)
        """The epoch and the number of the latest transaction whose reports are all here."""
        self._week = f"{week % 1_000_000:06d}"
        self._changed = asyncio.Event()
        self._awaited = False

    def add(self, msg_type: MsgType, fields: Fields) -> None:
        body = Body(msg_type)
        body.update(fields)
        self.add_body(body)

    def add_body(self, body: Body) -> None:
        self.reports.append(Report(body.msg_type, body.encode()))
        self.notify()

    def next_id(self) -> str:
        """Unique to the user's next report. It starts with the week, which an order can outlive."""
        return f"{self._week}{len(self.reports) + 1}"

    def notify(self) -> None:
        if self._awaited:
            self._awaited = False
            self._changed.set()

    async def changed(self) -> None:
        self._awaited = True
        self._changed.clear()
        await self._changed.wait()
