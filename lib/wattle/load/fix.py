"""The flow over FIX."""

import re
import time
from collections.abc import Sequence
from typing import Final

from wattle.client.errors import SessionEndedError
from wattle.client.fix.session import EXCHANGE
from wattle.load.dialect import STAMP, Dialect, Reject, Target, token
from wattle.load.flow import BUY, Action, Step
from wattle.protocols.fix import Encoder, Fields, MsgType, codes, encode_body, tags
from wattle.protocols.fix.values import format_price, format_timestamp

SHARES_A_LOT: Final = 50
"""The flow's quantities are all multiples of it."""
HEARTBEAT_INTERVAL: Final = 30
CANCEL_ON_DISCONNECT: Final = "o"

_TYPE: Final = re.compile(rb"\x0135=(\w+)")
_EXEC_TYPE: Final = re.compile(rb"\x01150=(\w)")
_TEXT: Final = re.compile(rb"\x0158=([^\x01]*)")
_GONE: Final = re.compile(rb"\x01102=[01](\x01|$)")
_CHECKSUM: Final = b"\x0110="
_ORIG_CL_ORD_ID: Final = b"\x0141="
_SHARED_GROUP: Final = b"\x01452=76\x01"


class Fix(Dialect):
    """It resets the user's session. A request is its MsgType, which is one letter, and its body."""

    def __init__(self, port: int, user: str, password: str, target: Target, account: str) -> None:
        super().__init__(port, user, password, target)
        self._account = account
        self._encoder = Encoder(user, EXCHANGE)
        self._made = format_timestamp(time.time_ns())
        self._sent = 0
        self._partial = b""

    def encode(self, index: int, step: Step) -> bytes:
        fields: dict[int, str | int] = {
            tags.CL_ORD_ID: token(index),
            tags.SYMBOL: self.target.symbol,
            tags.SIDE: codes.Side.BUY if step.side == BUY else codes.Side.SELL,
            tags.ORDER_QTY: (step.quantity + step.executed) // SHARES_A_LOT,
            tags.TRANSACT_TIME: self._made,
        }
        msg_type = MsgType.NEW_ORDER_SINGLE
        if step.action in (Action.CANCEL, Action.AMEND):
            fields[tags.ORIG_CL_ORD_ID] = token(step.previous)
            msg_type = MsgType.ORDER_CANCEL_REPLACE_REQUEST
        if step.action is Action.CANCEL:
            msg_type = MsgType.ORDER_CANCEL_REQUEST
        else:
            fields[tags.ACCOUNT] = self._account
            fields[tags.ACCOUNT_TYPE] = codes.AccountType.CUSTOMER
            fields[tags.ORD_TYPE] = codes.OrdType.LIMIT
            fields[tags.PRICE] = format_price(self.target.price(step))
            fields[tags.EXEC_INST] = CANCEL_ON_DISCONNECT
        return msg_type.encode() + encode_body(msg_type, fields)

    def pack(self, requests: Sequence[bytes], prefix: bytes) -> bytes:
        stamp, now, encode = STAMP.encode(), time.time_ns(), self._encoder.encode
        first, self._sent = self._sent + 1, self._sent + len(requests)
        return b"".join(
            encode(chr(request[0]), request[1:].replace(stamp, prefix), seq_num, now)
            for seq_num, request in enumerate(requests, first)
        )

    def read(self, data: bytes) -> list[Reject | None]:
        answers: list[Reject | None] = []
        *messages, self._partial = (self._partial + data).split(_CHECKSUM)
        for message in messages:
            if (outcome := _value(_EXEC_TYPE, message)) == b"F":
                self.fills += 1
            elif outcome == b"0":
                if _SHARED_GROUP not in message:  # Or it is a colleague's order.
                    answers.append(None)
            elif outcome in (b"4", b"5"):
                if _ORIG_CL_ORD_ID in message:  # Or we did not ask.
                    answers.append(None)
            elif outcome == b"8" or (kind := _value(_TYPE, message)) in (b"9", b"j", b"3"):
                answers.append(Reject(_text(message), _GONE.search(message) is not None))
            elif kind == b"A":
                self.logged_in = True
            elif kind == b"5":
                raise SessionEndedError(f"the venue sent a Logout: {_text(message)}")
        return answers

    def login(self) -> bytes:
        logon: Fields = {
            tags.ENCRYPT_METHOD: codes.EncryptMethod.NONE,
            tags.HEART_BT_INT: HEARTBEAT_INTERVAL,
            tags.RESET_SEQ_NUM_FLAG: True,
            tags.NEXT_EXPECTED_MSG_SEQ_NUM: 1,
            tags.USERNAME: self.user,
            tags.PASSWORD: self.password.encode().decode("latin-1"),
            tags.DEFAULT_APPL_VER_ID: codes.ApplVerId.FIX50SP2,
        }
        return self._session_message(MsgType.LOGON, logon)

    def heartbeat(self) -> bytes:
        return self._session_message(MsgType.HEARTBEAT, {})

    def logout(self) -> bytes:
        return self._session_message(MsgType.LOGOUT, {})

    def _session_message(self, msg_type: MsgType, fields: Fields) -> bytes:
        self._sent += 1
        body = encode_body(msg_type, fields)
        return self._encoder.encode(msg_type, body, self._sent, time.time_ns())


def _value(field: re.Pattern[bytes], message: bytes) -> bytes:
    found = field.search(message)
    return found[1] if found else b""


def _text(message: bytes) -> str:
    return _value(_TEXT, message).decode("latin-1") or "no reason is given"
