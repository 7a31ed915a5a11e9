"""The events that the engine has produced and nobody has collected yet.

Every public event is built here, so this is the one place that could leak what is private.
"""

from mypy_extensions import mypyc_attr

from wattle.v1.events import (
    BookListed,
    Cancelled,
    DayClosed,
    DayOpened,
    HiddenTrade,
    MarketEvent,
    OrderAdded,
    OrderEvent,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    OrderUpdate,
    Rejected,
    TradeDetail,
    TradeEvent,
)
from wattle.v1.orders import DealSource, Reason
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book
from wattle_matching.engine.order import Order


@mypyc_attr(acyclic=True, free_list_len=1)
class Match:
    """Two orders have met."""

    def __init__(
        self, quantity: int, price: int, event: int, group: int, source: DealSource
    ) -> None:
        self.quantity = quantity
        self.price = price
        self.event = event
        self.group = group
        self.source = source
        self.auction = False
        self.booking = False
        self.detail: TradeDetail | None = None  # On ASX 24.


class Outbox:
    def __init__(self) -> None:
        self.time = 0  # The venue time, which stamps every event.
        self.orders: list[OrderEvent] = []
        self.market: list[MarketEvent] = []
        self.trades: list[TradeEvent] = []

    def collect(self) -> tuple[list[OrderEvent], list[MarketEvent], list[TradeEvent]]:
        events = self.orders, self.market, self.trades
        self.orders, self.market, self.trades = [], [], []
        return events

    def everywhere(self, event: DayOpened | DayClosed | BookListed) -> None:
        self.orders.append(event)
        self.market.append(event)
        self.trades.append(event)

    # Private events

    def describe(self, order: Order, reason: Reason) -> OrderUpdate:
        update = OrderUpdate(
            self.time,
            reason,
            order.account.name,
            order.account.participant,
            order.id,
            order.book.id,
            order.side,
            order.price,
            order.quantity,
            order.executed,
            order.shown,
            order.status,
            order.validity,
            order.rank,
            order.token,
            order.text,
            order.crossing_key,
        )
        terms = order.terms
        if terms is not None:
            update.terms = terms.copy()
            update.mid_tick_price = order.mid_tick_price() if terms.mid_tick else 0
            update.public_id = 0 if terms.ticket is None else order.public_id
        return update

    def updated(self, order: Order, reason: Reason) -> None:
        self.orders.append(self.describe(order, reason))

    def carried(self, order: Order, reason: Reason) -> None:
        update = self.describe(order, reason)
        update.entered = order.entered
        self.orders.append(update)

    def cancelled(self, order: Order, reason: Reason, requester: str = "") -> None:
        self.orders.append(
            Cancelled(
                self.time,
                order.account.name,
                order.token,
                order.id,
                order.book.id,
                order.side,
                order.quantity,
                reason,
                order.status,
                requester,
                order.terms is not None and order.terms.short_sell,
            )
        )

    def rejected(self, account: Account, token: str, code: int) -> None:
        self.orders.append(Rejected(self.time, account.name, token, int(code)))

    # Public events

    def added(self, order: Order) -> None:
        order.displayed = True
        added = OrderAdded(
            self.time,
            order.book.id,
            order.side,
            order.public_id,
            order.price,
            order.shown,
            _broker(order.book, order),
        )
        added.implied = order.parent is not None
        if order.terms is not None:
            added.undisclosed = order.terms.undisclosed
            added.stabilisation = order.terms.stabilisation
            added.priority = 0 if order.terms.ticket is None else order.rank
        self.market.append(added)

    def removed(self, order: Order, returning: bool) -> None:
        order.displayed = False
        self.market.append(
            OrderRemoved(self.time, order.book.id, order.side, order.public_id, returning)
        )

    def resized(self, order: Order) -> None:
        self.market.append(
            OrderResized(
                self.time,
                order.book.id,
                order.side,
                order.public_id,
                order.shown,
                order.is_undisclosed(),
            )
        )

    def traded(self, order: Order, other: Order | None, match: Match, printed: bool) -> None:
        order.displayed = order.shown > 0
        self.market.append(
            OrderTraded(
                self.time,
                order.book.id,
                order.side,
                order.public_id,
                match.quantity,
                match.price,
                match.event,
                match.group,
                match.auction,
                not printed,
                _broker(order.book, order),
                _broker(order.book, other),
                match.detail,
            )
        )

    def implied(self, shown: OrderAdded) -> None:
        added = shown.copy()
        added.time = self.time
        self.market.append(added)

    def implied_removed(self, shown: OrderAdded) -> None:
        self.market.append(OrderRemoved(self.time, shown.book_id, shown.side, shown.order_id))

    def hidden_trade(self, book: Book, order: Order, other: Order | None, match: Match) -> None:
        self.market.append(
            HiddenTrade(
                self.time,
                book.id,
                match.quantity,
                match.price,
                match.event,
                match.group,
                match.auction,
                _broker(book, order),
                _broker(book, other),
                match.detail,
            )
        )


def _broker(book: Book, order: Order | None) -> str:
    """The book is the one that the event is about, which for a leg is not the order's own."""
    return "" if book.anonymous or order is None else order.account.participant_id
