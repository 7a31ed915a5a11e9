"""What every backend offers."""

from collections.abc import AsyncGenerator, Awaitable
from typing import NamedTuple, Protocol

from wattle.errors import WattleError

MAX_RECORD_BYTES = 900_000
"""Kafka brokers refuse about 1 MiB by default, and both backends keep one limit."""


class BusError(WattleError):
    """The bus cannot be reached, refused a request, or does not hold what was asked for."""


class UnreachableError(BusError):
    """No broker answers. One may yet start."""


class Log(NamedTuple):
    """One partition of a stream. Partitions count from 1; a stream that is not split has one."""

    stream: str
    partition: int = 1


class Record(NamedTuple):
    """Positions start at 0 and rise by one with each record."""

    position: int
    data: bytes


class Bounds(NamedTuple):
    """The position of the oldest record kept, and the position that the next record will get."""

    start: int
    end: int


class Readable(Protocol):
    def read(self, log: Log, position: int) -> AsyncGenerator[list[Record], None]:
        """Follow a log for ever, in non-empty runs of durable records.

        A position outside the log's bounds is an error.
        """

    async def bounds(self, log: Log) -> Bounds:
        """Where a log starts and ends. Every acknowledged record lies before the end."""


class Bus(Readable, Protocol):
    async def create(self, stream: str, partitions: int) -> None:
        """Make a stream unless it exists. One with another partition count is an error."""

    def append(self, log: Log, data: bytes) -> Awaitable[int]:
        """Start to append a record. The result is its position, once it is durable.

        Records reach a log in the order of the calls, whether or not earlier ones were awaited.
        """

    async def lags(self) -> dict[Log, int]:
        """How many records this process has yet to take, of each log that it once caught up with.

        It asks the broker, so an answer also shows that there is one.
        """

    async def trim(self, log: Log, position: int) -> None:
        """Drop the records before a position."""

    async def skip(self, log: Log, position: int) -> None:
        """Make an empty log, which nobody else is using, start at a later position."""

    async def close(self) -> None: ...
