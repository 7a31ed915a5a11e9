"""Follows the broadcasts of one service behind the gateway, while somebody may want them."""

import asyncio
from collections.abc import Callable

from wattle.oi.backend import Broadcast
from wattle.oi.backend_link import BackendLink
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle_gateway_oi.audience import Listener

CONNECT_TIMEOUT = 3.0
"""Seconds that a subscription waits for a feed. One that starts later is reported as a loss."""


class Feed:
    def __init__(self, name: str, link: BackendLink, deliver: Callable[[Broadcast], None]) -> None:
        self.settled = asyncio.Event()
        """From now on, a listener either gets every broadcast or is told that it has not."""
        self._name = name
        self._link = link
        self._deliver = deliver
        self._listeners: set[Listener] = set()
        self._in_doubt = False
        self._wanted = asyncio.Event()
        self._unwanted = asyncio.Event()

    def join(self, listener: Listener) -> None:
        self._listeners.add(listener)
        self._unwanted.clear()
        self._wanted.set()

    def leave(self, listener: Listener) -> None:
        self._listeners.discard(listener)
        if not self._listeners:
            self._wanted.clear()
            self._unwanted.set()

    def warn_if_in_doubt(self, listener: Listener) -> None:
        if self._in_doubt:
            listener.announce(NetworkEvent.BROADCASTS_DOUBTFUL, f"{self._name} does not answer")

    async def run(self) -> None:
        while True:
            await self._wanted.wait()
            broken = asyncio.Event()
            async with asyncio.TaskGroup() as tasks:
                following = tasks.create_task(self._link.follow(self._deliver, broken.set))
                watching = tasks.create_task(self._watch(broken))
                await self._unwanted.wait()
                following.cancel()
                watching.cancel()
                self.settled.clear()
                self._in_doubt = False

    async def _watch(self, broken: asyncio.Event) -> None:
        """A loss is told at both ends of a gap, as recovering during one is in vain."""
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT):
                await self._link.following.wait()
        except TimeoutError:
            self._doubt()
        self.settled.set()
        while True:
            if self._in_doubt:
                await self._link.following.wait()
                self._restore()
            await broken.wait()
            broken.clear()
            self._doubt()
            self._report_loss()

    def _doubt(self) -> None:
        self._in_doubt = True
        for listener in self._listeners:
            self.warn_if_in_doubt(listener)

    def _restore(self) -> None:
        self._in_doubt = False
        for listener in self._listeners:
            listener.announce(NetworkEvent.BROADCASTS_NORMAL, f"{self._name} answers again")
        self._report_loss()

    def _report_loss(self) -> None:
        for listener in self._listeners:
            listener.report_loss()
