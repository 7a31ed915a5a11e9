"""CQ27, CQ110, CQ111, CQ1134 and CQ1135: the broadcasts of this business day or the last."""

import asyncio
from typing import Any, Final

from wattle.oi.firm.asking import Refusal
from wattle.protocols.oi import trades, vim
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.entries import Facility, Query
from wattle.protocols.oi.queries import CQ1134, CQ1135
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import UserType
from wattle_tradehandler import cb15, cb16
from wattle_tradehandler.deals import INSTANCE, PUBLIC
from wattle_tradehandler.enquiry import Enquiry
from wattle_tradehandler.store import Filter

MAX_ITEMS: Final = 480
"""Of the smallest CB16s, about as many as one answer holds."""
ITEMS_A_TURN: Final = 16
"""Order entry may share the event loop, so an answer is built in short turns."""

_ROOM: Final = MAX_RESPONSE_SIZE - trades.AnswerDedicatedTradeHis.LAYOUT.size
"""Behind the longest of the headers."""
_NO_END: Final = 2**32


async def public_trades(
    enquiry: Enquiry, entry: Query[Any, Any], query: trades.ClQueryDealVar
) -> bytes:
    sequences = _range(query.sequence_first_u, query.sequence_last_u)
    wanted = Filter(enquiry.caller.markets, query.series)
    items, left_off = await _gather(enquiry, query.date_s, PUBLIC, sequences, wanted)
    return vim.encode_grouped(trades.ClAnswerDealVarHdr(instance_next_c=_next(left_off)), items)


async def trades_today(
    enquiry: Enquiry, entry: Query[Any, Any], query: trades.QueryDedicatedTrade
) -> bytes:
    items, left_off = await _own(enquiry, entry, query, query.date_s)
    header = trades.AnswerDedicatedTrade(
        transaction_type=entry.answer_type, instance_next_c=_next(left_off)
    )
    return vim.encode_grouped(header, items)


async def trades_yesterday(
    enquiry: Enquiry, entry: Query[Any, Any], query: trades.QueryDedicatedTradeHis
) -> bytes:
    if query.to_date_s and _date(query.to_date_s) < _date(query.from_date_s):
        raise Refusal(TxStat.CL_OMN_DATAPURGED)
    items, left_off = await _own(enquiry, entry, query, query.from_date_s)
    header = trades.AnswerDedicatedTradeHis(
        transaction_type=entry.answer_type,
        from_date_s=query.from_date_s,
        sequence_first_i=left_off,
        instance_next_c=_next(left_off),
    )
    return vim.encode_grouped(header, items)


async def _own(
    enquiry: Enquiry,
    entry: Query[Any, Any],
    query: trades.QueryDedicatedTrade | trades.QueryDedicatedTradeHis,
    date: str,
) -> tuple[list[bytes], int]:
    participant = _participant(enquiry, entry, query.party)
    sequences = _range(query.sequence_first_i, query.sequence_last_i)
    return await _gather(enquiry, date, participant, sequences, Filter(enquiry.caller.markets))


def _participant(enquiry: Enquiry, entry: Query[Any, Any], party: Party) -> int:
    """Whether a provider has been nominated is for bsp-proxy to say."""
    caller, named = enquiry.caller, enquiry.names.participant(party)
    if entry in (CQ1134, CQ1135):
        if caller.user_type is UserType.SERVICE_PROVIDER and named is not None:
            return named
    elif not party.ex_customer_s or named == caller.participant:
        return caller.participant
    raise Refusal(TxStat.MP_QUERY_NOT_OWN)


async def _gather(
    enquiry: Enquiry, date_text: str, audience: int, sequences: range, wanted: Filter
) -> tuple[list[bytes], int]:
    """As many as fit in one answer, and the sequence number of the first left off, or 0."""
    async with enquiry.records() as (register, store):
        date = register.yesterday if enquiry.facility == Facility.EP5 else register.today
        _check_date(_date(date_text), date)
        notices = await store.notices(date, audience, sequences, wanted, MAX_ITEMS + 1)
    build = cb16.sub_items if audience == PUBLIC else cb15.sub_items
    items: list[bytes] = []
    room = _ROOM
    for notice in notices:
        item = vim.encode_item(build(enquiry.names, notice))
        room -= len(item)
        if room < 0 or len(items) == MAX_ITEMS:
            return items, notice.sequence
        items.append(item)
        if len(items) % ITEMS_A_TURN == 0:
            await asyncio.sleep(0)
    return items, 0


def _check_date(date: int, kept: int) -> None:
    if date != kept:
        raise Refusal(TxStat.CL_OMN_DATAPURGED if 0 < date < kept else TxStat.CL_OMN_DATAINCOMPLETE)


def _date(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() else 0


def _range(first: int, last: int) -> range:
    return range(first, last + 1 if last else _NO_END)


def _next(left_off: int) -> int:
    return INSTANCE if left_off else 0
