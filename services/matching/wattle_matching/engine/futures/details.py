"""What ASX 24 says of a combination's trade, and of the trade in each of its legs."""

from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.order import Order
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.trading import prevents_crossing


def describe_combination(match: Match, order: Order, other: Order | None) -> None:
    """With no other order of the same book, it trades against outright orders."""
    detail = match.detail
    assert detail is not None
    detail.combination_id, detail.combination_trade_id = order.book.id, detail.trade_id
    detail.against_outrights = other is None
    if other is not None:
        detail.crossing = order.account.participant == other.account.participant
        detail.booking = match.booking = prevents_crossing(order, other)


def describe_booking(match: Match, order: Order, firsts: list[Order]) -> None:
    """A combination's trade with outright orders is a booking if that of every leg is."""
    assert match.detail is not None
    sizes = [match.quantity * leg.size for leg in order.book.legs]
    booked = all(_is_booked(order, first, sizes[index]) for index, first in enumerate(firsts))
    match.detail.booking = match.booking = booked


def describe_leg(asx24: Asx24, leg: Match, order: Order, other: Order) -> None:
    """Give a leg its own detail, in place of its combination's."""
    whole = leg.detail
    assert whole is not None
    leg.booking = prevents_crossing(order, other)
    detail = leg.detail = asx24.next_trade(leg.booking)
    detail.crossing = order.account.participant == other.account.participant
    detail.combination_id, detail.combination_trade_id = whole.combination_id, whole.trade_id
    detail.against_outrights = whole.against_outrights
    detail.combination_order_id = order.public_id if order.displayed else 0
    detail.combination_side = order.side


def _is_booked(order: Order, first: Order, quantity: int) -> bool:
    other: Order | None = first
    while other is not None and quantity > 0:
        if other.parent is None:
            if not prevents_crossing(order, other):
                return False
            quantity -= other.quantity
        other = other.behind
    return True
