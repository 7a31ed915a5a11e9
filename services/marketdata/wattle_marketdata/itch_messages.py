"""The ITCH form of each public fact. The feed and Glimpse share these, and stamp them."""

from collections.abc import Mapping
from typing import Final

from wattle.protocols import itch
from wattle.protocols.direct import itch as direct
from wattle.protocols.itch import ExchangeOrderType, LegSide, YesNo
from wattle.v1.events import BookListed, Equilibrium, HiddenTrade, OrderAdded, OrderTraded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.states import STATES
from wattle_marketdata.picture import Picture

BUY: Final = str(itch.Side.BUY)
SELL: Final = str(itch.Side.SELL)
ABSENT_LEG: Final = ("", LegSide.ABSENT, 0)


def directory(listing: BookListed, books: Mapping[int, Picture]) -> bytes:
    series = listing.series
    if series.legs:
        return _combination_directory(listing, books)
    return itch.OrderBookDirectory(
        order_book_id=series.book_id,
        symbol=series.symbol,
        long_name=series.long_name,
        isin=series.isin,
        financial_product=listing.product,
        trading_currency=listing.currency,
        round_lot_size=listing.lot_size,
    ).encode()


def _combination_directory(listing: BookListed, books: Mapping[int, Picture]) -> bytes:
    series = listing.series
    legs = [
        (books[each.book_id].symbol, LegSide.SELL if each.sell else LegSide.BUY, each.ratio)
        for each in series.legs
    ]
    first, second, third, fourth, *_ = *legs, ABSENT_LEG, ABSENT_LEG
    return itch.CombinationDirectory(
        order_book_id=series.book_id,
        symbol=series.symbol,
        long_name=series.long_name,
        isin=series.isin,
        trading_currency=listing.currency,
        round_lot_size=listing.lot_size,
        leg_1_symbol=first[0],
        leg_1_side=first[1],
        leg_1_ratio=first[2],
        leg_2_symbol=second[0],
        leg_2_side=second[1],
        leg_2_ratio=second[2],
        leg_3_symbol=third[0],
        leg_3_side=third[1],
        leg_3_ratio=third[2],
        leg_4_symbol=fourth[0],
        leg_4_side=fourth[1],
        leg_4_ratio=fourth[2],
    ).encode()


def tick_sizes(listing: BookListed) -> list[bytes]:
    return [
        itch.TickSize(
            order_book_id=listing.series.book_id,
            tick_size=band.tick // WIRE_UNIT,
            price_from=band.low // WIRE_UNIT,
            price_to=band.high // WIRE_UNIT,
        ).encode()
        for band in listing.ticks
    ]


def book_state(book_id: int, state: SessionState) -> bytes:
    return itch.OrderBookState(order_book_id=book_id, state_name=STATES[state].name).encode()


def add(order: OrderAdded, position: int) -> bytes:
    if order.participant:
        return direct.add_order_with_participant(
            order_id=order.order_id,
            order_book_id=order.book_id,
            side=_letter(order.side),
            order_book_position=position,
            quantity=order.quantity,
            price=order.price // WIRE_UNIT,
            exchange_order_type=_flags(order),
            participant_id=order.participant,
        )
    return direct.add_order(
        order_id=order.order_id,
        order_book_id=order.book_id,
        side=_letter(order.side),
        order_book_position=position,
        quantity=order.quantity,
        price=order.price // WIRE_UNIT,
        exchange_order_type=_flags(order),
    )


def replace(order: OrderAdded, position: int) -> bytes:
    return direct.order_replace(
        order_id=order.order_id,
        order_book_id=order.book_id,
        side=_letter(order.side),
        new_order_book_position=position,
        quantity=order.quantity,
        price=order.price // WIRE_UNIT,
        exchange_order_type=_flags(order),
    )


def delete(order: OrderAdded) -> bytes:
    return direct.order_delete(
        order_id=order.order_id, order_book_id=order.book_id, side=_letter(order.side)
    )


def execution(fill: OrderTraded, order: OrderAdded, combination: bool) -> bytes:
    """The short form says that the fill counts towards volume, at the order's own price."""
    if fill.price == order.price and not (fill.auction or fill.unprinted or combination):
        return direct.order_executed(
            order_id=fill.order_id,
            order_book_id=fill.book_id,
            side=_letter(fill.side),
            executed_quantity=fill.quantity,
            match_event=fill.match_event,
            match_group=fill.match_group,
            participant_id_owner=fill.participant,
            participant_id_counterparty=fill.counterparty,
        )
    return direct.order_executed_with_price(
        order_id=fill.order_id,
        order_book_id=fill.book_id,
        side=_letter(fill.side),
        executed_quantity=fill.quantity,
        match_event=fill.match_event,
        match_group=fill.match_group,
        participant_id_owner=fill.participant,
        participant_id_counterparty=fill.counterparty,
        trade_price=fill.price // WIRE_UNIT,
        occurred_at_cross=_yes_no(fill.auction),
        printable=_yes_no(not fill.unprinted),
    )


def trade(event: HiddenTrade) -> bytes:
    return direct.trade(
        match_event=event.match_event,
        match_group=event.match_group,
        quantity=event.quantity,
        order_book_id=event.book_id,
        trade_price=event.price // WIRE_UNIT,
        participant_id_owner=event.participant,
        participant_id_counterparty=event.counterparty,
        occurred_at_cross=_yes_no(event.auction),
    )


def equilibrium(event: Equilibrium) -> bytes:
    return itch.EquilibriumPriceUpdate(
        order_book_id=event.book_id,
        bid_quantity=event.bid_quantity,
        ask_quantity=event.ask_quantity,
        equilibrium_price=_price_or_none(event.price),
        best_bid_price=_price_or_none(event.best_bid),
        best_ask_price=_price_or_none(event.best_ask),
        best_bid_quantity=event.best_bid_quantity,
        best_ask_quantity=event.best_ask_quantity,
    ).encode()


def _letter(side: Side) -> str:
    return BUY if side is Side.BUY else SELL


def _flags(order: OrderAdded) -> int:
    if order.implied:
        return ExchangeOrderType.IMPLIED
    undisclosed = ExchangeOrderType.UNDISCLOSED if order.undisclosed else 0
    return undisclosed | (ExchangeOrderType.PRICE_STABILISATION if order.stabilisation else 0)


def _price_or_none(price: int | None) -> int:
    return itch.NO_PRICE if price is None else price // WIRE_UNIT


def _yes_no(value: bool) -> str:
    return YesNo.YES if value else YesNo.NO
