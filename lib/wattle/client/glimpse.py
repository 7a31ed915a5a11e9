"""A snapshot of one partition's books, from Glimpse."""

from dataclasses import dataclass

from wattle.client.address import FeedAddress
from wattle.client.book import Books
from wattle.client.errors import ConnectionLostError, SessionEndedError
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup import SoupClient
from wattle.protocols import itch
from wattle.protocols.errors import ProtocolError


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The books as they stood just before message `next_sequence` of the feed's `session`."""

    session: str
    next_sequence: int
    books: Books


async def snapshot(
    address: FeedAddress, username: str, password: str, *, limits: Limits = DEFAULT_LIMITS
) -> Snapshot:
    """Log in to Glimpse, read the whole snapshot, and leave."""
    glimpse = await SoupClient.connect(
        address.host, address.glimpse_port, username, password, sequence=1, limits=limits
    )
    books = Books()
    try:
        while True:
            message = itch.decode(await glimpse.receive(limits.response_timeout))
            if isinstance(message, itch.EndOfSnapshot):
                break
            books.apply(message)
    except SessionEndedError:
        raise ConnectionLostError("Glimpse ended before the snapshot was complete") from None
    finally:
        # The server hangs up by itself after a snapshot, so there is nobody to log out from.
        glimpse.abort()
    if message.sequence_number < 1:
        raise ProtocolError("the snapshot ends without a sequence number for the live feed")
    return Snapshot(glimpse.session, message.sequence_number, books)
