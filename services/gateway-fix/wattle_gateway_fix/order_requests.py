"""Turns a new order, an amendment or a cancellation into the engine's action."""

from typing import Final

from wattle.protocols.fix import Message, codes, tags
from wattle.protocols.fix.codes import OrdType, PartyRole, SecurityExchange, TimeInForce
from wattle.protocols.fix.values import parse_timestamp
from wattle.v1.commands import Amend, Cancel, Enter, OrderKey, Revision
from wattle.v1.futures import Ticket
from wattle.v1.orders import Pricing, Side, Terms, Validity
from wattle.venue.clock import SECOND
from wattle.venue.rejects import Reject
from wattle_gateway_fix import fields
from wattle_gateway_fix.fields import Refusal
from wattle_gateway_fix.order_text import OrderText

SIDES: Final[dict[str, Side]] = {codes.Side.BUY: Side.BUY, codes.Side.SELL: Side.SELL}
VALIDITIES: Final[dict[str, Validity]] = {
    TimeInForce.DAY: Validity.DAY,
    TimeInForce.GOOD_TILL_CANCEL: Validity.UNTIL_CANCELLED,
    TimeInForce.IMMEDIATE_OR_CANCEL: Validity.FILL_AND_KILL,
    TimeInForce.FILL_OR_KILL: Validity.FILL_OR_KILL,
    TimeInForce.GOOD_TILL_DATE: Validity.UNTIL_DATE,
}


def enter(message: Message, book_id: int) -> Enter:
    price, parties = _limit(message), parties_of(message)
    pricing = Pricing.MARKET_TO_LIMIT if price is None else Pricing.LIMIT
    return Enter(
        token=message[tags.CL_ORD_ID],
        book_id=book_id,
        side=SIDES[message[tags.SIDE]],
        quantity=fields.quantity(message),
        price=price or 0,
        validity=_validity(message),
        crossing_key=_crossing_key(message),
        text=_text(message, parties),
        terms=Terms(pricing=pricing, ticket=_ticket(message, parties)),
    )


def amend(message: Message) -> Amend:
    _check_names(message)
    action, price, parties = bare_amendment(message), _limit(message), parties_of(message)
    action.key = OrderKey(side=SIDES[message[tags.SIDE]], order_id=_order_id(message))
    action.quantity, action.price = fields.quantity(message), price
    action.text = _text(message, parties)
    action.revision = Revision(
        validity=_validity(message),
        crossing_key=_crossing_key(message),
        ticket=_ticket(message, parties),
        market_to_limit=price is None,
    )
    return action


def cancel(message: Message) -> Cancel:
    _check_names(message)
    return Cancel(
        target=_target(message),
        key=OrderKey(order_id=_order_id(message)),
        token=message[tags.CL_ORD_ID],
        order_group=fields.order_group(parties_of(message).get(PartyRole.DESK_ID)),
    )


def bare_amendment(message: Message) -> Amend:
    """The engine always rejects it, but first uses up its token and finds its order."""
    key = OrderKey(order_id=_order_id(message))
    return Amend(token=message[tags.CL_ORD_ID], target=_target(message), key=key)


def parties_of(message: Message) -> dict[str, str]:
    """By role."""
    if tags.NO_PARTY_IDS not in message:
        return {}
    entries = message.group(tags.NO_PARTY_IDS)
    parties = {each[tags.PARTY_ROLE]: each[tags.PARTY_ID] for each in entries}
    if len(parties) < len(entries):
        raise Refusal(f"A {tags.PARTY_ROLE.label} appears more than once")
    return parties


def _check_names(message: Message) -> None:
    if tags.ORDER_ID not in message and tags.ORIG_CL_ORD_ID not in message:
        raise Refusal(f"{tags.ORDER_ID.label} or {tags.ORIG_CL_ORD_ID.label} is required")
    fields.check_instrument(message)


def _order_id(message: Message) -> int:
    return fields.number(message.get(tags.ORDER_ID, ""))


def _target(message: Message) -> str:
    return "" if tags.ORDER_ID in message else message.get(tags.ORIG_CL_ORD_ID, "")


def _limit(message: Message) -> int | None:
    if message[tags.ORD_TYPE] == OrdType.MARKET_TO_LIMIT:
        return None
    if tags.PRICE not in message:
        raise Refusal(f"A limit order requires {tags.PRICE.label}")
    return fields.price(message)


def _validity(message: Message) -> Validity:
    validity = VALIDITIES[message.get(tags.TIME_IN_FORCE, TimeInForce.DAY)]
    expiries = (tags.EXPIRE_DATE in message) + (tags.EXPIRE_TIME in message)
    if expiries != (1 if validity is Validity.UNTIL_DATE else 0):
        raise Refusal(
            f"A GTD order, and no other, has one of {tags.EXPIRE_DATE.label} "
            f"and {tags.EXPIRE_TIME.label}"
        )
    return validity


def _crossing_key(message: Message) -> int:
    instructions = message.group(tags.NO_MATCH_INST)
    return int(instructions[0][tags.MATCH_ATTRIB_VALUE]) if instructions else 0


def _text(message: Message, parties: dict[str, str]) -> bytes:
    exchange = message.get(tags.SECURITY_EXCHANGE, "")
    if exchange == SecurityExchange.NEW_ZEALAND:
        raise Refusal(fields.UNKNOWN_INSTRUMENT, Reject.INVALID_ORDER_BOOK)
    customer = parties.get(PartyRole.CUSTOMER_ACCOUNT, "")
    return OrderText(customer, parties.get(PartyRole.SECONDARY_ACCOUNT_NUMBER, ""), exchange).pack()


def _ticket(message: Message, parties: dict[str, str]) -> Ticket:
    expires = parse_timestamp(message[tags.EXPIRE_TIME]) if tags.EXPIRE_TIME in message else 0
    return Ticket(
        group=fields.order_group(parties.get(PartyRole.DESK_ID)),
        account=message[tags.ACCOUNT],
        account_type=int(message[tags.ACCOUNT_TYPE]),
        cancel_on_disconnect=tags.EXEC_INST in message,
        expire_date=int(message.get(tags.EXPIRE_DATE, 0)),
        expire_time=expires - expires % SECOND,
    )
