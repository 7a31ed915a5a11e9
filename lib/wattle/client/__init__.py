"""Asyncio clients for a Wattle venue.

`OuchClient` enters orders. `FeedClient` follows a partition's ITCH feed and keeps its `Books`,
and `snapshot` fetches those once. They send and return the messages of `wattle.protocols`, with
prices in hundredths of a cent. `OiClient` is a session of the Open Interface, whose structures
are in `wattle.protocols.oi`. Every failure is a `WattleError`.

On ASX 24, `FixClient` enters orders, and `MdpClient` and `glance_snapshot` keep `MdpBooks`, with
prices as the feed gives them. `wattle.client.admin` operates the venue.
"""

import lazy_loader

# The names are listed in __init__.pyi. Each loads on first use, as few programs need every codec.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
