"""The fields with which most MDP messages begin."""

from typing import Annotated

from wattle.protocols.layout import Message, message
from wattle.protocols.wire_types import U16, U32, Integer

Price = Annotated[int, Integer("price", "q", -(2**63), 2**63 - 1)]


@message()
class Dated(Message):
    """`timestamp` is nanoseconds since the last `Time`, and `trade_date` is days since 1970."""

    timestamp: U32 = 0
    trade_date: U16


@message()
class AboutBook(Dated):
    """The instrument's ID is what FIX calls SecurityID."""

    tradeable_instrument_id: U32
