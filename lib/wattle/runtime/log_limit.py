"""Keeps a flood of bad connections from filling the log."""

import logging
from collections import Counter

MAX_ALIKE = 20
PERIOD = 10.0


class RepeatLimit(logging.Filter):
    """Warnings are alike if they share a format and a first argument, which says who it was.

    So strangers, however many, never crowd out the reason that a user was disconnected.
    """

    def __init__(self) -> None:
        super().__init__()
        self._since = 0.0
        self._seen: Counter[str] = Counter()

    def filter(self, record: logging.LogRecord) -> bool:
        if record.levelno != logging.WARNING or not isinstance(record.args, tuple):
            return True
        if not 0 <= record.created - self._since < PERIOD:
            self._since, self._seen = record.created, Counter()
        kind = f"{record.msg} {record.args[:1]}"
        self._seen[kind] += 1
        if self._seen[kind] == MAX_ALIKE:
            record.msg = f"{record.msg} (more like this are left out for up to {PERIOD:g} s)"
        return self._seen[kind] <= MAX_ALIKE
