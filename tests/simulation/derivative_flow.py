"""The same flow over a share and its options, with combinations, quotes and trade reports."""

import itertools

from tests.simulation.flow import IMMEDIATE, LONG, Flow
from wattle.v1.commands import (
    CancelTrade,
    CreateCombination,
    FinishReport,
    Quote,
    QuoteItem,
    QuoteSide,
    RemoveCombination,
    Report,
    SetNotes,
    SetProtection,
    Transaction,
)
from wattle.v1.events import Trade
from wattle.v1.orders import Side, Validity
from wattle.v1.reference import Leg, Note, Protection
from wattle.v1.reports import ReportSide, TradeKey, TradeReport
from wattle.venue.calendar import date_number
from wattle.venue.prices import CENT, DOLLAR, format_price, parse_price

FIRMS = {"OIA": 101, "OIB": 102}
RATIOS = [(1, 1)] * 5 + [(1, 2), (2, 3), (1, 1, 1), (1, 2, 1), (1, 1, 1, 1), (9, 5, 3)]


class DerivativeFlow(Flow):
    def __init__(self, chance, market):
        super().__init__(chance, market)
        self.outrights = list(market.engine.partition.books)
        self.keys = [TradeKey()]
        self.numbers = itertools.count(1)
        self.actions |= {
            self.plain: 60,
            self.create: 3,
            self.combination_order: 35,
            self.quote: 15,
            self.protect: 1,
            self.report: 4,
            self.undo: 3,
            self.note: 0.3,
        }
        market.observers.append(self.remember)

    def remember(self, command, outcome):
        new = [TradeKey(t.book_id, t.match_event, t.match_group) for t in outcome.of(Trade)]
        self.keys = [*self.keys[-4:], *new]

    def book(self):
        return self.chance.choice(self.outrights)

    def quantity(self):
        return self.chance.choice([1, 3, 7, 20, 500, 2500])

    def transact(self, action, user=None):
        user = user or self.chance.choice(list(FIRMS))
        self.market.send(Transaction(self.market.epochs[user], next(self.numbers), b"", action))

    def combinations(self):
        return [book for book in self.market.engine.partition.books.values() if book.legs]

    def create(self):
        if len(self.combinations()) >= 5:
            self.market.change(RemoveCombination(self.chance.choice(self.combinations()).id))
        ratios = self.chance.choice(RATIOS)
        books = self.chance.sample(self.outrights, len(ratios))
        legs = [Leg(b, self.chance.random() < 0.5, r) for b, r in zip(books, ratios, strict=True)]
        (self.transact if self.chance.random() < 0.7 else self.market.change)(
            CreateCombination(legs)
        )

    def combination_order(self):
        if not self.combinations():
            return self.create()
        book, quantity = self.chance.choice(self.combinations()), self.chance.choice([1, 5, 30])
        net = sum(leg.weight for leg in book.legs) * 3 * DOLLAR + self.chance.randint(-4, 4) * CENT
        short = {"short_sell": True, "short_quantity": 1} if self.chance.random() < 0.1 else {}
        validity = self.chance.choice([Validity.DAY] * 5 + LONG + IMMEDIATE)
        return self.enter(quantity, format_price(net), book_id=book.id, validity=validity, **short)

    def quote(self):
        def side(which):
            return QuoteSide(parse_price(self.price(which)), self.chance.choice([0, 10, 10, 40]))

        books = self.chance.sample(self.outrights, self.chance.randint(1, 3))
        self.transact(Quote([QuoteItem(book, side(Side.BUY), side(Side.SELL)) for book in books]))

    def protect(self):
        commodity = self.market.instrument.series.commodity
        quantity, delta = self.chance.choice([(30, 0), (0, 20), (0, 0)])
        self.transact(SetProtection(Protection(0, commodity, quantity, delta, 5000, 30_000)))

    def report(self):
        def between(buyer, seller, kind, quantity=10, initial=False):
            report = TradeReport(self.market.book_id, quantity, 3 * DOLLAR, kind, initial=initial)
            report.buyer, report.seller = ReportSide(buyer), ReportSide(seller)
            return [report]

        user, report = self.chance.choice(
            [
                ("OIA", Report(between(101, 102, 43), Side.BUY)),
                ("OIB", Report(between(101, 102, 43), Side.SELL)),
                ("OIA", Report(between(101, 101, self.chance.choice([2, 41, 100])))),
                ("OIB", Report(between(102, 102, 8, 9000, initial=True))),
            ]
        )
        self.transact(report, user)

    def undo(self):
        key = self.chance.choice(self.keys)
        pending = [initial.key for initial in self.market.engine.partition.initial]
        if pending and self.chance.random() < 0.3:
            self.transact(FinishReport(pending[0], self.chance.random() < 0.3), "OIB")
        elif self.chance.random() < 0.2:
            self.market.change(CancelTrade(key))
        else:
            for user in FIRMS:
                self.transact(CancelTrade(key), user)

    def note(self):
        tomorrow = date_number(self.market.engine.partition.timetable.next_day)
        self.market.change(SetNotes(self.book(), [Note("XD", tomorrow, tomorrow, purges=True)]))


class BaitFlow(DerivativeFlow):
    """The first option gets no outright orders, so only baits can meet in it."""

    def __init__(self, chance, market):
        super().__init__(chance, market)
        self.actions = {
            self.plain: 30,
            self.special: 3,
            self.create: 4,
            self.combination_order: 40,
            self.amend: 8,
            self.cancel: 5,
            self.undo: 2,
        }

    def book(self):
        return self.chance.choice([self.outrights[0], *self.outrights[2:]])
