"""What every trader takes a book to be like at one moment."""

from dataclasses import dataclass

from wattle.v1.reference import Product
from wattle.venue.prices import DOLLAR
from wattle_simulator.model.books import Book
from wattle_simulator.model.presets import Mood
from wattle_simulator.model.values import Values

BASIS_POINT = 1e-4
DEEP_STRIDE = 1.2 * BASIS_POINT
SMALL_SHARE_STRIDE = 30 * BASIS_POINT
DERIVATIVE_STRIDE = 12 * BASIS_POINT
"""Of the underlying's price, unless that is more than this part of the derivative's own."""
WIDEST_STRIDE = 0.05

SHARE_ORDER = 9000 * DOLLAR
RATE_FUTURE_LOTS = 60
DERIVATIVE_LOTS = 6


@dataclass(frozen=True)
class Outlook:
    book: Book
    mood: Mood
    deep: bool
    value: float
    stride: float
    """About the width of the spread, and the distance between a maker's orders. A tick or more."""
    size: float
    """Of a usual order."""


def outlook_for(book: Book, values: Values, mood: Mood, deep: bool) -> Outlook:
    value, is_rate = values.of(book), values.is_rate(book)
    if is_rate and book.on_asx24:
        stride = 0.0
    elif deep:
        stride = value * DEEP_STRIDE
    elif book.product is Product.CASH:
        stride = value * SMALL_SHARE_STRIDE
    else:
        stride = min((values.underlying(book) or value) * DERIVATIVE_STRIDE, value * WIDEST_STRIDE)
    tick = book.tick_at(value)
    stride = max(round(stride * mood.spread / tick), 1) * tick

    if not book.instrument.is_derivative:
        size = SHARE_ORDER / value
    else:
        size = RATE_FUTURE_LOTS if is_rate else DERIVATIVE_LOTS
    return Outlook(book, mood, deep, value, stride, size)
