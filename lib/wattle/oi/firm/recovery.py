"""MQ151 and MQ154: the BO5s of this business day or the last."""

from typing import Any, Final

from wattle.oi.firm import bo5, fields
from wattle.oi.firm.asking import Enquiry, Refusal
from wattle.oi.firm.history import History
from wattle.oi.firm.notices import book_of
from wattle.protocols.oi import vim
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.order_events import (
    QueryOrderBroadcast,
    QueryOrderBroadcastNext,
    QueryOrderBroadcastP,
)
from wattle.protocols.oi.shared import AnswerHdr
from wattle.protocols.oi.txstat import TxStat

MAX_SEARCHED: Final = 10_000
"""BO5s that one query looks through. It bounds the work of a filter that selects few of them."""

_ROOM: Final = (
    MAX_RESPONSE_SIZE - AnswerHdr.LAYOUT.size - len(vim.encode_item([QueryOrderBroadcastNext()]))
)

Asked = QueryOrderBroadcast | QueryOrderBroadcastP


def missed_broadcasts(enquiry: Enquiry, entry: Query[Any, Any], query: Asked) -> bytes:
    history = _history(enquiry, query)
    first, stop = query.sequence_first_u or 1, history.available.stop
    if first < history.available.start:
        raise Refusal(TxStat.MP_OHS_DATAPURGED)
    if query.sequence_last_u:
        stop = min(stop, query.sequence_last_u + 1)

    items, reached = _gather(enquiry, query, history, range(first, stop)[:MAX_SEARCHED])
    if reached < stop:
        onward = QueryOrderBroadcastNext(
            sequence_first_next_u=reached, instance_next_c=query.instance_c
        )
    elif query.sequence_last_u:
        onward = QueryOrderBroadcastNext()
    else:
        onward = QueryOrderBroadcastNext(instance_next_c=enquiry.partition_after(query.instance_c))
    return vim.encode_grouped(AnswerHdr(transaction_type=entry.answer_type), [[onward], *items])


def _history(enquiry: Enquiry, query: Asked) -> History:
    if query.broadcast_type != BO5.type:
        raise Refusal(TxStat.MP_OHS_INVBDXTYPE)
    ledger = enquiry.ledgers.get(query.instance_c)
    if ledger is None:
        raise Refusal(TxStat.MP_OHS_INVINSTANCE)
    text = query.yyyymmdd_s
    date = int(text) if text.isascii() and text.isdigit() else 0
    if date not in ledger.days:
        past = 0 < date < ledger.business_date
        raise Refusal(TxStat.MP_OHS_DATAPURGED if past else TxStat.MP_OHS_DATAINCOMPLETE)
    return ledger.days[date].get(enquiry.participant, History())


def _gather(
    enquiry: Enquiry, query: Asked, history: History, numbers: range
) -> tuple[list[bytes], int]:
    """As many as fit in one answer, and the first number that has not been dealt with."""
    wanted = query.series.instrument_type
    items: list[bytes] = []
    room = _ROOM
    for number in numbers:
        series = fields.series(enquiry.names, book_of(history[number]))
        if enquiry.may_see(series) and wanted.selects(series):
            broadcast = bo5.build(enquiry.names, query.instance_c, number, history[number])
            item = vim.broadcast_as_item(broadcast)
            room -= len(item)
            if room < 0:
                return items, number
            items.append(item)
    return items, max(numbers.start, numbers.stop)
