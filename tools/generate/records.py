"""Writes a plain Python class for each stored protobuf message.

protobuf's own objects cost about a microsecond to build, which is the engine's whole budget for a
command. These compile to C structures. An enum becomes an IntEnum without its prefix, a message
that is one `oneof` becomes a union of its members, and an `optional` field may be None.
"""

from collections.abc import Iterator
from pathlib import Path

from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    EnumDescriptorProto,
    FileDescriptorProto,
)
from google.protobuf.descriptor_pb2 import FieldDescriptorProto as Field

from tools.generate import encoding
from tools.generate.schema import (
    Schema,
    enum_table,
    is_repeated,
    is_scalar,
    is_union,
    member_name,
    snake,
    type_name,
)

PREAMBLE = '''"""Generated from {proto} by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer'''

SCALARS = {
    Field.TYPE_BOOL: ("bool", "False"),
    Field.TYPE_STRING: ("str", '""'),
    Field.TYPE_BYTES: ("bytes", 'b""'),
}
COMPARED = {"Equilibrium", "OrderAdded", "Terms", "Ticket"}
"""The engine compares these all the time, and Record's own way is slow."""
MESSAGES_PATH = 4  # How source comments refer to FileDescriptorProto.message_type.


def module(schema: Schema, file: FileDescriptorProto) -> Iterator[str]:
    yield PREAMBLE.format(proto=file.name)
    for dependency in file.dependency:
        names = ", ".join(_exports(schema.files[dependency]))
        yield f"from wattle.v1.{Path(dependency).stem} import {names}"
    for enum in file.enum_type:
        yield from _enum(enum)
    comments = {
        tuple(at.path): " ".join(at.leading_comments.split())
        for at in file.source_code_info.location
    }
    for index, message in enumerate(file.message_type):
        if not is_union(message):
            yield from _record(schema, message, comments[MESSAGES_PATH, index])
    for union in filter(is_union, file.message_type):
        yield f"\n\n{union.name}: TypeAlias = {' | '.join(map(type_name, union.field))}"
        yield from encoding.union_functions(schema, union)


def _exports(file: FileDescriptorProto) -> Iterator[str]:
    for enum in file.enum_type:
        yield from (enum.name, f"decode_{snake(enum.name)}")
    for message in file.message_type:
        yield message.name
        if is_union(message):
            yield from (f"decode_{snake(message.name)}", f"encode_{snake(message.name)}")


def _enum(enum: EnumDescriptorProto) -> Iterator[str]:
    name = enum.name
    yield f"\n\nclass {name}(IntEnum):"
    for index, value in enumerate(enum.value):
        yield f"    {member_name(enum, index)} = {value.number}"
    yield f"\n\n{enum_table(name)}: Final[dict[int, {name}]] = {{int(m): m for m in {name}}}"
    # Compiled, a list is several times quicker than the table.
    listed = f"_{enum_table(name)}"
    yield f"{listed}: Final = [{enum_table(name)}.get(n) for n in range(max({name}) + 1)]"
    yield f"\n\ndef decode_{snake(name)}(number: int) -> {name}:"
    yield f"    member = {listed}[number]"
    yield "    if member is None:\n        raise Irregular\n    return member"


def _record(schema: Schema, message: DescriptorProto, doc: str) -> Iterator[str]:
    name, fields = message.name, list(message.field)
    names = tuple(field.name for field in fields)
    # A record holds no cycle, so the garbage collector need not track it.
    yield f"\n\n@final\n@mypyc_attr(acyclic=True)\nclass {name}(Record):"
    if doc:
        yield f'    """{doc}"""\n'
    yield f"    __slots__ = {names}"
    yield f"    FIELDS: ClassVar[tuple[str, ...]] = {names}\n"

    yield "    def __init__(\n        self,"
    yield from (f"        {field.name}: {_parameter(schema, field)}," for field in fields)
    yield "    ) -> None:"
    yield from (f"        {_assignment(schema, field)}" for field in fields)
    if not fields:
        yield "        pass"

    yield f"\n    def copy(self) -> {name}:"
    yield f"        return {name}({', '.join(f'self.{each}' for each in names)})"
    if name in COMPARED:
        same = " and ".join(f"self.{each} == other.{each}" for each in names)
        yield "\n    def __eq__(self, other: object) -> bool:"
        yield f"        return isinstance(other, {name}) and {same}"
    yield from encoding.methods(schema, message)


def _type(field: Field) -> str:
    element = type_name(field) or SCALARS.get(field.type, ("int",))[0]
    if is_repeated(field):
        return f"list[{element}]"
    return f"{element} | None" if field.proto3_optional else element


def _zero(schema: Schema, field: Field) -> str:
    if field.type == Field.TYPE_ENUM:
        return f"{type_name(field)}.{member_name(schema.enums[type_name(field)], 0)}"
    return SCALARS.get(field.type, ("int", "0"))[1]


def _parameter(schema: Schema, field: Field) -> str:
    if is_scalar(field):
        return f"{_type(field)} = {_zero(schema, field)}"
    return f"{_type(field).removesuffix(' | None')} | None = None"


def _assignment(schema: Schema, field: Field) -> str:
    value = field.name
    if is_repeated(field):
        value += f" if {value} is not None else []"
    elif type_name(field) in schema.unions:
        return f"assert {value} is not None\n        self.{value}: {type_name(field)} = {value}"
    elif field.type == Field.TYPE_MESSAGE and not field.proto3_optional:
        value += f" if {value} is not None else {type_name(field)}()"
    return f"self.{field.name}: {_type(field)} = {value}"
