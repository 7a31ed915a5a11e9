"""Opens listening sockets, and explains the ones that will not open."""

import os
import resource
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from wattle.errors import WattleError

BACKLOG = 1024
OPEN_FILES = (65_536, 10_240)
"""Enough to fill every port, and failing that, the most that macOS may give."""


def allow_many_sockets() -> None:
    """Most shells allow 1,024 open files or fewer, which the connections to one port would use."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in OPEN_FILES:
        with suppress(ValueError, OSError):
            if soft != resource.RLIM_INFINITY and soft < wanted:
                most = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
                resource.setrlimit(resource.RLIMIT_NOFILE, (most, hard))
            return


@contextmanager
def bound_socket(
    purpose: str, host: str, port: int, kind: socket.SocketKind
) -> Iterator[socket.socket]:
    """A non-blocking socket, which is listening already if it is for TCP."""
    with socket.socket(socket.AF_INET, kind) as sock:
        sock.setblocking(False)
        try:
            if kind is socket.SOCK_STREAM:
                # So that a restart need not wait for its old connections to time out.
                sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                sock.bind((host, port))
                sock.listen(BACKLOG)
            else:
                sock.bind((host, port))
        except OSError as error:
            unresolved = isinstance(error, socket.gaierror)
            cause = error.strerror if unresolved else os.strerror(error.errno or 0)
            raise WattleError(f"{purpose} cannot listen on {host}:{port}: {cause}") from None
        yield sock
