"""A private venue, with blocking helpers and clients."""

import asyncio
import time
from collections.abc import Callable, Coroutine
from contextlib import ExitStack
from functools import wraps
from pathlib import Path
from typing import Any, Concatenate, Final, ParamSpec, Self, TypeVar, cast

from wattle.admin_file import AdminFile
from wattle.client.errors import TimedOutError
from wattle.testing.blocking import PATIENCE, Background, Blocking
from wattle.testing.clients import Clients
from wattle.testing.desk import Desk
from wattle.testing.process import DEFAULT_CLOCK, VenueProcess
from wattle.venue.users import DEMO_PASSWORD

POLL_SECONDS: Final = 0.01
LOG_LINES_REPORTED: Final = 200

P = ParamSpec("P")
T = TypeVar("T")


def _helper(
    method: Callable[Concatenate[Desk, P], Coroutine[Any, Any, T]],
) -> "Callable[Concatenate[Venue, P], T]":
    @wraps(method)
    def call(venue: "Venue", /, *arguments: P.args, **options: P.kwargs) -> T:
        __tracebackhide__ = True
        return cast(T, venue._background.call(method, venue._desk, *arguments, **options))

    return call


def _client(
    connect: Callable[Concatenate[Clients, P], Coroutine[Any, Any, object]],
) -> "Callable[Concatenate[Venue, P], Blocking]":
    @wraps(connect)
    def call(venue: "Venue", /, *arguments: P.args, **options: P.kwargs) -> Blocking:
        __tracebackhide__ = True
        client = venue._background.call(connect, venue.aio, *arguments, **options)
        venue._cleanup.callback(venue._background.call, client.abort)
        return Blocking(client, venue._background)

    return call


class Venue:
    """A `wattle up` on free ports, which lasts until it is closed or this process ends.

        with Venue() as venue:
            venue.seed("BHP", bids=[(100, "45.09")], asks=[(100, "45.11")])

    `file` is a venue file, in place of the demo. `flow` is a preset of simulated order flow.
    """

    password = DEMO_PASSWORD
    """Of every demo user."""

    def __init__(
        self,
        file: str | Path | None = None,
        *,
        clock: str = DEFAULT_CLOCK,
        speed: float = 0,
        flow: str | None = None,
    ) -> None:
        with ExitStack() as stack:
            self._process = VenueProcess(Path(file) if file else None, clock, speed)
            stack.callback(self._process.close)
            self.data = self._process.data
            """The data folder, for `wattle admin --data`."""
            location = AdminFile.read(self.data)
            self.host, self.ports, self.token = location.host, self._process.ports, location.token
            self.aio = Clients(location)
            """The same clients for asyncio, as in `await venue.aio.ouch()`."""
            self._background = Background()
            stack.callback(self._background.close)
            self._desk: Desk = self._background.call(Desk, self.aio)
            stack.callback(self._background.call, self._desk.close)
            self.admin = Blocking(self._desk.admin, self._background)
            self.passwords = self._desk.passwords
            """For `buy` and `sell`, by user, where it is not the demo password."""
            if flow is not None:
                self.set_flow(flow)
            self._cleanup = stack.pop_all()

    buy = _helper(Desk.buy)
    sell = _helper(Desk.sell)
    seed = _helper(Desk.seed)
    amend = _helper(Desk.amend)
    cancel = _helper(Desk.cancel)
    remaining = _helper(Desk.remaining)

    now = _helper(Desk.now)
    advance = _helper(Desk.advance)
    advance_to = _helper(Desk.advance_to)
    next_day = _helper(Desk.next_day)

    set_state = _helper(Desk.set_state)
    clear_state = _helper(Desk.clear_state)
    halt = _helper(Desk.halt)
    resume = _helper(Desk.resume)

    set_flow = _helper(Desk.set_flow)

    instrument = _helper(Desk.instrument)
    book = _helper(Desk.book)
    trades = _helper(Desk.trades)

    ouch = _client(Clients.ouch)
    feed = _client(Clients.feed)
    oi = _client(Clients.oi)
    fix = _client(Clients.fix)
    mdp = _client(Clients.mdp)

    @property
    def env(self) -> dict[str, str]:
        """The variables that lead the `wattle` command, or a program of yours, to this venue."""
        return {
            "WATTLE_HOST": self.host,
            "WATTLE_BASE_PORT": str(self.ports.base),
            "WATTLE_DATA": str(self.data),
            "WATTLE_ADMIN_ADDRESS": f"{self.host}:{self.ports.admin}",
            "WATTLE_ADMIN_TOKEN": self.token,
        }

    @property
    def log(self) -> str:
        return self._process.log

    def wait_for(self, condition: Callable[[], T | None], timeout: float = PATIENCE) -> T:
        """Give a condition's first true value, while other threads or programs bring it about."""
        __tracebackhide__ = True
        deadline = time.monotonic() + timeout
        while not (value := condition()):
            _check_deadline(deadline, timeout)
            time.sleep(POLL_SECONDS)
        return value

    async def until(self, condition: Callable[[], T | None], timeout: float = PATIENCE) -> T:
        """`wait_for` for an async test, whose own tasks go on running."""
        __tracebackhide__ = True
        deadline = time.monotonic() + timeout
        while not (value := condition()):
            _check_deadline(deadline, timeout)
            await asyncio.sleep(POLL_SECONDS)
        return value

    def restart(self) -> None:
        """Kill the venue, as a crash would, and start it again on the same ports and data."""
        self._process.kill()
        self._process.start()
        self._background.call(self._desk.reconnect)
        self.admin = Blocking(self._desk.admin, self._background)

    def report(self) -> str:
        """Where it runs, and the end of its log."""
        status = self._process.exit_status
        ending = "" if status is None else f", and it has stopped with status {status}"
        lines = self.log.splitlines()[-LOG_LINES_REPORTED:] or ["Nothing was logged."]
        return "\n".join([f"The venue's base port is {self.ports.base}{ending}.", *lines])

    def close(self) -> None:
        self._cleanup.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if isinstance(error, Exception):
            error.add_note(self.report())
        self.close()

    def __repr__(self) -> str:
        return f"<Venue on {self.host}:{self.ports.base}>"


def _check_deadline(deadline: float, timeout: float) -> None:
    __tracebackhide__ = True
    if time.monotonic() >= deadline:
        raise TimedOutError(f"the condition did not come true in {timeout:g} s")
