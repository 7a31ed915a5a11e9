"""BO2, and BO1 where a market shows its brokers: one for each change to a displayed order."""

from wattle.protocols.oi.codes import Block, BookCommand, ChangeReason, ComboMark, ExchOrderType
from wattle.protocols.oi.order_book import ObChangesId, ObChangesNoId, OrderNoId
from wattle.v1.events import OrderAdded, OrderRemoved, OrderResized, OrderTraded
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.fields import LARGEST_U32, SIDES
from wattle_marketdata.pictures import OrderChange

# Plain numbers, as arithmetic on flags is slow.
_UNDISCLOSED = int(ExchOrderType.UNDISCLOSED)
_STABILISATION = int(ExchOrderType.PRICE_STABILISATION)


def sequence_number(book: Book) -> int:
    return book.picture.changes & LARGEST_U32


def combo_mark(order: OrderAdded) -> int:
    return ComboMark.BAIT if order.implied else ComboMark.OUTRIGHT


def public_order(book: Book, order: OrderAdded) -> OrderNoId:
    return OrderNoId(
        series=book.series,
        mp_quantity_i=order.quantity,
        premium_i=book.premium(order.price),
        block_n=Block.ORDINARY,
        exch_order_type_n=order.undisclosed * _UNDISCLOSED | order.stabilisation * _STABILISATION,
        bid_or_ask_c=SIDES[order.side],
    )


def added(book: Book, order: OrderAdded, position: int) -> bytes:
    return _message(book, order, position, order.quantity, BookCommand.ADD, ChangeReason.ADDED)


def changed(book: Book, order: OrderAdded, change: OrderChange) -> bytes:
    """Given the order as it was."""
    position, after = book.picture.side(order.side).position(order.order_id), order.copy()
    if isinstance(change, OrderRemoved):
        after.quantity, command = 0, BookCommand.DELETE
        reason = ChangeReason.AMENDED if change.returning else ChangeReason.DELETED
    elif isinstance(change, OrderResized):
        after.quantity, after.undisclosed = change.quantity, change.undisclosed
        disclosed, command = order.undisclosed and not after.undisclosed, BookCommand.CHANGE
        reason = ChangeReason.UNDISCLOSED_BECAME_DISCLOSED if disclosed else ChangeReason.AMENDED
    else:
        after.quantity -= change.quantity
        command = BookCommand.CHANGE if after.quantity else BookCommand.DELETE
        reason = _reason_for_fill(book, change, after.quantity)
    return _message(book, after, position, after.quantity - order.quantity, command, reason)


def _reason_for_fill(book: Book, fill: OrderTraded, left: int) -> ChangeReason:
    """A crossing-prevention booking is private, so it looks like its owner's own change."""
    if fill.unprinted and not (fill.auction or book.picture.listing.series.legs):
        return ChangeReason.AMENDED if left else ChangeReason.DELETED
    return ChangeReason.TRADED


def _message(
    book: Book, order: OrderAdded, position: int, difference: int, command: int, reason: int
) -> bytes:
    message = (ObChangesNoId if book.anonymous else ObChangesId)(
        sequence_number_u=sequence_number(book),
        ob_position_u=position,
        quantity_difference_i=difference,
        ob_command_c=command,
        change_reason_c=reason,
        combo_mark_c=combo_mark(order),
        order_number_u=order.order_id,
        order_no_id=public_order(book, order),
    )
    if isinstance(message, ObChangesId):
        message.party = book.party(order.participant)
    return message.encode()
