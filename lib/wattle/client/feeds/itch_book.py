"""Order books, kept from ITCH messages.

The feed says where each order stands, so nothing here sorts by price or time. A message that
does not fit raises `BookError` and changes no book: it means that one was missed or is wrong.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Final, NamedTuple, Protocol

from wattle.client.errors import BookError
from wattle.protocols import itch

RECENT_TRADES: Final = 1000
"""How many trades each book remembers. Its volume counts them all."""

Directory = itch.OrderBookDirectory | itch.CombinationDirectory
_BookMessage = (
    itch.AddOrder
    | itch.AddOrderWithParticipant
    | itch.OrderDelete
    | itch.OrderExecuted
    | itch.OrderExecutedWithPrice
    | itch.OrderReplace
    | itch.Trade
    | itch.EquilibriumPriceUpdate
    | itch.OrderBookState
    | itch.TickSize
)


@dataclass(slots=True)
class Order:
    """A displayed order. An undisclosed one shows a quantity of 0."""

    order_id: int
    quantity: int
    price: int
    exchange_order_type: int = 0
    lot_type: int = itch.LotType.ROUND
    participant_id: str = ""


class Level(NamedTuple):
    price: int
    quantity: int
    orders: int


class Priced(Protocol):
    price: int
    quantity: int


def levels(orders: Iterable[Priced]) -> list[Level]:
    """One side's orders, best first, added up by price."""
    found = []
    for price, at_price in groupby(orders, lambda order: order.price):
        quantities = [order.quantity for order in at_price]
        found.append(Level(price, sum(quantities), len(quantities)))
    return found


class Trade(NamedTuple):
    timestamp: int
    quantity: int
    price: int
    match_event: int
    match_group: int
    at_cross: bool


class _Side:
    """The orders of one side, best first."""

    def __init__(self) -> None:
        self.orders: list[Order] = []
        # The same order as `orders`. Searching plain numbers runs at C speed.
        self._ids: list[int] = []
        self._live: set[int] = set()

    def add(self, position: int, order: Order) -> None:
        if order.order_id in self._live:
            raise BookError(f"order {order.order_id} is already in the book")
        _check_position(position, len(self.orders) + 1)
        self.orders.insert(position - 1, order)
        self._ids.insert(position - 1, order.order_id)
        self._live.add(order.order_id)

    def delete(self, order_id: int) -> None:
        self._remove_at(self._index_of(order_id))

    def replace(self, message: itch.OrderReplace) -> None:
        index = self._index_of(message.order_id)
        _check_position(message.new_order_book_position, len(self.orders))
        order = replace(
            self._remove_at(index),
            quantity=message.quantity,
            price=message.price,
            exchange_order_type=message.exchange_order_type,
        )
        self.add(message.new_order_book_position, order)

    def execute(self, order_id: int, quantity: int) -> Order:
        index = self._index_of(order_id)
        order = self.orders[index]
        if not 0 < quantity <= order.quantity:
            raise BookError(f"order {order_id} shows {order.quantity} and cannot trade {quantity}")
        order.quantity -= quantity
        if order.quantity == 0:
            self._remove_at(index)
        return order

    def _index_of(self, order_id: int) -> int:
        if order_id not in self._live:
            raise BookError(f"order {order_id} is not in the book")
        return self._ids.index(order_id)

    def _remove_at(self, index: int) -> Order:
        self._live.remove(self._ids.pop(index))
        return self.orders.pop(index)


def _check_position(position: int, last: int) -> None:
    if not 1 <= position <= last:
        raise BookError(f"position {position} is outside 1 to {last}")


