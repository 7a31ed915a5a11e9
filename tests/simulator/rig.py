"""The model against real engines, with no bus between them."""

from collections import Counter

from tests.support.market import WALL_START, demo_venue
from wattle.chunks import split
from wattle.v1.commands import Login, Relay, SetClock, Transaction
from wattle.v1.events import Answered, LoggedIn, Trade
from wattle.v1.flow import FlowSetting, Preset
from wattle.v1.reference import ClockSetting
from wattle.venue.calendar import parse_time
from wattle.venue.clock import SECOND
from wattle.venue.futures.market import all_partitions, futures_partition
from wattle.venue.prices import DOLLAR
from wattle.venue.rejects import explain
from wattle.venue.simulated import USUAL_RATE
from wattle_matching.engine.engine import Engine
from wattle_simulator.model.books import Books
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.simulation import Simulation
from wattle_simulator.model.traders import profiles

STEP = SECOND // 2


class Rig:
    def __init__(self, venue=None, seed=1):
        self.venue = venue = venue or demo_venue()
        self.books, self.holdings = Books(venue), Holdings()
        self.engines = {number: Engine(number) for number in all_partitions(venue)}
        self.events, self.trades, self.rejects, self.step_sizes = [], [], Counter(), []
        self._epochs, self._changes, self._sent = {}, 0, 0
        for chunk in split("venue", venue.to_bytes()):
            self.change(chunk)
        setting = FlowSetting(enabled=True, rate=USUAL_RATE, seed=seed)
        self.time = venue.clock.venue_time
        self.simulation = Simulation(venue, self.books, self.holdings, setting, self.time)
        self._open()

    def set(self, preset, rate=1, symbol=""):
        self.simulation.setting = FlowSetting(
            preset=Preset[preset], rate=rate * USUAL_RATE, crash_time=self.time, crash_symbol=symbol
        )

    def play(self, seconds):
        for _ in range(seconds * SECOND // STEP):
            self._set_clock(self.time + STEP)
            self._step()

    def jump(self, time):
        self._set_clock(parse_time(time))
        self._open()

    def change(self, change):
        for number in self.engines:
            self._apply(number, Relay(self._changes, change))
        self._changes += 1

    def book(self, symbol):
        """The engine's own. A symbol may be cut short."""
        return next(book for book in self.all_books() if symbol_of(book).startswith(symbol))

    def all_books(self):
        return [book for each in self.engines.values() for book in each.partition.books.values()]

    def mid(self, symbol):
        book = self.book(symbol)
        return (book.bids.best_price() + book.asks.best_price()) / 2 / DOLLAR

    def resting(self):
        return sum(each.partition.orders.count for each in self.engines.values())

    def _set_clock(self, time):
        self.time = time
        self.change(SetClock(ClockSetting(WALL_START, time, 0)))

    def _open(self):
        for number in self.engines:
            for profile in profiles(self.venue, number == futures_partition(self.venue)):
                self._apply(number, Login(profile, "rig"))
        self._step()
        while self.simulation.is_opening:
            self._step()

    def _step(self):
        requests = self.simulation.step(self.time, self.engines)
        self.step_sizes.append(len(requests))
        for number, trader, action in requests:
            self._sent += 1
            if number == futures_partition(self.venue):
                action.token = str(self._sent)
            self._apply(number, Transaction(self._epochs[number, trader], self._sent, b"", action))

    def _apply(self, number, command):
        self.engines[number].apply(command, WALL_START)
        orders, market, trades = self.engines[number].outbox.collect()
        self.books.apply(number, market)
        self.holdings.apply(orders)
        self.events += orders
        self.trades += [each for each in trades if isinstance(each, Trade)]
        for event in orders:
            if isinstance(event, LoggedIn):
                self._epochs[number, event.profile.name] = event.epoch
            elif isinstance(event, Answered) and event.code:
                self.rejects[explain(event.code)] += 1


def symbol_of(book):
    return book.instrument.series.symbol
