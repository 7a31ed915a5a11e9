"""When each schedule changes state on one business day."""

from datetime import date
from hashlib import blake2b
from typing import Final

from wattle.v1.futures import FuturesMarket
from wattle.v1.reference import Schedule, ScheduleStep, Series, SessionState, Venue
from wattle.venue.calendar import (
    HOUR,
    SYSTEM_SHUTDOWN,
    SYSTEM_START,
    BusinessDays,
    date_number,
    time_on,
)
from wattle.venue.clock import NEVER
from wattle.venue.futures import sessions

EARLY_CLOSE_FROM: Final = 16 * HOUR
EARLY_CLOSE_BY: Final = 2 * HOUR
MILLISECOND: Final = 1_000_000
EXPIRING: Final = " expiring"
"""After a contract's code, it names the schedule of the month that last trades today."""


def business_day_at(venue: Venue, time: int) -> date:
    days = BusinessDays(venue.calendar)
    return days.at(time) if venue.futures is None else sessions.trade_date_at(days, time)


class Timetable:
    def __init__(self, venue: Venue, days: BusinessDays, day: date) -> None:
        self.day = day
        self.next_day = days.after(day)
        self.next_day_starts = time_on(self.next_day, SYSTEM_START)
        limited = venue.calendar.availability_hours
        self.ends = time_on(day, SYSTEM_SHUTDOWN) if limited else self.next_day_starts

        self.states = {schedule.name: schedule.steps[0].state for schedule in venue.schedules}
        self._to_come: list[tuple[int, str, SessionState]] = []  # Latest first.
        if venue.futures is None:
            for schedule in venue.schedules:
                self._plan(schedule, venue.seed, days.closes_early(day))
        else:
            self._plan_futures(venue.futures, days)
        self._to_come.sort(reverse=True)

    def due(self) -> int:
        return self._to_come[-1][0] if self._to_come else NEVER

    def advance(self, time: int) -> bool:
        """Take the steps that are due, and say whether there were any."""
        any_due = self.due() <= time
        while self.due() <= time:
            _, schedule, state = self._to_come.pop()
            self.states[schedule] = state
        return any_due

    def state_after_expiry(self, series: Series) -> SessionState | None:
        if series.futures is None or series.expiry != date_number(self.day):
            return None
        return self.states.get(series.futures.contract + EXPIRING)

    def _plan_futures(self, futures: FuturesMarket, days: BusinessDays) -> None:
        self.ends = self.next_day_starts = sessions.trade_date_starts(days, self.next_day)
        for contract in futures.contracts:
            usual = [] if futures.always_open else sessions.steps(contract, days, self.day)
            for time, state in usual:
                self._to_come.append((time, contract.code, state))
            for time, state in sessions.expiry_steps(contract, days, self.day):
                self._to_come.append((time, contract.code + EXPIRING, state))

    def _plan(self, schedule: Schedule, seed: int, early: bool) -> None:
        time = 0
        for step in schedule.steps[1:]:
            at = step.at - EARLY_CLOSE_BY if early and step.at >= EARLY_CLOSE_FROM else step.at
            # An early close must not carry a step past the one before it.
            planned = time_on(self.day, at) + self._delay(schedule, step, seed)
            time = max(planned, time + MILLISECOND)
            self._to_come.append((time, schedule.name, step.state))

    def _delay(self, schedule: Schedule, step: ScheduleStep, seed: int) -> int:
        """The same on every partition and in every replay, yet new each day."""
        if not step.random_seconds:
            return 0
        draw = blake2b(f"{seed} {self.day} {schedule.name} {step.at}".encode(), digest_size=8)
        return int.from_bytes(draw.digest(), "big") % (step.random_seconds * 1000) * MILLISECOND
