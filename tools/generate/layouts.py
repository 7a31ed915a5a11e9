"""Writes the messages that every order meets as plain functions, which mypyc can compile.

`wattle.protocols.layout` makes a declaration's codec as the program runs, and so cannot be.
"""

import dataclasses
from collections.abc import Iterator, Sequence

from tools.generate.schema import snake
from wattle.protocols import itch, mdp, ouch
from wattle.protocols.layout import Field, Message
from wattle.protocols.wire_types import Alpha, Integer

PACKAGE_DOC = '''"""Generated from the declared layouts by `make generate`. Do not edit.

The venue's own quick way to write and read the commonest messages: no message object is built.
"""
'''
PREAMBLE = '''"""Generated from wattle.protocols.{name} by `make generate`. Do not edit."""

from typing import final

from librt.strings import BytesWriter
from mypy_extensions import mypyc_attr

from wattle.protocols import fields'''

INTEGERS = {"B": "u8", "H": "u16", "I": "u32", "Q": "u64", "i": "i32", "q": "i64"}
ECHOED = {
    "client_account",
    "customer_info",
    "exchange_info",
    "clearing_participant",
    "regulatory_data",
}
"""OUCH's fields that the venue only hands back. They stay as bytes, padding and all."""

ITCH: list[type[Message]] = [
    itch.AddOrder,
    itch.AddOrderWithParticipant,
    itch.OrderReplace,
    itch.OrderDelete,
    itch.OrderExecuted,
    itch.OrderExecutedWithPrice,
    itch.Trade,
]
MDP: list[type[Message]] = [mdp.OrderAdded, mdp.OrderDeleted]


def files() -> dict[str, str]:
    return {
        "__init__.py": PACKAGE_DOC,
        "itch.py": _module("itch", ITCH),
        "mdp.py": _module("mdp", MDP),
        "ouch.py": _module("ouch", ouch.OUTBOUND, ouch.INBOUND),
    }


def _module(name: str, written: Sequence[type[Message]], read: Sequence[type[Message]] = ()) -> str:
    lines = [PREAMBLE.format(name=name)]
    lines += [line for each in written for line in _writer(each)]
    lines += [line for each in read for line in _reader(each)]
    return "\n".join([*lines, *(_chooser(read) if read else ())]) + "\n"


def _writer(message: type[Message]) -> Iterator[str]:
    layout = message.LAYOUT
    defaults = {each.name: each.default for each in dataclasses.fields(message)}  # type: ignore[arg-type]
    yield f"\n\ndef {snake(layout.name)}(\n    *,"
    for field in layout.fields:
        yield f"    {field.name}: {_type(field)}{_default(field, defaults[field.name])},"
    yield ") -> bytes:\n    out = BytesWriter()"
    yield f"    fields.write_u8(out, {ord(layout.message_type)})"
    yield from (f"    fields.{_write(field)}" for field in layout.fields)
    yield "    return out.getvalue()"


def _reader(message: type[Message]) -> Iterator[str]:
    yield f"\n\n@final\n@mypyc_attr(acyclic=True)\nclass {message.LAYOUT.name}:"
    yield "    def __init__(self, data: bytes) -> None:"
    for field in message.LAYOUT.fields:
        yield f"        self.{field.name}: {_type(field)} = {_read(field)}"


def _chooser(messages: Sequence[type[Message]]) -> Iterator[str]:
    layouts = [each.LAYOUT for each in messages]
    yield f"\n\ndef read(data: bytes) -> {' | '.join(each.name for each in layouts)} | None:"
    for each in layouts:
        yield f"    if len(data) == {each.size} and data[0] == {ord(each.message_type)}:"
        yield f"        return {each.name}(data)"
    yield "    return None"


def _type(field: Field) -> str:
    if isinstance(field.type, Integer):
        return "int"
    assert field.type == Alpha(field.size), f"{field.name} is of a type that is not generated"
    return "bytes" if field.name in ECHOED else "str"


def _default(field: Field, value: object) -> str:
    if isinstance(value, int):
        return f" = {int(value)}"
    if isinstance(value, str):
        return f" = {str(value).encode() if field.name in ECHOED else str(value)!r}"
    return ""


def _write(field: Field) -> str:
    name, kind = field.name, _type(field)
    if kind == "bytes":
        return f"write_padded(out, {name}, {field.size})"
    if kind == "str" and field.size > 1:
        return f"write_text(out, {name}, {field.size})"
    if kind == "str":
        return f"write_letter(out, {name})"
    return f"write_{INTEGERS[field.type.format]}(out, {name})"


def _read(field: Field) -> str:
    at, size, kind = field.offset, field.size, _type(field)
    if kind == "bytes":
        return f"data[{at}:{at + size}]"
    if kind == "str" and size > 1:
        return f"fields.read_text(data, {at}, {size})"
    return f"fields.read_{'letter' if kind == 'str' else INTEGERS[field.type.format]}(data, {at})"
