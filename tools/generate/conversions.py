"""Writes the functions between records and protobuf's own objects. They are never compiled."""

from collections.abc import Iterator
from pathlib import Path

from google.protobuf.descriptor_pb2 import DescriptorProto, FileDescriptorProto
from google.protobuf.descriptor_pb2 import FieldDescriptorProto as Field

from tools.generate.schema import (
    Schema,
    enum_table,
    is_repeated,
    is_scalar,
    is_union,
    snake,
    type_name,
)

PREAMBLE = '''"""Generated from {proto} by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import {module}_pb2'''


def module(schema: Schema, file: FileDescriptorProto) -> Iterator[str]:
    stem = Path(file.name).stem
    yield PREAMBLE.format(proto=file.name, module=stem)
    for source in (file, *(schema.files[name] for name in file.dependency)):
        yield from _imports(source, source is file)
    records = [message for message in file.message_type if not is_union(message)]
    for message in records:
        yield from _record(message)
    for message in filter(is_union, file.message_type):
        yield from _union(message)

    yield "\n\nCONVERSIONS: dict[type, Conversion] = {"
    for name in (message.name for message in records):
        yield f"    {name}: ({stem}_pb2.{name}, read_{snake(name)}, write_{snake(name)}),"
    yield "}"


def _imports(file: FileDescriptorProto, own: bool) -> Iterator[str]:
    source = f"wattle.v1.{Path(file.name).stem}"
    tables = [enum_table(enum.name) for enum in file.enum_type]
    messages = [message.name for message in file.message_type]
    yield f"from {source} import {', '.join(tables + messages)}"
    if not own:
        functions = (f"{verb}_{snake(name)}" for name in messages for verb in ("read", "write"))
        yield f"from {source}_convert import {', '.join(functions)}"


def _record(message: DescriptorProto) -> Iterator[str]:
    name, fields = message.name, list(message.field)
    yield f"\n\ndef read_{snake(name)}(message: Any) -> {name}:\n    return {name}("
    yield from (f"        {_read(field)}," for field in fields)
    yield "    )"

    yield f"\n\ndef write_{snake(name)}(record: {name}, message: Any) -> None:"
    for index, field in enumerate(fields):
        # Setting any scalar, even to zero, marks a message as present in its parent.
        yield from (f"    {line}" for line in _write(field, index == 0 and is_scalar(field)))
    if not fields or not is_scalar(fields[0]):
        yield "    message.SetInParent()"


def _union(union: DescriptorProto) -> Iterator[str]:
    name = union.name
    yield f"\n\ndef read_{snake(name)}(message: Any) -> {name}:"
    yield f'    kind = message.WhichOneof("{union.oneof_decl[0].name}")'
    for field in union.field:
        yield f'    if kind == "{field.name}":'
        yield f"        return read_{snake(type_name(field))}(message.{field.name})"
    yield f'    raise KeyError("an unknown kind of {name}")'

    yield f"\n\ndef write_{snake(name)}(value: {name}, message: Any) -> None:"
    for index, field in enumerate(union.field):
        yield f"    {'elif' if index else 'if'} type(value) is {type_name(field)}:"
        yield f"        write_{snake(type_name(field))}(value, message.{field.name})"


def _read(field: Field) -> str:
    source, kind = f"message.{field.name}", type_name(field)
    if field.type == Field.TYPE_ENUM:
        convert = f"{enum_table(kind)}[{{}}]"
    else:
        convert = f"read_{snake(kind)}({{}})" if kind else "{}"
    if is_repeated(field):
        return f"[{convert.format('item')} for item in {source}]"
    if field.proto3_optional:
        return f'{convert.format(source)} if message.HasField("{field.name}") else None'
    return convert.format(source)


def _write(field: Field, always: bool) -> list[str]:
    value, target = f"record.{field.name}", f"message.{field.name}"
    nested = field.type == Field.TYPE_MESSAGE
    store = f"write_{snake(type_name(field))}({{0}}, {{1}})" if nested else "{1} = {0}"
    if is_repeated(field):
        if not nested:
            return [f"{target}.extend({value})"]
        item = f"{field.name}_item"
        loop = [f"for {item} in {value}:", "    " + store.format(item, "add()")]
        return [f"add = {target}.add", *loop]
    line = store.format(value, target)
    if field.proto3_optional:
        return [f"if {value} is not None:", f"    {line}"]
    return [line] if always or nested else [f"if {value}:", f"    {line}"]
