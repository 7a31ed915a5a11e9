"""One partition's gateway: which connection holds which login."""

import asyncio
import itertools
import uuid
from typing import Protocol

from wattle.bus.interface import Bus
from wattle.protocols import soup
from wattle.runtime.commands import CommandWriter
from wattle.runtime.events import EventReader
from wattle.runtime.journal import Journal
from wattle.runtime.streams import ORDERS
from wattle.runtime.throttle import Throttle
from wattle.v1.commands import Lease, Login, Logout
from wattle.v1.events import DayClosed, DayOpened, LoggedIn, LoggedOut, LoginRefused, OrderEvent
from wattle.v1.reference import Profile, User
from wattle_gateway_ouch.accounts import Accounts

LEASE_RENEWAL = 3.0
"""Seconds. The engine gives up on a gateway after five missed renewals."""
HEARTBEAT_ALLOWANCE = 1


class Client(Protocol):
    @property
    def is_open(self) -> bool: ...

    def logged_in(self, epoch: int, journal: Journal) -> None: ...

    def reject(self, reason: soup.RejectReason) -> None: ...

    def close(self, cause: str = "") -> None: ...


class Gateway:
    """The engine decides every login, so one user has one connection across all gateways."""

    def __init__(self, bus: Bus, partition: int) -> None:
        self.commands = CommandWriter(bus, partition)
        self.events = EventReader(bus, ORDERS, partition)
        self.accounts = Accounts(partition)
        self.started = asyncio.Event()
        """The partition has opened its first day."""
        self._name = f"ouch-{uuid.uuid4().hex[:12]}"
        self._connection_numbers = itertools.count(1)
        self._waiting: dict[int, Client] = {}  # By connection number.
        self._clients: dict[int, Client] = {}  # By epoch.
        self._throttles: dict[str, Throttle] = {}  # By user.

    def throttle_of(self, user: User) -> Throttle | None:
        """The bucket outlives a connection, so that logging in again does not refill it."""
        if not user.throttle:
            return None
        throttle = self._throttles.setdefault(user.profile.name, Throttle(0))
        throttle.capacity = user.throttle + HEARTBEAT_ALLOWANCE
        return throttle

    def log_in(self, client: Client, profile: Profile) -> int:
        number = next(self._connection_numbers)
        self._waiting[number] = client
        self.commands.send(Login(profile, self._name, number))
        return number

    def log_out(self, number: int, epoch: int, graceful: bool) -> None:
        self._waiting.pop(number, None)
        if self._clients.pop(epoch, None) is not None:
            self.commands.send(Logout(epoch, graceful))

    async def follow_events(self) -> None:
        await self.events.run(self._apply)

    async def renew_lease(self) -> None:
        while True:
            await asyncio.sleep(LEASE_RENEWAL)
            if self._clients:
                self.commands.send(Lease(self._name))

    def _apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            self.accounts.apply(event)
            if isinstance(event, (LoggedIn, LoggedOut, LoginRefused, DayOpened, DayClosed)):
                self._apply_to_clients(event)
        self.accounts.notify()

    def _apply_to_clients(self, event: OrderEvent) -> None:
        if isinstance(event, DayOpened):
            self.started.set()
        elif isinstance(event, DayClosed):
            self._clients.clear()  # Each closes by itself, at the end of its journal.
        elif isinstance(event, LoggedOut):
            if client := self._clients.pop(event.epoch, None):
                client.close("the user logged in again, or this gateway lost touch with the bus")
        elif isinstance(event, LoginRefused) and event.gateway == self._name:
            if client := self._waiting.pop(event.connection, None):
                client.reject(soup.RejectReason.SESSION_NOT_AVAILABLE)
        elif isinstance(event, LoggedIn) and event.gateway == self._name:
            client = self._waiting.pop(event.connection, None)
            if client is None or not client.is_open:
                self.commands.send(Logout(event.epoch))
            else:
                self._clients[event.epoch] = client
                client.logged_in(event.epoch, self.accounts.journals[event.profile.name])
