"""Numbers messages, sends them, and sends them again.

A message is sent only once its number has been read back from the bus. Nothing is queued for a
client: a connection is just a place in its session.
"""

import asyncio
import time

from wattle.protocols.fix import Encoder, Fields, MsgType, encode_body, tags
from wattle.v1.fix import MessageNumbered, ReportsNumbered, SessionOpened
from wattle_gateway_fix.reports.mailbox import Report
from wattle_gateway_fix.session.link import Link
from wattle_gateway_fix.session.seat import Seat
from wattle_gateway_fix.session.state import Numbered

COMP_ID = "ASX"
MESSAGES_A_WRITE = 256
REPORTS_A_RECORD = 1024
"""They share a SendingTime, which must still be true when a slow client gets the last."""
RESENT = (MsgType.REJECT, MsgType.BUSINESS_MESSAGE_REJECT)
"""Besides reports. A gap fill stands for any other message."""


class Outbound:
    def __init__(self, link: Link, seat: Seat) -> None:
        self._link = link
        self._seat = seat
        self._encoder = Encoder(COMP_ID, seat.user)
        self._turn = asyncio.Lock()
        self._next = 0  # The first sequence number that has not been sent.
        self._reports = seat.queued  # How many of the mailbox's need no further record.
        self._sent_at = time.monotonic()
        self._gap_hidden = False  # A fault has lost the latest message.

    @property
    def last_seq_num(self) -> int:
        return self._next - 1

    async def open(self, opening: SessionOpened, logon: Fields) -> None:
        """The reports that were queued take their numbers first, and wait to be asked for."""
        await self._seat.record(opening)
        self._next = self._seat.session.next_outbound
        await self._seat.record(MessageNumbered(MsgType.LOGON, encode_body(MsgType.LOGON, logon)))
        # Another's refused Logon may have taken a number meanwhile, and ours must come first.
        while self._seat.session.outbound[self._next - 1].message is None:
            self._next += 1
        await self._flush()

    async def run(self, interval: float) -> None:
        """Send reports as they come, and a heartbeat when none has."""
        mailbox = self._seat.mailbox
        while True:
            if self._reports < len(mailbox.reports):
                async with self._turn:
                    await self._send_reports()
            elif (quiet := time.monotonic() - self._sent_at) >= interval or self._gap_hidden:
                await self.beat({})
            else:
                alarm = asyncio.get_running_loop().call_later(interval - quiet, mailbox.notify)
                try:
                    await mailbox.changed()
                finally:
                    alarm.cancel()

    async def beat(self, fields: Fields) -> None:
        """A heartbeat that a fault silences takes no number."""
        if self._link.line.silent:
            self._sent_at, self._gap_hidden = time.monotonic(), False
        else:
            await self.send(MsgType.HEARTBEAT, fields)

    async def send(self, msg_type: MsgType, fields: Fields, refuses: int = 0) -> None:
        """It follows every report so far."""
        message = MessageNumbered(msg_type, encode_body(msg_type, fields), refuses)
        async with self._turn:
            await self._send_reports()
            await self._seat.record(message)
            await self._flush()

    async def resend(self, first: int, last: int) -> None:
        """Up to the latest, if `last` is 0 or beyond it. Nothing new comes in between."""
        async with self._turn:
            self._seat.check_held()
            outbound, frames = self._seat.session.outbound, []
            last = min(last or self.last_seq_num, self.last_seq_num)
            skipped = first  # The start of the gap fill to come.
            for seq_num in range(first, last + 1):
                if seq_num % MESSAGES_A_WRITE == 0:
                    await asyncio.sleep(0)  # One gap fill may stand for a whole week.
                numbered = outbound[seq_num - 1]
                content = self._content(numbered)
                if content is None or (numbered.message and content.msg_type not in RESENT):
                    continue
                frames += self._gap_fill(skipped, seq_num)
                frames.append(self._encode(content, seq_num, numbered, again=True))
                skipped = seq_num + 1
                if len(frames) >= MESSAGES_A_WRITE:
                    await self._write(frames)
                    frames = []
            await self._write(frames + self._gap_fill(skipped, last + 1))

    async def _send_reports(self) -> None:
        until = len(self._seat.mailbox.reports)
        while self._reports < until:
            self._reports = min(until, self._reports + REPORTS_A_RECORD)
            await self._seat.record(ReportsNumbered(self._reports))
            await self._flush()

    async def _flush(self) -> None:
        while self._next < self._seat.session.next_outbound:
            first, frames = self._next, []
            waiting = self._seat.session.outbound[first - 1 : first - 1 + MESSAGES_A_WRITE]
            for seq_num, numbered in enumerate(waiting, first):
                is_report = numbered.report is not None
                self._gap_hidden = is_report and self._seat.falls_in_gap(inbound=False)
                if self._gap_hidden:
                    continue
                if (content := self._content(numbered)) is not None:
                    frames.append(self._encode(content, seq_num, numbered))
                else:
                    frames += self._gap_fill(seq_num, seq_num + 1)
            self._next += len(waiting)
            await self._write(frames)

    async def _write(self, frames: list[bytes]) -> None:
        self._sent_at = time.monotonic()
        await self._link.send(b"".join(frames))
        if len(frames) >= MESSAGES_A_WRITE:
            await asyncio.sleep(0)
        self._seat.check_held()

    def _content(self, numbered: Numbered) -> Report | None:
        if numbered.report is not None:
            return self._seat.mailbox.reports[numbered.report]
        message = numbered.message
        return None if message is None else Report(message.msg_type, message.body)

    def _encode(
        self, content: Report, seq_num: int, numbered: Numbered, again: bool = False
    ) -> bytes:
        return self._encoder.encode(
            content.msg_type,
            content.body,
            seq_num,
            max(time.time_ns(), numbered.time) if again else numbered.time,
            last_processed=numbered.processed,
            orig_sending_time=numbered.time if again else None,
            poss_resend=numbered.poss_resend,
        )

    def _gap_fill(self, first: int, following: int) -> list[bytes]:
        """It takes the number of the first message that it stands for, if there is any."""
        if first == following:
            return []
        fields: Fields = {tags.GAP_FILL_FLAG: True, tags.NEW_SEQ_NO: following}
        content = Report(MsgType.SEQUENCE_RESET, encode_body(MsgType.SEQUENCE_RESET, fields))
        numbered = Numbered(self._seat.session.outbound[first - 1].time, self._seat.processed)
        return [self._encode(content, first, numbered, again=True)]
