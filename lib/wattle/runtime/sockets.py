"""Opens listening sockets, and explains the ones that will not open."""

import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager

from wattle.errors import WattleError

BACKLOG = 1024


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
