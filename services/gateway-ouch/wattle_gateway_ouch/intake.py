"""Takes a session's packets from its framer, as fast as its throttle and the bus allow."""

from enum import Enum, auto
from typing import Final, Protocol

from wattle.protocols import soup
from wattle.protocols.errors import ProtocolError
from wattle.protocols.soup_framing import UNSEQUENCED_DATA, Framer, frame
from wattle.runtime.commands import CommandWriter
from wattle.runtime.journal import Journal
from wattle.runtime.throttle import Throttle
from wattle_gateway_ouch.requests import command_for

MAX_QUEUED_BYTES = 64_000
"""What may wait behind the throttle."""
MAX_MESSAGES_A_DAY = 10_000_000
"""An account whose stream is this long may send no more requests. It bounds memory."""
PACKETS_A_TURN: Final = 1024
"""Then other clients get theirs."""

LOGOUT: Final = soup.LogoutRequest().encode()


class Pause(Enum):
    NOTHING_TO_READ = auto()
    THROTTLED = auto()
    TURN_OVER = auto()


class Session(Protocol):
    @property
    def is_open(self) -> bool: ...

    def handle_session_packet(self, packet: bytes) -> None: ...


class Intake:
    def __init__(
        self,
        session: Session,
        framer: Framer,
        throttle: Throttle | None,
        commands: CommandWriter,
        stream: Journal,
        epoch: int,
    ) -> None:
        self._session = session
        self._framer = framer
        self._throttle = throttle
        self._commands = commands
        self._stream = stream
        self._epoch = epoch
        self._held: bytes | None = None  # The packet at the head of the throttle's queue.

    def take(self, now: float, newest_confirmed: int) -> Pause:
        """Raises ProtocolError where the client must be disconnected."""
        spent = self._stream.next_sequence > MAX_MESSAGES_A_DAY
        for _ in range(PACKETS_A_TURN):
            packet = self._framer.next_packet() if self._held is None else self._held
            self._held = None
            if packet is None:
                return Pause.NOTHING_TO_READ
            if self._throttle is not None and packet != LOGOUT and not self._throttle.take(now):
                self._hold(packet)
                return Pause.THROTTLED
            if packet[0] != UNSEQUENCED_DATA:
                self._session.handle_session_packet(packet)
                if not self._session.is_open:
                    return Pause.NOTHING_TO_READ
            elif spent:
                limit = f"{MAX_MESSAGES_A_DAY:,}"
                raise ProtocolError(f"the account has had its {limit} messages for the day")
            else:
                self._commands.send(command_for(packet[1:], self._epoch, newest_confirmed))
            if self._commands.full:
                break
        return Pause.TURN_OVER

    def _hold(self, packet: bytes) -> None:
        self._held = packet
        if len(frame(packet)) + self._framer.buffered > MAX_QUEUED_BYTES:
            raise ProtocolError(f"more than {MAX_QUEUED_BYTES:,} bytes waited behind its throttle")
