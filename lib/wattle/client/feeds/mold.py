"""A MoldUDP64 session: feeds A and B merged, with gaps filled from the rewind server."""

import asyncio
from collections import deque
from typing import Final, Self

from wattle.client.errors import (
    ClosedError,
    ConnectError,
    ConnectionLostError,
    GapError,
    SessionEndedError,
)
from wattle.client.feeds import udp
from wattle.client.feeds.address import FeedAddress
from wattle.client.feeds.resequencer import Resequencer
from wattle.client.inbox import Inbox
from wattle.client.limits import Limits
from wattle.client.stream import MessageStream
from wattle.errors import WattleError
from wattle.protocols import mold
from wattle.protocols.errors import ProtocolError

MAX_PACKETS_BEFORE_START: Final = 10_000
"""Packets kept while a snapshot loads. Older ones are rewound if they turn out to be needed."""


class MoldClient(MessageStream[bytes]):
    """First `listen`, which buffers the feed, then `start` once the place to start is known."""

    _rewind: asyncio.DatagramTransport

    def __init__(self, address: FeedAddress, limits: Limits, farewells: bool) -> None:
        self.gaps = 0
        """How many times it has had to turn to the rewind server."""
        self._address = address
        self._farewells = farewells
        self._limits = limits
        self._inbox = Inbox(limits.max_unread)
        self._transports: list[asyncio.DatagramTransport] = []
        self._before_start: deque[mold.Packet] = deque(maxlen=MAX_PACKETS_BEFORE_START)
        self._live = asyncio.Event()
        self._live_session = ""
        self._resequencer: Resequencer | None = None
        self._next_sequence = 1
        self._asked_for = 0
        self._attempts = 0
        self._silent_for = 0.0
        self._timer: asyncio.TimerHandle | None = None

    @classmethod
    async def listen(cls, address: FeedAddress, limits: Limits, farewells: bool = True) -> Self:
        """Open the sockets, and wait until a live session is heard.

        A feed without `farewells` has no end-of-session packet: a later session just begins.
        """
        if not address.channels:
            raise ConnectError("following the feed over UDP needs feed A, feed B or both")
        client = cls(address, limits, farewells)
        try:
            await client._open()
        except BaseException:
            client.abort()
            raise
        return client

    def start(self, session: str, sequence: int) -> None:
        self._resequencer = resequencer = Resequencer(session, sequence)
        self._next_sequence = sequence
        while self._before_start:
            self._accept(resequencer, self._before_start.popleft())
        self._advance(resequencer)
        self._schedule_tick(resequencer)

    @property
    def session(self) -> str:
        """The session being followed or, before `start`, the one being heard."""
        return self._resequencer.session if self._resequencer else self._live_session

    @property
    def next_sequence(self) -> int:
        return self._next_sequence

    async def receive(self, timeout: float | None = None) -> bytes:
        message = await self._inbox.get(timeout)
        self._next_sequence += 1
        return message

    async def close(self) -> None:
        self.abort()
        # asyncio closes sockets on its next turn, and the caller may want these ports again.
        await asyncio.sleep(0)

    def abort(self) -> None:
        self._end(ClosedError("the client is closed"))

    async def _open(self) -> None:
        address, timeout = self._address, self._limits.response_timeout
        self._rewind = await udp.dial(address.host, address.rewind_port, self._on_datagram)
        self._transports.append(self._rewind)
        for channel in address.channels:
            self._transports.append(await udp.listen(channel, self._on_datagram))
        try:
            async with asyncio.timeout(timeout):
                await self._live.wait()
        except TimeoutError:
            channels = " or ".join(map(str, address.channels))
            raise ConnectError(
                f"no feed arrived on {channels} within {timeout:g} s: "
                "check where the venue sends it, or follow it over TCP"
            ) from None

    def _on_datagram(self, datagram: bytes) -> None:
        try:
            packet = mold.decode_packet(datagram)
        except ProtocolError:
            return  # A damaged packet is a lost packet, and the next one reveals the gap.
        if not packet.end_of_session:
            self._live_session = packet.session
            self._live.set()
        if self._resequencer is None:
            self._before_start.append(packet)
        else:
            self._accept(self._resequencer, packet)
            self._advance(self._resequencer)

    def _accept(self, resequencer: Resequencer, packet: mold.Packet) -> None:
        # Around the end of a day, two sessions share the channel.
        if packet.session == resequencer.session:
            self._silent_for = 0.0
            for message in resequencer.accept(packet, self._inbox.room):
                self._inbox.put(message)
        elif packet.session > resequencer.session and not self._farewells:
            ending = f"feed session {resequencer.session} has given way to {packet.session}"
            self._end(SessionEndedError(ending))

    def _advance(self, resequencer: Resequencer, *, repeat: bool = False) -> None:
        """End the stream if it is complete, or else ask for whatever is missing."""
        if self._inbox.ending is not None:
            return
        if resequencer.finished:
            self._end(SessionEndedError(f"feed session {resequencer.session} has ended"))
            return
        request = resequencer.gap(self._inbox.room)
        if request is None:
            return
        if request.sequence_number != self._asked_for:
            self._asked_for, self._attempts = request.sequence_number, 0
            self.gaps += 1
        elif not repeat:
            return
        if self._attempts >= self._limits.rewind_attempts:
            self._end(
                GapError(
                    f"message {request.sequence_number} was missed, and the rewind server at "
                    f"{self._address.host}:{self._address.rewind_port} did not supply it "
                    f"in {self._attempts} attempts"
                )
            )
            return
        self._attempts += 1
        self._rewind.sendto(request.encode())

    def _schedule_tick(self, resequencer: Resequencer) -> None:
        if self._inbox.ending is None:
            loop = asyncio.get_running_loop()
            self._timer = loop.call_later(self._limits.rewind_interval, self._tick, resequencer)

    def _tick(self, resequencer: Resequencer) -> None:
        # Counting ticks, not reading a clock, keeps a stalled program from blaming the feed.
        self._silent_for += self._limits.rewind_interval
        if self._silent_for > self._limits.silence_timeout:
            self._end(ConnectionLostError(self._explain_silence(resequencer.session)))
            return
        self._advance(resequencer, repeat=True)
        self._schedule_tick(resequencer)

    def _explain_silence(self, session: str) -> str:
        if self._live_session != session:
            return f"the feed moved to session {self._live_session} before {session} was complete"
        return f"the feed sent nothing for {self._limits.silence_timeout:g} s"

    def _end(self, ending: WattleError) -> None:
        self._inbox.end(ending)
        if self._timer is not None:
            self._timer.cancel()
        while self._transports:
            self._transports.pop().abort()