class Book:
    """One instrument. Its lists are live views, for reading only.

    A snapshot holds no trades, so after one `trades` and `volume` count from that moment.
    """

    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.state = ""
        self.tick_bands: list[itch.TickSize] = []
        self.equilibrium: itch.EquilibriumPriceUpdate | None = None
        self.trades: deque[Trade] = deque(maxlen=RECENT_TRADES)
        self.volume = 0
        self._bids = _Side()
        self._asks = _Side()

    def __repr__(self) -> str:
        return f"<Book {self.symbol} {self.state}: {len(self.bids)} bids, {len(self.asks)} asks>"

    @property
    def order_book_id(self) -> int:
        return self.directory.order_book_id

    @property
    def symbol(self) -> str:
        return self.directory.symbol

    @property
    def bids(self) -> list[Order]:
        """Best first: the order at index 0 has position 1."""
        return self._bids.orders

    @property
    def asks(self) -> list[Order]:
        """Best first: the order at index 0 has position 1."""
        return self._asks.orders

    @property
    def last_price(self) -> int | None:
        return self.trades[-1].price if self.trades else None

    def bid_levels(self) -> list[Level]:
        return levels(self.bids)

    def ask_levels(self) -> list[Level]:
        return levels(self.asks)

    def tick_size(self, price: int) -> int | None:
        """The price step at this price, or None outside every band."""
        for band in self.tick_bands:
            if band.price_from <= price <= band.price_to:
                return band.tick_size
        return None

    def apply(self, message: _BookMessage, timestamp: int) -> None:
        match message:
            case itch.AddOrder():
                self._add(message, participant_id="")
            case itch.OrderDelete():
                self._side(message.side).delete(message.order_id)
            case itch.OrderExecuted():
                quantity = message.executed_quantity
                order = self._side(message.side).execute(message.order_id, quantity)
                match_id = message.match_event, message.match_group
                self._record(Trade(timestamp, quantity, order.price, *match_id, at_cross=False))
            case itch.AddOrderWithParticipant():
                self._add(message, message.participant_id)
            case itch.OrderExecutedWithPrice():
                self._side(message.side).execute(message.order_id, message.executed_quantity)
                self._record_if_printable(message, message.executed_quantity, timestamp)
            case itch.Trade():
                self._record_if_printable(message, message.quantity, timestamp)
            case itch.OrderReplace():
                self._side(message.side).replace(message)
            case itch.EquilibriumPriceUpdate():
                prices = {message.equilibrium_price, message.best_bid_price, message.best_ask_price}
                self.equilibrium = None if prices == {itch.NO_PRICE} else message
            case itch.OrderBookState():
                self.state = message.state_name
            case itch.TickSize():
                self._set_band(message)

    def _side(self, side: str) -> _Side:
        if side == itch.Side.BUY:
            return self._bids
        if side == itch.Side.SELL:
            return self._asks
        raise BookError(f"there is no side {side!r}")

    def _add(self, add: itch.AddOrder | itch.AddOrderWithParticipant, participant_id: str) -> None:
        order = Order(
            add.order_id,
            add.quantity,
            add.price,
            add.exchange_order_type,
            add.lot_type,
            participant_id,
        )
        self._side(add.side).add(add.order_book_position, order)

    def _record_if_printable(
        self, message: itch.OrderExecutedWithPrice | itch.Trade, quantity: int, timestamp: int
    ) -> None:
        if message.printable == itch.YesNo.YES:
            match_id = message.match_event, message.match_group
            at_cross = message.occurred_at_cross == itch.YesNo.YES
            self._record(Trade(timestamp, quantity, message.trade_price, *match_id, at_cross))

    def _record(self, trade: Trade) -> None:
        self.trades.append(trade)
        self.volume += trade.quantity

    def _set_band(self, new: itch.TickSize) -> None:
        # No message withdraws a band, so a new one displaces those that it overlaps.
        kept = [
            band
            for band in self.tick_bands
            if band.price_to < new.price_from or band.price_from > new.price_to
        ]
        self.tick_bands[:] = sorted([*kept, new], key=lambda band: band.price_from)


class Books:
    """Every book of one partition: `books["BHP"]`, `books[order_book_id]`, or iterate."""

    def __init__(self) -> None:
        self.timestamp = 0
        """The time of the latest message, in nanoseconds since the Unix epoch."""
        self.system_event = ""
        """The latest `itch.EventCode`."""
        self._start_of_second = 0
        self._by_id: dict[int, Book] = {}
        self._by_symbol: dict[str, Book] = {}

    def __getitem__(self, key: int | str) -> Book:
        return self._by_symbol[key] if isinstance(key, str) else self._by_id[key]

    def __contains__(self, key: int | str) -> bool:
        return key in self._by_symbol or key in self._by_id

    def __iter__(self) -> Iterator[Book]:
        return iter(self._by_id.values())

    def __len__(self) -> int:
        return len(self._by_id)

    def apply(self, message: itch.ItchMessage) -> None:
        if isinstance(message, itch.EndOfSnapshot):
            return
        if isinstance(message, itch.Seconds):
            self.timestamp = self._start_of_second = message.second * itch.NANOSECONDS_PER_SECOND
            return
        self.timestamp = self._start_of_second + message.nanoseconds
        if isinstance(message, itch.SystemEvent):
            self.system_event = message.event_code
        elif isinstance(message, Directory):
            self._list(message)
        else:
            self._apply_to_book(message)

    def _list(self, directory: Directory) -> None:
        book = self._by_id.get(directory.order_book_id)
        if book is None:
            book = self._by_id[directory.order_book_id] = Book(directory)
        elif self._by_symbol.get(book.symbol) is book:
            del self._by_symbol[book.symbol]
        book.directory = directory
        self._by_symbol[directory.symbol] = book

    def _apply_to_book(self, message: _BookMessage) -> None:
        book = self._by_id.get(message.order_book_id)
        if book is None:
            raise BookError(f"book {message.order_book_id} is not in the directory: {message}")
        try:
            book.apply(message, self.timestamp)
        except BookError as error:
            raise BookError(f"{book.symbol}: {error}: {message}") from None
