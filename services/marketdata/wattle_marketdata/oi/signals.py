"""Information-ready signals: BI7 and UQ9, and their undoing by BI73 and UQ20."""

from typing import TypeVar

from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.oi.firm.asking import segment
from wattle.protocols.oi import status
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.series import Series
from wattle.v1.events import Signalled
from wattle_marketdata.oi.diary import Diary
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import date_asked, i32, utc

PAGE = 1000
LARGEST_MARKET = 255
LARGEST_NUMBER = 2**16 - 1

Form = TypeVar(
    "Form", bound=status.InfoReady | status.UndoInfoReady | status.AnswerBi7SignalsSentItem
)


class Signals:
    def __init__(self, exchange: int, backend: Backend) -> None:
        self._exchange = exchange
        self._backend = backend
        self._sent: Diary[Signalled] = Diary()
        self._undone: Diary[Signalled] = Diary()

    def send(self, day: int, signal: Signalled) -> None:
        if signal.market > LARGEST_MARKET:
            return
        if signal.undo:
            number = self._undone.add(day, signal)
            message = self._fill(status.UndoInfoReady, day, number, signal).encode()
        else:
            self._sent.add(day, signal)
            message = self._fill(status.InfoReady, day, 0, signal).encode()
        self._backend.publish(Broadcast(message, self._market(signal).encode()))

    def answer_sent(self, enquiry: Enquiry, query: status.QueryBi7SignalsSent) -> bytes:
        day = date_asked(query.business_date_s, enquiry.today)
        found = [each for _, each in self._find(self._sent, day, enquiry, query.search_series)]
        # The order of arrival depends on which partition is read first.
        found.sort(key=lambda each: (each.time, each.market, each.information_type))
        number, page = segment(found, query.segment_number_n, PAGE)
        items = [self._fill(status.AnswerBi7SignalsSentItem, day, 0, each) for each in page]
        return status.AnswerBi7SignalsSent(segment_number_n=number, item=items).encode()

    def answer_undone(self, enquiry: Enquiry, query: status.QueryBi73SignalsSent) -> Answer:
        day = date_asked(query.business_date_s, enquiry.today)
        found = self._find(self._undone, day, enquiry, query.search_series)
        number, page = segment(found, query.segment_number_n, PAGE)
        if not found:
            return Answer(cstatus=Status.NO_SUCH_ID)
        items = [self._fill(status.AnswerBi73SignalsSentItem, day, *each) for each in page]
        return Answer(status.AnswerBi73SignalsSent(segment_number_n=number, item=items).encode())

    def _find(
        self, diary: Diary[Signalled], day: int, enquiry: Enquiry, wanted: Series
    ) -> list[tuple[int, Signalled]]:
        return [
            (number, signal)
            for number, signal in diary.on(day)
            if wanted.market.selects(market := self._market(signal)) and enquiry.may_see(market)
        ]

    def _market(self, signal: Signalled) -> Series:
        return Series(self._exchange, signal.market)

    def _fill(self, form: type[Form], day: int, number: int, signal: Signalled) -> Form:
        sent_date, sent_time = utc(signal.time)
        return form(
            info_type_i=i32(signal.information_type),
            series=self._market(signal),
            business_date_s=str(day),
            clearing_date_s=str(day),
            sent_date_s=sent_date,
            sent_time_s=sent_time,
            seq_num_srm_n=number & LARGEST_NUMBER,
        )
