"""One partition's engine with no bus, though every record still goes through its stored form."""

import itertools
from collections.abc import Callable
from datetime import timedelta
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from wattle.bus.interface import MAX_RECORD_BYTES, Bus
from wattle.chunks import split
from wattle.record import FORMAT
from wattle.runtime.commands import MAX_BATCH as COMMANDS_A_BATCH
from wattle.v1.commands import (
    CancelOrders,
    Change,
    Command,
    CommandBatch,
    Login,
    Relay,
    Scope,
    SetClock,
    SetState,
    Settle,
)
from wattle.v1.events import Header, LoggedIn, MarketBatch, OrderBatch, TradeBatch
from wattle.v1.flow import FlowSetting
from wattle.v1.futures import Strip
from wattle.v1.reference import ClockSetting, Profile, SessionState, Venue
from wattle.v1.snapshots import EngineState
from wattle.venue.calendar import parse_time, sydney, time_on
from wattle.venue.clock import MINUTE, SECOND
from wattle.venue.loading import Blueprint, load_venue
from wattle_admin.projection.venue import VenueView
from wattle_matching.engine.engine import Engine
from wattle_matching.publisher import MAX_BATCH as EVENTS_A_BATCH
from wattle_simulator.model.books import Books
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.simulation import Simulation

WALL_TIME = 1_800_000_000 * SECOND
START = parse_time("2027-03-01 10:30")
NO_BUS = cast(Bus, None)
"""For a projection that is handed its events, and so never reads."""


@cache
def blueprint() -> Blueprint:
    path = Path(__file__).with_name("venue.toml")
    loaded = load_venue(path, wall_time=WALL_TIME, start=START, speed=0)
    venue = loaded.venue
    venue.id = "fuzz"
    assert venue.futures is not None
    contracts = venue.futures.contracts = [c for c in venue.futures.contracts if c.code != "IB"]
    for each in contracts:
        each.quarterly, each.serial, each.spread_reach, each.butterflies = 1, 0, 1, False
        assert each.options is not None
        each.options.months, each.options.strikes = 0, 0
        if each.code == "IR":
            each.quarterly, each.strips, each.options.months = 4, [Strip("WP", 1, 4)], 1
    return loaded


@cache
def profiles() -> dict[str, Profile]:
    return {user.profile.name: user.profile for user in blueprint().users}


class Batches(NamedTuple):
    """What one command caused."""

    orders: OrderBatch
    market: MarketBatch
    trades: TradeBatch


class Limits(NamedTuple):
    """The extremes that the engine accepts, which do the most harm."""

    prices: list[int]
    quantities: list[int]


class Exchange:
    """The operator's view and the simulator's follow it, and so does `project`."""

    def __init__(self, venue: Venue, number: int, project: Callable[[Batches], None]) -> None:
        self.engine = Engine(number)
        self.epochs: dict[str, int] = {}
        self.numbers = itertools.count(1)
        self._venue = venue
        self._project = project
        self._view = VenueView(NO_BUS, venue).partitions[number]
        self._books = Books(venue)
        self._users: list[Profile] = []
        self._time = START
        self._next_trade = 1

    def open(self, users: list[Profile]) -> None:
        self._users = users
        for chunk in split("venue", self._venue.to_bytes()):
            self._change(chunk)
        self._log_in()

    def send(self, command: Command) -> Batches:
        stored = CommandBatch(FORMAT, WALL_TIME, [command]).to_bytes()
        self.engine.apply_all(CommandBatch.from_bytes(stored).commands, WALL_TIME)
        orders, market, trades = self.engine.outbox.collect()
        header = Header(FORMAT, self.engine.number, self._next_trade)
        stored_orders = OrderBatch(header, orders).to_bytes()
        batches = Batches(
            OrderBatch.from_bytes(stored_orders),
            MarketBatch.from_bytes(MarketBatch(header, market).to_bytes()),
            TradeBatch.from_bytes(TradeBatch(header, trades).to_bytes()),
        )
        # A full batch of such commands, or of their events, must fit in one record.
        assert len(stored) * COMMANDS_A_BATCH < MAX_RECORD_BYTES
        assert len(stored_orders) * EVENTS_A_BATCH < MAX_RECORD_BYTES * max(len(orders), 1)
        self._next_trade += len(trades)
        self.epochs |= {e.profile.name: e.epoch for e in orders if isinstance(e, LoggedIn)}
        if orders:  # An empty batch is never published.
            self._view.apply_orders(batches.orders.events)
        if market:
            self._view.market.apply(batches.market.events)
        self._view.trades.apply(batches.trades.events, header.first)
        self._books.apply(self.engine.number, batches.market.events)
        self._project(batches)
        return batches

    def operate(self, action: bytes) -> None:
        assert self.engine.partition is not None
        books = self.engine.partition.books
        match action:
            case b"call" | b"uncross":
                state = SessionState.PRE_OPEN if action == b"call" else SessionState.NONE
                for book_id in list(books):
                    self._change(SetState(Scope(book_id=book_id), state))
            case b"settle":
                for market in sorted({each.instrument.series.market for each in books.values()}):
                    self._change(Settle(market=market))
            case b"cancel":
                self._change(CancelOrders())
            case b"wait":
                self._set_clock(self._time + 5 * MINUTE)
            case b"close":
                self._set_clock(self._time + 335 * MINUTE)  # From the start, to the closing call.
            case b"tomorrow":
                day = sydney(self._time).date() + timedelta(1)
                self._set_clock(time_on(day, 10 * 3600 + 1800))
                self._log_in()
            case b"restart":
                self._restart()

    def limits(self) -> Limits:
        assert self.engine.partition is not None
        books = self.engine.partition.books.values()
        ends = {end for book in books for end in (book.ticks.lowest, book.ticks.highest)}
        return Limits(sorted(ends), sorted({book.max_quantity for book in books}))

    def finish(self) -> None:
        """Whatever state is left must be fit to save, and for the simulator to trade in."""
        self._restart()
        flow = Simulation(self._venue, self._books, Holdings(), FlowSetting(), self._time)
        for request in flow.step(self._time + SECOND, [self.engine.number]):
            request.action.to_bytes()

    def _restart(self) -> None:
        state = self.engine.save()
        assert state is not None
        self.engine = Engine(self.engine.number, EngineState.from_bytes(state.to_bytes()))

    def _log_in(self) -> None:
        for profile in self._users:
            self.send(Login(profile, "fuzz", next(self.numbers)))

    def _set_clock(self, time: int) -> None:
        self._time = time
        self._change(SetClock(ClockSetting(WALL_TIME, time, 0)))

    def _change(self, change: Change) -> None:
        self.send(Relay(next(self.numbers), change))
