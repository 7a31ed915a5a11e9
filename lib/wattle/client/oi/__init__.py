"""A session of the Open Interface, in Python, with no need of the C library.

`client` has the calls, `connection` is the socket under them, and `paging` continues a query.
"""

from wattle.client.oi.client import Answer, Encodable, Event, Message, OiClient, Subscription

__all__ = ["Answer", "Encodable", "Event", "Message", "OiClient", "Subscription"]
