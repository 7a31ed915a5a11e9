"""Random commands of every kind for ASX 24, aimed so that most are accepted and many trade.

market = small_futures(seed)
flow = FuturesFlow(random.Random(seed), market)  # After market.observers has been set.
flow.step()
"""

from datetime import timedelta

from tests.support.futures import ABC, PROFILES, XYZ, Futures
from tests.support.market import demo_venue
from wattle.v1.commands import (
    CancelMany,
    CancelOrders,
    CancelTrade,
    CreateCombination,
    Lease,
    Level,
    Logout,
    RemoveCombination,
    RequestQuote,
    Scope,
    SetClock,
    SetOrderGroup,
    SetReferencePrice,
    SetRiskLimit,
    SetState,
    Settle,
)
from wattle.v1.events import Executed
from wattle.v1.futures import OrderGroup, RiskLimit, Strip
from wattle.v1.orders import Side, Validity
from wattle.v1.reference import ClockSetting, Leg, SessionState, Settlement
from wattle.v1.reports import TradeKey
from wattle.venue.calendar import date_number
from wattle.venue.clock import MINUTE, SECOND
from wattle.venue.futures.market import Kind
from wattle.venue.prices import format_price
from wattle.venue.states import Access

GROUP = 2234
# In March 2027 the bond roll starts on the 8th, IR expires on the 11th, the United States' clocks
# change on the 14th, the bonds expire on the 15th and AP on the 18th.
STARTS = ["2027-03-05 10:30", "2027-03-08 15:00", "2027-03-10 10:30", "2027-03-12 16:00"]
STARTS += ["2027-03-17 18:00"]
RESTING = [Validity.DAY] * 4 + [Validity.UNTIL_CANCELLED] * 2 + [Validity.UNTIL_DATE] * 2
IMMEDIATE = [Validity.FILL_AND_KILL, Validity.FILL_OR_KILL]
RATIOS = [(1, 1)] * 3 + [(1, 2), (2, 3), (4, 2), (1, 1, 1), (1, 2, 1), (1,) * 6, (100, 99, 7)]
HALTS = ["TRADING_HALT", "SUSPEND", "PRE_OPEN", "REG_HALT", "ENQUIRE", "CANCEL_ONLY"]
MARKET_STATES = ["OPEN", "PRE_OPEN", "CLOSE", "SYSTEM_MAINTENANCE"]


def small_futures(seed):
    """About 45 books, with some of every kind. One seed in four is open all day and night."""
    venue = demo_venue(STARTS[seed % len(STARTS)])
    venue.series = []
    futures = venue.futures
    futures.always_open = seed % 4 == 3
    futures.contracts = [each for each in futures.contracts if each.code != "IB"]
    for contract in futures.contracts:
        contract.quarterly, contract.serial, contract.spread_reach = 2, 0, 1
        contract.options.months, contract.options.strikes = 1, 0
        if contract.code == "IR":
            contract.quarterly, contract.strips = 8, [Strip("WP", 1, 4), Strip("RB", 1, 8)]
    return Futures("IRM7", venue)


