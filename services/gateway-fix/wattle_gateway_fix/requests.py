"""Turns each application message into actions for the engine, with the echoes that answer them.

A request that the gateway refuses goes to the engine too, as an action that changes no order. Its
reject then comes from the log, like every other answer.
"""

from collections.abc import Mapping
from typing import Final

from wattle.protocols.fix import Entry, Message, MsgType, codes, tags
from wattle.protocols.fix.codes import NO_SYMBOL, MassStatusReqType, MultilegPriceMethod, PartyRole
from wattle.runtime.telemetry.hooks import count_reject
from wattle.v1.commands import Action, CancelMany, CreateCombination, Mark, RequestQuote
from wattle.v1.fix import Echo
from wattle.v1.futures import Member
from wattle.v1.orders import Side
from wattle.v1.reference import Leg, Protocol, User
from wattle_gateway_fix import fields, order_requests
from wattle_gateway_fix.books import Books
from wattle_gateway_fix.fields import Refusal

MAX_QUOTE_INSTRUMENTS = 20
NO_ENTRY: Final = Entry()
LEG_COUNTS = range(2, 7)
REFLECTED_ROLES: Final = (
    PartyRole.DESK_ID,
    PartyRole.CUSTOMER_ACCOUNT,
    PartyRole.SECONDARY_ACCOUNT_NUMBER,
)

ECHOED: Final[frozenset[object]] = frozenset(
    {
        *(tags.CL_ORD_ID, tags.ORIG_CL_ORD_ID, tags.ORDER_ID, tags.TEXT),
        *(tags.QUOTE_REQ_ID, tags.SECURITY_REQ_ID, tags.MASS_STATUS_REQ_ID, tags.TARGET_PARTY_ID),
        *(tags.SYMBOL, tags.SECURITY_ID, tags.SECURITY_ID_SOURCE, tags.SECURITY_EXCHANGE),
        *(tags.ACCOUNT, tags.ACCOUNT_TYPE, tags.SIDE, tags.ORDER_QTY, tags.ORD_TYPE, tags.PRICE),
        *(tags.TIME_IN_FORCE, tags.EXPIRE_DATE, tags.EXPIRE_TIME, tags.EXEC_INST),
    }
)
"""Each has a greatest length, so a full batch of echoes always fits in a record."""


