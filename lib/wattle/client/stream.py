"""What every client has in common."""

from abc import ABC, abstractmethod
from types import TracebackType
from typing import Generic, Self, TypeVar

from wattle.client.errors import ClosedError, SessionEndedError

M = TypeVar("M")


class Receiver(ABC, Generic[M]):
    """A connection's messages, for `async for` and `async with`."""

    @abstractmethod
    async def receive(self, timeout: float | None = None) -> M:
        """The next message. A timeout or a cancellation loses nothing.

        Once everything that arrived has been returned, this raises whatever ended the stream:
        `SessionEndedError`, `ClosedError`, `ConnectionLostError` or another `WattleError`.
        """

    @abstractmethod
    async def close(self) -> None:
        """Leave in good order. Closing twice is harmless."""

    @abstractmethod
    def abort(self) -> None:
        """Drop the connection without a word, as a crash would."""

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> M:
        try:
            return await self.receive()
        except (SessionEndedError, ClosedError):
            raise StopAsyncIteration from None

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        # A program that failed must not log out, or cancel-on-disconnect might spare its orders.
        if error is None:
            await self.close()
        else:
            self.abort()


class MessageStream(Receiver[M]):
    """Numbered messages of one session, which can be resumed."""

    @property
    @abstractmethod
    def session(self) -> str:
        """The name of the session, which changes each business day, or each week on ASX 24."""

    @property
    @abstractmethod
    def next_sequence(self) -> int:
        """The number of the message that `receive` returns next: the place to resume from."""
