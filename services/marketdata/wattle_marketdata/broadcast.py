"""Sends a partition's feed as MoldUDP64 datagrams, to the receivers of feeds A and B."""

import asyncio
import ipaddress
import logging
import math
import socket
import time
from functools import partial
from typing import NamedTuple

from wattle.errors import WattleError
from wattle.protocols import mold
from wattle.runtime.faults.site import Site
from wattle.runtime.journal import Journal
from wattle.runtime.settings import Settings
from wattle.v1.faults import FaultFeed
from wattle_marketdata.packet_faults import PacketFaults

MAX_RECEIVERS = 32
"""Of each feed."""
MULTICAST_TTL = 8
FAREWELL = 5.0
"""Seconds for which end-of-session packets take the place of heartbeats."""
SHORTEST_FAREWELL = 0.25
"""The next session waits this long: the two must not mix, and one datagram is easily lost."""
MESSAGES_AT_ONCE = 4096

log = logging.getLogger(__name__)


class Manners(NamedTuple):
    """What a feed sends besides its messages."""

    heartbeat_after: float
    """Seconds of silence, which is looked for every `mold.HEARTBEAT_INTERVAL`."""
    says_farewell: bool


def destinations(
    settings: Settings, partition: int, source: str
) -> dict[FaultFeed, list[tuple[str, int]]]:
    if max(len(settings.feed_a), len(settings.feed_b)) > MAX_RECEIVERS:
        raise WattleError(f"a feed has at most {MAX_RECEIVERS} receivers: use multicast for more")
    for receiver in (*settings.feed_a, *settings.feed_b):
        try:
            address = ipaddress.IPv4Address(receiver)
        except ValueError:
            raise WattleError(f"feed receiver {receiver!r} is not an IPv4 address") from None
        remote = not (address.is_loopback or address.is_multicast)
        if remote and ipaddress.ip_address(source).is_loopback:
            raise WattleError(f"the feed cannot reach {receiver} from {source}: set --host")
    ports = settings.ports
    feed_a = [(receiver, ports.feed_a(partition)) for receiver in settings.feed_a]
    feed_b = [(receiver, ports.feed_b(partition)) for receiver in settings.feed_b]
    return {FaultFeed.A: feed_a, FaultFeed.B: feed_b, FaultFeed.BOTH: feed_a + feed_b}


class Broadcast:
    """UDP waits for nobody: a receiver that misses a datagram asks the rewind server."""

    def __init__(
        self, sock: socket.socket, settings: Settings, partition: int, manners: Manners, site: Site
    ) -> None:
        source = sock.getsockname()[0]
        sock.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton(source))
        sock.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_TTL, MULTICAST_TTL)
        self.faults = PacketFaults(site, self._send_on)
        self._socket = sock
        self._manners = manners
        self._destinations = destinations(settings, partition, source)
        self._unreachable: set[tuple[str, int]] = set()
        self._journal: Journal | None = None
        self._successor: Journal | None = None
        self._next_sequence = 1
        self._last_sent = 0.0
        self._ended_at = -math.inf

    def resume(self, journal: Journal) -> None:
        """From its present end: what came before a restart is for the rewind server to repeat."""
        self._follow(journal, journal.next_sequence)

    def begin(self, journal: Journal) -> None:
        """A new session. Of several that begin during one farewell, only the last is sent."""
        self._successor = journal
        self._hand_over()

    async def send_heartbeats(self) -> None:
        while True:
            await asyncio.sleep(mold.HEARTBEAT_INTERVAL)
            self._hand_over()
            journal, now = self._journal, time.monotonic()
            if journal is None or now - self._last_sent < self._manners.heartbeat_after:
                continue
            if not journal.ended:
                self.faults.send_heartbeat(mold.heartbeat(journal.session, self._next_sequence))
            elif now - self._ended_at < FAREWELL:
                self._send(mold.end_of_session(journal.session, self._next_sequence))

    def _hand_over(self) -> None:
        if self._successor is not None and time.monotonic() - self._ended_at >= SHORTEST_FAREWELL:
            journal, self._successor = self._successor, None
            self._follow(journal, 1)

    def _follow(self, journal: Journal, sequence: int) -> None:
        self._journal, self._next_sequence = journal, sequence
        journal.followers.append(partial(self._send_news, journal))
        self._send_news(journal)

    def _send_news(self, journal: Journal) -> None:
        send = self.faults.send_messages if self.faults.active else self._send
        while messages := journal.messages(self._next_sequence, MESSAGES_AT_ONCE):
            for datagram in mold.pack(journal.session, self._next_sequence, messages):
                send(datagram)
            self._next_sequence += len(messages)
        if journal.ended and self._manners.says_farewell:
            self._ended_at = time.monotonic()
            self._send(mold.end_of_session(journal.session, self._next_sequence))

    def _send(self, datagram: bytes) -> None:
        self._send_on(FaultFeed.BOTH, datagram)

    def _send_on(self, feed: FaultFeed, datagram: bytes) -> None:
        self._last_sent = time.monotonic()
        for destination in self._destinations[feed]:
            try:
                self._socket.sendto(datagram, destination)
            except BlockingIOError:
                pass
            except OSError as error:
                if destination not in self._unreachable:
                    self._unreachable.add(destination)
                    log.warning("the feed cannot reach %s:%d: %s", *destination, error.strerror)
