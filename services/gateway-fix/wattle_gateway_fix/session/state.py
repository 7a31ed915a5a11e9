"""One user's FIX session for one week, which follows from the fix-sessions stream alone."""

from typing import final

from mypy_extensions import mypyc_attr

from wattle.protocols.fix import MsgType
from wattle.v1.fix import (
    LogonRefused,
    MessageNumbered,
    ReportsNumbered,
    SessionChange,
    SessionClosed,
    SessionOpened,
)


@final
@mypyc_attr(acyclic=True)
class Numbered:
    """What took one outbound sequence number. A refused Logon's has neither report nor message."""

    __slots__ = ("message", "poss_resend", "processed", "report", "time")

    def __init__(
        self,
        time: int,
        processed: int,
        report: int | None = None,
        poss_resend: bool = False,
        message: MessageNumbered | None = None,
    ) -> None:
        self.time = time
        self.processed = processed
        self.report = report  # Its place in the user's mailbox.
        self.poss_resend = poss_resend
        self.message = message


class Session:
    def __init__(self) -> None:
        self.epoch = 0
        """Of the latest login to have written."""
        self.opened_by = 0
        """The epoch of the latest Logon to have been accepted."""
        self.gateway = ""
        """The address of that Logon's gateway, until it has seen the connection end."""
        self.processed = 0
        self.refused: set[int] = set()
        """Inbound numbers that were rejected for coming out of turn."""
        self.outbound: list[Numbered] = []
        self.reports = 0
        """How many of the mailbox's have taken a number, or were dropped by a reset."""
        self.messages = 0
        """How many others have taken one this week, whatever the resets."""
        self.refused_logons = 0
        """In a row."""

    @property
    def next_outbound(self) -> int:
        return len(self.outbound) + 1

    def apply(self, change: SessionChange) -> None:
        step = change.step
        if isinstance(step, LogonRefused):
            self.refused_logons += 1
            self.outbound.append(Numbered(change.time, self.processed))
            return
        if change.epoch < self.epoch:
            return
        self.epoch = change.epoch
        if isinstance(step, SessionOpened) and step.reset:
            self.outbound, self.refused, self.processed, self.reports = [], set(), 0, step.reports
        self.processed = max(self.processed, change.processed)
        match step:
            case SessionOpened():
                self.opened_by, self.gateway, self.refused_logons = change.epoch, step.gateway, 0
                self._number_reports(change.time, step.reports, step.failover)
            case ReportsNumbered():
                self._number_reports(change.time, step.reports, False)
            case MessageNumbered():
                self._number_message(change.time, step)
            case SessionClosed():
                self.gateway = ""

    def _number_reports(self, time: int, until: int, poss_resend: bool) -> None:
        for report in range(self.reports, until):
            self.outbound.append(Numbered(time, self.processed, report, poss_resend))
        self.reports = max(self.reports, until)

    def _number_message(self, time: int, message: MessageNumbered) -> None:
        self.outbound.append(Numbered(time, self.processed, message=message))
        self.messages += 1
        if message.refuses:
            self.refused.add(message.refuses)
        # The client may be at another gateway before SessionClosed is written.
        if message.msg_type == MsgType.LOGOUT:
            self.gateway = ""
