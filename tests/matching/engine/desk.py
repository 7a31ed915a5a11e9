"""A market of many books, with the words of combinations, quotes and trade reports."""

from tests.support.market import Market
from wattle.v1.commands import (
    Amend,
    CreateCombination,
    Quote,
    QuoteItem,
    QuoteSide,
    Report,
    Revision,
    Scope,
    SetNotes,
    SetProtection,
    SetState,
    Transaction,
)
from wattle.v1.events import Answered, Applied, BookListed, Statistics, Trade
from wattle.v1.orders import Side
from wattle.v1.reference import Leg, Profile, Protection, Protocol, SessionState
from wattle.v1.reports import ReportSide, TradeKey, TradeReport
from wattle.venue.prices import format_price, parse_price
from wattle.venue.rejects import Reject
from wattle.venue.report_types import REPORT_TYPES

# All on partition 1. The derivatives are over BHP, and end on 18 March unless named for May.
CALL, CALL_2, CALL_3 = "BHP27MAR18_4200C.AA0", "BHP27MAR18_4300C.AA2", "BHP27MAR18_4400C.AA4"
PUT, PUT_2 = "BHP27MAR18_4200P.AA1", "BHP27MAR18_4300P.AA3"
MAY_CALL, FUTURE, LEPO = "BHP27MAY20_4200C.AAS", "BHP27MARF.7H", "BHP27MAR18_1L.AB6"

TUESDAY, WEDNESDAY = "2027-03-02", "2027-03-03"
FIRM_A, FIRM_B, FIRM_C = 101, 102, 103
REPORT_CODES = {kind.name: code for code, kind in REPORT_TYPES.items()}


class Desk(Market):
    """Books go by their symbols. Transactions are user OIA's, unless told."""

    def enter(self, side, quantity, price, user, on=None, **details):
        book_id = None if on is None else self.id_of(on)
        return super().enter(side, quantity, price, user, book_id=book_id, **details)

    def transact(self, action, user="OIA"):
        return self.send(Transaction(self.epochs[user], next(self._numbers), b"", action), user)

    def revise(self, order, user="OIA", quantity=None, **revision):
        amendment = Amend(key=order.key, quantity=quantity, revision=Revision(**revision))
        return self.transact(amendment, user)

    def join(self, name, firm=FIRM_A, **profile):
        self.log_in(Profile(name, firm, Protocol.OI, **profile))
        return name

    def next_day(self, day=TUESDAY, time="10:30"):
        morning = self.set_clock(f"{day} {time}")
        self.log_in_all()
        return morning

    def set_state_of(self, symbol, name, **options):
        scope = Scope(book_id=self.id_of(symbol))
        return self.change(SetState(scope, SessionState[name], **options))

    def note(self, symbol, *notes, remove=()):
        return self.change(SetNotes(self.id_of(symbol), list(notes), list(remove)))

    def legs(self, ratios):
        """From ratios by symbol, negative for a leg that the combination's buyer sells."""
        return [Leg(self.id_of(symbol), ratio < 0, abs(ratio)) for symbol, ratio in ratios.items()]

    def ask_to_combine(self, ratios, user="OIA"):
        return self.transact(CreateCombination(self.legs(ratios)), user)

    def combine(self, ratios, standard=False):
        """Returns its symbol."""
        create = self.change if standard else self.transact
        (listed,) = [
            event
            for event in create(CreateCombination(self.legs(ratios))).market
            if type(event) is BookListed
        ]
        return listed.series.symbol

    def make_market(self, *items, user="OIA"):
        """Each item is a symbol, a bid and an ask. A side is like "20@0.30", or None."""
        block = [QuoteItem(self.id_of(on), _side(bid), _side(ask)) for on, bid, ask in items]
        return self.transact(Quote(block), user)

    def protect(self, user="OIA", interval=10_000, frozen=5000, **limits):
        commodity = self.book_of("BHP").instrument.series.commodity
        asked = Protection(commodity=commodity, interval=interval, frozen=frozen, **limits)
        return self.transact(SetProtection(asked), user)

    def deal(self, kind, quantity=100, price="3.00", on=None, firms=(FIRM_A, FIRM_A), **terms):
        """What a report says. The firms are the buyer and the seller."""
        buyer, seller = (each if type(each) is ReportSide else ReportSide(each) for each in firms)
        book_id, code = self.id_of(on or self.symbol), REPORT_CODES.get(kind, kind)
        return TradeReport(
            book_id, quantity, parse_price(price), code, buyer=buyer, seller=seller, **terms
        )

    def report(self, *deal, user="OIA", side=Side.NONE, **terms):
        return self.transact(Report([self.deal(*deal, **terms)], side), user)

    def report_side(self, side, kind="DR", *deal, user=None, **terms):
        """Firm A buys from firm B, and each reports its own side."""
        user = user or ("OIA" if side is Side.BUY else "OIB")
        terms.setdefault("firms", (FIRM_A, FIRM_B))
        return self.report(kind, *deal, user=user, side=side, **terms)

    def id_of(self, symbol):
        today = self.engine.partition.catalogue.symbols
        return (today.get(symbol) or self.catalogue.symbols[symbol]).series.book_id

    def book_of(self, symbol):
        return self.engine.partition.books[self.id_of(symbol)]

    def is_listed(self, symbol):
        return symbol in self.engine.partition.catalogue.symbols

    def depth(self, symbol):
        """The bids and the asks, best first, each like "20@0.30". A bait has a star."""
        book = self.book_of(symbol)
        return tuple([_shown(each) for each in side.orders()] for side in (book.bids, book.asks))

    def prints(self, outcome):
        """(symbol, buying firm, selling firm, quantity and price) of each trade."""
        books = self.engine.partition.books
        return [
            (
                books[each.book_id].instrument.series.symbol,
                each.buyer.participant,
                each.seller.participant,
                f"{each.quantity}@{format_price(each.price)}",
            )
            for each in outcome.of(Trade)
        ]

    def statistics(self, outcome, symbol=None):
        """Open, high, low, last, volume and trades as last published, or None."""
        book_id = self.id_of(symbol or self.symbol)
        for day in reversed(outcome.of(Statistics)):
            if day.book_id == book_id:
                prices = (day.open, day.high, day.low, day.last)
                shown = [None if price is None else format_price(price) for price in prices]
                return (*shown, day.volume, day.trades)
        return None


def answer(outcome):
    (only,) = outcome.of(Answered)
    return only


def code(outcome):
    """A transaction's reject, or None."""
    return Reject(answer(outcome).code) if answer(outcome).code else None


def refusal(outcome):
    """Why the operator's change was refused, or nothing."""
    return outcome.of(Applied)[0].refusal


def key_of(outcome, index=0):
    trade = outcome.of(Trade)[index]
    return TradeKey(trade.book_id, trade.match_event, trade.match_group)


def _side(text):
    quantity, price = (text or "0@0").split("@")
    return QuoteSide(parse_price(price), int(quantity))


def _shown(order):
    return f"{order.quantity}@{format_price(order.price)}" + ("*" if order.parent else "")
