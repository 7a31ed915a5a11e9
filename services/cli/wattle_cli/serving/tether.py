"""Ties this process's life to that of whoever holds its standard input."""

import os
import signal
import threading
from contextlib import suppress


def stop_when_input_ends() -> None:
    """The system closes a pipe however its writer ends, even by `kill -9`."""
    threading.Thread(target=_watch, name="tether", daemon=True).start()


def _watch() -> None:
    with suppress(OSError):
        while os.read(0, 4096):
            pass
    os.kill(os.getpid(), signal.SIGTERM)
