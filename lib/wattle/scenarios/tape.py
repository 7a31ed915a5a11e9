"""The trades made since a scenario began, kept beyond the day on which the venue forgets them."""

from datetime import datetime

from wattle.testing.desk import Desk
from wattle.testing.views import Trade
from wattle.v1.admin_pb2 import ListTradesRequest


class Tape:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._request = ListTradesRequest()
        self._seen: set[Trade] = set()
        self._trades: list[Trade] = []
        self._unclaimed: dict[str, list[Trade]] = {}

    async def start(self) -> None:
        self._seen.update(await self._desk.trades_from(self._request))

    async def catch_up(self) -> None:
        new = [
            each for each in await self._desk.trades_from(self._request) if each not in self._seen
        ]
        self._seen.update(new)
        self._trades += new
        for trade in new:
            self._unclaimed.setdefault(trade.symbol, []).append(trade)

    def unclaimed(self, symbol: str) -> list[Trade]:
        """Those that no expectation has accounted for yet."""
        return self._unclaimed.get(symbol, [])

    def claim(self, symbol: str) -> None:
        self._unclaimed.pop(symbol, None)

    def in_order(self) -> list[Trade]:
        """Partitions publish side by side, so only the order within a book is the same each run."""
        return sorted(self._trades, key=_place)


def _place(trade: Trade) -> tuple[datetime, str]:
    return trade.time, trade.symbol
