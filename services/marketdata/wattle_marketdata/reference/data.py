"""The way in: market events and queries in, answers and broadcasts out."""

from collections.abc import Callable, Iterable
from typing import ClassVar

from wattle.oi.backend import Answer, Broadcast
from wattle.oi.naming import Names
from wattle.runtime.service import Context
from wattle.v1.reference import Profile


class ReferenceData:
    QUERIES: ClassVar[frozenset[str]] = frozenset()

    def __init__(self, context: Context, names: Names) -> None:
        self.deliver: Callable[[Broadcast], None] = lambda _broadcast: None

    def apply(self, partition: int, events: Iterable[object]) -> None:
        """Take a run of market events, once `names` has learnt their listings."""

    def query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        raise NotImplementedError
