"""Messages that have arrived and wait for the caller."""

import asyncio
from collections import deque
from time import monotonic
from typing import Final

from wattle.client.errors import TimedOutError
from wattle.errors import WattleError

MAX_BUSY_TIME: Final = 0.005
"""Seconds for which a caller may work through a backlog before the event loop gets a turn."""


class Inbox:
    """A queue that ends in an error, which is raised only after every message before it.

    Its owner keeps it bounded, by heeding `room`.
    """

    def __init__(self, capacity: int) -> None:
        self.ending: WattleError | None = None
        self._capacity = capacity
        self._messages: deque[bytes] = deque()
        self._changed = asyncio.Event()
        self._yield_at = 0.0

    @property
    def room(self) -> int:
        return self._capacity - len(self._messages)

    def put(self, message: bytes) -> None:
        self._messages.append(message)
        self._changed.set()

    def end(self, ending: WattleError) -> None:
        """The first ending stands: later ones are its consequences."""
        if self.ending is None:
            self.ending = ending
            self._changed.set()

    async def get(self, timeout: float | None) -> bytes:
        """The next message. Nothing is lost if the wait times out or is cancelled."""
        if self._messages and monotonic() > self._yield_at:
            # Otherwise a long replay would hold up heartbeats, and every other task.
            await asyncio.sleep(0)
            self._yield_at = monotonic() + MAX_BUSY_TIME
        if not self._messages:
            await self._wait(timeout)
        return self._messages.popleft()

    async def _wait(self, timeout: float | None) -> None:
        try:
            async with asyncio.timeout(timeout):
                while not self._messages and self.ending is None:
                    self._changed.clear()
                    await self._changed.wait()
        except TimeoutError:
            raise TimedOutError(f"no message arrived within {timeout:g} s") from None
        if not self._messages and self.ending is not None:
            raise self.ending.with_traceback(None)
        self._yield_at = monotonic() + MAX_BUSY_TIME
