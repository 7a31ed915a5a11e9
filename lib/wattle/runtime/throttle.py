"""ASX's token bucket. It is refilled whole, one second after its first token is taken."""

import math

PERIOD = 1.0


class Throttle:
    def __init__(self, tokens: int) -> None:
        self.refills_at = -math.inf
        self.capacity = tokens
        self._tokens = 0

    def take(self, now: float) -> bool:
        if now >= self.refills_at:
            self._tokens, self.refills_at = self.capacity, now + PERIOD
        if self._tokens == 0:
            return False
        self._tokens -= 1
        return True
