"""Puts MoldUDP64 messages back in order, whichever feed they came by and however often."""

from wattle.protocols import mold


class Resequencer:
    """One session's messages, each once and in order. It does no I/O.

    `room` is how many more messages the caller can hold. What lies beyond is dropped, and shows
    up as a gap once there is room, so a slow reader costs rewinds and not memory.
    """

    def __init__(self, session: str, next_sequence: int) -> None:
        self.session = session
        self._next = next_sequence
        self._published_until = next_sequence
        self._ended = False
        self._early: dict[int, bytes] = {}

    @property
    def finished(self) -> bool:
        """Whether the session has ended and every message has been released."""
        return self._ended and self._next >= self._published_until

    def accept(self, packet: mold.Packet, room: int) -> list[bytes]:
        """Take a packet of this session, and release the messages that are now in order."""
        self._published_until = max(self._published_until, packet.next_sequence_number)
        self._ended |= packet.end_of_session
        wanted = range(self._next, self._next + room)
        for number, message in enumerate(packet.messages, packet.sequence_number):
            if number in wanted:
                self._early[number] = message
        released = []
        while self._next in self._early:
            released.append(self._early.pop(self._next))
            self._next += 1
        return released

    def gap(self, room: int) -> mold.RewindRequest | None:
        """The request for the first run of missing messages, if there is one."""
        # Asking for more than one answer can hold gains nothing.
        most = min(self._published_until - self._next, room, mold.MAX_MESSAGES)
        count = 0
        while count < most and self._next + count not in self._early:
            count += 1
        return mold.RewindRequest(self.session, self._next, count) if count else None
