"""The session inspector: whatever a client sends is masked, cut and made into lines."""

import asyncio
from typing import cast

from tools.fuzz import parsers
from tools.fuzz.target import Target
from wattle.inspection.recording import Recording
from wattle.inspection.transcript import Transcript
from wattle.runtime.taps import Taps

PROTOCOLS = ("OUCH", "Glance", "FIX", "OI")
USERS = {"OUCHA1", "OIA1", "ABCO1"}


class _Surroundings:
    """The socket, and what the venue knows."""

    def get_extra_info(self, name: str) -> tuple[str, int]:
        return "127.0.0.1", 1

    def symbol(self, book_id: int) -> str:
        return ""

    def login_fault(self, user: str) -> str:
        return ""


def check(data: bytes) -> None:
    """The first byte chooses the protocol."""
    protocol = PROTOCOLS[sum(data[:1]) % len(PROTOCOLS)]
    tap = Taps().opener(protocol)(cast(asyncio.Transport, _Surroundings()))
    tap.received(data[1:], 0)
    tap.close()
    transcript = Transcript(tap.protocol, _Surroundings())
    for piece in Recording(tap, USERS).read():
        piece.to_bytes()
        transcript.add(piece)
    transcript.page(0)


def seeds() -> list[bytes]:
    requests, change, *_ = parsers.soup_streams()
    messages = parsers.fix_messages()
    received = [[requests], [change], messages[::3], parsers.oi_requests()[::4]]
    return [bytes([n]) + each for n, streams in enumerate(received) for each in streams]


TARGET = Target(check, seeds, runs=15_000)
