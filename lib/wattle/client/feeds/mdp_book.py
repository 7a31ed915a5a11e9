"""ASX 24's order books, kept from MDP messages.

Real and implied orders share each queue: by price, then priority, then order ID. A message that
does not fit raises `BookError` and changes no book: it means that one was missed or is wrong.
"""

from bisect import bisect_left, insort
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Final

from wattle.client.errors import BookError
from wattle.client.feeds.itch_book import RECENT_TRADES, Level, levels
from wattle.protocols import mdp
from wattle.protocols.mdp.common import AboutBook

NANOSECONDS_PER_SECOND: Final = 1_000_000_000

Directory = (
    mdp.FutureSymbolDirectory
    | mdp.OptionSymbolDirectory
    | mdp.CombinationSymbolDirectory
    | mdp.BundlesSymbolDirectory
)
_Placed = mdp.OrderAdded | mdp.ImpliedOrderAdded | mdp.ImpliedOrderReplaced
_Executed = mdp.OrderExecuted | mdp.CombinationOrderExecuted | mdp.AuctionOrderExecuted
Trade = _Executed | mdp.TradeExecuted | mdp.CombinationTradeExecuted


@dataclass(slots=True)
class MdpOrder:
    order_id: int
    quantity: int
    price: int
    priority: int
    implied: bool = False


class _Side:
    """The orders of one side, best first."""

    def __init__(self, worse: int) -> None:
        self.orders: list[MdpOrder] = []
        self._worse = worse
        self._by_id: dict[int, MdpOrder] = {}

    def find(self, order_id: int, implied: bool = False) -> MdpOrder:
        order = self._by_id.get(order_id)
        if order is None or order.implied != implied:
            raise BookError(f"{'implied ' * implied}order {order_id} is not in the book")
        return order

    def add(self, new: _Placed) -> None:
        if new.order_id in self._by_id:
            raise BookError(f"order {new.order_id} is already in the book")
        implied = not isinstance(new, mdp.OrderAdded)
        order = MdpOrder(new.order_id, new.quantity, new.price, new.order_book_priority, implied)
        self._by_id[order.order_id] = order
        insort(self.orders, order, key=self._place)

    def remove(self, order: MdpOrder) -> None:
        del self._by_id[order.order_id]
        del self.orders[bisect_left(self.orders, self._place(order), key=self._place)]

    def _place(self, order: MdpOrder) -> tuple[int, int, int]:
        return order.price * self._worse, order.priority, order.order_id


