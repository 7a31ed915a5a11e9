"""The flow over OUCH."""

from collections.abc import Sequence
from functools import cache
from typing import Final

from wattle.client.errors import LoginRejectedError, SessionEndedError
from wattle.load.dialect import STAMP, Dialect, Reject, Target, token
from wattle.load.flow import BUY, Action, Step
from wattle.protocols import ouch, soup
from wattle.venue import rejects
from wattle.venue.prices import WIRE_UNIT

GONE: Final = (rejects.Reject.ORDER_NOT_FOUND, rejects.Reject.UNKNOWN_TOKEN)
"""The order has finished, or was never accepted."""
REPLACEMENT_TOKEN: Final = 10
"""Where it starts in the packet. It is blank if the venue amended the order unasked."""


class Ouch(Dialect):
    def __init__(self, port: int, user: str, password: str, target: Target) -> None:
        super().__init__(port, user, password, target)
        self._framer = soup.Framer()

    def encode(self, index: int, step: Step) -> bytes:
        price = self.target.price(step) // WIRE_UNIT
        message: ouch.Inbound
        if step.action is Action.CANCEL:
            message = ouch.CancelOrder(order_token=token(step.order))
        elif step.action is Action.AMEND:
            message = ouch.ReplaceOrder(
                existing_order_token=token(step.order),
                replacement_order_token=token(index),
                quantity=step.quantity + step.executed,
                price=price,
            )
        else:
            message = ouch.EnterOrder(
                order_token=token(index),
                order_book_id=self.target.book_id,
                side=ouch.Side.BUY if step.side == BUY else ouch.Side.SELL,
                quantity=step.quantity,
                price=price,
            )
        return soup.unsequenced(message.encode())

    def pack(self, requests: Sequence[bytes], prefix: bytes) -> bytes:
        return b"".join(requests).replace(STAMP.encode(), prefix)

    def read(self, data: bytes) -> list[Reject | None]:
        answers: list[Reject | None] = []
        for packet in self._framer.feed(data):
            kind = packet[:2]
            if kind == b"SA":
                answers.append(None)
            elif kind == b"SC":
                if packet[-1] == ouch.CancelReason.BY_USER:
                    answers.append(None)
            elif kind == b"SE":
                self.fills += 1
            elif kind == b"SU":
                if packet[REPLACEMENT_TOKEN] != ord(" "):
                    answers.append(None)
            elif kind == b"SJ":
                answers.append(_reject(ouch.OrderRejected.decode(packet[1:]).reject_code))
            else:
                self._read_session_packet(soup.decode_from_server(packet))
        return answers

    def login(self) -> bytes:
        request = soup.LoginRequest(
            username=self.user, password=self.password, requested_sequence_number=0
        )
        return soup.encode(request)

    def heartbeat(self) -> bytes:
        return soup.encode(soup.ClientHeartbeat())

    def logout(self) -> bytes:
        return soup.encode(soup.LogoutRequest())

    def _read_session_packet(self, packet: soup.ServerPacket) -> None:
        if isinstance(packet, soup.LoginAccepted):
            self.logged_in = True
        elif isinstance(packet, soup.LoginRejected):
            raise LoginRejectedError(packet.reject_reason_code)
        elif isinstance(packet, soup.EndOfSession):
            raise SessionEndedError("the business day has ended")


@cache
def _reject(code: int) -> Reject:
    return Reject(f"{code} {rejects.explain(code)}", code in GONE)
