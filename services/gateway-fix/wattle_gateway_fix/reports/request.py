"""A request, as it comes back from the engine."""

from typing import Final

from wattle.protocols.fix import Fields, MsgType
from wattle.v1.fix import Echo
from wattle.venue.rejects import Reject, explain
from wattle_gateway_fix.fields import UNKNOWN_INSTRUMENT

TEXTS: Final[dict[int, str]] = {
    Reject.TOKEN_ALREADY_USED: "Duplicate ClOrdID",
    Reject.INVALID_ORDER_BOOK: UNKNOWN_INSTRUMENT,
    Reject.STATE_FORBIDS: "Not allowed in the order book's current state",
    Reject.PRICE_NOT_ALLOWED: "The price is not on a tick, or is out of range",
    Reject.INVALID_EXPIRY: "The expiry has passed, or changes between a date and a time",
    Reject.FILL_AND_KILL_NOT_IN_THIS_STATE: "An IOC order needs a book that is matching",
    Reject.FILL_OR_KILL_NOT_IN_THIS_STATE: "An FOK order needs a book that is matching",
    Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE: "A market-to-limit order needs a matching book",
    Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE: "There is no opposite price to take",
    Reject.OUTSIDE_PRICE_LIMITS: "The price is outside the current price band",
    Reject.EXTREME_TRADE_RANGE: "The price would trade in the extreme trade range",
    Reject.QUANTITY_ALREADY_FILLED: "OrderQty must be more than has been filled",
    Reject.SIDE_DIFFERS: "Side must be that of the order",
}
ORDER_REQUESTS: Final = frozenset(
    {MsgType.NEW_ORDER_SINGLE, MsgType.ORDER_CANCEL_REQUEST, MsgType.ORDER_CANCEL_REPLACE_REQUEST}
)


class Request:
    def __init__(self, user: str, echo: bytes) -> None:
        self.user = user
        self.echo = Echo.from_bytes(echo)

    @property
    def is_answered_by_reports(self) -> bool:
        """If the engine accepts it."""
        return self.echo.msg_type in ORDER_REQUESTS and not self.echo.refusal

    def get(self, tag: int) -> str | None:
        """One of the fields that are echoed."""
        for index, each in enumerate(self.echo.tags):
            if each == tag:
                return self.echo.values[index]
        return None

    def reflect(self, *wanted: int) -> Fields:
        return {tag: self.get(tag) for tag in wanted}

    def fault(self, engine_code: int) -> tuple[int, str]:
        """A code and a text. The text is empty if the request was accepted."""
        if self.echo.refusal and engine_code != Reject.TOKEN_ALREADY_USED:
            return self.echo.code, self.echo.refusal
        if not engine_code:
            return 0, ""
        return engine_code, TEXTS.get(engine_code) or explain(engine_code).capitalize()
