"""The simulator's logins on one partition: its requests out, and the partition's events in."""

import asyncio
from collections.abc import Callable
from functools import partial

from wattle.runtime.commands import CommandWriter
from wattle.runtime.events import EventReader
from wattle.runtime.logins import Logins
from wattle.runtime.service import Context
from wattle.runtime.streams import MARKET, ORDERS
from wattle.v1.commands import Cancel, CancelMany, Enter, Mark, Transaction
from wattle.v1.events import Answered, Applied, LoggedIn, LoggedOut, LoginRefused, OrderEvent
from wattle.v1.reference import Profile
from wattle.venue.futures.market import futures_partition
from wattle_simulator.model.books import Books
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.traders import TAKER, Request, profiles


class Seat:
    """One trader's login."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.connection = 0
        """0 unless it is logged in, or has asked to be."""
        self.epoch = 0
        self.sent = self.answered = 0

    @property
    def is_waiting(self) -> bool:
        return self.answered < self.sent if self.epoch else self.connection > 0

    def logged_in(self, event: LoggedIn) -> None:
        self.epoch, self.sent, self.answered = event.epoch, 0, 0

    def login_lost(self, event: LoggedOut | None = None) -> None:
        self.connection = self.epoch = 0

    login_refused = day_closed = login_lost


class Link:
    def __init__(self, context: Context, partition: int, books: Books, holdings: Holdings) -> None:
        self._partition = partition
        self._books, self._holdings = books, holdings
        self._on_asx24 = partition == futures_partition(context.venue)
        self._seats = {each.name: Seat(each) for each in profiles(context.venue, self._on_asx24)}
        self._commands = CommandWriter(context.bus, partition)
        self._logins = Logins(self._commands, "simulator")
        self._orders = EventReader(context.bus, ORDERS, partition)
        self._market = EventReader(context.bus, MARKET, partition)
        self._last_change = -1
        self._news = asyncio.Event()

    async def run(self) -> None:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._commands.run())
            tasks.create_task(self._logins.renew_lease())
            tasks.create_task(self._orders.run(self._apply))
            tasks.create_task(self._market.run(partial(self._books.apply, self._partition)))

    async def start(self) -> None:
        """Wait for the partition's first day, and read all of the latest."""
        await self._until(lambda: self._orders.next_event > 1)
        await self._orders.catch_up()

    async def exchange(self, requests: list[Request]) -> None:
        """Send requests, and wait for their answers. At night, with no login, they are dropped."""
        for seat in self._seats.values():
            if not seat.connection:
                seat.connection = self._logins.log_in(seat, seat.profile)
        await self._until(self._is_answered)
        for _, trader, action in requests:
            seat = self._seats[trader]
            if seat.epoch:
                seat.sent += 1
                if self._on_asx24 and isinstance(action, Enter | Cancel | CancelMany):
                    action.token = f"{seat.epoch}-{seat.sent}"
                self._commands.send(Transaction(seat.epoch, seat.sent, b"", action))
        await self._until(self._is_answered)

    async def synchronise(self) -> None:
        """Read every event of the commands so far.

        An answer can reach the orders stream before its trades reach the market stream, but the
        engine takes no later command until they have.
        """
        await self.exchange([Request(self._partition, TAKER, Mark())])
        await self._market.catch_up()

    async def reach_change(self, position: int) -> None:
        """Wait until the engine has applied a record of the control stream."""
        await self._until(lambda: self._last_change >= position)

    async def withdraw(self) -> None:
        await self.exchange([Request(self._partition, name, CancelMany()) for name in self._seats])

    async def log_out(self) -> None:
        for seat in self._seats.values():
            self._logins.log_out(seat.connection, seat.epoch, graceful=True)
        await self._logins.finish()

    def _is_answered(self) -> bool:
        return not any(seat.is_waiting for seat in self._seats.values())

    async def _until(self, condition: Callable[[], bool]) -> None:
        while not condition():
            self._news.clear()
            await self._news.wait()

    def _apply(self, events: list[OrderEvent]) -> None:
        self._holdings.apply(events)
        for event in events:
            if isinstance(event, Answered):
                seat = self._seats.get(event.user)
                if seat is not None and seat.epoch == event.epoch:
                    seat.answered = event.number
            elif isinstance(event, LoggedIn | LoggedOut | LoginRefused):
                self._logins.apply(event)
            elif isinstance(event, Applied):
                self._last_change = event.position
        self._news.set()
