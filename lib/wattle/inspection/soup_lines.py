"""Decodes what runs over SoupBinTCP: OUCH, Glimpse, Glance and the TCP feeds."""

from collections.abc import Iterator
from enum import Enum
from typing import Final

from wattle.inspection import reasons
from wattle.inspection.lines import Facts, Field, Line, meaning, summarise
from wattle.protocols import glance, ouch, soup
from wattle.protocols.capture.feeds import DIALECTS
from wattle.protocols.layout import Message
from wattle.venue.prices import WIRE_UNIT, format_price
from wattle.venue.reject_causes import in_plain_words
from wattle.venue.rejects import Reject

_DIALECTS: Final = {
    "OUCH": "ouch",
    "Glimpse": "itch",
    "ITCH": "itch",
    "Glance": "mdp",
    "MDP": "mdp",
}
_OUCH_CODES: Final[dict[str, type[Enum]]] = {
    "side": ouch.Side,
    "time_in_force": ouch.TimeInForce,
    "ouch_order_type": ouch.OrderType,
    "order_state": ouch.OrderState,
    "reason": ouch.CancelReason,
    "deal_source": ouch.DealSource,
    "reject_code": Reject,
}
_SUMMARY: Final = frozenset(
    {
        *("sequence", "username", "session", "session_id", "sequence_number"),
        *("requested_session", "requested_sequence_number", "reject_reason_code", "status"),
        *("order_token", "existing_order_token", "replacement_order_token", "order_book_id"),
        *("side", "quantity", "price", "traded_quantity", "trade_price", "reason", "reject_code"),
    }
)


class SoupLines:
    def __init__(self, protocol: str, facts: Facts) -> None:
        self._is_ouch = protocol == "OUCH"
        self._dialect = DIALECTS[_DIALECTS[protocol]]
        self._facts = facts
        self._user = ""
        self._sequence: int | None = None

    def received(self, data: bytes) -> Line:
        packet = data[2:]
        if packet[0] == soup.UNSEQUENCED_DATA:
            return self._line(data, ouch.decode_inbound(packet[1:]))
        return self._line(data, self._dialect.session_decoders[packet[:1]](packet))

    def sent(self, data: bytes) -> Iterator[Line]:
        for packet in soup.Framer().feed(data):
            whole = soup.frame(packet)
            if packet[0] != soup.SEQUENCED_DATA:
                yield self._line(whole, self._dialect.session_decoders[packet[:1]](packet))
                continue
            number = []
            if self._sequence is not None:
                number.append(Field("sequence", str(self._sequence)))
                self._sequence += 1
            yield self._line(whole, self._dialect.data_decoders[b"S"](packet[1:]), *number)

    def gap(self) -> None:
        """A packet does not carry its number."""
        self._sequence = None

    def _line(self, data: bytes, message: object, *first: Field) -> Line:
        fields = list(first)
        if isinstance(message, Message):
            names = (each.name for each in message.LAYOUT.fields)
            fields += (self._field(name, getattr(message, name)) for name in names)
        if isinstance(message, soup.LoginRequest):
            self._user = message.username.strip()
        elif isinstance(message, soup.LoginAccepted | glance.LoginAccepted):
            self._sequence = message.sequence_number
        summary = summarise(fields, _SUMMARY)
        return Line(type(message).__name__, data, fields, summary, self._problem(message))

    def _field(self, name: str, value: object) -> Field:
        text = ""
        if name == "order_book_id" and isinstance(value, int):
            text = self._facts.symbol(value)
        elif self._is_ouch and name.endswith("price") and isinstance(value, int):
            text = f"${format_price(value * WIRE_UNIT)}"
        elif self._is_ouch and name in _OUCH_CODES:
            text = meaning(_OUCH_CODES[name], value)
        return Field(name, str(value), text)

    def _problem(self, message: object) -> str:
        match message:
            case ouch.OrderRejected():
                return in_plain_words(message.reject_code)
            case soup.LoginRejected(reject_reason_code=soup.RejectReason.NOT_AUTHORISED):
                return f"Not authorised. {self._facts.login_fault(self._user)}"
            case soup.LoginRejected():
                return reasons.SESSION_NOT_AVAILABLE
            case glance.LoginRejected():
                return reasons.GLANCE_LOGINS[message.reject_reason_code]
            case glance.PasswordChangeResponse():
                return reasons.GLANCE_PASSWORDS.get(message.status, "")
        return ""
