"""MDP's orders and trades. An order ID here is the public one, SecondaryOrderID in FIX."""

from typing import Annotated

from wattle.protocols.layout import message
from wattle.protocols.mdp.common import AboutBook, Price
from wattle.protocols.wire_types import U32, U64, Alpha, Letter

ParticipantId = Annotated[str, Alpha(3)]


@message()
class _AboutOrder(AboutBook):
    side: Letter
    order_id: U64


@message()
class _Placed(_AboutOrder):
    order_book_priority: U64
    quantity: U32
    price: Price


@message("A")
class OrderAdded(_Placed):
    """An order rests. At one price, the lower priority number is ahead."""


@message("X")
class OrderVolumeCancelled(_AboutOrder):
    """An order is reduced and keeps its place. `quantity` is what is left, not the change."""

    quantity: U32


@message("D")
class OrderDeleted(_AboutOrder):
    """An order leaves the book. None follows the fill that empties an order."""


@message("j")
class ImpliedOrderAdded(_Placed):
    """Implied orders may share a priority, and then the order ID ranks them."""


@message("l")
class ImpliedOrderReplaced(_Placed):
    """Restates an implied order, perhaps unchanged. The letter is a lower-case L."""


@message("k")
class ImpliedOrderDeleted(_AboutOrder):
    """An implied order leaves the book, and its ID may be used again."""


@message()
class _Executed(_AboutOrder):
    quantity_remaining: U32
    trade_type: Letter
    trade_id: U64
    executed_quantity: U32
    trade_price: Price


@message("E")
class OrderExecuted(_Executed):
    """A resting order trades with one that the feed never showed."""

    combination_trade_id: U64 = 0
    counter_party_id: ParticipantId = ""


@message("C")
class AuctionOrderExecuted(_Executed):
    """Two orders trade in an auction. The opposite one is used up, and leaves the book."""

    opposite_order_id: U64


@message("e")
class CombinationOrderExecuted(_Executed):
    """A resting order trades with a resting combination's leg. Only the first order changes."""

    opposite_tradeable_instrument_id: U32
    opposite_side: Letter
    opposite_order_id: U64
    combination_trade_id: U64 = 0


@message()
class _Traded(AboutBook):
    trade_type: Letter
    trade_id: U64
    executed_quantity: U32
    trade_price: Price


@message("P")
class TradeExecuted(_Traded):
    """A trade that leaves the displayed book alone."""

    combination_trade_id: U64 = 0
    participant_id_buyer: ParticipantId = ""
    participant_id_seller: ParticipantId = ""


@message("p")
class CombinationTradeExecuted(_Traded):
    """A trade between orders of other books. It changes no book; an unseen order's ID is 0."""

    buyer_tradeable_instrument_id: U32
    buyer_side: Letter
    buyer_order_id: U64 = 0
    buyer_combination_trade_id: U64 = 0
    buyer_participant_id: ParticipantId = ""
    seller_tradeable_instrument_id: U32
    seller_side: Letter
    seller_order_id: U64 = 0
    seller_combination_trade_id: U64 = 0
    seller_participant_id: ParticipantId = ""


@message("B")
class TradeCancellation(AboutBook):
    """ASX has cancelled a trade. No order comes back, and the statistics are adjusted apart."""

    trade_id: U64
