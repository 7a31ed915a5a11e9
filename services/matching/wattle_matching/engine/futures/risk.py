"""Pre-trade risk limits: on the day's net position, with all that open orders could add to it."""

from typing import Final

from wattle.v1.events import RiskWarning
from wattle.v1.futures import RiskLimit
from wattle.v1.orders import Side, Status
from wattle_matching.engine.book import Book
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.order import Order

WHOLE: Final = 10_000
WARNING_LEVELS: Final = (9000, 7500)


class Usage:
    """One side of one limit, as it would stand with a new order."""

    def __init__(self, limit: RiskLimit, sign: int, lots: int) -> None:
        self.limit = limit
        self.sign = sign
        self.lots = lots
        self.allowed = limit.long if sign > 0 else limit.short

    def passes(self, level: int) -> bool:
        return self.lots * WHOLE > self.allowed * level


def usages(asx24: Asx24, order: Order) -> list[Usage]:
    """Of the limits that an order adds to. It takes the place of any order that has its ID."""
    firm = order.account.participant
    limits = asx24.limits.get(firm)
    if not limits:
        return []
    asx24.limited[firm] = [each for each in asx24.limited[firm] if each.status is not Status.DONE]
    others = [
        each
        for each in asx24.limited[firm]
        if each.status is Status.RESTING and each.id != order.id
    ]
    found = []
    for contract, commodity in _contracts(order.book).items():
        for account in (order.ticket().account, ""):
            limit = limits.get((account, contract))
            for sign in (1, -1):
                if limit is not None and _lots(order, commodity, sign):
                    own = [each for each in others if account in ("", each.ticket().account)]
                    lots = sum([_lots(each, commodity, sign) for each in [order, *own]])
                    held = asx24.day_positions.get((firm, account, commodity), 0) * sign
                    found.append(Usage(limit, sign, lots + held))
    return found


def is_exceeded(used: list[Usage]) -> bool:
    return any(usage.passes(WHOLE) for usage in used)


def warning(used: list[Usage], user: str, time: int) -> RiskWarning | None:
    """One for an order at most: a long limit's before a short one's, and then the higher."""
    for sign in (1, -1):
        for level in WARNING_LEVELS:
            for usage in used:
                if usage.sign == sign and usage.passes(level):
                    side, share = Side.BUY if sign > 0 else Side.SELL, usage.lots * WHOLE
                    return RiskWarning(time, user, usage.limit, side, share // usage.allowed, level)
    return None


def _contracts(book: Book) -> dict[str, int]:
    """Each one's commodity code."""
    books = [leg.book for leg in book.legs] or [book]
    return {each.instrument.underlying.symbol: each.instrument.series.commodity for each in books}


def _lots(order: Order, commodity: int, sign: int) -> int:
    """What an order could still buy (1) or sell (-1) of a contract."""
    book = order.book
    if not book.legs:
        counts = order.sign == sign and book.instrument.series.commodity == commodity
        return order.quantity if counts else 0
    legs = [leg for leg in book.legs if leg.book.instrument.series.commodity == commodity]
    return order.quantity * sum([leg.size for leg in legs if leg.sign * order.sign == sign])
