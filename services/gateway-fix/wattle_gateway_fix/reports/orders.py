"""An order as its reports describe it."""

from dataclasses import dataclass

from wattle.protocols.fix import EncodedGroup, Fields, codes, tags
from wattle.protocols.fix.codes import (
    ExecInst,
    MatchAttribTagId,
    MatchInst,
    OrdStatus,
    OrdType,
    PartyRole,
    SecurityIdSource,
)
from wattle.protocols.fix.values import format_price, format_timestamp
from wattle.v1.events import BookListed, OrderUpdate
from wattle.v1.futures import Member, OrderGroup, Ticket
from wattle.v1.orders import Side
from wattle_gateway_fix.order_requests import VALIDITIES
from wattle_gateway_fix.order_text import OrderText
from wattle_gateway_fix.reports.parties import party_block

SIDES = {Side.BUY: codes.Side.BUY, Side.SELL: codes.Side.SELL}
TIMES_IN_FORCE = {validity: code for code, validity in VALIDITIES.items()}
FINISHED = frozenset({OrdStatus.FILLED, OrdStatus.CANCELLED, OrdStatus.EXPIRED})


def instrument(book: BookListed) -> dict[int, str | int]:
    return {
        tags.SYMBOL: book.series.symbol,
        tags.SECURITY_ID: book.series.book_id,
        tags.SECURITY_ID_SOURCE: SecurityIdSource.EXCHANGE_DEFINED,
    }


@dataclass(slots=True)
class Order:
    update: OrderUpdate
    """The engine's latest description, whose quantities can be ahead of the fills reported."""
    book: BookListed
    firm: Member
    cl_ord_id: str = ""
    trader: str = ""
    """Who touched it last."""
    group: OrderGroup | None = None
    """As it was when the order was last reported or restored."""
    filled: int = 0
    value: int = 0
    status: OrdStatus = OrdStatus.NEW
    last_fill: Fields | None = None
    """What a status report says of its latest fill in this trading session."""
    unlisted: bool = False
    """It has not been restated since the weekly restart, so no status request finds it."""

    @property
    def ticket(self) -> Ticket:
        terms = self.update.terms
        assert terms is not None and terms.ticket is not None, "every ASX 24 order has a ticket"
        return terms.ticket

    @property
    def total(self) -> int:
        return self.update.quantity + self.update.executed

    @property
    def audience(self) -> list[str]:
        """Whoever amended it last may since have left its group."""
        others = [] if self.group is None else self.group.users
        return list(dict.fromkeys([self.update.owner, self.ticket.trader, *others]))

    def working_status(self) -> OrdStatus:
        if self.filled == self.total:
            return OrdStatus.FILLED
        return OrdStatus.PARTIALLY_FILLED if self.filled else OrdStatus.NEW

    def describe(self) -> Fields:
        update, ticket = self.update, self.ticket
        cancels = ExecInst.CANCEL_ON_CONNECTION_LOSS if ticket.cancel_on_disconnect else None
        average = (2 * self.value + self.filled) // (2 * self.filled) if self.filled else 0
        return {
            tags.ORDER_ID: update.order_id,
            tags.SECONDARY_ORDER_ID: update.public_id,
            tags.CL_ORD_ID: self.cl_ord_id,
            tags.NO_PARTY_IDS: self.parties(),
            tags.ORD_STATUS: self.status,
            tags.ACCOUNT: ticket.account,
            tags.ACCOUNT_TYPE: ticket.account_type,
            **instrument(self.book),
            tags.SECURITY_EXCHANGE: OrderText.unpack(update.text).exchange,
            tags.SIDE: SIDES[update.side],
            tags.ORDER_QTY: self.total,
            tags.ORD_TYPE: OrdType.LIMIT,
            tags.PRICE: format_price(update.price),
            tags.CURRENCY: self.book.currency,
            tags.TIME_IN_FORCE: TIMES_IN_FORCE[update.validity],
            tags.EXPIRE_DATE: ticket.expire_date or None,
            tags.EXPIRE_TIME: format_timestamp(ticket.expire_time) if ticket.expire_time else None,
            tags.EXEC_INST: cancels,
            tags.LEAVES_QTY: 0 if self.status in FINISHED else self.total - self.filled,
            tags.CUM_QTY: self.filled,
            tags.AVG_PX: format_price(average),
            tags.NO_MATCH_INST: self.match_instructions(MatchInst.MATCH),
        }

    def parties(self, crossing: bool = False) -> EncodedGroup:
        firm, text = self.firm, OrderText.unpack(self.update.text)
        owner = self.update.owner if self.group is None else self.group.owner
        others: dict[str, str] = {
            PartyRole.CONTRA_FIRM: firm.code if crossing else "",
            PartyRole.DESK_ID: str(self.ticket.group or ""),
            PartyRole.CUSTOMER_ACCOUNT: text.customer_account,
            PartyRole.SECONDARY_ACCOUNT_NUMBER: text.secondary_account,
        }
        return party_block(firm, owner, self.trader, others)

    def match_instructions(self, instruction: MatchInst) -> list[Fields]:
        if not self.update.crossing_key:
            return []
        return [
            {
                tags.MATCH_INST: instruction,
                tags.MATCH_ATTRIB_TAG_ID: MatchAttribTagId.CROSSING_PROTECTION_KEY,
                tags.MATCH_ATTRIB_VALUE: self.update.crossing_key,
            }
        ]
