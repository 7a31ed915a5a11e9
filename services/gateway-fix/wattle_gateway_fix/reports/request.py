"""A request, as it comes back from the engine."""

from wattle.protocols.fix import Fields
from wattle.v1.fix import Echo
from wattle.venue.rejects import Reject, explain
from wattle_gateway_fix.fields import UNKNOWN_INSTRUMENT

TEXTS: dict[int, str] = {
    Reject.TOKEN_ALREADY_USED: "Duplicate ClOrdID",
    Reject.INVALID_ORDER_BOOK: UNKNOWN_INSTRUMENT,
    Reject.STATE_FORBIDS: "Not allowed in the order book's current state",
    Reject.PRICE_NOT_ALLOWED: "The price is not on a tick, or is out of range",
    Reject.INVALID_EXPIRY: "The expiry has passed, or changes between a date and a time",
    Reject.FILL_AND_KILL_NOT_IN_THIS_STATE: "IOC and FOK orders need a book that is matching",
}


class Request:
    def __init__(self, user: str, echo: bytes) -> None:
        self.user = user
        self.echo = Echo.from_bytes(echo)
        self.fields = dict(zip(self.echo.tags, self.echo.values, strict=True))

    def reflect(self, *wanted: int) -> Fields:
        return {tag: self.fields.get(tag) for tag in wanted}

    def fault(self, engine_code: int) -> tuple[int, str]:
        """A code and a text. The text is empty if the request was accepted."""
        if self.echo.refusal and engine_code != Reject.TOKEN_ALREADY_USED:
            return self.echo.code, self.echo.refusal
        if not engine_code:
            return 0, ""
        return engine_code, TEXTS.get(engine_code) or explain(engine_code).capitalize()
