"""One place where faults act, such as a partition's OUCH port, and those in force there."""

import random
from collections.abc import Callable

from wattle.runtime.faults.line import Line
from wattle.v1.faults import Fault, FaultKind, FaultProtocol

CERTAIN = 1_000_000
"""A fault's `chance` is a share of this."""


def site_name(protocol: FaultProtocol, partition: int = 0) -> str:
    name = protocol.name.lower().replace("_", "-")
    return f"{name} {partition}" if partition else name


def engine_site(partition: int) -> str:
    return f"matching {partition}"


def is_instant(fault: Fault) -> bool:
    return fault.kind is FaultKind.DROP_SESSION and not fault.ends


def survives_restart(fault: Fault) -> bool:
    """Nobody knows how much of a count was used, and an engine recovers by reading all its log."""
    return not (fault.count or is_instant(fault) or fault.kind is FaultKind.PAUSE_PARTITION)


class Site:
    def __init__(self, name: str, report_spent: Callable[[str, int], None]) -> None:
        self.name = name
        self.faults: list[Fault] = []
        """Usually empty, which is all that a hot path need look at."""
        self.watchers: list[Callable[[], None]] = []
        """Each is called when `faults` has changed."""
        self._report_spent = report_spent
        self._lines: set[Line] = set()
        self._strikes: dict[int, int] = {}  # By fault, as are these two.
        self._dice: dict[int, random.Random] = {}
        self._spent: set[int] = set()

    def find(self, kind: FaultKind, user: str = "") -> list[Fault]:
        return [each for each in self.faults if each.kind is kind and each.user in ("", user)]

    def strikes(self, fault: Fault) -> bool:
        """Whether it strikes the message at hand, which then counts against it."""
        if fault.chance and self._dice[fault.id].randrange(CERTAIN) >= fault.chance:
            return False
        self._strikes[fault.id] += 1
        if self._strikes[fault.id] == fault.count:
            self.spend(fault)
        return True

    def spend(self, fault: Fault) -> None:
        self._spent.add(fault.id)
        self._report_spent(self.name, fault.id)
        self._put_in_force([each for each in self.faults if each.id != fault.id])

    def attach(self, line: Line, user: str) -> None:
        """The line may be cut at once."""
        line.user = user
        if line.is_open:
            self._lines.add(line)
            self._afflict(line)

    def detach(self, line: Line) -> None:
        self._lines.discard(line)

    def update(self, standing: list[Fault]) -> int:
        """Take up the venue's faults, and count the sessions that the new ones find here."""
        ours = {each.id: each for each in standing if self.name in each.sites}
        self._spent &= ours.keys()
        faults = [each for each in ours.values() if each.id not in self._spent]
        if [each.id for each in faults] == [each.id for each in self.faults]:
            return 0
        new = [each for each in faults if each.id not in self._strikes]
        self._strikes = {each.id: self._strikes.get(each.id, 0) for each in faults}
        self._dice = {
            each.id: self._dice.get(each.id) or random.Random(each.seed) for each in faults
        }
        found = sum(
            line.is_open and any(each.user in ("", line.user) for each in new)
            for line in self._lines
        )
        self._put_in_force(faults)
        for fault in filter(is_instant, new):
            self.spend(fault)
        return found

    def _put_in_force(self, faults: list[Fault]) -> None:
        self.faults = faults
        for line in tuple(self._lines):
            self._afflict(line)
        for watcher in self.watchers:
            watcher()

    def _afflict(self, line: Line) -> None:
        if self.find(FaultKind.DROP_SESSION, line.user):
            line.drop()
        line.silent = bool(self.find(FaultKind.SILENCE_HEARTBEATS, line.user))
        delays = (each.delay_ms for each in self.find(FaultKind.DELAY_REPLIES, line.user))
        line.set_delay(max(delays, default=0) / 1000)
