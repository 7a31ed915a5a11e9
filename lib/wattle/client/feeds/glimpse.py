"""A snapshot of one partition's books, from Glimpse."""

from wattle.client.feeds.address import FeedAddress
from wattle.client.feeds.following import Snapshot, read_snapshot
from wattle.client.feeds.itch_book import Books
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup import SoupClient
from wattle.protocols import itch


async def snapshot(
    address: FeedAddress, username: str, password: str, *, limits: Limits = DEFAULT_LIMITS
) -> Snapshot[Books]:
    """Log in to Glimpse, read the whole snapshot, and leave."""
    glimpse = await SoupClient.connect(
        address.host, address.glimpse_port, username, password, sequence=1, limits=limits
    )
    return await read_snapshot(glimpse, itch.decode, itch.EndOfSnapshot, Books(), limits)