class Translator:
    """For the users of one firm."""

    def __init__(self, firm: Member, books: Books, users: Mapping[str, User]) -> None:
        self._firm = firm
        self._books = books
        self._users = users

    def translate(self, message: Message) -> list[tuple[Action, Echo]]:
        """One action, or for a quote request one for each instrument."""
        instruments = message.group(tags.NO_RELATED_SYM)
        if not message.groups:
            actions = [self._translate(message, NO_ENTRY)]
        elif 0 < len(instruments) <= MAX_QUOTE_INSTRUMENTS:
            actions = [self._translate(message, each) for each in instruments]
        else:
            first = instruments or message.group(tags.NO_TARGET_PARTY_IDS) or [NO_ENTRY]
            actions = [self._translate(message, first[0])]
        actions[-1][1].seq_num = message.seq_num
        return actions

    def _translate(self, message: Message, entry: Entry) -> tuple[Action, Echo]:
        echo = Echo(msg_type=message.msg_type)
        for tag, value in (message | entry).items():
            if tag in ECHOED:
                echo.tags.append(tag)
                echo.values.append(value)
        try:
            return self._action(message, entry, echo), echo
        except Refusal as refusal:
            echo.refusal, echo.code = refusal.text, refusal.code
        if message.msg_type in (MsgType.ORDER_CANCEL_REQUEST, MsgType.ORDER_CANCEL_REPLACE_REQUEST):
            return order_requests.bare_amendment(message), echo
        count_reject(echo.code)
        return Mark(message.get(tags.CL_ORD_ID, "")), echo

    def _action(self, message: Message, entry: Entry, echo: Echo) -> Action:
        echo.order_group = fields.order_group(entry.get(tags.TARGET_PARTY_ID))
        match echo.msg_type:
            case MsgType.NEW_ORDER_SINGLE:
                parties = order_requests.parties_of(message)
                echo.party_roles = [role for role in parties if role in REFLECTED_ROLES]
                echo.party_ids = [parties[role] for role in echo.party_roles]
                echo.book_id = fields.book_id(self._books, message)
                self._check_parties(parties)
                return order_requests.enter(message, echo.book_id)
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST:
                return order_requests.amend(message)
            case MsgType.ORDER_CANCEL_REQUEST:
                return order_requests.cancel(message)
            case MsgType.ORDER_MASS_CANCEL_REQUEST:
                return self._mass_cancel(message, echo.order_group)
            case MsgType.QUOTE_REQUEST:
                return self._request_quote(message, entry)
            case MsgType.SECURITY_DEFINITION_REQUEST:
                return self._combination(message, echo)
        if message[tags.MASS_STATUS_REQ_TYPE] == MassStatusReqType.ONE_SECURITY:
            echo.book_id = fields.book_id(self._books, message)
        return Mark()

    def _check_parties(self, parties: dict[str, str]) -> None:
        if parties.get(PartyRole.CLEARING_FIRM) not in (None, self._firm.clearer):
            raise Refusal("The clearing firm does not clear for this user")
        trader = parties.get(PartyRole.ENTERING_TRADER)
        if trader is not None and not self._is_colleague(trader):
            raise Refusal("The entering trader is not a user of this firm")

    def _is_colleague(self, name: str) -> bool:
        user = self._users.get(name)
        if user is None or user.profile.protocol is not Protocol.FIX:
            return False
        return user.profile.participant == self._firm.number

    def _mass_cancel(self, message: Message, group: int) -> CancelMany:
        owner = message.get(tags.ON_BEHALF_OF_COMP_ID, "")
        if owner and not self._is_colleague(owner):
            raise Refusal(f"{tags.ON_BEHALF_OF_COMP_ID.label} is not a user of this firm")
        return CancelMany(owner=owner, token=message[tags.CL_ORD_ID], order_group=group)

    def _request_quote(self, message: Message, instrument: Entry) -> RequestQuote:
        if len(message.group(tags.NO_RELATED_SYM)) > MAX_QUOTE_INSTRUMENTS:
            raise Refusal(f"A request names at most {MAX_QUOTE_INSTRUMENTS} instruments")
        side = instrument.get(tags.SIDE, "")
        return RequestQuote(
            fields.book_id(self._books, instrument),
            order_requests.SIDES.get(side, Side.NONE),
            fields.quantity(instrument),
            crossing=side == codes.Side.CROSSING,
        )

    def _combination(self, message: Message, echo: Echo) -> CreateCombination:
        entries = message.group(tags.NO_LEGS)
        if message[tags.SYMBOL] != NO_SYMBOL:
            raise Refusal(f"{tags.SYMBOL.label} must be {NO_SYMBOL}")
        if len(entries) not in LEG_COUNTS:
            raise Refusal(f"A combination has {LEG_COUNTS[0]} to {LEG_COUNTS[-1]} legs")
        fixed = [each for each in entries if tags.LEG_PRICE in each]
        individual = message[tags.MULTILEG_PRICE_METHOD] == MultilegPriceMethod.INDIVIDUAL
        if len(fixed) != (1 if individual else 0):
            raise Refusal(f"One leg has {tags.LEG_PRICE.label} if 1378=3, and otherwise none")
        ordered = fixed + [each for each in entries if tags.LEG_PRICE not in each]
        echo.revised = ordered[0] is not entries[0]
        price = fields.price(fixed[0], tags.LEG_PRICE) if fixed else None
        return CreateCombination([self._leg(each) for each in ordered], price)

    def _leg(self, entry: Entry) -> Leg:
        book_id = fields.book_id(self._books, entry, fields.LEG_INSTRUMENT)
        sell = entry[tags.LEG_SIDE] == codes.Side.SELL
        return Leg(book_id, sell, fields.quantity(entry, tags.LEG_RATIO_QTY))
