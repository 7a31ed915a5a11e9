"""What one partition's connections share."""

import asyncio

from wattle.bus.interface import Bus
from wattle.runtime.commands import CommandWriter
from wattle.runtime.events import EventReader
from wattle.runtime.logins import LOGIN_EVENTS, Logins
from wattle.runtime.streams import ORDERS
from wattle.runtime.throttle import Throttle
from wattle.v1.events import DayOpened, OrderEvent
from wattle.v1.reference import User
from wattle_gateway_ouch.accounts import Accounts

HEARTBEAT_ALLOWANCE = 1

_LOGIN_KINDS = frozenset(LOGIN_EVENTS)


class Gateway:
    def __init__(self, bus: Bus, partition: int) -> None:
        self.commands = CommandWriter(bus, partition)
        self.events = EventReader(bus, ORDERS, partition)
        self.logins = Logins(self.commands, "ouch")
        self.accounts = Accounts(partition, self._note)
        self.started = asyncio.Event()
        """The partition has opened its first day."""
        self.stopping = False
        self._throttles: dict[str, Throttle] = {}  # By user.

    def throttle_of(self, user: User) -> Throttle | None:
        """The bucket outlives a connection, so that logging in again does not refill it."""
        if not user.throttle:
            return None
        throttle = self._throttles.setdefault(user.profile.name, Throttle(0))
        throttle.capacity = user.throttle + HEARTBEAT_ALLOWANCE
        return throttle

    async def drain(self) -> None:
        """Wait for the answers to every request so far."""
        self.stopping = True
        await self.logins.end_all()

    async def follow_events(self) -> None:
        await self.events.run(self.accounts.apply)

    def _note(self, event: OrderEvent) -> None:
        if type(event) in _LOGIN_KINDS:
            self.logins.apply(event)
        elif type(event) is DayOpened:
            self.started.set()
