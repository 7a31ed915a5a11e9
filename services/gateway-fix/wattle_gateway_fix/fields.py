"""Reads the fields that several requests share."""

from typing import Final

from wattle.protocols.fix import Entry, tags
from wattle.protocols.fix.codes import NO_SYMBOL
from wattle.protocols.fix.data_types import Tag
from wattle.protocols.fix.values import parse_price, parse_quantity
from wattle.venue.rejects import Reject
from wattle_gateway_fix.books import Books

UNKNOWN_INSTRUMENT = "Unknown instrument"
LARGEST_32_BITS: Final = 2**32 - 1

INSTRUMENT: Final = (tags.SYMBOL, tags.SECURITY_ID, tags.SECURITY_ID_SOURCE)
LEG_INSTRUMENT = (tags.LEG_SYMBOL, tags.LEG_SECURITY_ID, tags.LEG_SECURITY_ID_SOURCE)


class Refusal(Exception):
    """A request that the engine could not even be asked."""

    def __init__(self, text: str, code: int = 0) -> None:
        self.text = text
        self.code = int(code)


def number(text: str) -> int:
    """An ID, which FIX sends as text. 0, which names nothing, if it is no number."""
    return int(text) if text.isascii() and text.isdigit() else 0


def check_instrument(entry: Entry, names: tuple[Tag, Tag, Tag] = INSTRUMENT) -> None:
    symbol, security_id, source = names
    if security_id not in entry:
        if symbol not in entry:
            raise Refusal(f"{symbol.label} or {security_id.label} is required")
    elif entry.get(symbol) != NO_SYMBOL:
        raise Refusal(f"With {security_id.label}, {symbol.label} must be {NO_SYMBOL}")
    elif source not in entry:
        raise Refusal(f"{security_id.label} requires {source.label}")


def book_id(books: Books, entry: Entry, names: tuple[Tag, Tag, Tag] = INSTRUMENT) -> int:
    check_instrument(entry, names)
    symbol, security_id, _ = names
    if security_id in entry:
        book = books.with_id(number(entry[security_id]))
    else:
        book = books.with_symbol(entry[symbol])
    if book is None:
        raise Refusal(UNKNOWN_INSTRUMENT, Reject.INVALID_ORDER_BOOK)
    return book.series.book_id


def price(entry: Entry, tag: Tag = tags.PRICE) -> int:
    value = parse_price(entry[tag])
    if value is None:
        raise Refusal(f"{tag.label} is too fine or too large", Reject.PRICE_NOT_ALLOWED)
    return value


def quantity(entry: Entry, tag: Tag = tags.ORDER_QTY) -> int:
    value = parse_quantity(entry.get(tag, "0"))
    if value is None or value > LARGEST_32_BITS:
        text = f"{tag.label} must be a whole number, and neither negative nor huge"
        raise Refusal(text, Reject.ILLEGAL_QUANTITY)
    return value


def order_group(text: str | None) -> int:
    """0 if there is none."""
    if text is None:
        return 0
    if not 0 < number(text) <= LARGEST_32_BITS:
        raise Refusal("Invalid order group", Reject.INVALID_ORDER_GROUP)
    return number(text)
