"""What a session needs of a protocol."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final, NamedTuple

from wattle.load.flow import Step

STAMP: Final = "#########"
"""Starts every token as it is encoded. Each lap of the flow puts a prefix of its own there."""


def token(index: int) -> str:
    return f"{STAMP}{index:05X}"


@dataclass(frozen=True, slots=True)
class Target:
    """A book. Its prices are in millionths."""

    symbol: str
    book_id: int
    middle: int
    tick: int

    def price(self, step: Step) -> int:
        return self.middle + step.ticks * self.tick


class Reject(NamedTuple):
    cause: str
    gone: bool
    """Whether it says that the order is not on the book."""


class Dialect(ABC):
    """One user's end of a protocol, for one book. It does no I/O."""

    def __init__(self, port: int, user: str, password: str, target: Target) -> None:
        self.port, self.user, self.password, self.target = port, user, password, target
        self.logged_in = False
        self.fills = 0

    @abstractmethod
    def encode(self, index: int, step: Step) -> bytes:
        """As much of a request as can be made beforehand."""

    @abstractmethod
    def pack(self, requests: Sequence[bytes], prefix: bytes) -> bytes:
        """Encoded requests, ready for the socket, with `prefix` for `STAMP`."""

    @abstractmethod
    def read(self, data: bytes) -> list[Reject | None]:
        """An item for each request that these bytes answer. Raises if they end the session."""

    @abstractmethod
    def login(self) -> bytes: ...

    @abstractmethod
    def heartbeat(self) -> bytes: ...

    @abstractmethod
    def logout(self) -> bytes: ...
