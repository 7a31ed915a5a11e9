"""What stands between a feed and its receivers while a fault is in force."""

import asyncio
from collections.abc import Callable

from wattle.runtime.faults.site import Site
from wattle.v1.faults import FaultFeed, FaultKind

FEEDS = (FaultFeed.A, FaultFeed.B)
LONGEST_HOLD = 1.0
"""Seconds that a reordered packet waits for another to overtake it."""

_ON_PACKETS = (FaultKind.DROP_PACKETS, FaultKind.REPEAT_PACKETS, FaultKind.REORDER_PACKETS)


class PacketFaults:
    """A fault on both feeds strikes the same packets on each."""

    def __init__(self, site: Site, send: Callable[[FaultFeed, bytes], None]) -> None:
        self._site = site
        self._send = send
        self._held: dict[FaultFeed, tuple[list[bytes], asyncio.TimerHandle]] = {}

    @property
    def active(self) -> bool:
        return bool(self._site.faults or self._held)

    def send_messages(self, datagram: bytes) -> None:
        struck: set[tuple[FaultKind, FaultFeed]] = set()
        for fault in self._site.faults:
            feeds = [feed for feed in FEEDS if fault.feed in (FaultFeed.BOTH, feed)]
            overtaking = fault.kind is FaultKind.REORDER_PACKETS and self._held.keys() & feeds
            if fault.kind in _ON_PACKETS and not overtaking and self._site.strikes(fault):
                struck.update((fault.kind, feed) for feed in feeds)
        for feed in FEEDS:
            if (FaultKind.DROP_PACKETS, feed) in struck:
                continue
            copies = [datagram] * (2 if (FaultKind.REPEAT_PACKETS, feed) in struck else 1)
            if (FaultKind.REORDER_PACKETS, feed) in struck:
                timer = asyncio.get_running_loop().call_later(LONGEST_HOLD, self._release, feed)
                self._held[feed] = copies, timer
                continue
            for copy in copies:
                self._send(feed, copy)
            self._release(feed)

    def send_heartbeat(self, datagram: bytes) -> None:
        silenced = {each.feed for each in self._site.find(FaultKind.SILENCE_HEARTBEATS)}
        for feed in FEEDS:
            if silenced.isdisjoint((FaultFeed.BOTH, feed)):
                self._send(feed, datagram)

    def release_all(self) -> None:
        for feed in FEEDS:
            self._release(feed)

    def _release(self, feed: FaultFeed) -> None:
        if feed in self._held:
            copies, timer = self._held.pop(feed)
            timer.cancel()
            for copy in copies:
                self._send(feed, copy)
