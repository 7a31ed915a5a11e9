"""Cuts a client's bytes into messages as its gateway does, and masks each one."""

import dataclasses
import re
from collections.abc import Callable, Container
from functools import partial
from typing import Final, NamedTuple

from wattle.inspection import masking
from wattle.protocols import fix, glance, ouch, soup
from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.fix import tags
from wattle.protocols.oi import catalogue, frame_stream, framing
from wattle.protocols.oi.api import USER_NAME_LENGTH
from wattle.runtime.soup_server import MAX_PACKET_SIZE

_SOUP_HEAD: Final = 3
"""A length and a type."""
_OI_HEAD: Final = 6
_OI_TYPE: Final = 4
_FIX_START: Final = b"8=FIX"
_FIX_SENDER: Final = re.compile(rb"[\x01|]49=([\w-]{1,64})[\x01|]")
_SESSION: Final = re.compile(r"[ 0-9A-Z]*")
_VERSION: Final = re.compile(r"[0-9.]*")

_STRANGERS: Final = {
    "FIX": re.compile(rb"8=FIX"),
    "the Open Interface": re.compile(rb".{12}WTOI", re.DOTALL),
    "a login for OUCH or Glimpse": re.compile(rb"\x00\x2fL"),
    "a login for Glance": re.compile(rb"\x00\xddL"),
    "a login with a little-endian length": re.compile(rb"[\x2f\xdd]\x00L"),
    "TLS, which the venue does not speak": re.compile(rb"\x16\x03[\x00-\x04]"),
    "HTTP": re.compile(rb"(GET|POST|HEAD|PRI) [/*]"),
}
_NATIVE: Final = {
    "FIX": "FIX",
    "OI": "the Open Interface",
    **dict.fromkeys(("OUCH", "Glimpse", "ITCH"), "a login for OUCH or Glimpse"),
    **dict.fromkeys(("Glance", "MDP"), "a login for Glance"),
}


class Cut(NamedTuple):
    size: int
    """How many of the client's bytes it takes."""
    data: bytes
    """Masked."""
    fault: str = ""
    garbled: bool = False
    user: str = ""


class Wire(NamedTuple):
    cut: Callable[[bytes, Container[str]], Cut | None]
    """The first message, or None if it is incomplete. Raises if nothing more can be read."""
    hide: Callable[[bytes, Container[str]], bytes]
    """Masks bytes that should start a message, and are not one."""


def guess(protocol: str, data: bytes) -> str:
    """A further sentence, if some garbled bytes seem to be something else."""
    found = next((name for name, start in _STRANGERS.items() if start.match(data)), None)
    return "" if found in (None, _NATIVE[protocol]) else f". It looks like {found}"


def mask_sent(protocol: str, data: bytes, users: Container[str]) -> bytes:
    """Only Glance repeats what a login said: the names in a change of password."""
    if protocol not in ("Glance", "MDP") or data[2:_SOUP_HEAD] != b"Y":
        return data
    end = 2 + glance.PasswordChangeResponse.LAYOUT.size
    answer = glance.PasswordChangeResponse.decode(data[2:end])
    answer.member = masking.name(answer.member, users)
    answer.username = masking.name(answer.username, users)
    return glance.encode(answer) + data[end:]


def _cut_soup(decode: Callable[[bytes], object], data: bytes, users: Container[str]) -> Cut | None:
    packet = next(soup.Framer(MAX_PACKET_SIZE).feed(data), None)
    if packet is None:
        return None
    whole = soup.frame(packet)
    match message := decode(packet):
        case soup.UnsequencedData():
            ouch.decode_inbound(message.payload)
        case soup.Debug():
            return Cut(len(whole), masking.shape(whole, _SOUP_HEAD))
        case soup.LoginRequest():
            return _soup_login(message, whole, users)
        case glance.LoginRequest() | glance.PasswordChangeRequest():
            return _glance_login(message, len(whole), users)
    return Cut(len(whole), whole)


def _soup_login(login: soup.LoginRequest, whole: bytes, users: Container[str]) -> Cut:
    if login.requested_sequence_number < 0:
        raise ProtocolError("the requested sequence number is not a number")
    login.username = masking.name(login.username, users, login.password)
    login.password = masking.password(login.password)
    if not _SESSION.fullmatch(login.requested_session):
        login.requested_session = masking.password(login.requested_session)
    return Cut(len(whole), soup.encode(login), user=login.username)


