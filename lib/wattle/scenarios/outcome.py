"""What came of a scenario. As JSON, these are what `wattle scenario run --json` prints."""

from dataclasses import dataclass
from datetime import datetime

from wattle.testing.views import Trade


class Missed(Exception):
    """The venue did not do what a step said that it would."""

    def __init__(self, expected: str, actual: str) -> None:
        super().__init__(expected, actual)
        self.expected = expected
        self.actual = actual


@dataclass(frozen=True)
class Played:
    step: int
    """From 1."""
    line: int
    time: datetime
    account: list[str]


@dataclass(frozen=True)
class Miss:
    step: int
    line: int
    expected: str
    actual: str


@dataclass(frozen=True)
class Outcome:
    title: str
    seed: int
    passed: bool
    miss: Miss | None
    steps: list[Played]
    trades: list[Trade]
