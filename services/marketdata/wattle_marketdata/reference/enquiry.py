"""What a query is answered from, and how a list becomes one segment of a fixed answer."""

from dataclasses import dataclass
from typing import Any, Protocol

from wattle.oi.firm.asking import segment
from wattle.oi.naming import Names
from wattle.oi.permissions import PERMITTED
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.series import Series
from wattle.v1.reference import InstrumentType, Market, Profile


class Segmented(Protocol):
    @property
    def segment_number_n(self) -> int: ...


@dataclass(frozen=True)
class Enquiry:
    """The venue, as one user may see it."""

    names: Names
    caller: Profile

    @property
    def rights(self) -> frozenset[str]:
        return PERMITTED[self.caller.user_type]

    def may_see(self, market: int) -> bool:
        return not self.caller.markets or market in self.caller.markets

    def code(self, market: int = 0, group: int = 0) -> Series:
        return Series(self.names.catalogue.venue.exchange.number, market, group)

    def markets(self, wanted: Series) -> list[Market]:
        return [
            market
            for code, market in sorted(self.names.catalogue.markets.items())
            if self.may_see(code) and wanted.market.selects(self.code(code))
        ]

    def types(self, wanted: Series) -> list[InstrumentType]:
        return [
            kind
            for key, kind in sorted(self.names.catalogue.types.items())
            if self.may_see(kind.market) and wanted.instrument_type.selects(self.code(*key))
        ]


def paged(query: Query[Any, Any], request: Segmented, items: list[Any], **header: Any) -> bytes:
    answer: Any = query.answer.top
    number, part = segment(items, request.segment_number_n, query.max_items or 0)
    encoded: bytes = answer(segment_number_n=number, item=part, **header).encode()
    return encoded
