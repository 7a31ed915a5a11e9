"""Takes each query to its answer, or says in ASX's terms why it has none."""

from collections.abc import Awaitable, Callable
from typing import Any, Final

from wattle.oi.backend import Answer, FoundTrade
from wattle.oi.firm.asking import Refusal, answered
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.queries import CQ14, CQ27, CQ110, CQ111, CQ112, CQ114, CQ1134, CQ1135
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.venue.catalogue import Catalogue
from wattle_tradehandler import lists, recovery
from wattle_tradehandler.deals import INSTANCE, SIDES, SLIPS_A_DAY, first_slip
from wattle_tradehandler.enquiry import Enquiry, Records

_ANSWERS: Final[dict[Query[Any, Any], Callable[[Enquiry, Any, Any], Awaitable[bytes]]]] = {
    CQ14: lists.cancelled_trades,
    CQ27: recovery.public_trades,
    CQ110: recovery.trades_today,
    CQ111: recovery.trades_yesterday,
    CQ112: lists.instances,
    CQ114: lists.initial_reports,
    CQ1134: recovery.trades_today,
    CQ1135: recovery.trades_yesterday,
}
_ENTRIES: Final = {entry.code: entry for entry in _ANSWERS}


async def answer(enquiry: Enquiry, message: bytes) -> Answer:
    checked = answered(_ENTRIES, enquiry.facility, message, _check_instance)
    if checked.cstatus:
        return checked
    entry = _ENTRIES[catalogue.find_request(message).code]
    try:
        return Answer(await _ANSWERS[entry](enquiry, entry, entry.request.decode(message)))
    except Refusal as refusal:
        return Answer(cstatus=Status.TX_ABORTED, txstat=refusal.txstat)


def find_trade(
    listed: Catalogue, records: Records, participant: int, slip_number: int
) -> FoundTrade | None:
    """The latest of the firm's trades that has this slip number."""
    register, store = records
    for date in (register.today, register.yesterday):
        digits = slip_number - first_slip(date)
        if not 0 <= digits < SLIPS_A_DAY:
            continue
        numbers = range(digits or SLIPS_A_DAY, store.last_deal(date) + 1, SLIPS_A_DAY)
        for number in reversed(numbers):
            deal = store.deal(date, number)
            if any(deal.party(side).participant == participant for side in SIDES):
                commodity = Series.decode(deal.listing.series).commodity_n
                return FoundTrade(deal.key, listed.partition_of(commodity))
    return None


def _check_instance(entry: Query[Any, Any], query: Any) -> bytes:
    """The manual asks for 1 in some of these queries, and for 0 in others."""
    if query.instance_c not in (0, INSTANCE):
        raise Refusal(TxStat.MP_OHS_INVINSTANCE)
    return b""
