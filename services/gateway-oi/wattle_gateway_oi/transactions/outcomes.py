"""What the engines' answers come to, in `cstatus`, `txstat` and the order number."""

from wattle.oi.firm.fields import i32
from wattle.oi.naming import Names
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import TransAck
from wattle.protocols.oi.framing import Reply
from wattle.protocols.oi.instruments import AnswerAddTmCombo
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Action, Amend, Cancel, CancelMany, Enter
from wattle.v1.events import Answered
from wattle.v1.orders import Validity
from wattle.venue.rejects import Reject
from wattle_gateway_oi.transactions.sender import Step


def reply_for(names: Names, steps: list[Step], results: list[Answered | Status]) -> Reply:
    """Only a bulk deletion has several steps. If one fails, `txstat` still counts the others."""
    answers = [each for each in results if isinstance(each, Answered)]
    failures = [each for each in results if isinstance(each, Status)]
    if failures or not steps or isinstance(steps[0].action, CancelMany):
        deleted = i32(sum(each.count for each in answers))
        return Reply(cstatus=failures[0] if failures else Status.SUCCESS, txstat=deleted)
    (answer,) = answers
    txstat = _txstat(steps[0].action, answer)
    combination = AnswerAddTmCombo(series=names.series(answer.book_id)) if answer.book_id else None
    return Reply(
        cstatus=Status.TX_ABORTED if txstat < 0 else Status.SUCCESS,
        txstat=txstat,
        order_id=answer.order_id,
        data=b"" if combination is None else combination.encode(),
    )


def _txstat(action: Action, answer: Answered) -> int:
    if isinstance(action, Amend | Cancel):
        # An order that has just traded away is no failure.
        return 0 if answer.code == Reject.ORDER_NOT_FOUND else answer.code or i32(answer.previous)
    if isinstance(action, Enter) and not answer.code:
        return _acknowledgement(action, answer)
    return answer.code


def _acknowledgement(order: Enter, answer: Answered) -> int:
    if answer.resting:
        return TransAck.PART_FILLED_AND_RESTING if answer.traded else TransAck.RESTING
    if answer.traded:
        whole = answer.traded == order.quantity
        return TransAck.FILLED if whole else TransAck.PART_FILLED_AND_KILLED
    return (
        TxStat.MP_MATCH_LOW_VOLUME if order.validity is Validity.FILL_OR_KILL else TransAck.KILLED
    )
