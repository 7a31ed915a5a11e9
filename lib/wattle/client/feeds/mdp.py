"""Follows ASX 24's feed and keeps its books."""

from typing import Self

from wattle.client.feeds.address import FeedAddress
from wattle.client.feeds.following import Follower, Snapshot
from wattle.client.feeds.glance import glance_snapshot, log_in
from wattle.client.feeds.mdp_book import MdpBooks
from wattle.client.feeds.mold import MoldClient
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.protocols import glance, mdp


class MdpClient(Follower[mdp.MdpMessage, MdpBooks]):
    """Every MDP message, once and in order, with the books that they build.

        address = FeedAddress.of("127.0.0.1", partition=5)
        async with await MdpClient.over_udp(address, member, username, password) as feed:
            async for message in feed:
                print(feed.books["APH7"].bid_levels()[:1])

    Iteration stops when the week's session gives way to the next: open a new client for that.
    """

    @classmethod
    async def over_udp(
        cls,
        address: FeedAddress,
        member: str = "",
        username: str = "",
        password: str = "",
        *,
        from_start: bool = False,
        resume: Snapshot[MdpBooks] | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the MoldUDP64 feed, as at ASX: listen, load Glance, and ask Blink for any gap.

        `from_start` takes the whole week from Blink in place of the snapshot, and needs no login.
        Nor does `resume`, which is the `place` of a client that lost the feed.
        """
        source = await MoldClient.listen(address, limits, farewells=False)

        async def find_start() -> Snapshot[MdpBooks]:
            if resume is not None:
                return resume
            if from_start:
                return Snapshot(source.session, 1, MdpBooks())
            return await glance_snapshot(address, member, username, password, limits=limits)

        return await cls._join_udp(source, find_start)

    @classmethod
    async def over_tcp(
        cls,
        address: FeedAddress,
        member: str,
        username: str,
        password: str,
        *,
        from_start: bool = False,
        resume: Snapshot[MdpBooks] | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Join the same feed over SoupBinTCP, which Wattle offers and ASX does not.

        `from_start` replays the whole week in place of the snapshot.
        `resume` is the `place` of a client that lost the feed.
        """
        if resume is not None:
            start = resume
        elif from_start:
            start = Snapshot("", 1, MdpBooks())
        else:
            start = await glance_snapshot(address, member, username, password, limits=limits)
        login = glance.LoginRequest(member=member, username=username, password=password)
        login.requested_sequence_number = start.next_sequence
        source = await log_in(address.host, address.tcp_feed_port, login, limits)
        return await cls._join_tcp(source, start, limits)

    def _decode(self, payload: bytes) -> mdp.MdpMessage:
        return mdp.decode(payload)
