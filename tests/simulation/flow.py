"""Random commands of every kind, aimed so that most are accepted and many trade."""

from wattle.v1.commands import (
    CancelOrders,
    Level,
    Scope,
    SetAwayMarket,
    SetClock,
    SetReferencePrice,
    SetState,
)
from wattle.v1.orders import Pricing, Route, Side, Validity
from wattle.v1.reference import CancelOnDisconnect, ClockSetting, Profile, SessionState
from wattle.venue.clock import MINUTE
from wattle.venue.prices import CENT, format_price

USERS = ["A", "A2", "B", "OIA", "OIB"]
DARK_ROUTES = [Route.MID_POINT, Route.DARK_LIMIT, Route.ANY_PRICE_BLOCK]
LONG = [Validity.UNTIL_CANCELLED, Validity.UNTIL_EXPIRY]
IMMEDIATE = [Validity.FILL_AND_KILL, Validity.FILL_OR_KILL]


class Flow:
    def __init__(self, chance, market):
        self.chance = chance
        self.market = market
        self.entered = []
        self.actions = {
            self.plain: 25,
            self.special: 18,
            self.dark: 15,
            self.sweep: 6,
            self.amend: 15,
            self.cancel: 10,
            self.change_state: 2.5,
            self.move_clock: 2.5,
            self.operate: 2,
        }

    def step(self):
        self.chance.choices(list(self.actions), list(self.actions.values()))[0]()
        if not self.market.engine.partition.logins:
            self.market.log_in_all()

    def price(self, side=Side.NONE):
        lean = {Side.BUY: -2, Side.SELL: 2, Side.NONE: 0}[side]
        wild = self.chance.random() < 0.01
        cents = self.chance.randint(100, 600) if wild else 300 + lean + self.chance.randint(-4, 4)
        return format_price(cents * CENT)

    def quantity(self):
        return self.chance.choice([1, 70, 500, 1000, 2500, 9000, 90_000])

    def book(self):
        return self.market.book_id

    def enter(self, quantity=None, price=None, side=None, **details):
        side = side or self.chance.choice([Side.BUY, Side.SELL])
        details.setdefault("book_id", self.book())
        details["crossing_key"] = self.chance.choice([0, 0, 0, 7])
        quantity, price = quantity or self.quantity(), price or self.price(side)
        outcome = self.market.enter(side, quantity, price, self.chance.choice(USERS), **details)
        self.entered = [*self.entered[-40:], outcome]

    def plain(self):
        self.enter(validity=self.chance.choice([Validity.DAY] * 4 + LONG + IMMEDIATE))

    def special(self):
        quantity = self.quantity()
        short = {"short_sell": True, "short_quantity": self.chance.randint(1, quantity)}
        self.enter(
            **self.chance.choice(
                [
                    {"quantity": self.chance.choice([500, 1700, 9000]), "peak": 500},
                    {"quantity": 4000, "peak": 1000, "validity": Validity.UNTIL_CANCELLED},
                    {"quantity": self.chance.choice([172_000, 200_000]), "undisclosed": True},
                    {"price": "0", "pricing": Pricing.MARKET_TO_LIMIT},
                    {"price": "0", "pricing": Pricing.BEST_LIMIT},
                    {"route": Route.IMBALANCE, "validity": Validity.FILL_AND_KILL},
                    {"quantity": quantity, "side": Side.SELL, **short},
                    {"stabilisation": True},
                    {"side": Side.BUY, "price": "1.00", "validity": Validity.UNTIL_CANCELLED},
                    {"validity": Validity.DAYS, "days": self.chance.randint(1, 4)},
                ]
            )
        )

    def minimum(self, quantity):
        minimum = self.chance.choice([0, 0, self.chance.randint(1, quantity)])
        return {"minimum": minimum, "single_fill": self.chance.random() < 0.5}

    def dark(self):
        route, quantity = self.chance.choice(DARK_ROUTES), self.quantity()
        terms = {"price": self.price(), "mid_tick": self.chance.random() < 0.3}
        if route is Route.MID_POINT and self.chance.random() < 0.3:
            terms = {"price": "0", "pricing": Pricing.MARKET}
        validity = self.chance.choice([Validity.DAY] * 6 + IMMEDIATE)
        self.enter(quantity, route=route, validity=validity, **terms, **self.minimum(quantity))

    def sweep(self):
        terms = self.chance.choice(
            [
                {"price": "0", "pricing": Pricing.MARKET_TO_LIMIT},
                {"mid_tick": True, "peak": 500},
                {"mid_tick": True, "validity": Validity.UNTIL_CANCELLED, **self.minimum(2500)},
                self.minimum(2500),
            ]
        )
        self.enter(2500, route=Route.SWEEP, **terms)

    def amend(self):
        change = self.chance.choice(
            [
                {"price": self.price()},
                {"quantity": self.quantity()},
                {"quantity": self.quantity(), "price": self.price()},
                {"peak": self.chance.choice([0, 500, 700])},
                {"undisclosed": self.chance.random() < 0.5},
                {"minimum": self.chance.choice([0, 60, 2000])},
                {"mid_tick": self.chance.random() < 0.5},
                {"validity": self.chance.choice([Validity.DAY, *LONG])},
                {"crossing_key": self.chance.choice([0, 7])},
            ]
        )
        if self.entered:
            self.market.amend(self.chance.choice(self.entered), **change)

    def cancel(self):
        if self.entered:
            self.market.cancel(self.entered.pop(self.chance.randrange(len(self.entered))))

    def change_state(self):
        series = self.market.engine.partition.books[self.book()].instrument.series
        state = self.chance.choice([SessionState.PRE_OPEN] * 12 + list(SessionState))
        level = self.chance.choice(list(Level))
        scope = Scope(level, series.market, series.group, series.commodity, series.book_id)
        until = self.market.engine.outbox.time + MINUTE
        self.market.change(SetState(scope, state, until, self.chance.random() < 0.1))

    def move_clock(self):
        """In steps that visit each part of the day, and hurry through the night."""
        partition, now = self.market.engine.partition, self.market.engine.outbox.time
        later = now + self.chance.choice([1, 2]) * MINUTE
        if self.market.state != "OPEN" or self.chance.random() < 0.2:
            later = max(later, min(partition.timetable.due(), partition.timetable.ends))
        if self.market.state in ("ADJUST_ON", "PURGE_ORDERS", "SYSTEM_MAINTENANCE", "CLOSE"):
            later = max(later, partition.timetable.next_day_starts + 300 * MINUTE)
        self.market.change(SetClock(ClockSetting(self.market.wall_time, later, 0)))

    def operate(self):
        book_id, roll = self.book(), self.chance.random()
        if roll < 0.6:
            bid, ask = (self.chance.choice([0, (300 + step) * CENT]) for step in (-1, 1))
            self.market.change(SetAwayMarket(book_id, bid, ask))
        elif roll < 0.8:
            self.market.change(SetReferencePrice(book_id, self.chance.randint(290, 310) * CENT))
        elif roll < 0.9:
            self.market.change(CancelOrders(user=self.chance.choice(USERS)))
        else:
            option = CancelOnDisconnect.IMMEDIATE
            self.market.log_in(Profile("A2", 101, cancel_on_disconnect=option))
