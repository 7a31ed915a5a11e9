"""An order as its reports describe it."""

from typing import Final, final

from mypy_extensions import mypyc_attr

from wattle.protocols.fix import EncodedGroup, Fields, MsgType, codes, tags
from wattle.protocols.fix.codes import (
    ExecInst,
    MatchAttribTagId,
    MatchInst,
    OrdStatus,
    OrdType,
    SecurityIdSource,
)
from wattle.protocols.fix.encoding import Body
from wattle.protocols.fix.values import format_price, format_timestamp
from wattle.v1.events import BookListed, OrderUpdate
from wattle.v1.futures import Member, OrderGroup, Ticket
from wattle.v1.orders import Side
from wattle_gateway_fix.order_requests import VALIDITIES
from wattle_gateway_fix.order_text import OrderText
from wattle_gateway_fix.reports.parties import order_parties

SIDES: Final = {Side.BUY: codes.Side.BUY, Side.SELL: codes.Side.SELL}
TIMES_IN_FORCE: Final = {validity: code for code, validity in VALIDITIES.items()}
FINISHED: Final = frozenset({OrdStatus.FILLED, OrdStatus.CANCELLED, OrdStatus.EXPIRED})


def instrument(book: BookListed) -> dict[int, str | int]:
    return {
        tags.SYMBOL: book.series.symbol,
        tags.SECURITY_ID: book.series.book_id,
        tags.SECURITY_ID_SOURCE: SecurityIdSource.EXCHANGE_DEFINED,
    }


@final
@mypyc_attr(acyclic=True)
class Order:
    def __init__(self, update: OrderUpdate, book: BookListed, firm: Member) -> None:
        self.update = update
        """The engine's latest description, whose quantities can be ahead of the fills reported."""
        self.book = book
        self.firm = firm
        self.cl_ord_id = ""
        self.trader = ""
        """Who touched it last."""
        self.group: OrderGroup | None = None
        """As it was when the order was last reported or restored."""
        self.filled = 0
        self.value = 0
        self.status = OrdStatus.NEW
        self.last_fill: Fields | None = None
        """What a status report says of its latest fill in this trading session."""
        self.unlisted = False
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
        if self.group is None and self.ticket.trader == self.update.owner:
            return [self.update.owner]
        others = [] if self.group is None else self.group.users
        return list(dict.fromkeys([self.update.owner, self.ticket.trader, *others]))

    def working_status(self) -> OrdStatus:
        if self.filled == self.total:
            return OrdStatus.FILLED
        return OrdStatus.PARTIALLY_FILLED if self.filled else OrdStatus.NEW

    def describe(self) -> Body:
        update, ticket = self.update, self.ticket
        average = (2 * self.value + self.filled) // (2 * self.filled) if self.filled else 0
        report = Body(MsgType.EXECUTION_REPORT)
        report.set(tags.ORDER_ID, update.order_id)
        report.set(tags.SECONDARY_ORDER_ID, update.public_id)
        report.set(tags.CL_ORD_ID, self.cl_ord_id)
        report.set(tags.NO_PARTY_IDS, self.parties())
        report.set(tags.ORD_STATUS, self.status)
        report.set(tags.ACCOUNT, ticket.account)
        report.set(tags.ACCOUNT_TYPE, ticket.account_type)
        report.set(tags.SYMBOL, self.book.series.symbol)
        report.set(tags.SECURITY_ID, self.book.series.book_id)
        report.set(tags.SECURITY_ID_SOURCE, SecurityIdSource.EXCHANGE_DEFINED)
        if update.text:
            report.set(tags.SECURITY_EXCHANGE, OrderText.unpack(update.text).exchange)
        report.set(tags.SIDE, SIDES[update.side])
        report.set(tags.ORDER_QTY, self.total)
        report.set(tags.ORD_TYPE, OrdType.LIMIT)
        report.set(tags.PRICE, format_price(update.price))
        report.set(tags.CURRENCY, self.book.currency)
        report.set(tags.TIME_IN_FORCE, TIMES_IN_FORCE[update.validity])
        if ticket.expire_date:
            report.set(tags.EXPIRE_DATE, ticket.expire_date)
        if ticket.expire_time:
            report.set(tags.EXPIRE_TIME, format_timestamp(ticket.expire_time))
        if ticket.cancel_on_disconnect:
            report.set(tags.EXEC_INST, ExecInst.CANCEL_ON_CONNECTION_LOSS)
        report.set(tags.LEAVES_QTY, 0 if self.status in FINISHED else self.total - self.filled)
        report.set(tags.CUM_QTY, self.filled)
        report.set(tags.AVG_PX, format_price(average))
        if update.crossing_key:
            report.set(tags.NO_MATCH_INST, self.match_instructions(MatchInst.MATCH))
        return report

    def parties(self, crossing: bool = False) -> EncodedGroup:
        owner = self.update.owner if self.group is None else self.group.owner
        firm, group, text = self.firm, self.ticket.group, self.update.text
        return order_parties(firm.code, firm.clearer, owner, self.trader, crossing, group, text)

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
