"""The feed, a week at a time: public events in, numbered and stamped messages out."""

from typing import Final

from wattle.protocols import mdp
from wattle.runtime.journal import Journal
from wattle.v1.events import DayOpened, MarketEvent, WeekStarted
from wattle.v1.reference import Venue
from wattle.venue.clock import SECOND
from wattle_marketdata.mdp.market import Market
from wattle_marketdata.sessions import Sessions
from wattle_marketdata.stamping import stamped

RESOLUTION: Final = 1000
"""Nanoseconds. ASX's timestamps are whole microseconds."""


class Projection:
    """Give it the stream from any DayOpened. It sends nothing until it sees a week begin."""

    def __init__(self, venue: Venue) -> None:
        self.sessions = Sessions()
        self._market = Market(venue)
        self._second = -1
        self._timestamp = 0
        self._snapshot: Journal | None = None

    def apply(self, events: list[MarketEvent]) -> None:
        self._snapshot = None
        for event in events:
            if isinstance(event, DayOpened):
                # Last week's messages, which a process that started now would not have either.
                self.sessions.previous = None
            if isinstance(event, WeekStarted) and not event.restated:
                self._begin_week(event.time)
            elif messages := self._market.apply(event):
                self._send(event.time, messages)
        if self.sessions.current is not None:
            self.sessions.current.notify()

    def snapshot(self) -> Journal:
        """What Glance sends. Clients that ask at the same point of the stream share one."""
        feed = self.sessions.current
        assert feed is not None, "no week has begun"
        if self._snapshot is None:
            journal = self._snapshot = Journal(feed.session)
            # The feed's own second, since its next message may come without one.
            journal.append(mdp.Time(second=self._second).encode())
            self._write(journal, list(self._market.present()))
            journal.append(mdp.SnapshotComplete(sequence_number=feed.next_sequence).encode())
            journal.end()
        return self._snapshot

    def _begin_week(self, time: int) -> None:
        """A session is named for the Unix second in which it began, as at ASX."""
        if self.sessions.current is not None:
            self.sessions.current.end()
        self.sessions.begin(f"{time // SECOND:010d}")
        self._second = -1
        self._send(time, list(self._market.present()))

    def _send(self, time: int, messages: list[bytes]) -> None:
        feed = self.sessions.current
        if feed is None:
            return
        second, nanoseconds = time // SECOND, time % SECOND
        self._timestamp = nanoseconds - nanoseconds % RESOLUTION
        if second != self._second:
            self._second = second
            feed.append(mdp.Time(second=second).encode())
        self._write(feed, messages)

    def _write(self, journal: Journal, messages: list[bytes]) -> None:
        for message in messages:
            journal.append(stamped(message, self._timestamp))
