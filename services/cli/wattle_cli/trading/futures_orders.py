"""Enters or cancels one order on ASX 24, over FIX."""

import time
import uuid

from wattle.client import FixClient
from wattle.errors import WattleError
from wattle.protocols import ouch
from wattle.protocols.fix import Fields, Message, MsgType, codes, tags
from wattle.protocols.fix.codes import ExecType, OrdStatus
from wattle.protocols.fix.values import format_timestamp
from wattle.venue.prices import format_price, parse_price
from wattle_cli.trading.outcome import print_accepted, print_fill, print_rest
from wattle_cli.trading.participant import Participant, usual_account

FIRST_ORDER_ID = 10**18
"""ASX 24's have 19 digits, and ASX Trade's have fewer."""
VALIDITIES = {
    ouch.TimeInForce.DAY: codes.TimeInForce.DAY,
    ouch.TimeInForce.FILL_AND_KILL: codes.TimeInForce.IMMEDIATE_OR_CANCEL,
    ouch.TimeInForce.FILL_OR_KILL: codes.TimeInForce.FILL_OR_KILL,
}


async def enter(
    participant: Participant,
    side: ouch.Side,
    symbol: str,
    quantity: int,
    price: str | None,
    time_in_force: ouch.TimeInForce,
    account: str | None,
) -> None:
    user = participant.futures_user_for(side)
    order: Fields = {
        tags.ACCOUNT: account or usual_account(user),
        tags.ACCOUNT_TYPE: codes.AccountType.CUSTOMER,
        tags.SYMBOL: symbol.upper(),
        tags.SIDE: codes.Side[side.name],
        tags.ORDER_QTY: quantity,
        tags.ORD_TYPE: codes.OrdType.MARKET_TO_LIMIT if price is None else codes.OrdType.LIMIT,
        tags.PRICE: None if price is None else format_price(parse_price(price)),
        tags.TIME_IN_FORCE: VALIDITIES[time_in_force],
    }
    async with await participant.log_on(user) as client:
        reports = await _ask(client, MsgType.NEW_ORDER_SINGLE, order)
    first, last = reports[0], reports[-1]
    if first.get(tags.EXEC_TYPE) != ExecType.NEW:
        raise _refusal("order", first)
    limit = format_price(parse_price(first[tags.PRICE]))
    print_accepted(int(first[tags.ORDER_ID]), user, side, quantity, first[tags.SYMBOL], limit)
    for fill in reports:
        if fill[tags.EXEC_TYPE] == ExecType.TRADE:
            print_fill(
                side, int(fill[tags.LAST_QTY]), format_price(parse_price(fill[tags.LAST_PX]))
            )
    print_rest(quantity - int(last[tags.CUM_QTY]), resting=int(last[tags.LEAVES_QTY]) > 0)


async def cancel_by_id(participant: Participant, order_id: int) -> None:
    """Nothing public says whose order it is, so each of the usual users tries in turn."""
    # FIX requires the last three, and ASX ignores them.
    request: Fields = {
        tags.ORDER_ID: order_id,
        tags.SYMBOL: codes.NO_SYMBOL,
        tags.SIDE: codes.Side.BUY,
        tags.ORDER_QTY: 0,
    }
    for user in dict.fromkeys(map(participant.futures_user_for, (ouch.Side.BUY, ouch.Side.SELL))):
        async with await participant.log_on(user) as client:
            answer, *_ = await _ask(client, MsgType.ORDER_CANCEL_REQUEST, request)
        if answer.get(tags.ORD_STATUS) != OrdStatus.REJECTED:
            break
    if answer.msg_type != MsgType.EXECUTION_REPORT:
        raise _refusal("cancellation", answer)
    verb = codes.Side(answer[tags.SIDE]).name.lower()
    print(f"Order {order_id} to {verb} {answer[tags.SYMBOL]} is cancelled.")


async def _ask(client: FixClient, msg_type: MsgType, fields: Fields) -> list[Message]:
    """All that a request brings at once. The session also has news of the user's other orders."""
    name, now = uuid.uuid4().hex, format_timestamp(time.time_ns())
    await client.send(msg_type, {tags.CL_ORD_ID: name, tags.TRANSACT_TIME: now, **fields})
    return [
        each
        for each in await client.sync()
        if each.get(tags.CL_ORD_ID) == name or tags.REF_SEQ_NUM in each
    ]


def _refusal(request: str, answer: Message) -> WattleError:
    return WattleError(f"the {request} was rejected: {answer.get(tags.TEXT, 'no reason is given')}")
