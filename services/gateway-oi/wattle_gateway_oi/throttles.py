"""Holds a user's requests back, rather than refusing them, once they come too fast."""

import asyncio

from wattle.runtime.throttle import Throttle
from wattle.v1.reference import User
from wattle.venue.users import STANDARD_OI_THROTTLE

SHORT_TRANSACTIONS = frozenset({"MO1", "MO3", "MO4", "MO31", "MO33", "MO36", "MO37"})
"""Only these get a premium user's higher rate."""


class Throttles:
    """A bucket outlives a connection, so that logging in again does not refill it."""

    def __init__(self) -> None:
        self._buckets: dict[tuple[str, bool], Throttle] = {}

    async def take(self, user: User, code: str) -> None:
        if not user.throttle:
            return
        short = code in SHORT_TRANSACTIONS
        bucket = self._buckets.setdefault((user.profile.name, short), Throttle(0))
        bucket.capacity = user.throttle if short else STANDARD_OI_THROTTLE
        loop = asyncio.get_running_loop()
        while not bucket.take(loop.time()):  # noqa: ASYNC110
            await asyncio.sleep(bucket.refills_at - loop.time())
