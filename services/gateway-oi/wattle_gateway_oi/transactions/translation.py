"""Which function reads each transaction."""

from collections.abc import Awaitable, Callable
from typing import Any

from wattle.protocols.oi import transactions as tx
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.entries import Transaction
from wattle.protocols.oi.status import ApplicationStatus
from wattle_gateway_oi.refusals import Refusal
from wattle_gateway_oi.transactions import amendment, deletion, entry, instruments, quotes, reports
from wattle_gateway_oi.transactions.sender import Sender, Step

ECHOED = frozenset({tx.MO1, tx.MO3, tx.MO31, tx.MO33, tx.MO36, tx.MO37, tx.MO75, tx.MO76, tx.MO77})
"""BO5 repeats these, or names them."""

_READY_TO_TRADE = 1


def _ready(sender: Sender, request: ApplicationStatus) -> list[Step]:
    """It concerns no engine, and nothing waits for it."""
    if request.application_status_i != _READY_TO_TRADE:
        raise Refusal(Status.VER_FIELD_ERROR)
    return []


_READERS: dict[Transaction[Any], Callable[[Sender, Any], list[Step] | Awaitable[list[Step]]]] = {
    tx.MO1: entry.enter,
    tx.MO31: entry.enter_older,
    tx.MO3: amendment.amend,
    tx.MO33: amendment.amend_older,
    tx.MO4: deletion.delete,
    tx.MO36: quotes.quote_block,
    tx.MO37: quotes.quote,
    tx.DC87: quotes.set_protection,
    tx.MC2: quotes.request_quote,
    tx.MC4: quotes.request_quote,
    tx.MO75: reports.report_one_side,
    tx.MO76: reports.report_both_sides,
    tx.MO77: reports.report_combination,
    tx.CC19: reports.cancel_trade,
    tx.CC86: reports.finish_report,
    tx.CC87: reports.finish_report,
    tx.DC3: instruments.create_combination,
    tx.IC1: instruments.set_index,
    tx.UI1: _ready,
}


async def translate(sender: Sender, transaction: Transaction[Any], request: object) -> list[Step]:
    steps = _READERS[transaction](sender, request)
    return steps if isinstance(steps, list) else await steps