def _glance_login(
    login: glance.LoginRequest | glance.PasswordChangeRequest, size: int, users: Container[str]
) -> Cut:
    login.member = masking.name(login.member, users)
    login.username = masking.name(login.username, users)
    for field in dataclasses.fields(login):
        if not field.repr:
            setattr(login, field.name, masking.password(getattr(login, field.name)))
    if isinstance(login, glance.LoginRequest) and not _VERSION.fullmatch(login.version):
        login.version = masking.password(login.version)
    return Cut(size, glance.encode(login), user=login.username)


def _hide_soup(data: bytes, _: Container[str]) -> bytes:
    has_length, has_message_type = min(data[:2]) < ord(" "), data[2:_SOUP_HEAD] == b"U"
    return masking.shape(data, _SOUP_HEAD + has_message_type if has_length else 0)


def _cut_oi(data: bytes, users: Container[str]) -> Cut | None:
    reader = frame_stream.from_client()
    frame = next(reader.feed(data), None)
    if frame is None:
        return None
    fault = user = ""
    match frame:
        case framing.Login():
            if not _is_tidy(frame, data):
                frame.application = masking.password(frame.application)
            user = frame.user = masking.name(frame.user, users)[: USER_NAME_LENGTH - 1]
            frame.password = masking.password(frame.password)
        case framing.SetPassword():
            frame.old, frame.new = masking.password(frame.old), masking.password(frame.new)
        case framing.Transaction() | framing.Query():
            try:
                catalogue.find_request(frame.message).request.decode(frame.message)
            except ProtocolError as error:
                frame.message, fault = masking.shape(frame.message, _OI_TYPE), str(error)
    return Cut(len(data) - reader.buffered, frame_stream.encode(frame), fault, user=user)


def _is_tidy(login: framing.Login, data: bytes) -> bool:
    """Stray bytes mean that its fields have slipped, so that the last may hold a password."""
    try:
        return data.startswith(frame_stream.encode(login))
    except EncodeError:
        return False


def _hide_oi(data: bytes, _: Container[str]) -> bytes:
    """Even a control byte may be part of a password, if the frame is compressed."""
    head = data[:_OI_HEAD]
    return (head if head[2:4] == b"\0\0" else masking.shape(head)).ljust(len(data), b"*")


def _cut_fix(data: bytes, users: Container[str]) -> Cut | None:
    frame = next(fix.Framer().feed(data), None)
    if frame is None:
        return None
    if isinstance(frame, bytes):
        parsed = fix.parse_from_client(frame)
        size, fault = len(frame), parsed.text if isinstance(parsed, fix.Rejection) else ""
    else:
        size, fault = _next_fix_start(data), _fix_fault(frame, data)
    masked = masking.fix_message(data[:size], users)
    sender = _FIX_SENDER.search(masked)
    user = "" if sender is None else sender[1].decode()
    return Cut(size, masked, fault, isinstance(frame, fix.Garbled), user)


def _next_fix_start(data: bytes) -> int:
    if (found := data.find(_FIX_START, 1)) > 0:
        return found
    begun = (n for n in range(1, len(_FIX_START)) if data[1:].endswith(_FIX_START[:n]))
    return len(data) - next(begun, 0)


def _fix_fault(garbled: fix.Garbled, data: bytes) -> str:
    if garbled is fix.Garbled.NOT_FIX:
        hint = guess("FIX", data)
    elif masking.SOH not in data and b"|%d=" % tags.BODY_LENGTH in data:
        hint = ". Fields must end with SOH (byte 1), not with |"
    else:
        hint = ""
    return f"{garbled.value}{hint}. The venue ignores it, and it uses no sequence number"


_STOCK: Final = Wire(partial(_cut_soup, soup.decode_from_client), _hide_soup)
_GLANCE: Final = Wire(partial(_cut_soup, glance.decode_from_client), _hide_soup)

WIRES: Final = {
    "OUCH": _STOCK,
    "Glimpse": _STOCK,
    "ITCH": _STOCK,
    "Glance": _GLANCE,
    "MDP": _GLANCE,
    "OI": Wire(_cut_oi, _hide_oi),
    "FIX": Wire(_cut_fix, masking.fix_message),
}
