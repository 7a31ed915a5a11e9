"""What every query is answered from."""

from collections.abc import Callable
from contextlib import AbstractAsyncContextManager
from typing import NamedTuple

from wattle.oi.naming import Names
from wattle.v1.reference import Profile
from wattle_tradehandler.register import Register
from wattle_tradehandler.store import Store


class Records(NamedTuple):
    register: Register
    store: Store


class Enquiry(NamedTuple):
    names: Names
    records: Callable[[], AbstractAsyncContextManager[Records]]
    """Waits until they are up to date with the log, and holds them still."""
    caller: Profile
    facility: int
