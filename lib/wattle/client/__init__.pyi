from .errors import (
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
from .feeds.address import Channel, FeedAddress
from .feeds.following import Snapshot
from .feeds.glance import glance_snapshot
from .feeds.glimpse import snapshot
from .feeds.itch import FeedClient
from .feeds.itch_book import Book, Books, Level, Order, Trade
from .feeds.mdp import MdpClient
from .feeds.mdp_book import MdpBook, MdpBooks, MdpOrder
from .fix.client import FixClient, LogonRefusedError
from .fix.session import FixSession
from .limits import Limits
from .oi.client import OiClient
from .oi.errors import BroadcastsLostError, LoggedOutError, RefusedError
from .ouch import OuchClient
from .soup import SoupClient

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
