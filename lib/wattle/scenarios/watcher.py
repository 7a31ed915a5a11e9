"""Follows a partition's UDP feed as a subscriber would, to show that it gets over gaps."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, Final, Self

from wattle import client
from wattle.client.feeds.following import Follower
from wattle.client.limits import DEFAULT_LIMITS
from wattle.testing.desk import Desk
from wattle.v1.admin_pb2 import InstrumentInfo

ITCH_USER: Final = "OUCHA1"
MDP_USER: Final = "ABCO1"

TakeSnapshot = Callable[[], Awaitable["client.Snapshot[Any]"]]


class Watcher:
    def __init__(self, feed: Follower[Any, Any], take_snapshot: TakeSnapshot) -> None:
        self._feed = feed
        self._take_snapshot = take_snapshot
        self._gaps_claimed = feed.gaps

    @classmethod
    async def join(cls, desk: Desk, instrument: InstrumentInfo, name: str | None) -> Self:
        address = desk.clients.feed_address(instrument.partition)
        if await desk.is_future(instrument):
            user = await desk.user(name or MDP_USER)
            glance = address, user.member, user.name, desk.password_of(user.name)
            mdp = await client.MdpClient.over_udp(*glance)
            return cls(mdp, partial(client.glance_snapshot, *glance))
        user = await desk.user(name or ITCH_USER)
        glimpse = address, user.name, desk.password_of(user.name)
        return cls(await client.FeedClient.over_udp(*glimpse), partial(client.snapshot, *glimpse))

    @property
    def gaps(self) -> int:
        """Since they were last claimed."""
        return self._feed.gaps - self._gaps_claimed

    def claim_gaps(self) -> None:
        self._gaps_claimed = self._feed.gaps

    async def catch_up(self, symbol: str) -> tuple[object, object]:
        """Read as far as a new snapshot. Gives the book's orders by the feed, and by that."""
        snapshot = await self._take_snapshot()
        while self._feed.next_sequence < snapshot.next_sequence:
            await self._feed.receive(DEFAULT_LIMITS.response_timeout)
        followed, taken = self._feed.books[symbol], snapshot.books[symbol]
        return (followed.bids, followed.asks), (taken.bids, taken.asks)

    def close(self) -> None:
        self._feed.abort()
