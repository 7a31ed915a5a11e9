"""Follows one partition's ITCH feed and keeps its books."""

import asyncio
from collections.abc import Callable
from typing import Self

from wattle.client.address import FeedAddress
from wattle.client.book import Books
from wattle.client.errors import BookError, GapError, TimedOutError
from wattle.client.glimpse import Snapshot, snapshot
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.mold import MoldClient
from wattle.client.soup import SoupClient
from wattle.client.stream import MessageStream
from wattle.errors import WattleError
from wattle.protocols import itch
from wattle.protocols.errors import ProtocolError


class FeedClient(MessageStream[itch.ItchMessage]):
    """Every ITCH message, once and in order, with the books that they build.

        address = FeedAddress.of("127.0.0.1", partition=1)
        async with await FeedClient.over_udp(address, username, password) as feed:
            async for message in feed:
                print(feed.books["BHP"].bid_levels()[:1])

    `books` moves only as messages are received, so it always stands just after the latest one
    returned. Iteration stops at the end of the business day: open a new client for the next.
    """

    def __init__(self, source: MessageStream[bytes], books: Books) -> None:
        self.books = books
        self._source = source
        self._failure: WattleError | None = None

    @classmethod
    async def over_udp(
        cls,
        address: FeedAddress,
        username: str = "",
        password: str = "",
        *,
        from_start: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the MoldUDP64 feed, as at ASX: listen, load Glimpse, and rewind any gap.

        `from_start` rewinds the whole day in place of the snapshot, and needs no login.
        """
        source = await MoldClient.listen(address, limits)
        try:
            if from_start:
                start = Snapshot(source.session, 1, Books())
            else:
                start = await snapshot(address, username, password, limits=limits)
            source.start(start.session, start.next_sequence)
        except BaseException:
            source.abort()
            raise
        return cls(source, start.books)

    @classmethod
    async def over_tcp(
        cls,
        address: FeedAddress,
        username: str,
        password: str,
        *,
        from_start: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the same feed over SoupBinTCP, which Wattle offers and ASX does not.

        `from_start` replays the whole day in place of the snapshot.
        """
        if from_start:
            start = Snapshot("", 1, Books())
        else:
            start = await snapshot(address, username, password, limits=limits)
        source = await SoupClient.connect(
            address.host,
            address.tcp_feed_port,
            username,
            password,
            session=start.session,
            sequence=start.next_sequence,
            limits=limits,
        )
        try:
            await _skip_to(source, start.next_sequence, limits.response_timeout)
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

    async def receive(self, timeout: float | None = None) -> itch.ItchMessage:
        if self._failure is not None:
            raise self._failure
        payload = await self._source.receive(timeout)
        try:
            message = itch.decode(payload)
            self.books.apply(message)
        except (ProtocolError, BookError) as failure:
            # Carrying on would serve books that look right and are not.
            self._failure = failure
            self.abort()
            raise
        return message

    async def receive_until(
        self, condition: Callable[[Books], object], timeout: float | None = None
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


async def _skip_to(source: SoupClient, sequence: int, timeout: float) -> None:
    if source.next_sequence > sequence:
        raise GapError(f"the TCP feed starts at {source.next_sequence}, but {sequence} is needed")
    # A feed server that lags the one behind Glimpse starts earlier than it was asked to.
    while source.next_sequence < sequence:
        await source.receive(timeout)