class FuturesFlow:
    """It dwells on one combination and its legs at a time, or few orders would ever meet."""

    def __init__(self, chance, market):
        self.chance = chance
        self.market = market
        self.entered = []
        self.keys = [TradeKey()]
        self.focus = 0
        self.actions = {
            self.order: 60,
            self.fill_legs: 4,
            self.near_the_band: 1,
            self.amend: 14,
            self.cancel: 6,
            self.cancel_many: 0.5,
            self.look_elsewhere: 3,
            self.define: 1.5,
            self.connect: 1.5,
            self.change_state: 1.5,
            self.move_clock: 3,
            self.bust: 1,
            self.set_limit: 0.7,
            self.operate: 1.5,
        }
        market.observers.append(self.remember)

    def step(self):
        self.chance.choices(list(self.actions), list(self.actions.values()))[0]()
        if self.book().rules.access is not Access.ENTER and self.chance.random() < 0.3:
            self.chance.choice([self.next_state, self.next_state, self.look_elsewhere])()
        for name, profile in PROFILES.items():
            if not self.partition.accounts[name].epoch and self.chance.random() < 0.3:
                self.market.log_in(profile, self.chance.choice(["gateway", "standby"]))

    def remember(self, command, outcome):
        new = [TradeKey(e.book_id, e.match_event, e.match_group) for e in outcome.of(Executed)]
        self.keys = [*self.keys, *new][-12:]

    @property
    def partition(self):
        return self.market.engine.partition

    def user(self):
        return self.chance.choice([*PROFILES, "XYZO1"])

    def look_elsewhere(self):
        kinds = {}
        for book in self.partition.books.values():
            if book.legs:
                kinds.setdefault(book.instrument.series.group, []).append(book.id)
        books = kinds[self.chance.choice([Kind.SPREAD, Kind.SPREAD, *kinds])]  # AP's is first.
        self.focus = self.chance.choice([books[0], self.chance.choice(books)])

    def book(self):
        """The combination, one of its legs, or another combination of that leg."""
        if self.focus not in self.partition.books:
            self.look_elsewhere()
        whole = self.partition.books[self.focus]
        leg = self.chance.choice(whole.legs).book
        return self.chance.choice([whole, whole, leg, leg, self.chance.choice(leg.combinations)])

    def fair_price(self, book):
        if not book.legs:
            return book.instrument.series.previous_close
        return sum(leg.weight * self.fair_price(leg.book) for leg in book.legs) // book.divisor

    def price(self, book, side):
        ticks = self.chance.randint(-3, 3) + (-1 if side is Side.BUY else 1)
        if self.chance.random() < 0.04:
            ticks = self.chance.choice([-500, -40, -20, 20, 40, 500])
        tick = book.ticks.bands[0].tick
        return format_price(book.ticks.nearest(self.fair_price(book) + ticks * tick))

    def quantity(self):
        return self.chance.choice([1, 1, 2, 3, 7, 12, 40, 150])

    def ticket(self, user, validity):
        ticket = {
            "account": self.chance.choice(PROFILES[user].accounts),
            "account_type": self.chance.choice([1, 1, 1, 2]),
            "cancel_on_disconnect": self.chance.random() < 0.2,
        }
        if validity is Validity.UNTIL_DATE and self.chance.random() < 0.5:
            day = self.partition.timetable.day + timedelta(days=self.chance.randint(0, 3))
            ticket["expire_date"] = date_number(day)
        elif validity is Validity.UNTIL_DATE:
            wait = self.chance.choice([1, 30, 900, 3000]) * MINUTE
            ticket["expire_time"] = self.partition.outbox.time + wait
        return ticket

    def enter(self, book, side, quantity, price, validity):
        user = self.user()
        details = self.ticket(user, validity)
        details["group"] = GROUP if user != "XYZO1" and self.chance.random() < 0.3 else 0
        details["crossing_key"] = self.chance.choice([0, 7])
        symbol = book.instrument.series.symbol
        answer = self.market.enter(side, quantity, price, symbol, user, validity, **details)
        if answer.orders and not answer.reject:
            self.entered = [*self.entered[-30:], answer]

    def order(self):
        book, side = self.book(), self.chance.choice([Side.BUY, Side.SELL])
        price = None if self.chance.random() < 0.08 else self.price(book, side)
        self.enter(book, side, self.quantity(), price, self.chance.choice(RESTING + IMMEDIATE))

    def fill_legs(self):
        """A bundle has no implied price until all of its legs have an order."""
        sign, whole = self.chance.choice([1, -1]), self.book()
        for leg in whole.legs:
            side = Side.BUY if leg.sign == sign else Side.SELL
            price = self.price(leg.book, side)
            self.enter(leg.book, side, leg.size * self.quantity(), price, Validity.DAY)
        if self.chance.random() < 0.5:
            self.enter(whole, Side.SELL if sign > 0 else Side.BUY, 2, None, Validity.DAY)

    def near_the_band(self):
        """Few books have a threshold, and few prices stray as far as one."""
        book = self.chance.choice([each for each in self.partition.books.values() if each.limits])
        side, sign = self.chance.choice([(Side.BUY, 1), (Side.SELL, -1)])
        price = self.fair_price(book) * (10_000 + sign * self.chance.randint(40, 70)) // 10_000
        self.enter(book, side, 1, format_price(book.ticks.nearest(price)), Validity.DAY)

    def earlier_order(self):
        """Mostly one that is still on file, and mostly for its own user."""
        live = [each for each in self.entered if self.partition.orders.get(each.id)]
        order = self.chance.choice(live if live and self.chance.random() < 0.9 else self.entered)
        return order, order.user if self.chance.random() < 0.8 else self.user()

    def amend(self):
        if not self.entered:
            return
        order, user = self.earlier_order()
        was, validity = order.report, self.chance.choice(RESTING)
        book = self.partition.books.get(was.book_id) or self.book()
        prices = [format_price(was.price)] * 4 + [self.price(book, was.side)] * 4 + [None]
        details = self.ticket(user, validity) | {"group": was.terms.ticket.group}
        price = self.chance.choice(prices)
        self.market.amend(order, self.quantity(), price, user, validity, **details)

    def cancel(self):
        if self.entered:
            order, user = self.earlier_order()
            self.market.cancel(order, user, order.report.terms.ticket.group)

    def cancel_many(self):
        owner, group = self.chance.choice([("", 0), ("", GROUP), ("ABCO2", 0)])
        action = CancelMany(owner=owner, token=self.market.new_token(), order_group=group)
        self.market.transact(self.user(), action)

    def define(self):
        books = list(self.partition.books.values())
        by_users = [each for each in books if each.instrument.series.group >= Kind.UDC]
        if len(by_users) >= 4:
            self.market.change(RemoveCombination(self.chance.choice(by_users).id))
        ratios = self.chance.choice(RATIOS)
        parts = self.chance.sample([each for each in books if not each.legs], len(ratios))
        legs = [
            Leg(part.id, self.chance.random() < 0.5, ratio)
            for part, ratio in zip(parts, ratios, strict=True)
        ]
        fixed = parts[0].ticks.nearest(self.fair_price(parts[0]))
        action = CreateCombination(legs, self.chance.choice([None, None, fixed]))
        answer = self.market.transact(self.user(), action)
        self.focus = answer.answer.book_id if answer.orders else self.focus

    def connect(self):
        """A user leaves, or one of the two gateways falls silent for a while."""
        if self.chance.random() < 0.6:
            self.market.send(Logout(self.market.epochs[self.user()], self.chance.random() < 0.5))
            return
        for _ in range(self.chance.choice([2, 8])):
            self.market.send(Lease("gateway"))
            self.market.wait(10)

    def change_state(self):
        series = self.book().instrument.series
        scope, states = self.chance.choice(
            [
                (Scope(book_id=series.book_id), HALTS),
                (Scope(Level.UNDERLYING, commodity=series.commodity), HALTS),
                (Scope(Level.MARKET, series.market), MARKET_STATES),
            ]
        )
        until = self.partition.outbox.time + self.chance.choice([1, 2, 30, 1000]) * MINUTE
        state = SessionState[self.chance.choice(states)]
        self.market.change(SetState(scope, state, until, self.chance.random() < 0.15))

    def go_to(self, time):
        self.market.change(SetClock(ClockSetting(self.market.wall_time, time, 0)))

    def next_state(self):
        timetable = self.partition.timetable
        self.go_to(min(timetable.due(), timetable.ends, self.partition.hierarchy.due()))

    def move_clock(self):
        seconds = self.chance.choice([0, 0, 0, 16, 16, 130, 130, 3600, 30_000, 100_000])
        self.go_to(self.partition.outbox.time + seconds * SECOND) if seconds else self.next_state()

    def bust(self):
        self.market.change(CancelTrade(self.chance.choice(self.keys)))

    def set_limit(self):
        firm, account = self.chance.choice([(ABC, ""), (ABC, "ABC1"), (XYZ, "")])
        contract = self.book().instrument.underlying.symbol
        long, short = (self.chance.choice([0, 100, 400, 3000]) for _ in range(2))
        limit = RiskLimit(firm, account, contract, long, short)
        self.market.change(SetRiskLimit(limit, self.chance.random() < 0.4))

    def operate(self):
        book = self.book()
        near = book.ticks.nearest(self.fair_price(book) * self.chance.choice([94, 100, 100]) // 100)
        users = self.chance.choice([["ABCO1", "ABCO2"]] * 3 + [["ABCO1"], []])
        if self.chance.random() < 0.2:
            self.market.transact(self.user(), RequestQuote(book.id, Side.BUY, self.quantity()))
            return
        changes = [
            CancelOrders(book_id=book.id),
            CancelOrders(user=self.user()),
            SetReferencePrice(book.id, near),
            Settle([Settlement(book.id, price=near)]),
            SetOrderGroup(OrderGroup(GROUP, "ABCO1", users)),
        ]
        self.market.change(self.chance.choice(changes))
