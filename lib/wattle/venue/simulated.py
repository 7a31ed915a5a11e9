"""Which instruments have simulated order flow, and which orders are part of it."""

from typing import Final

from wattle.v1.events import Cancelled, Executed, OrderEvent, OrderUpdate
from wattle.v1.reference import Product
from wattle.venue.catalogue import Instrument
from wattle.venue.derivatives import QUOTE_DISPLAY_BOARD
from wattle.venue.notes import SPECIAL_MARKET_MODIFIER

QUIET_SYMBOLS: Final = ("TST1", "TST2", "TST3", "TST4")
"""Kept empty, for tests that need a book to themselves."""

USUAL_RATE: Final = 1000
"""A preset's own, in a FlowSetting."""
USER_PREFIX: Final = "SIM."
"""Of the simulator's users. No name in the directory has a full stop, so nobody can be them."""


def is_simulated_order(event: OrderEvent) -> bool:
    """No client can ever ask about such an order, so a gateway need keep nothing of it."""
    if isinstance(event, (OrderUpdate, Executed, Cancelled)):
        return event.owner.startswith(USER_PREFIX)
    return False


def is_simulated(instrument: Instrument) -> bool:
    series = instrument.series
    return (
        instrument.group.product in (Product.CASH, Product.FUTURE, Product.OPTION)
        and instrument.underlying.symbol not in QUIET_SYMBOLS
        and series.market != QUOTE_DISPLAY_BOARD
        and series.modifier < SPECIAL_MARKET_MODIFIER
    )


def can_crash(instrument: Instrument) -> bool:
    """It has a price of its own, where a derivative's comes from its underlying."""
    on_asx24 = instrument.series.futures is not None
    own = Product.FUTURE if on_asx24 else Product.CASH
    return is_simulated(instrument) and instrument.group.product is own
