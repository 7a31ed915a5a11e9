"""What each type of user may send and receive: section 4.7 of ASX's business manual, as a table."""

from typing import Final

from wattle.protocols.oi.catalogue import BROADCASTS, QUERIES
from wattle.v1.reference import UserType


def _codes(text: str) -> frozenset[str]:
    return frozenset(text.split())


_FIRM_QUERIES: Final = _codes("CQ14 CQ110 CQ111 CQ114 MQ8 MQ9 MQ78 MQ80 MQ92 MQ151")
PROVIDER_QUERIES: Final = _codes("CQ1134 CQ1135 DQ57 MQ154 MQ392 MQ393 MQ476")
_MARKET_MAKER_QUERIES: Final = _codes("DQ87")

_FIRM_BROADCASTS: Final = _codes("BO5 CB15 MI4")
_MARKET_MAKER_BROADCASTS: Final = _codes("BO38 BO99 BU87")

# MO98 is nobody's: ASX no longer takes inactive orders.
_TRADING: Final = _codes("MO1 MO3 MO4 MO31 MO33 MO75 MO76 MO77 MC2 MC4 DC3 CC19 CC86 CC87")
_QUOTING: Final = _codes("MO36 MO37 DC87")

_PUBLIC: Final = frozenset({*QUERIES, *BROADCASTS, "UI1"}).difference(
    _FIRM_QUERIES,
    PROVIDER_QUERIES,
    _MARKET_MAKER_QUERIES,
    _FIRM_BROADCASTS,
    _MARKET_MAKER_BROADCASTS,
)
_MEMBER: Final = _PUBLIC | _FIRM_QUERIES | _FIRM_BROADCASTS

PERMITTED: Final = {
    UserType.TRADING: _MEMBER | _TRADING,
    UserType.ENQUIRY: _MEMBER,
    UserType.MARKET_MAKER: (
        _MEMBER | _TRADING | _QUOTING | _MARKET_MAKER_QUERIES | _MARKET_MAKER_BROADCASTS
    ),
    UserType.TRAINING: _MEMBER | _TRADING,
    UserType.SERVICE_PROVIDER: (
        _PUBLIC | PROVIDER_QUERIES | _FIRM_BROADCASTS | _MARKET_MAKER_BROADCASTS
    ),
    UserType.VENDOR: _PUBLIC,
    UserType.INDEX: _PUBLIC | {"IC1"},
}
"""The codes of transactions, queries and broadcasts."""
