"""Paces every session from one thread.

It waits in `select`, not on an event loop, whose timers are rounded to the millisecond: that would
be most of the latency that it measures.
"""

import math
import select
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from time import perf_counter, process_time
from typing import Final

from wattle.errors import WattleError
from wattle.load import flow
from wattle.load.dialect import Dialect
from wattle.load.report import Report, Tally
from wattle.load.session import Session

MAX_SESSIONS: Final = 500
MAX_WINDOW: Final = 100_000
MAX_RESTING: Final = 100_000
MAX_RATE: Final = 10_000_000
MAX_SECONDS: Final = 86_400
LAP: Final = 50_000
"""Steps encoded for each book. A longer run repeats them."""
LONGEST_WAIT: Final = 0.1


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A run ends at `count` or `seconds`, whichever comes first. Sessions share count and rate."""

    count: int | None = None
    seconds: float | None = None
    rate: float | None = None
    """Requests a second. Without one, a request is due as soon as the window has room for it."""
    window: int = 256
    """The most unanswered requests on a session."""
    resting: int = flow.RESTING
    """On each book."""
    seed: int = 1

    def __post_init__(self) -> None:
        if self.count is None and self.seconds is None:
            raise WattleError("a load needs a count or a time")
        for name, value, least, most in (
            ("count", self.count, 1, sys.maxsize),
            ("seconds", self.seconds, 0.001, MAX_SECONDS),
            ("rate", self.rate, 0.001, MAX_RATE),
            ("window", self.window, 1, MAX_WINDOW),
            ("resting", self.resting, 1, MAX_RESTING),
        ):
            if value is not None and not least <= value <= most:
                raise WattleError(f"{name} must be from {least:,} to {most:,}, not {value}")


class Driver:
    """Making one encodes the flow. Then: `with driver.connected(host): report = driver.run()`."""

    def __init__(self, dialects: Sequence[Dialect], plan: Plan) -> None:
        if not 0 < len(dialects) <= MAX_SESSIONS:
            raise WattleError(f"a load has 1 to {MAX_SESSIONS} sessions, not {len(dialects)}")
        self.cancelled = 0
        self.stranded = 0
        """The orders that were cancelled on leaving, and those that could not be."""
        self._plan = plan
        self._stopped = False
        self._sessions: list[Session] = []
        self._fills: list[int] = []  # How many entries start each session's flow.
        generate = cache(flow.generate)
        sharing = Counter(each.target for each in dialects)
        seats: Counter[object] = Counter()
        lap = max(LAP, 4 * plan.resting)
        needed = min(plan.count or math.inf, (plan.rate or math.inf) * (plan.seconds or math.inf))
        for dialect in dialects:
            target = dialect.target
            resting = math.ceil(plan.resting / sharing[target])
            count = math.ceil(min(lap / sharing[target], needed / len(dialects)))
            steps = generate(count, resting, plan.seed + seats[target], drain=True)
            seats[target] += 1
            self._sessions.append(Session(dialect, steps))
            self._fills.append(resting)

    def stop(self) -> None:
        """End the run early, in good order. A signal handler or another thread may call it."""
        self._stopped = True

    @contextmanager
    def connected(self, host: str) -> Iterator[None]:
        """Log in and fill the books. Leaving cancels what is left. None of that is measured."""
        with ExitStack() as stack:
            for session in self._sessions:
                stack.enter_context(session.connected(host))
                self._write()  # Many logins can take longer than a session may stay silent.
            try:
                self._send(self._fills, rate=None, seconds=math.inf)
                yield
            except WattleError:
                self._cancel_on_the_survivors()
                raise
            self._cancel_the_rest()

    def run(self) -> Report:
        plan, sessions = self._plan, len(self._sessions)
        share, more = divmod(plan.count or sys.maxsize, sessions)
        counts = [share + (seat < more) for seat in range(sessions)]
        fills = self._count_fills()
        started, cpu = perf_counter(), process_time()
        tally = self._send(counts, plan.rate, plan.seconds or math.inf)
        seconds = perf_counter() - started
        due = math.ceil(min(seconds, plan.seconds or math.inf) * (plan.rate or 0))
        return Report(
            sessions=sessions,
            requests=tally.answered,
            seconds=seconds,
            unsent=0 if self._stopped else max(min(due, sum(counts)) - tally.answered, 0),
            fills=self._count_fills() - fills,
            rejects=dict(tally.rejects.most_common()),
            latency=tally.latencies.percentiles(),
            client_cpu=process_time() - cpu,
        )

    def idle(self, seconds: float) -> None:
        """Wait, and keep the sessions alive."""
        end = perf_counter() + seconds
        self._exchange(lambda now: end if now < end else None)

    def _count_fills(self) -> int:
        return sum(session.dialect.fills for session in self._sessions)

    def _send(self, counts: Sequence[int], rate: float | None, seconds: float) -> Tally:
        """At a rate, request number n is due n / rate from now, and the sessions take turns."""
        sessions, window = self._sessions, self._plan.window
        firsts, started, turn = [each.sent for each in sessions], perf_counter(), len(sessions)
        scheduled = math.ceil(min(seconds * (rate or 1), sys.maxsize))
        over = False

        def top_up(now: float) -> float | None:
            nonlocal over
            if over or self._stopped:
                return None
            over, wake = now - started >= seconds, None
            for seat, session in enumerate(sessions):
                done = session.sent - firsts[seat]
                room = min(window - len(session.waiting), counts[seat] - done)
                if rate is None:
                    session.send([now] * room)
                    continue
                numbers = range(done * turn + seat, scheduled, turn)[:room]
                ripe = len(range(numbers.start, int((now - started) * rate) + 1, turn))
                session.send([min(started + each / rate, now) for each in numbers[:ripe]])
                if ripe < len(numbers):
                    wake = min(wake or math.inf, started + numbers[ripe] / rate)
            return wake

        return self._exchange(top_up)

    def _cancel_on_the_survivors(self) -> None:
        while any(session.failed for session in self._sessions):
            self._sessions = [session for session in self._sessions if not session.failed]
            with suppress(WattleError):
                self._cancel_the_rest()

    def _cancel_the_rest(self) -> None:
        def top_up(now: float) -> None:
            for session in self._sessions:
                session.send_closing(self._plan.window - len(session.waiting), now)

        self._exchange(lambda _: None)  # After a failure, the others are still owed answers.
        tally = self._exchange(top_up)
        self.cancelled = tally.answered - tally.rejects.total()
        self.stranded = tally.rejects.total() - tally.gone

    def _exchange(self, top_up: Callable[[float], float | None]) -> Tally:
        """Until all is answered. `top_up` sends what is due, and says when more will be."""
        tally, sessions = Tally(), self._sessions
        while True:
            wake = top_up(perf_counter())
            self._write()
            if wake is None and not any(session.waiting for session in sessions):
                return tally
            wait = min(max((wake or math.inf) - perf_counter(), 0), LONGEST_WAIT)
            blocked = [session for session in sessions if session.unwritten]
            for session in select.select(sessions, blocked, [], wait)[0]:
                session.read(tally)

    def _write(self) -> None:
        now = perf_counter()
        for session in self._sessions:
            if session.dialect.logged_in:
                session.write(now)
