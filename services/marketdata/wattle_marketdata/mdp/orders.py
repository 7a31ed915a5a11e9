"""Orders and their trades: each event changes its book, and gives the messages that say so."""

from collections.abc import Mapping
from typing import NamedTuple

from wattle.protocols import mdp
from wattle.protocols.mdp.common import AboutBook
from wattle.v1.events import HiddenTrade, OrderAdded, OrderTraded, TradeDetail
from wattle.v1.futures import PriceMethod
from wattle.v1.orders import Side
from wattle.venue.futures.listings import terms_of
from wattle_marketdata.mdp.book import About, Book, Shown
from wattle_marketdata.mdp.fields import SIDES

OPPOSITE: dict[str, str] = {mdp.Side.BUY: mdp.Side.SELL, mdp.Side.SELL: mdp.Side.BUY}


class _Traded(About):
    trade_type: str
    trade_id: int
    executed_quantity: int
    trade_price: int


class _Executed(_Traded):
    side: str
    order_id: int
    quantity_remaining: int


class _Party(NamedTuple):
    """To a leg's trade. The side is the one that the order has in its own book."""

    book_id: int
    side: str
    order_id: int = 0
    combination_trade_id: int = 0


def add(book: Book, event: OrderAdded) -> bytes:
    again = event.order_id in book.orders
    order = book.orders[event.order_id] = Shown(event)
    return book.added(order, again)


def remove(book: Book, order_id: int) -> bytes:
    return book.deleted(book.orders.pop(order_id))


def reduce(book: Book, order_id: int, quantity: int) -> bytes:
    order = book.orders[order_id]
    order.quantity = quantity
    return mdp.OrderVolumeCancelled(
        **book.about, side=order.side, order_id=order_id, quantity=quantity
    ).encode()


class Trades:
    def __init__(self, books: Mapping[int, Book]) -> None:
        self._books = books
        self._first_half: OrderTraded | None = None
        """Of an auction's match. The book waits too, so that no snapshot is ahead of the feed."""
        self._auctioned: dict[tuple[int, str], int] = {}
        """The two orders of the latest such match, by its trade ID and their sides."""

    def fill(self, event: OrderTraded) -> bytes | None:
        book = self._books[event.book_id]
        if _detail(event).booking:
            left = book.orders[event.order_id].quantity - event.quantity
            return reduce(book, event.order_id, left) if left else remove(book, event.order_id)
        message = self._auction(book, event) if event.auction else self._continuous(book, event)
        return None if message is None else message.encode()

    def hidden(self, event: HiddenTrade) -> AboutBook:
        detail, traded = _detail(event), self._traded(event)
        if detail.combination_id in (0, event.book_id):
            return mdp.TradeExecuted(**traded, combination_trade_id=detail.combination_trade_id)
        buyer, seller = self._parties(event, detail)
        return mdp.CombinationTradeExecuted(
            **traded,
            buyer_tradeable_instrument_id=buyer.book_id,
            buyer_side=buyer.side,
            buyer_order_id=buyer.order_id,
            buyer_combination_trade_id=buyer.combination_trade_id,
            seller_tradeable_instrument_id=seller.book_id,
            seller_side=seller.side,
            seller_order_id=seller.order_id,
            seller_combination_trade_id=seller.combination_trade_id,
        )

    def _continuous(self, book: Book, event: OrderTraded) -> AboutBook:
        detail = _detail(event)
        executed = self._execute(book, event)
        if detail.combination_order_id and detail.combination_id != event.book_id:
            return mdp.CombinationOrderExecuted(
                **executed,
                opposite_tradeable_instrument_id=detail.combination_id,
                opposite_side=SIDES[detail.combination_side],
                opposite_order_id=detail.combination_order_id,
                combination_trade_id=detail.combination_trade_id,
            )
        return mdp.OrderExecuted(**executed, combination_trade_id=detail.combination_trade_id)

    def _auction(self, book: Book, event: OrderTraded) -> AboutBook | None:
        first = self._first_half
        self._first_half = event if first is None else None
        if first is None:
            return None
        trade_id = _detail(event).trade_id
        self._auctioned = {(trade_id, SIDES[half.side]): half.order_id for half in (first, event)}
        bid, ask = (event, first) if event.side is Side.BUY else (first, event)
        ask_is_used_up = book.orders[ask.order_id].quantity == ask.quantity
        named, opposite = (bid, ask) if ask_is_used_up else (ask, bid)
        del book.orders[opposite.order_id]
        executed = self._execute(book, named)
        return mdp.AuctionOrderExecuted(**executed, opposite_order_id=opposite.order_id)

    def _execute(self, book: Book, event: OrderTraded) -> _Executed:
        order = book.orders[event.order_id]
        order.quantity -= event.quantity
        if not order.quantity:
            del book.orders[event.order_id]
        return {
            **self._traded(event),
            "side": order.side,
            "order_id": order.order_id,
            "quantity_remaining": order.quantity,
        }

    def _traded(self, event: OrderTraded | HiddenTrade) -> _Traded:
        """Counts it too. Nobody bid the legs' prices when two combination orders meet."""
        book, detail, kind = self._books[event.book_id], _detail(event), self._trade_type(event)
        was_bid = detail.against_outrights or detail.combination_id in (0, event.book_id)
        book.count(event.quantity, event.price, sets_prices=was_bid)
        return {
            **book.about,
            "trade_type": kind.crossing if detail.crossing else kind,
            "trade_id": detail.trade_id,
            "executed_quantity": event.quantity,
            "trade_price": event.price,
        }

    def _trade_type(self, event: OrderTraded | HiddenTrade) -> mdp.TradeType:
        detail, kinds = _detail(event), mdp.TradeType
        if event.auction and isinstance(event, OrderTraded):
            return kinds.AUCTION
        if not detail.combination_id:
            return kinds.NORMAL
        method = terms_of(self._books[detail.combination_id].series).price_method
        strip = method is PriceMethod.AVERAGE
        if detail.against_outrights:
            return kinds.STRIP_TO_OUTRIGHT if strip else kinds.COMBINATION_TO_UNDERLYING
        return kinds.STRIP_TO_STRIP if strip else kinds.COMBINATION_TO_COMBINATION

    def _parties(self, event: HiddenTrade, detail: TradeDetail) -> tuple[_Party, _Party]:
        """The buyer and the seller. An incoming order has neither ID, as in ASX's own packets."""
        whole, side = detail.combination_id, SIDES[detail.combination_side]
        leg = next(each for each in self._books[whole].series.legs if each.book_id == event.book_id)
        buys = (side == mdp.Side.BUY) != leg.sell
        resting = _Party(whole, side, detail.combination_order_id, detail.combination_trade_id)
        if detail.against_outrights:
            other = _Party(event.book_id, mdp.Side.SELL if buys else mdp.Side.BUY)
        elif order_id := self._auctioned.get((detail.combination_trade_id, OPPOSITE[side])):
            other = resting._replace(side=OPPOSITE[side], order_id=order_id)
        else:
            other = _Party(whole, OPPOSITE[side])
        return (resting, other) if buys else (other, resting)


def _detail(event: OrderTraded | HiddenTrade) -> TradeDetail:
    assert event.detail is not None, "every trade on ASX 24 has one"
    return event.detail
