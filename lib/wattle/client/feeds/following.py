"""What following ITCH and following MDP have in common: a snapshot, and then a live feed."""

import asyncio
from abc import abstractmethod
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, Self, TypeVar

from wattle.client.errors import (
    BookError,
    ConnectionLostError,
    GapError,
    SessionEndedError,
    TimedOutError,
)
from wattle.client.feeds.mold import MoldClient
from wattle.client.limits import Limits
from wattle.client.soup import SoupClient
from wattle.client.stream import M, MessageStream
from wattle.errors import WattleError
from wattle.protocols import itch, mdp
from wattle.protocols.errors import ProtocolError


class _Books(Protocol):
    def apply(self, message: Any, /) -> None: ...


B = TypeVar("B", bound=_Books)


@dataclass(frozen=True, slots=True)
class Snapshot(Generic[B]):
    """The books as they stood just before message `next_sequence` of the feed's `session`."""

    session: str
    next_sequence: int
    books: B


async def read_snapshot(
    source: SoupClient,
    decode: Callable[[bytes], object],
    last: type[itch.EndOfSnapshot | mdp.SnapshotComplete],
    books: B,
    limits: Limits,
) -> Snapshot[B]:
    """Read as far as a message of the `last` kind, and leave."""
    try:
        while True:
            message = decode(await source.receive(limits.response_timeout))
            if isinstance(message, last):
                break
            books.apply(message)
    except SessionEndedError:
        raise ConnectionLostError("the session ended before the snapshot was complete") from None
    finally:
        # The server hangs up by itself after a snapshot, so there is nobody to log out from.
        source.abort()
    if message.sequence_number < 1:
        raise ProtocolError("the snapshot ends without a sequence number for the live feed")
    return Snapshot(source.session, message.sequence_number, books)


class Follower(MessageStream[M], Generic[M, B]):
    """`books` moves only as messages are received: it stands just after the latest returned."""

    def __init__(self, source: MessageStream[bytes], books: B) -> None:
        self.books = books
        self._source = source
        self._failure: WattleError | None = None

    @abstractmethod
    def _decode(self, payload: bytes) -> M: ...

    @classmethod
    async def _join_udp(
        cls, source: MoldClient, find_start: Callable[[], Awaitable[Snapshot[B]]]
    ) -> Self:
        try:
            start = await find_start()
            source.start(start.session, start.next_sequence)
        except BaseException:
            source.abort()
            raise
        return cls(source, start.books)

    @classmethod
    async def _join_tcp(cls, source: SoupClient, start: Snapshot[B], limits: Limits) -> Self:
        try:
            await _skip_to(source, start, limits.response_timeout)
        except BaseException:
            source.abort()
            raise
        return cls(source, start.books)

    @property
    def session(self) -> str:
        return self._source.session

    @property
    def next_sequence(self) -> int:
        return self._source.next_sequence

    @property
    def place(self) -> Snapshot[B]:
        """What a new client needs as `resume`, to carry on with these books after a loss."""
        if self._failure is not None:
            raise self._failure
        return Snapshot(self.session, self.next_sequence, self.books)

    @property
    def gaps(self) -> int:
        """How many times it has had to turn to the rewind server. TCP never does."""
        return self._source.gaps if isinstance(self._source, MoldClient) else 0

    async def receive(self, timeout: float | None = None) -> M:
        if self._failure is not None:
            raise self._failure
        payload = await self._source.receive(timeout)
        try:
            message = self._decode(payload)
            self.books.apply(message)
        except (ProtocolError, BookError) as failure:
            # Carrying on would serve books that look right and are not.
            self._failure = failure
            self.abort()
            raise
        return message

    async def receive_until(
        self, condition: Callable[[B], object], timeout: float | None = None
    ) -> None:
        """Receive and apply messages until the books meet a condition, if they do not already."""
        try:
            async with asyncio.timeout(timeout):
                while not condition(self.books):
                    await self.receive()
        except TimeoutError:
            raise TimedOutError(f"the books did not meet the condition in {timeout} s") from None

    async def close(self) -> None:
        await self._source.close()

    def abort(self) -> None:
        self._source.abort()


async def _skip_to(source: SoupClient, start: Snapshot[B], timeout: float) -> None:
    sequence = start.next_sequence
    if start.session not in ("", source.session):
        raise SessionEndedError(f"feed session {start.session} has given way to {source.session}")
    if source.next_sequence > sequence:
        raise GapError(f"the TCP feed starts at {source.next_sequence}, but {sequence} is needed")
    # A feed server that lags the snapshot's starts earlier than it was asked to.
    while source.next_sequence < sequence:
        await source.receive(timeout)
