"""Compares the venue with what a step expects."""

import asyncio
import operator
import time
from collections.abc import Iterable, Iterator, Mapping
from typing import Final, NamedTuple

from wattle.client import ClientError
from wattle.scenarios.outcome import Missed
from wattle.scenarios.schema import Expect
from wattle.scenarios.tape import Tape
from wattle.scenarios.watcher import Watcher
from wattle.testing.desk import Desk
from wattle.testing.orders import Order
from wattle.testing.views import Book, Level
from wattle.venue.prices import format_price, parse_price

POLL_SECONDS: Final = 0.05
MAX_LEVELS_SHOWN: Final = 20


class Finding(NamedTuple):
    holds: bool
    expected: str
    actual: str


class Checker:
    def __init__(
        self, desk: Desk, tape: Tape, orders: Mapping[str, Order], watchers: Mapping[int, Watcher]
    ) -> None:
        self._desk = desk
        self._tape = tape
        self._orders = orders
        self._watchers = watchers

    async def check(self, expect: Expect) -> list[str]:
        """Gives what was found, in words, or raises `Missed`."""
        deadline = time.monotonic() + expect.within
        while True:
            findings = await self._look(expect)
            wrong = next((each for each in findings if not each.holds), None)
            if wrong is None:
                await self._claim(expect)
                return [each.actual for each in findings]
            if time.monotonic() >= deadline:
                raise Missed(wrong.expected, wrong.actual)
            await asyncio.sleep(POLL_SECONDS)

    async def _look(self, expect: Expect) -> list[Finding]:
        findings: list[Finding] = []
        if expect.symbol is not None:
            book = await self._desk.book(expect.symbol)
            findings += await self._of_trades(expect, book.symbol)
            findings += _of_book(expect, book)
            findings += await self._of_feed(expect, book.symbol)
        if expect.order is not None:
            left = await self._desk.remaining(self._orders[expect.order])
            wanted, found = (f"{n:,} of {expect.order} resting" for n in (expect.remaining, left))
            findings.append(Finding(left == expect.remaining, wanted, found))
        return findings

    async def _of_trades(self, expect: Expect, symbol: str) -> list[Finding]:
        if expect.trades is None and expect.min_trades is None:
            return []
        await self._tape.catch_up()
        made = [Level(each.quantity, each.price) for each in self._tape.unclaimed(symbol)]
        findings = []
        if expect.trades is not None:
            findings.append(_same_levels(f"{symbol} trades", expect.trades, made))
        if (least := expect.min_trades) is not None:
            wanted, found = f"at least {least:,} {symbol} trades", f"{len(made):,} {symbol} trades"
            findings.append(Finding(len(made) >= least, wanted, found))
        return findings

    async def _of_feed(self, expect: Expect, symbol: str) -> list[Finding]:
        if expect.gap is None and not expect.recovered:
            return []
        watcher = await self._watcher(str(expect.symbol))
        whole = f"{symbol} on the feed just as in a new snapshot"
        try:
            followed, taken = await watcher.catch_up(symbol)
        except ClientError as error:
            raise Missed(whole, f"this from the feed: {error}") from None
        findings = []
        if expect.gap is not None:
            words = {True: "a gap in the feed", False: "no gap in the feed"}
            had_gap = watcher.gaps > 0
            findings.append(Finding(had_gap == expect.gap, words[expect.gap], words[had_gap]))
        if expect.recovered:
            same = followed == taken
            findings.append(Finding(same, whole, whole if same else f"{followed}, not {taken}"))
        return findings

    async def _claim(self, expect: Expect) -> None:
        """The next expectation of trades or gaps counts from here."""
        if expect.trades is not None or expect.min_trades is not None:
            self._tape.claim((await self._desk.instrument(str(expect.symbol))).symbol)
        if expect.gap is not None:
            (await self._watcher(str(expect.symbol))).claim_gaps()

    async def _watcher(self, symbol: str) -> Watcher:
        return self._watchers[(await self._desk.instrument(symbol)).partition]


def describe_levels(levels: list[Level], first: int = 0) -> str:
    shown = levels[first : first + MAX_LEVELS_SHOWN]
    parts = [f"{first:,} alike"] if first else []
    parts += (f"{quantity:,} at {price}" for quantity, price in shown)
    if more := len(levels) - first - len(shown):
        parts.append(f"{more:,} more")
    return f"[{', '.join(parts)}]"


def levels_of(pairs: Iterable[tuple[int, int]]) -> list[Level]:
    return [Level(quantity, format_price(price)) for quantity, price in pairs]


def _of_book(expect: Expect, book: Book) -> Iterator[Finding]:
    symbol = book.symbol
    if expect.state is not None:
        state = expect.state.name
        yield Finding(book.state == state, f"{symbol} in {state}", f"{symbol} in {book.state}")
    if expect.bids is not None:
        yield _same_levels(f"{symbol} bids", expect.bids, book.bids)
    if expect.asks is not None:
        yield _same_levels(f"{symbol} asks", expect.asks, book.asks)
    if expect.auction is not None:
        quantity, price = expect.auction.quantity, format_price(expect.auction.price)
        call, size = book.auction, f" of {quantity:,}" if quantity else ""
        yield Finding(
            call is not None and call.price == price and quantity in (None, call.quantity),
            f"a {symbol} auction{size} at {price}",
            f"a {symbol} auction of {call.quantity:,} at {call.price}" if call else "no auction",
        )
    for bound, compare, word in (
        (expect.last, operator.eq, "at"),
        (expect.last_below, operator.lt, "below"),
        (expect.last_above, operator.gt, "above"),
    ):
        if bound is not None:
            yield Finding(
                book.last is not None and compare(parse_price(book.last), bound),
                f"{symbol} last {word} {format_price(bound)}",
                f"{symbol} last at {book.last}" if book.last else "no trade today",
            )
    if expect.volume is not None:
        wanted, found = (f"{symbol} volume {each:,}" for each in (expect.volume, book.volume))
        yield Finding(book.volume == expect.volume, wanted, found)


def _same_levels(what: str, pairs: list[tuple[int, int]], found: list[Level]) -> Finding:
    wanted = levels_of(pairs)
    shared = min(len(wanted), len(found))
    alike = next((at for at in range(shared) if wanted[at] != found[at]), shared)
    # A long list is shown from its first difference.
    first = alike if wanted != found and alike >= MAX_LEVELS_SHOWN else 0
    expected, actual = (f"{what} {describe_levels(each, first)}" for each in (wanted, found))
    return Finding(wanted == found, expected, actual)
