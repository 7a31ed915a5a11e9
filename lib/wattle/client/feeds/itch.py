"""Follows one partition's ITCH feed and keeps its books."""

from typing import Self

from wattle.client.feeds.address import FeedAddress
from wattle.client.feeds.following import Follower, Snapshot
from wattle.client.feeds.glimpse import snapshot
from wattle.client.feeds.itch_book import Books
from wattle.client.feeds.mold import MoldClient
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup import SoupClient
from wattle.protocols import itch


class FeedClient(Follower[itch.ItchMessage, Books]):
    """Every ITCH message, once and in order, with the books that they build.

        address = FeedAddress.of("127.0.0.1", partition=1)
        async with await FeedClient.over_udp(address, username, password) as feed:
            async for message in feed:
                print(feed.books["BHP"].bid_levels()[:1])

    `books` moves only as messages are received, so it always stands just after the latest one
    returned. Iteration stops at the end of the business day: open a new client for the next.
    """

    @classmethod
    async def over_udp(
        cls,
        address: FeedAddress,
        username: str = "",
        password: str = "",
        *,
        from_start: bool = False,
        resume: Snapshot[Books] | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the MoldUDP64 feed, as at ASX: listen, load Glimpse, and rewind any gap.

        `from_start` rewinds the whole day in place of the snapshot, and needs no login.
        Nor does `resume`, which is the `place` of a client that lost the feed.
        """
        source = await MoldClient.listen(address, limits)

        async def find_start() -> Snapshot[Books]:
            if resume is not None:
                return resume
            if from_start:
                return Snapshot(source.session, 1, Books())
            return await snapshot(address, username, password, limits=limits)

        return await cls._join_udp(source, find_start)

    @classmethod
    async def over_tcp(
        cls,
        address: FeedAddress,
        username: str,
        password: str,
        *,
        from_start: bool = False,
        resume: Snapshot[Books] | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the same feed over SoupBinTCP, which Wattle offers and ASX does not.

        `from_start` replays the whole day in place of the snapshot.
        `resume` is the `place` of a client that lost the feed.
        """
        if resume is not None:
            start = resume
        elif from_start:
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
        return await cls._join_tcp(source, start, limits)

    def _decode(self, payload: bytes) -> itch.ItchMessage:
        return itch.decode(payload)
