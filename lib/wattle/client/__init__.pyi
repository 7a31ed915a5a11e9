from .address import Channel, FeedAddress
from .book import Book, Books, Level, Order, Trade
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
from .feed import FeedClient
from .fix import FixClient, LogonRefusedError
from .fix_session import FixSession
from .following import Snapshot
from .glance import glance_snapshot
from .glimpse import snapshot
from .limits import Limits
from .mdp import MdpClient
from .mdp_book import MdpBook, MdpBooks, MdpOrder
from .oi import OiClient
from .oi_errors import BroadcastsLostError, LoggedOutError, RefusedError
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
