"""`wattle load`: finds the books, deals them to the users, and prints what was measured."""

import json
import signal
from collections.abc import Sequence
from dataclasses import asdict
from itertools import cycle

from wattle.client import Book
from wattle.errors import WattleError
from wattle.load.dialect import Dialect, Target
from wattle.load.driver import Driver, Plan
from wattle.load.fix import Fix
from wattle.load.flow import DEPTH
from wattle.load.ouch import Ouch
from wattle.load.report import Report
from wattle.ports import Ports
from wattle.printable import printable
from wattle.protocols import mdp
from wattle.venue.prices import DOLLAR, WIRE_UNIT, format_price, parse_price
from wattle.venue.users import DEMO_PASSWORD
from wattle_cli.output import print_facts
from wattle_cli.trading.participant import Participant, usual_account

TEST_SHARES = ("TST1", "TST2", "TST3", "TST4")
TEST_SHARE_PRICE = 3 * DOLLAR
"""Their previous close, which Glimpse does not give."""
USUAL_USER, USUAL_FIX_USER = "OUCHA1", "XYZO1"


class Finder:
    """Turns each SYMBOL or SYMBOL@PRICE into sessions."""

    def __init__(self, host: str, ports: Ports, users: Sequence[str], password: str | None) -> None:
        self._host, self._ports = host, ports
        self._users = list(dict.fromkeys(user.upper() for user in users))
        self._password = DEMO_PASSWORD if password is None else password

    async def sessions(
        self, books: Sequence[str], account: str | None, member: str | None
    ) -> list[Dialect]:
        prices = dict(map(_symbol_and_price, books or TEST_SHARES))
        if await self._as(USUAL_USER).is_future(next(iter(prices))):
            targets = await self._futures(prices, member)
            return [
                Fix(self._ports.fix, user, self._password, target, account or usual_account(user))
                for user, target in _deal(self._users or [USUAL_FIX_USER], targets)
            ]
        partitions: dict[int, list[Target]] = {}
        for symbol, price in prices.items():
            partition, book = await self._as(USUAL_USER).find_book(symbol)
            partitions.setdefault(partition, []).append(_share(book, price))
        return [
            Ouch(self._ports.ouch(partition), user, self._password, target)
            for partition, targets in partitions.items()
            for user, target in _deal(self._users or [USUAL_USER], targets)
        ]

    def _as(self, usual: str) -> Participant:
        return Participant(self._host, self._ports, next(iter(self._users), usual), self._password)

    async def _futures(self, prices: dict[str, int | None], member: str | None) -> list[Target]:
        participant = self._as(USUAL_FIX_USER)
        books = await participant.futures_books(await participant.futures_partition(), member)
        listed = {book.symbol: book.directory for book in books}
        targets = []
        for symbol, price in prices.items():
            if not isinstance(future := listed.get(symbol), mdp.FutureSymbolDirectory):
                raise WattleError(f"Glance shows no future {symbol!r}, and FIX loads only futures")
            denominator = future.price_fractional_denominator
            tick = future.price_minimum_tick * DOLLAR // denominator
            if price is None:
                price = future.prior_day_settlement * DOLLAR // denominator
            targets.append(_target(symbol, future.tradeable_instrument_id, price, tick))
        return targets


def put_load(host: str, sessions: Sequence[Dialect], plan: Plan, as_json: bool) -> None:
    driver = Driver(sessions, plan)

    def stop(*_: object) -> None:
        driver.stop()
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # A second Ctrl-C does not wait.

    for each in (signal.SIGINT, signal.SIGTERM):
        signal.signal(each, stop)
    with driver.connected(host):
        report = driver.run()
    if as_json:
        ending = {"cancelled": driver.cancelled, "stranded": driver.stranded}
        extras = {"throughput": report.throughput, "offered": plan.rate, **ending}
        print(json.dumps(asdict(report) | extras, indent=2))
    else:
        _print(report, plan, driver.cancelled)
    if driver.stranded:
        raise WattleError(f"the venue refused to cancel {driver.stranded:,} of the load's orders")


def _print(report: Report, plan: Plan, cancelled: int) -> None:
    offered = f", of {plan.rate:,g} offered" if plan.rate else ""
    facts = {
        "Sessions": report.sessions,
        "Requests": f"{report.requests:,} in {report.seconds:,.2f} s",
        "Throughput": f"{report.throughput:,.0f} a second{offered}",
        "Due but unsent": f"{report.unsent:,}" if plan.rate else None,
        "Fills": f"{report.fills:,}",
        "Rejects": f"{sum(report.rejects.values()):,}",
        **{f"  {printable(cause)}": f"{count:,}" for cause, count in report.rejects.items()},
        **{f"Latency, {name}": f"{each * 1e3:,.3f} ms" for name, each in report.latency.items()},
        "Client's CPU": f"{report.client_cpu / report.seconds:.0%} of a core",
        "Cancelled at the end": f"{cancelled:,}",
    }
    print_facts({label: value for label, value in facts.items() if value is not None})


def _symbol_and_price(book: str) -> tuple[str, int | None]:
    symbol, given, price = book.partition("@")
    return symbol.upper(), parse_price(price) if given else None


def _share(book: Book, price: int | None) -> Target:
    if price is None and book.symbol in TEST_SHARES:
        price = TEST_SHARE_PRICE
    elif price is None:
        if not (best := [side[0].price for side in (book.bids, book.asks) if side]):
            raise WattleError(f"{book.symbol} has no orders to go by: write {book.symbol}@PRICE")
        price = sum(best) // len(best) * WIRE_UNIT
    # Ticks widen with the price, so the one at the top of the range fits all of it.
    top = price // WIRE_UNIT + DEPTH * (book.tick_size(price // WIRE_UNIT) or 0)
    if (tick := book.tick_size(top)) is None:
        raise WattleError(f"{book.symbol} has no ticks around {format_price(price)}")
    return _target(book.symbol, book.order_book_id, price, tick * WIRE_UNIT)


def _target(symbol: str, book_id: int, price: int, tick: int) -> Target:
    if price // tick <= DEPTH:
        raise WattleError(f"the flow needs {DEPTH} ticks below {symbol}@{format_price(price)}")
    return Target(symbol, book_id, price // tick * tick, tick)


def _deal(users: Sequence[str], targets: Sequence[Target]) -> list[tuple[str, Target]]:
    """A user may log in to a port only once."""
    if len(users) < len(targets):
        symbols = ", ".join(target.symbol for target in targets)
        raise WattleError(f"{symbols} share a port, so each needs a --user of its own")
    return list(zip(users, cycle(targets)))
