"""A feed's sessions, one after another."""

import asyncio
from collections.abc import Callable

from wattle.runtime.journal import Journal


class Sessions:
    def __init__(self) -> None:
        self.current: Journal | None = None
        self.previous: Journal | None = None
        """Kept so that a receiver can still fill a gap at its end."""
        self.on_begin: Callable[[Journal], None] | None = None
        self.started = asyncio.Event()

    def begin(self, name: str) -> Journal:
        journal = Journal(name)
        self.previous, self.current = self.current, journal
        self.started.set()
        if self.on_begin is not None:
            self.on_begin(journal)
        return journal

    def named(self, session: str) -> Journal | None:
        journals = (self.current, self.previous)
        return next((each for each in journals if each and each.session == session), None)