class MdpBook:
    """One instrument on one trade date. Its lists are live views, for reading only.

    Divide a price by `directory.price_fractional_denominator` for points. A snapshot gives the
    day's `volume`, but none of its `trades`.
    """

    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.state = ""
        """An `mdp.SessionState`."""
        self.equilibrium: mdp.EquilibriumPrice | None = None
        self.statistics: mdp.OpenHighLowLastTradeAdjustment | None = None
        """As last sent. Later trades do not change it."""
        self.bands: mdp.AnomalousOrderThresholdPublish | None = None
        self.settlement: mdp.MarketSettlement | None = None
        self.open_interest: mdp.VolumeAndOpenInterest | None = None
        self.trades: deque[Trade] = deque(maxlen=RECENT_TRADES)
        self.volume = 0
        self._sides: dict[str, _Side] = {mdp.Side.BUY: _Side(-1), mdp.Side.SELL: _Side(1)}

    def __repr__(self) -> str:
        return f"<MdpBook {self.symbol} {self.state}: {len(self.bids)} bids, {len(self.asks)} asks>"

    @property
    def instrument_id(self) -> int:
        """What FIX calls SecurityID."""
        return self.directory.tradeable_instrument_id

    @property
    def symbol(self) -> str:
        return self.directory.symbol_name

    @property
    def bids(self) -> list[MdpOrder]:
        """Best first."""
        return self._sides[mdp.Side.BUY].orders

    @property
    def asks(self) -> list[MdpOrder]:
        """Best first."""
        return self._sides[mdp.Side.SELL].orders

    def bid_levels(self) -> list[Level]:
        return levels(self.bids)

    def ask_levels(self) -> list[Level]:
        return levels(self.asks)

    def apply(self, message: AboutBook) -> None:
        match message:
            case mdp.OrderAdded() | mdp.ImpliedOrderAdded():
                self._side(message.side).add(message)
            case mdp.OrderDeleted() | mdp.ImpliedOrderDeleted():
                side = self._side(message.side)
                side.remove(side.find(message.order_id, not isinstance(message, mdp.OrderDeleted)))
            case mdp.ImpliedOrderReplaced():
                side = self._side(message.side)
                side.remove(side.find(message.order_id, implied=True))
                side.add(message)
            case mdp.OrderVolumeCancelled():
                self._side(message.side).find(message.order_id).quantity = message.quantity
            case mdp.OrderExecuted() | mdp.CombinationOrderExecuted() | mdp.AuctionOrderExecuted():
                self._execute(message)
            case mdp.TradeExecuted() | mdp.CombinationTradeExecuted():
                self._record(message)
            case _:
                self._note(message)

    def _note(self, message: AboutBook) -> None:
        match message:
            case mdp.OrderBookState():
                self.state = message.session_state
            case mdp.EquilibriumPrice():
                self.equilibrium = message if message.matched_quantity else None
            case mdp.OpenHighLowLastTradeAdjustment():
                self.statistics, self.volume = message, message.total_traded_volume
            case mdp.AnomalousOrderThresholdPublish():
                self.bands = message
            case mdp.MarketSettlement():
                self.settlement = message
            case mdp.VolumeAndOpenInterest():
                self.open_interest = message
            case mdp.TradeCancellation():
                for trade in [each for each in self.trades if each.trade_id == message.trade_id]:
                    self.trades.remove(trade)

    def _side(self, side: str) -> _Side:
        if side not in self._sides:
            raise BookError(f"there is no side {side!r}")
        return self._sides[side]

    def _execute(self, fill: _Executed) -> None:
        side = self._side(fill.side)
        order = side.find(fill.order_id)
        if order.quantity != fill.executed_quantity + fill.quantity_remaining:
            raise BookError(f"order {order.order_id} shows {order.quantity}")
        if isinstance(fill, mdp.AuctionOrderExecuted) and fill.opposite_order_id:
            opposite = next(each for each in self._sides.values() if each is not side)
            opposite.remove(opposite.find(fill.opposite_order_id))
        order.quantity = fill.quantity_remaining
        if not order.quantity:
            side.remove(order)
        self._record(fill)

    def _record(self, trade: Trade) -> None:
        self.trades.append(trade)
        self.volume += trade.executed_quantity


class MdpBooks:
    """The trade date's books: `books["APH7"]`, `books[instrument_id]`, or iterate.

    They all go when the trade date ends, and the next date's directory makes new ones.
    """

    def __init__(self) -> None:
        self.timestamp = 0
        """The time of the latest message, in nanoseconds since the Unix epoch."""
        self.trade_date = 0
        """That of the latest message, in days since 1970."""
        self._start_of_second = 0
        self._by_id: dict[int, MdpBook] = {}
        self._by_symbol: dict[str, MdpBook] = {}

    def __getitem__(self, key: int | str) -> MdpBook:
        return self._by_symbol[key] if isinstance(key, str) else self._by_id[key]

    def __contains__(self, key: int | str) -> bool:
        return key in self._by_symbol or key in self._by_id

    def __iter__(self) -> Iterator[MdpBook]:
        return iter(self._by_id.values())

    def __len__(self) -> int:
        return len(self._by_id)

    def apply(self, message: mdp.MdpMessage) -> None:
        if isinstance(message, mdp.SnapshotComplete):
            return
        if isinstance(message, mdp.Time):
            self.timestamp = self._start_of_second = message.second * NANOSECONDS_PER_SECOND
            return
        self.timestamp = self._start_of_second + message.timestamp
        self.trade_date = message.trade_date
        if isinstance(message, Directory):
            self._list(message)
        elif isinstance(message, AboutBook):
            self._apply_to_book(message)
        elif isinstance(message, mdp.EndOfBusinessTradeDate):
            self._by_id.clear()
            self._by_symbol.clear()

    def _list(self, directory: Directory) -> None:
        book = self._by_id.setdefault(directory.tradeable_instrument_id, MdpBook(directory))
        book.directory = directory
        self._by_symbol[book.symbol] = book

    def _apply_to_book(self, message: AboutBook) -> None:
        book = self._by_id.get(message.tradeable_instrument_id)
        if book is None:
            raise BookError(f"the instrument is not in the directory: {message}")
        try:
            book.apply(message)
        except BookError as error:
            raise BookError(f"{book.symbol}: {error}: {message}") from None
