"""Writes a plain Python class for each stored protobuf message.

protobuf's own objects cost about a microsecond to build, which is the engine's whole budget for a
command. These compile to C structures. An enum becomes an IntEnum without its prefix, a message
that is one `oneof` becomes a union of its members, and an `optional` field may be None.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    EnumDescriptorProto,
    FileDescriptorProto,
)
from google.protobuf.descriptor_pb2 import FieldDescriptorProto as Field

PREAMBLE = '''"""Generated from {proto} by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import {module}_pb2'''

CODEC = """
    def to_proto(self) -> {module}_pb2.{name}:
        message: Any = {module}_pb2.{name}()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> {name}:
        try:
            return {name}.from_proto({module}_pb2.{name}.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored {name} is damaged, or was written by a newer release: {{error}}"
            ) from None"""

SCALARS = {
    Field.TYPE_BOOL: ("bool", "False"),
    Field.TYPE_STRING: ("str", '""'),
    Field.TYPE_BYTES: ("bytes", 'b""'),
}
MESSAGES_PATH = 4  # How source comments refer to FileDescriptorProto.message_type.


def snake(name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower()


def type_name(field: Field) -> str:
    return field.type_name.rpartition(".")[2]


def is_union(message: DescriptorProto) -> bool:
    return bool(message.field) and all(
        field.HasField("oneof_index") and not field.proto3_optional for field in message.field
    )


def member_name(enum: EnumDescriptorProto, index: int) -> str:
    return enum.value[index].name.removeprefix(snake(enum.name).upper() + "_")


class Schema:
    def __init__(self, files: list[FileDescriptorProto]) -> None:
        self.files = {file.name: file for file in files}
        self.enums = {enum.name: enum for file in files for enum in file.enum_type}
        self.unions = {m.name for file in files for m in file.message_type if is_union(m)}

    def modules(self) -> Iterator[tuple[str, str]]:
        for file in self.files.values():
            yield f"{Path(file.name).stem}.py", "\n".join(self._module(file)) + "\n"

    def _module(self, file: FileDescriptorProto) -> Iterator[str]:
        module = Path(file.name).stem
        yield PREAMBLE.format(proto=file.name, module=module)
        for dependency in file.dependency:
            names = ", ".join(self._exports(self.files[dependency]))
            yield f"from wattle.v1.{Path(dependency).stem} import {names}"
        for enum in file.enum_type:
            yield from self._enum(enum)
        comments = {
            tuple(at.path): " ".join(at.leading_comments.split())
            for at in file.source_code_info.location
        }
        for index, message in enumerate(file.message_type):
            if not is_union(message):
                yield from self._record(module, message, comments[MESSAGES_PATH, index])
        for message in filter(is_union, file.message_type):
            yield from self._union(message)

    def _exports(self, file: FileDescriptorProto) -> Iterator[str]:
        for enum in file.enum_type:
            yield from (enum.name, f"{snake(enum.name).upper()}_OF")
        for message in file.message_type:
            yield message.name
            if is_union(message):
                yield from (f"read_{snake(message.name)}", f"write_{snake(message.name)}")

    def _enum(self, enum: EnumDescriptorProto) -> Iterator[str]:
        yield f"\n\nclass {enum.name}(IntEnum):"
        for index, value in enumerate(enum.value):
            yield f"    {member_name(enum, index)} = {value.number}"
        table = f"{snake(enum.name).upper()}_OF"
        yield f"\n\n{table}: Final[dict[int, {enum.name}]] = {{int(m): m for m in {enum.name}}}"

    def _union(self, message: DescriptorProto) -> Iterator[str]:
        name = message.name
        yield f"\n\n{name}: TypeAlias = {' | '.join(map(type_name, message.field))}"
        yield f"\n\ndef read_{snake(name)}(message: Any) -> {name}:"
        yield f'    kind = message.WhichOneof("{message.oneof_decl[0].name}")'
        for field in message.field:
            yield f'    if kind == "{field.name}":'
            yield f"        return {type_name(field)}.from_proto(message.{field.name})"
        yield f'    raise KeyError("an unknown kind of {name}")'
        yield f"\n\ndef write_{snake(name)}(value: {name}, message: Any) -> None:"
        for index, field in enumerate(message.field):
            yield f"    {'elif' if index else 'if'} isinstance(value, {type_name(field)}):"
            yield f"        value.write(message.{field.name})"

    def _record(self, module: str, message: DescriptorProto, doc: str) -> Iterator[str]:
        name, fields = message.name, list(message.field)
        names = tuple(field.name for field in fields)
        # A record holds no cycle, so the garbage collector need not track it.
        yield f"\n\n@final\n@mypyc_attr(acyclic=True)\nclass {name}(Record):"
        if doc:
            yield f'    """{doc}"""\n'
        yield f"    __slots__ = {names}"
        yield f"    FIELDS: ClassVar[tuple[str, ...]] = {names}\n"

        yield "    def __init__(\n        self,"
        yield from (f"        {field.name}: {self._parameter(field)}," for field in fields)
        yield "    ) -> None:"
        yield from (f"        {self._assignment(field)}" for field in fields)
        if not fields:
            yield "        pass"

        yield f"\n    def copy(self) -> {name}:"
        yield f"        return {name}({', '.join(f'self.{each}' for each in names)})"

        yield f"\n    @staticmethod\n    def from_proto(message: Any) -> {name}:"
        yield f"        return {name}("
        yield from (f"            {self._read(field)}," for field in fields)
        yield "        )"

        yield "\n    def write(self, message: Any) -> None:"
        for index, field in enumerate(fields):
            # Setting any scalar, even to zero, marks a message as present in its parent.
            always = index == 0 and self._is_scalar(field)
            yield from (f"        {line}" for line in self._write(field, always))
        if not fields or not self._is_scalar(fields[0]):
            yield "        message.SetInParent()"
        yield CODEC.format(module=module, name=name)

    def _is_scalar(self, field: Field) -> bool:
        single = field.label != Field.LABEL_REPEATED and not field.proto3_optional
        return single and field.type != Field.TYPE_MESSAGE

    def _type(self, field: Field) -> str:
        element = type_name(field) or SCALARS.get(field.type, ("int",))[0]
        if field.label == Field.LABEL_REPEATED:
            return f"list[{element}]"
        return f"{element} | None" if field.proto3_optional else element

    def _zero(self, field: Field) -> str:
        if field.type == Field.TYPE_ENUM:
            return f"{type_name(field)}.{member_name(self.enums[type_name(field)], 0)}"
        return SCALARS.get(field.type, ("int", "0"))[1]

    def _parameter(self, field: Field) -> str:
        if self._is_scalar(field):
            return f"{self._type(field)} = {self._zero(field)}"
        return f"{self._type(field).removesuffix(' | None')} | None = None"

    def _assignment(self, field: Field) -> str:
        value = field.name
        if field.label == Field.LABEL_REPEATED:
            value += f" if {value} is not None else []"
        elif type_name(field) in self.unions:
            return f"assert {value} is not None\n        self.{value}: {type_name(field)} = {value}"
        elif field.type == Field.TYPE_MESSAGE and not field.proto3_optional:
            value += f" if {value} is not None else {type_name(field)}()"
        return f"self.{field.name}: {self._type(field)} = {value}"

    def _read(self, field: Field) -> str:
        source, kind = f"message.{field.name}", type_name(field)
        if field.type == Field.TYPE_ENUM:
            convert = f"{snake(kind).upper()}_OF[{{}}]"
        elif kind in self.unions:
            convert = f"read_{snake(kind)}({{}})"
        else:
            convert = f"{kind}.from_proto({{}})" if kind else "{}"
        if field.label == Field.LABEL_REPEATED:
            return f"[{convert.format('item')} for item in {source}]"
        if field.proto3_optional:
            return f'{convert.format(source)} if message.HasField("{field.name}") else None'
        return convert.format(source)

    def _write(self, field: Field, always: bool) -> list[str]:
        value, target, kind = f"self.{field.name}", f"message.{field.name}", type_name(field)
        if field.type != Field.TYPE_MESSAGE:
            store = "{1} = {0}"
        elif kind in self.unions:
            store = f"write_{snake(kind)}({{0}}, {{1}})"
        else:
            store = "{0}.write({1})"
        if field.label == Field.LABEL_REPEATED:
            if field.type != Field.TYPE_MESSAGE:
                return [f"{target}.extend({value})"]
            item = f"{field.name}_item"
            loop = [f"for {item} in {value}:", "    " + store.format(item, "add()")]
            return [f"add = {target}.add", *loop]
        line = store.format(value, target)
        if field.proto3_optional:
            return [f"if {value} is not None:", f"    {line}"]
        if always or field.type == Field.TYPE_MESSAGE:
            return [line]
        is_set = f"{value} is not {self._zero(field)}" if field.type == Field.TYPE_ENUM else value
        return [f"if {is_set}:", f"    {line}"]
