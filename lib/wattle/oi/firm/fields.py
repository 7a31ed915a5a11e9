"""The engine's words for an order, as the values of ASX's fields."""

from typing import Final, NamedTuple

from wattle.oi.naming import Names
from wattle.protocols.oi import codes
from wattle.protocols.oi.codes import ExchOrderType, MidTick, OrderType
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AUSTRALIA, Party
from wattle.v1.orders import Pricing, Route, Terms, Validity
from wattle.venue import client_text

_MAX_I32: Final = 2**31 - 1
_MAX_I64: Final = 2**63 - 1
_MAX_DAYS: Final = 0xFF

_ORDER_TYPES: Final = {
    Pricing.LIMIT: OrderType.LIMIT,
    Pricing.MARKET: OrderType.MARKET,
    Pricing.MARKET_TO_LIMIT: OrderType.MARKET_TO_LIMIT,
    Pricing.BEST_LIMIT: OrderType.BEST_LIMIT,
}
_VALIDITIES: Final = {
    Validity.DAY: codes.Validity.DAY,
    Validity.FILL_AND_KILL: codes.Validity.IMMEDIATE,
    Validity.FILL_OR_KILL: codes.Validity.IMMEDIATE,
    Validity.UNTIL_EXPIRY: codes.Validity.UNTIL_EXPIRY,
    Validity.UNTIL_CANCELLED: codes.Validity.UNTIL_CANCELLED,
}
_MID_TICKS: Final = {
    Route.DARK_LIMIT: (MidTick.DARK_LIMIT, MidTick.DARK_LIMIT_MID_TICK),
    Route.ANY_PRICE_BLOCK: (MidTick.ANY_PRICE_BLOCK, MidTick.ANY_PRICE_BLOCK_MID_TICK),
}


class Texts(NamedTuple):
    """What the client wrote on an order."""

    client: str
    customer_info: str
    exchange_info: str
    clearer: Party
    regulatory: str

    @classmethod
    def of(cls, text: bytes) -> "Texts":
        fields = [field.rstrip(" \0") for field in client_text.unpack(text)]
        client, customer_info, exchange_info, clearer, regulatory, _ = fields
        party = Party(AUSTRALIA, clearer) if clearer else Party()
        return cls(client, customer_info, exchange_info, party, regulatory)


def i32(value: int) -> int:
    """The lowest value is left out, as it stands for no price."""
    return max(-_MAX_I32, min(value, _MAX_I32))


def i64(value: int) -> int:
    return max(-_MAX_I64, min(value, _MAX_I64))


def series(names: Names, book_id: int) -> Series:
    """Zeros for the orders left in a book that was delisted as this reader's first day opened."""
    return names.series(book_id) if book_id in names.catalogue.instruments else Series()


def premium(names: Names, book_id: int, price: int) -> int:
    return i32(names.premium(book_id, price)) if book_id in names.catalogue.instruments else 0


def time_validity(validity: Validity, terms: Terms) -> int:
    if validity is Validity.DAYS:
        return codes.Validity.DAYS | min(terms.days, _MAX_DAYS)
    return _VALIDITIES[validity]


def block(validity: Validity) -> int:
    return codes.Block.FILL_OR_KILL if validity is Validity.FILL_OR_KILL else codes.Block.ORDINARY


def takes_its_price(terms: Terms) -> bool:
    """Such an order is a limit order from the moment that it has arrived."""
    return terms.pricing in (Pricing.MARKET_TO_LIMIT, Pricing.BEST_LIMIT)


def entered_type(terms: Terms) -> int:
    imbalance = terms.route is Route.IMBALANCE
    return OrderType.IMBALANCE_LIMIT if imbalance else _ORDER_TYPES[terms.pricing]


def resting_type(terms: Terms) -> int:
    return OrderType.LIMIT if takes_its_price(terms) else entered_type(terms)


def exch_order_type(terms: Terms) -> int:
    flags = (
        terms.short_sell * ExchOrderType.SHORT_SELL
        | terms.stabilisation * ExchOrderType.PRICE_STABILISATION
        | terms.undisclosed * ExchOrderType.UNDISCLOSED
    )
    if terms.route in (Route.LIT, Route.IMBALANCE):
        return flags
    if terms.route is Route.SWEEP:
        return flags | ExchOrderType.SWEEP
    return flags | (ExchOrderType.CENTRE_POINT if terms.basic else ExchOrderType.CENTRE_POINT_BLOCK)


def mid_tick(terms: Terms) -> int:
    return _MID_TICKS.get(terms.route, (MidTick.OFF, MidTick.ON))[terms.mid_tick]
