"""What an execution report says of a trade, and of its cancellation."""

from typing import Final

from wattle.protocols.fix import Fields, tags
from wattle.protocols.fix.codes import (
    LastCapacity,
    MatchInst,
    MatchType,
    PartyIdSource,
    PartyRole,
    SecurityIdSource,
)
from wattle.protocols.fix.values import format_price
from wattle.v1.events import Executed, TradeDetail
from wattle.v1.futures import PriceMethod
from wattle.v1.orders import DealSource, Side
from wattle.venue.futures.listings import terms_of
from wattle.venue.futures.market import Kind
from wattle_gateway_fix.books import Books
from wattle_gateway_fix.reports.orders import SIDES, Order, instrument

FIRST_DEAL: Final = 1_000_000_000
AUCTIONS: Final = (DealSource.AUCTION, DealSource.AUCTION_BOOKING)


class Fill:
    def __init__(self, order: Order, own: Executed) -> None:
        self.order = order
        self.own = own
        self.legs: list[Executed] = []
        """A leg that met several orders has a trade with each."""

    def is_whole(self) -> bool:
        lots = sum(leg.ratio for leg in self.order.book.series.legs) * self.own.quantity
        return sum(leg.quantity for leg in self.legs) >= lots


def detail_of(trade: Executed) -> TradeDetail:
    assert trade.detail is not None, "every ASX 24 trade has a detail"
    return trade.detail


def exec_id(trade: Executed) -> str:
    return f"{detail_of(trade).trade_id}-{'B' if trade.side is Side.BUY else 'A'}"


def match_type(trade: Executed, books: Books) -> MatchType:
    detail = detail_of(trade)
    if trade.deal_source in AUCTIONS:
        return MatchType.AUCTION
    if not detail.combination_id:
        return MatchType.NORMAL
    strip = books[detail.combination_id].series.group == Kind.STRIP
    if detail.against_outrights:
        return MatchType.STRIP_TO_OUTRIGHT if strip else MatchType.COMBINATION_TO_OUTRIGHT
    return MatchType.STRIP_TO_STRIP if strip else MatchType.COMBINATION_TO_COMBINATION


def describe(fill: Fill, books: Books) -> Fields:
    order, own = fill.order, fill.own
    protected = MatchInst.MATCH if detail_of(own).booking else MatchInst.DO_NOT_MATCH
    return {
        tags.NO_PARTY_IDS: order.parties(own.crossing),
        tags.TRD_MATCH_ID: _deal_number(own),
        tags.EXEC_ID: exec_id(own),
        tags.AGGRESSOR_INDICATOR: None if own.deal_source in AUCTIONS else own.aggressive,
        tags.LAST_QTY: own.quantity,
        tags.LAST_PX: format_price(own.price),
        tags.LAST_CAPACITY: LastCapacity.CROSS_AS_PRINCIPAL if own.crossing else None,
        # ASX's example lists the last leg first.
        tags.NO_LEGS: [_describe_leg(order, leg, books) for leg in reversed(fill.legs)],
        tags.NO_MATCH_INST: order.match_instructions(protected),
    }


def describe_busted_leg(leg: Executed, books: Books) -> Fields:
    """ASX reports it as if of an order of its own, with no ID."""
    return {
        tags.ORDER_ID: 0,
        tags.SECONDARY_ORDER_ID: None,
        **instrument(books[leg.book_id]),
        tags.SIDE: SIDES[leg.side],
        tags.ORDER_QTY: leg.quantity,
        tags.PRICE: format_price(leg.price),
        tags.LEAVES_QTY: 0,
        tags.CUM_QTY: 0,
        tags.AVG_PX: 0,
    }


def _deal_number(trade: Executed) -> int:
    return FIRST_DEAL + detail_of(trade).trade_id % FIRST_DEAL


def _describe_leg(order: Order, leg: Executed, books: Books) -> Fields:
    book, combination = books[leg.book_id], order.book.series
    terms = terms_of(combination)
    fixed = terms.price_method is PriceMethod.INDIVIDUAL and leg.leg == 1
    roles = (PartyRole.EXECUTING_FIRM, PartyRole.CONTRA_FIRM) if leg.crossing else ()
    parties: list[Fields] = [
        {
            tags.LEG_INSTRUMENT_PARTY_ID: order.firm.code,
            tags.LEG_INSTRUMENT_PARTY_ID_SOURCE: PartyIdSource.PROPRIETARY,
            tags.LEG_INSTRUMENT_PARTY_ROLE: role,
        }
        for role in roles
    ]
    return {
        tags.LEG_SYMBOL: book.series.symbol,
        tags.LEG_SECURITY_ID: leg.book_id,
        tags.LEG_SECURITY_ID_SOURCE: SecurityIdSource.EXCHANGE_DEFINED,
        tags.LEG_ID: exec_id(leg),
        tags.LEG_SIDE: SIDES[leg.side],
        tags.LEG_CURRENCY: book.currency,
        tags.LEG_ORDER_QTY: order.total * combination.legs[leg.leg - 1].ratio,
        tags.LEG_ALLOC_ID: _deal_number(leg),
        tags.LEG_PRICE: format_price(terms.fixed_price) if fixed else None,
        tags.LEG_LAST_PX: format_price(leg.price),
        tags.LEG_LAST_QTY: leg.quantity,
        tags.NO_LEG_INSTRUMENT_PARTIES: parties,
    }
