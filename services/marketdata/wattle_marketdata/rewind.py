"""The rewind server, which ASX 24 calls Blink: one datagram in, at most one out.

A bad request gets no answer.
"""

import socket
import time
from contextlib import suppress

from wattle.protocols import mold
from wattle.protocols.errors import ProtocolError
from wattle.runtime.throttle import Throttle
from wattle_marketdata.sessions import Sessions

MAX_REQUESTS_A_SECOND = 10_000
SHORTEST_BLOCK = 7
"""A Seconds message and its length."""


class Rewind:
    def __init__(self, sock: socket.socket, sessions: Sessions) -> None:
        self._socket = sock
        self._sessions = sessions
        self._throttle = Throttle(MAX_REQUESTS_A_SECOND)

    def readable(self) -> None:
        with suppress(OSError, ProtocolError):
            # One byte too many is enough to tell an oversized request.
            datagram, sender = self._socket.recvfrom(mold.HEADER_SIZE + 1)
            if self._throttle.take(time.monotonic()) and (answer := self._answer(datagram)):
                self._socket.sendto(answer, sender)

    def _answer(self, datagram: bytes) -> bytes | None:
        request = mold.decode_request(datagram)
        journal, first = self._sessions.named(request.session), request.sequence_number
        count = min(request.requested_message_count, mold.MAX_PACKET_SIZE // SHORTEST_BLOCK)
        if journal is None or count == 0 or not 0 < first < journal.next_sequence:
            return None
        answer, _ = mold.pack_one(journal.session, first, journal.messages(first, count))
        return answer
