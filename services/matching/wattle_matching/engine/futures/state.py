"""What ASX 24's partition holds, beyond what every partition does."""

from heapq import heappush
from typing import Final

from wattle.v1.events import TradeDetail
from wattle.v1.futures import FuturesMarket, OrderGroup, RiskLimit
from wattle.v1.orders import Status
from wattle.v1.reference import Calendar
from wattle.v1.snapshots import FuturesState, Position, Print
from wattle.venue.clock import NEVER
from wattle.venue.futures import sessions
from wattle_matching.engine.book import Book
from wattle_matching.engine.order import Order, by_rank

# ASX's IDs have 19 digits. These do too, and are still machine integers in compiled code.
FIRST_ORDER_ID: Final = 4_000_000_000_000_000_000
FIRST_IMPLIED_IN_ID: Final = 4_100_000_000_000_000_000
FIRST_IMPLIED_OUT_ID: Final = 4_200_000_000_000_000_000
FIRST_TRADE_ID: Final = 4_300_000_000_000_000_000


class Asx24:
    def __init__(self, market: FuturesMarket) -> None:
        self.market = market
        self.contracts = {contract.code: contract for contract in market.contracts}
        self.groups: dict[int, OrderGroup] = {group.id: group for group in market.order_groups}
        self.limits: dict[int, dict[tuple[str, str], RiskLimit]] = {}  # By account and contract.
        for limit in market.risk_limits:
            self.limits.setdefault(limit.participant, {})[limit.account, limit.contract] = limit

        self.week_started = 0
        self.week_opens = 0  # For logins.
        self.week_ends = NEVER
        self.last_trade_id = FIRST_TRADE_ID

        # Net lots bought by a firm's account. The empty account is the whole firm.
        self.day_positions: dict[tuple[int, str, int], int] = {}  # Today, by commodity.
        self.open_positions: dict[tuple[int, str, int], int] = {}  # Ever, by book ID.

        # Three indices of the orders. Each may still hold some that have since gone or changed.
        self.parked: dict[int, list[Order]] = {}  # Done for the day, by book ID, earliest first.
        self.timed: list[tuple[int, int]] = []  # A heap of expiry times and order IDs.
        self.limited: dict[int, list[Order]] = {firm: [] for firm in self.limits}

    def due(self) -> int:
        return min(self.week_ends, self.timed[0][0] if self.timed else NEVER)

    def set_week(self, started: int, calendar: Calendar) -> None:
        self.week_started, self.week_ends = started, sessions.week_end(started)
        self.week_opens = sessions.week_opens(started) if calendar.availability_hours else 0

    def next_trade(self, booking: bool) -> TradeDetail:
        self.last_trade_id += 1
        return TradeDetail(self.last_trade_id, booking=booking)

    def hold(self, book: Book, trade: Print, lots: int) -> None:
        """Move lots from a trade's seller to its buyer, or back if they are negative."""
        assert trade.futures is not None
        commodity = book.instrument.series.commodity
        for firm, account, bought in (
            (trade.buyer, trade.futures.buyer_account, lots),
            (trade.seller, trade.futures.seller_account, -lots),
        ):
            _add(self.day_positions, (firm, account, commodity), bought)
            _add(self.day_positions, (firm, "", commodity), bought)
            _add(self.open_positions, (firm, account, book.id), bought)

    def index(self, orders: list[Order]) -> None:
        """Start the indices afresh, from all of the partition's orders."""
        self.parked, self.timed, self.limited = {}, [], {firm: [] for firm in self.limits}
        for order in sorted(orders, key=by_rank):
            if order.status is Status.DONE_FOR_DAY:
                self.parked.setdefault(order.book.id, []).append(order)
            self.watch_limits(order)
            self.watch_time(order)

    def watch_limits(self, order: Order) -> None:
        if order.account.participant in self.limited:
            self.limited[order.account.participant].append(order)

    def watch_time(self, order: Order) -> None:
        if order.ticket().expire_time:
            heappush(self.timed, (order.ticket().expire_time, order.id))

    def save(self) -> FuturesState:
        self.market.order_groups = list(self.groups.values())
        self.market.risk_limits = [each for own in self.limits.values() for each in own.values()]
        day, ever = _saved(self.day_positions), _saved(self.open_positions)
        return FuturesState(self.week_started, self.last_trade_id, day, ever)

    def load(self, state: FuturesState, calendar: Calendar) -> None:
        self.set_week(state.week_started, calendar)
        self.last_trade_id = state.last_trade_id
        self.day_positions = _loaded(state.day_positions)
        self.open_positions = _loaded(state.open_positions)


def _add(positions: dict[tuple[int, str, int], int], key: tuple[int, str, int], lots: int) -> None:
    positions[key] = positions.get(key, 0) + lots


def _saved(positions: dict[tuple[int, str, int], int]) -> list[Position]:
    return [Position(key[0], key[1], key[2], lots) for key, lots in positions.items()]


def _loaded(saved: list[Position]) -> dict[tuple[int, str, int], int]:
    return {(each.participant, each.account, each.subject): each.lots for each in saved}
