"""How long a client waits, and how much it holds."""

from dataclasses import dataclass
from typing import Final

from wattle.protocols import soup


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """Times are in seconds."""

    response_timeout: float = 10.0
    """For a login, a logout, each message of a snapshot, and the first packet of a UDP feed."""

    heartbeat_interval: float = soup.HEARTBEAT_INTERVAL

    silence_timeout: float = soup.SILENCE_LIMIT
    """A server that sends nothing for this long, not even a heartbeat, counts as lost."""

    rewind_interval: float = 0.25
    """Between repeats of an unanswered rewind request."""

    rewind_attempts: int = 20

    max_unread: int = 1_000_000
    """Messages held for the caller. Beyond it, TCP reading pauses and UDP is rewound later."""


DEFAULT_LIMITS: Final = Limits()
