"""The operator's messages to the market: BI81 and UQ14."""

import textwrap
from collections.abc import Iterator

from wattle.oi.backend import Backend, Broadcast
from wattle.oi.firm.asking import segment
from wattle.oi.naming import Names
from wattle.protocols.oi import announcements as forms
from wattle.protocols.oi import broadcasts, queries, vim
from wattle.protocols.oi.reference_codes import (
    AnnouncementPriority,
    AnnouncementType,
    DestinationLevel,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AnswerSegmentHdr
from wattle.protocols.oi.structure import Structure
from wattle.v1.events import Announced
from wattle_marketdata.oi.diary import Diary
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import date_asked, utc

SOURCE = "TRADING OPERATIONS"
WIDTH = 80
MAX_LINES = 10
PAGE = 60
"""As many of the longest as fit in an answer."""


class Announcements:
    def __init__(self, names: Names, backend: Backend) -> None:
        self._names = names
        self._backend = backend
        self._sent: Diary[Announced] = Diary()

    def send(self, day: int, event: Announced) -> None:
        number = self._sent.add(day, event)
        if self._backend.followed:
            message = vim.encode_broadcast(broadcasts.BI81.type, self._parts(number, event))
            subject = self._about(event).encode() if event.book_id else b""
            self._backend.publish(Broadcast(message, subject))

    def answer(self, enquiry: Enquiry, query: forms.QueryBi81BroadcastsSent) -> bytes:
        first, last = query.from_sequence_number_u, query.to_sequence_number_u
        found = [
            (number, event)
            for number, event in self._sent.on(date_asked(query.date_s, enquiry.today))
            if first <= number <= (last or number) and self._is_wanted(enquiry, query, event)
        ]
        # The manual says both that the segment is ignored and that answers come in segments.
        number, page = segment(found, query.segment_number_n or 1, PAGE)
        header = AnswerSegmentHdr(
            transaction_type=queries.UQ14.answer_type, segment_number_n=number
        )
        return vim.encode_grouped(header, [self._parts(*each) for each in page])

    def _is_wanted(
        self, enquiry: Enquiry, query: forms.QueryBi81BroadcastsSent, event: Announced
    ) -> bool:
        about = self._about(event)
        return (
            query.message_information_type_c in (0, _kind(event))
            and query.message_priority_c in (0, _priority(event))
            and query.series.selects(about)
            and query.search_series.selects(about)
            and enquiry.may_see(about)
        )

    def _about(self, event: Announced) -> Series:
        """Found late, since a replay may meet an announcement before its series' listing."""
        if event.book_id in self._names.catalogue.instruments:
            return self._names.series(event.book_id)
        return Series(self._names.catalogue.venue.exchange.number)

    def _parts(self, number: int, event: Announced) -> Iterator[Structure]:
        day, clock = utc(event.time)
        yield forms.MessageCoreInfo(
            sequence_number_u=number,
            message_information_type_c=_kind(event),
            message_source_s=SOURCE,
            yyyymmdd_s=day,
            hhmmss_s=clock,
            message_priority_c=_priority(event),
            message_header_s=_latin(event.headline)[:WIDTH],
        )
        if event.text:
            yield forms.MessageInformation(
                item=[forms.MessageInformationItem(text_line_s=line) for line in _lines(event.text)]
            )
        about = self._about(event)
        level = DestinationLevel.SERIES if about.commodity_n else DestinationLevel.MARKET
        yield forms.DestinationItem(series=about, destination_level_c=level)


def _kind(event: Announced) -> AnnouncementType:
    if event.book_id:
        return AnnouncementType.COMPANY_ANNOUNCEMENT
    return AnnouncementType.MARKET_MESSAGE


def _priority(event: Announced) -> int:
    return max(AnnouncementPriority.LOW, min(event.priority, AnnouncementPriority.CRITICAL))


def _latin(text: str) -> str:
    return text.encode("latin-1", "replace").decode("latin-1")


def _lines(text: str) -> list[str]:
    """Broken between words, unless only a cut at every 80th character makes it fit."""
    paragraphs = _latin(text[: 2 * WIDTH * MAX_LINES]).splitlines()
    lines = [line for each in paragraphs for line in textwrap.wrap(each, WIDTH) or [""]]
    if len(lines) > MAX_LINES:
        whole = " ".join(paragraphs)
        lines = [whole[start : start + WIDTH] for start in range(0, len(whole), WIDTH)]
    return lines[:MAX_LINES]
