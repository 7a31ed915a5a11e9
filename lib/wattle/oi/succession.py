"""Makes one run of broadcasts from those of several replicas, with none lost or repeated.

One replica leads, and the rest stand by. A broadcast names the record that caused it, which is the
same for every replica, so a standby keeps just those that the leader has yet to send.
"""

import time
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from wattle.oi.backend import Broadcast

STALL_SECONDS = 1.0
"""A standby that is so far ahead takes the lead, which also bounds what it keeps."""


@dataclass
class Tally:
    """What has been delivered."""

    progress: dict[str, int] = field(default_factory=dict)
    """By source: all that was caused before this position."""
    latest: dict[tuple[str, str], tuple[int, int]] = field(default_factory=dict)
    """By source and provider: the position and rank of the last broadcast."""

    def includes(self, broadcast: Broadcast) -> bool:
        source, position, rank = broadcast.cause
        latest = self.latest.get((source, broadcast.provider), (-1, 0))
        return position < self.progress.get(source, 0) or (position, rank) <= latest

    def note(self, broadcast: Broadcast) -> None:
        source, position, rank = broadcast.cause
        self.latest[source, broadcast.provider] = position, rank

    def advance(self, progress: Mapping[str, int]) -> None:
        for source, position in progress.items():
            self.progress[source] = max(position, self.progress.get(source, 0))

    def copy(self) -> "Tally":
        return Tally(dict(self.progress), dict(self.latest))


class Candidate:
    """One unbroken call to a replica."""

    def __init__(self, start: Mapping[str, int]) -> None:
        self.start = dict(start)
        """By source: it sends all that is caused from this position on."""
        self.progress = dict(start)
        self.kept: deque[tuple[float, Broadcast]] = deque()


class Succession:
    def __init__(self, deliver: Callable[[Broadcast], None], lost: Callable[[], None]) -> None:
        self.leader: Candidate | None = None
        self._deliver = deliver
        self._lost = lost
        self._standbys: list[Candidate] = []
        self._delivered = Tally()
        self._inherited = Tally()  # What had been delivered when the leader took over.

    @property
    def progress(self) -> Mapping[str, int]:
        return self._delivered.progress

    def join(self, start: Mapping[str, int]) -> Candidate:
        candidate = Candidate(start)
        if self.leader is None:
            self._start_afresh(candidate)
        else:
            self._standbys.append(candidate)
        return candidate

    def hear(
        self, candidate: Candidate, broadcasts: Iterable[Broadcast], progress: Mapping[str, int]
    ) -> None:
        candidate.progress.update(progress)
        if candidate is self.leader:
            self._pass_on(broadcasts)
            self._delivered.advance(progress)
            return
        now, kept = time.monotonic(), candidate.kept
        kept.extend((now, each) for each in broadcasts if each.cause.source)
        while kept and self._delivered.includes(kept[0][1]):
            kept.popleft()
        if self.leader is not None and kept and now - kept[0][0] >= STALL_SECONDS:
            self._standbys.append(self.leader)
            self._promote(candidate)

    def leave(self, candidate: Candidate) -> None:
        if candidate is not self.leader:
            self._standbys.remove(candidate)
        elif self._standbys:
            self._promote(max(self._standbys, key=self._leaves_no_gap))
        else:
            self.leader = None
            self._lost()

    def _promote(self, standby: Candidate) -> None:
        self._standbys.remove(standby)
        if not self._leaves_no_gap(standby):
            self._lost()
        self.leader, self._inherited = standby, self._delivered.copy()
        self._pass_on(broadcast for _, broadcast in standby.kept)
        standby.kept.clear()
        self._delivered.advance(standby.progress)

    def _start_afresh(self, leader: Candidate) -> None:
        self.leader, self._delivered, self._inherited = leader, Tally(dict(leader.start)), Tally()

    def _leaves_no_gap(self, standby: Candidate) -> bool:
        return all(self.progress.get(source, 0) >= at for source, at in standby.start.items())

    def _pass_on(self, broadcasts: Iterable[Broadcast]) -> None:
        for broadcast in broadcasts:
            if broadcast.cause.source:
                if self._inherited.includes(broadcast):
                    continue
                self._delivered.note(broadcast)
            self._deliver(broadcast)
