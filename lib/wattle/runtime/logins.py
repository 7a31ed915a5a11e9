"""One gateway's logins on one partition, and the lease that keeps them alive.

The engine decides every login, so one user has one connection across all gateways.
"""

import asyncio
import itertools
import uuid
from contextlib import suppress
from typing import Protocol

from wattle.runtime.commands import CommandWriter
from wattle.runtime.telemetry.hooks import watch_sessions
from wattle.v1.commands import Lease, Login, Logout
from wattle.v1.events import DayClosed, LoggedIn, LoggedOut, LoginRefused, OrderEvent
from wattle.v1.reference import Profile

LEASE_RENEWAL = 3.0
"""Seconds. The engine gives up on a gateway after five missed renewals."""
STOP_TIMEOUT = 2.0
"""For the last logouts to reach the bus. If they do not, the gateway's lease lapses instead."""
DRAIN_TIMEOUT = 2.0
"""For the engine to answer what a stopping gateway has read."""

LOGIN_EVENTS = (LoggedIn, LoggedOut, LoginRefused, DayClosed)


class Holder(Protocol):
    """Told what becomes of the login that it asked for."""

    def logged_in(self, event: LoggedIn) -> None: ...

    def login_refused(self) -> None: ...

    def login_lost(self, event: LoggedOut) -> None:
        """The user logged in again, or the lease lapsed."""

    def day_closed(self) -> None: ...


class Logins:
    def __init__(self, commands: CommandWriter, protocol: str) -> None:
        self._commands = commands
        self._gateway = f"{protocol}-{uuid.uuid4().hex[:12]}"
        self._connection_numbers = itertools.count(1)
        self._waiting: dict[int, Holder] = {}  # By connection number.
        self._holders: dict[int, Holder] = {}  # By epoch.
        self._ended = asyncio.Event()
        watch_sessions(protocol, lambda: len(self._holders), commands.partition)

    def log_in(self, holder: Holder, profile: Profile) -> int:
        number = next(self._connection_numbers)
        self._waiting[number] = holder
        self._commands.send(Login(profile, self._gateway, number))
        return number

    def log_out(self, number: int, epoch: int, graceful: bool) -> None:
        """Harmless at any stage, and more than once."""
        self._waiting.pop(number, None)
        if self._holders.pop(epoch, None) is not None:
            self._commands.send(Logout(epoch, graceful))
            self._ended.set()

    async def renew_lease(self) -> None:
        while True:
            await asyncio.sleep(LEASE_RENEWAL)
            # An engine that is down reads a waiting login later, and must find its lease behind it.
            if self._holders or self._waiting:
                self._commands.send(Lease(self._gateway))

    async def end_all(self) -> None:
        """Each holder is told that its login is lost, after the answers to all that it sent."""
        for epoch in self._holders:
            self._commands.send(Logout(epoch))
        with suppress(TimeoutError):
            async with asyncio.timeout(DRAIN_TIMEOUT):
                while self._holders:
                    self._ended.clear()
                    await self._ended.wait()

    async def finish(self) -> None:
        """Give the last logouts a moment to reach the bus."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._commands.drain(), STOP_TIMEOUT)

    def apply(self, event: OrderEvent) -> None:
        """Only `LOGIN_EVENTS` matter."""
        self._ended.set()
        if isinstance(event, DayClosed):
            holders, self._holders = self._holders, {}
            for each in holders.values():
                each.day_closed()
        elif isinstance(event, LoggedOut):
            if holder := self._holders.pop(event.epoch, None):
                holder.login_lost(event)
        elif isinstance(event, LoginRefused) and event.gateway == self._gateway:
            if holder := self._waiting.pop(event.connection, None):
                holder.login_refused()
        elif isinstance(event, LoggedIn) and event.gateway == self._gateway:
            if holder := self._waiting.pop(event.connection, None):
                self._holders[event.epoch] = holder
                holder.logged_in(event)
            else:
                self._commands.send(Logout(event.epoch))
