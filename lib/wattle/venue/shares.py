"""How an ordinary share is listed, whether by a venue file or by the operator."""

from bisect import bisect_left
from typing import Final

from wattle.errors import WattleError
from wattle.v1.commands import ListInstrument
from wattle.v1.reference import InstrumentClass, Series, Underlying
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.wire_limits import (
    MAX_BOOK_ID,
    MAX_COMMODITY,
    MAX_ISIN,
    MAX_LONG_NAME,
    check_price,
    check_symbol,
    check_text,
)

EQUITY_GROUP = 200
FIRST_EQUITY_MARKET = 101
LAST_LETTERS = "BFMRZ"
"""Of the symbols in each of the five equity markets."""

SHARE_BOOK_IDS = 100_000
"""A share's order book ID is this plus its commodity code, whatever else is listed."""

SHARE_TICK_TABLE = "shares"
MAX_QUANTITY = 1_000_000_000
MIN_UNDISCLOSED_VALUE = 500_000 * DOLLAR
BLOCK_VALUES = {1: 1_000_000 * DOLLAR, 2: 500_000 * DOLLAR, 3: 200_000 * DOLLAR}
"""The smallest block trade in each of ASIC's tiers."""
USUAL_BLOCK_TIER = 3
MIN_PEAK: Final = 500
"""The least that an iceberg may show."""


def share_listing(
    symbol: str,
    *,
    name: str,
    commodity: int,
    close: int = 0,
    isin: str = "",
    book_id: int = 0,
    block_tier: int = USUAL_BLOCK_TIER,
    price_limits: bool = True,
) -> ListInstrument:
    """A share's underlying, class and series. `Catalogue.check` says if they fit a venue."""
    check_symbol(symbol)
    check_text(name, MAX_LONG_NAME)
    check_text(isin, MAX_ISIN)
    check_price(close)
    if close < 0:
        raise WattleError("a share's previous close cannot be negative")
    if not 0 < commodity <= MAX_COMMODITY:
        raise WattleError(f"a commodity code is 1 to {MAX_COMMODITY}")
    if not 0 <= book_id <= MAX_BOOK_ID:
        raise WattleError(f"an order book ID is 1 to {MAX_BOOK_ID}")
    if block_tier not in BLOCK_VALUES:
        raise WattleError("a block tier is 1, 2 or 3")

    market = equity_market(symbol)
    class_name = f"{symbol}Q{market - FIRST_EQUITY_MARKET + 1}EQ"
    instrument_class = plain_class(class_name, market, EQUITY_GROUP, commodity)
    instrument_class.price_limits = price_limits
    instrument_class.min_block_value = BLOCK_VALUES[block_tier]
    return ListInstrument(
        underlying=Underlying(commodity=commodity, symbol=symbol, name=name, isin=isin),
        instrument_class=instrument_class,
        series=Series(
            book_id=book_id or SHARE_BOOK_IDS + commodity,
            symbol=symbol,
            long_name=name,
            isin=isin,
            market=market,
            group=EQUITY_GROUP,
            commodity=commodity,
            previous_close=close,
        ),
    )


def equity_market(symbol: str) -> int:
    """The market for a symbol's first letter. Digits sort first, so they join A and B."""
    if not (symbol[:1].isascii() and symbol[:1].isalnum()):
        raise WattleError("a share's symbol starts with a letter or a digit")
    return FIRST_EQUITY_MARKET + bisect_left(LAST_LETTERS, symbol[0].upper())


def plain_class(name: str, market: int, group: int, commodity: int) -> InstrumentClass:
    """A class on the terms that hold wherever nothing else is said."""
    return InstrumentClass(
        market=market,
        group=group,
        commodity=commodity,
        name=name,
        tick_table=SHARE_TICK_TABLE,
        lot_size=1,
        max_quantity=MAX_QUANTITY,
        contract_size=1,
        min_block_value=BLOCK_VALUES[USUAL_BLOCK_TIER],
        min_undisclosed_value=MIN_UNDISCLOSED_VALUE,
        strike_unit=CENT,
    )
