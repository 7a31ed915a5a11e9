"""Asyncio clients for a Wattle venue.

`OuchClient` enters orders. `FeedClient` follows a partition's ITCH feed and keeps its `Books`,
and `snapshot` fetches those once. They send and return the messages of `wattle.protocols`, with
prices in hundredths of a cent. `OiClient` is a session of the Open Interface, whose structures
are in `wattle.protocols.oi`. Every failure is a `WattleError`.

On ASX 24, `FixClient` enters orders, and `MdpClient` and `glance_snapshot` keep `MdpBooks`, with
prices as the feed gives them.
"""

from wattle.client.address import Channel, FeedAddress
from wattle.client.book import Book, Books, Level, Order, Trade
from wattle.client.errors import (
    BacklogError,
    BookError,
    ClientError,
    ClosedError,
    ConnectError,
    ConnectionLostError,
    GapError,
    LoginRejectedError,
    SessionEndedError,
    TimedOutError,
)
from wattle.client.feed import FeedClient
from wattle.client.fix import FixClient, LogonRefusedError
from wattle.client.fix_session import FixSession
from wattle.client.following import Snapshot
from wattle.client.glance import glance_snapshot
from wattle.client.glimpse import snapshot
from wattle.client.limits import Limits
from wattle.client.mdp import MdpClient
from wattle.client.mdp_book import MdpBook, MdpBooks, MdpOrder
from wattle.client.oi import OiClient
from wattle.client.oi_errors import BroadcastsLostError, LoggedOutError, RefusedError
from wattle.client.ouch import OuchClient
from wattle.client.soup import SoupClient

__all__ = [
    "BacklogError",
    "Book",
    "BookError",
    "Books",
    "BroadcastsLostError",
    "Channel",
    "ClientError",
    "ClosedError",
    "ConnectError",
    "ConnectionLostError",
    "FeedAddress",
    "FeedClient",
    "FixClient",
    "FixSession",
    "GapError",
    "Level",
    "Limits",
    "LoggedOutError",
    "LoginRejectedError",
    "LogonRefusedError",
    "MdpBook",
    "MdpBooks",
    "MdpClient",
    "MdpOrder",
    "OiClient",
    "Order",
    "OuchClient",
    "RefusedError",
    "SessionEndedError",
    "Snapshot",
    "SoupClient",
    "TimedOutError",
    "Trade",
    "glance_snapshot",
    "snapshot",
]
