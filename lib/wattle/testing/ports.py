"""Reserves a venue's range of ports, against every other process that does the same.

Seeing that ports are free is not enough, as another process may see it too before either binds
them. So ranges lie on a fixed grid, and each has a lock: a UDP port in it that no venue uses. The
system gives that to one process only, and takes it back however the process ends.
"""

import random
import socket
from typing import Final

from wattle.errors import WattleError
from wattle.ports import Ports
from wattle.runtime.settings import LOOPBACK

RANGE_SIZE: Final = 70
BASES: Final = range(16_000, 32_768 - RANGE_SIZE, RANGE_SIZE)
"""Above the default venue's ports, and below those that systems give to outgoing connections."""

LOCK_OFFSET: Final = 10


class Reservation:
    """A range that was free when it was taken, and stays this process's until it is released."""

    def __init__(self, bases: range = BASES) -> None:
        # Not the shared generator: a suite that seeds it must get the same numbers with us.
        for base in random.SystemRandom().sample(bases, len(bases)):
            self._lock = socket.socket(type=socket.SOCK_DGRAM)
            try:
                self._lock.bind((LOOPBACK, base + LOCK_OFFSET))
                _check_free(base)
            except OSError:
                self._lock.close()
            else:
                self.ports = Ports(base)
                return
        raise WattleError(
            f"no {RANGE_SIZE} ports in a row are free from {bases[0]} to {bases[-1] + RANGE_SIZE}"
        )

    def release(self) -> None:
        self._lock.close()


def _check_free(base: int) -> None:
    for port in range(base, base + RANGE_SIZE):
        with socket.socket() as tcp:
            # As the venue does, or an earlier test's closed connections would count.
            tcp.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            tcp.bind((LOOPBACK, port))
        if port != base + LOCK_OFFSET:
            with socket.socket(type=socket.SOCK_DGRAM) as udp:
                udp.bind((LOOPBACK, port))
