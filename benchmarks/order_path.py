"""The flow through `wattle up`, from a client's socket and back: flat out, and at fixed rates.

One session loads one book. Every service runs and follows it, and everything is logged.
"""

import asyncio
from collections.abc import Iterable

from benchmarks.round_trip import TST1
from wattle.load.dialect import Dialect, Target
from wattle.load.driver import MAX_WINDOW, Driver, Plan
from wattle.load.ouch import Ouch
from wattle.load.report import Report
from wattle.ports import Ports
from wattle.runtime.settings import LOOPBACK
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.users import DEMO_PASSWORD
from wattle_cli.trading.load import Finder

FUTURE = "XTM7"
WINDOW = 1024
"""The most requests that are unanswered at once."""
SECONDS = 4
SECONDS_AT_A_RATE = 2
RATES = (1_000, 2_000, 5_000, 10_000, 20_000, 40_000, 80_000)


def ouch(ports: Ports) -> Dialect:
    return Ouch(ports.ouch(1), "OUCHA1", DEMO_PASSWORD, Target("TST1", TST1, 3 * DOLLAR, CENT))


def fix(ports: Ports) -> Dialect:
    (session,) = asyncio.run(Finder(LOOPBACK, ports, [], None).sessions([FUTURE], None, None))
    return session


def throughput(session: Dialect) -> float:
    """Requests answered in a second."""
    return _run(session, Plan(seconds=SECONDS, window=WINDOW)).throughput


def at_rates(ports: Ports, rates: Iterable[int] = RATES) -> dict[int, Report]:
    """Up to the first rate that the venue cannot sustain. Only then might the window fill."""
    reports = {}
    for rate in rates:
        count = rate * SECONDS_AT_A_RATE
        reports[rate] = _run(ouch(ports), Plan(count=count, rate=rate, window=MAX_WINDOW))
        if reports[rate].throughput < 0.9 * rate:
            break
    return reports


def _run(session: Dialect, plan: Plan) -> Report:
    driver = Driver([session], plan)
    with driver.connected(LOOPBACK):
        report = driver.run()
    if report.rejects:
        raise SystemExit(f"the venue rejected requests: {report.rejects}")
    return report
