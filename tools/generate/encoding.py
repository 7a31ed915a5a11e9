"""Writes each record's `encode` and `decode`: one call to wattle.wire for each field."""

from collections.abc import Iterator

from google.protobuf.descriptor_pb2 import DescriptorProto
from google.protobuf.descriptor_pb2 import FieldDescriptorProto as Field

from tools.generate.schema import Schema, is_repeated, snake, type_name

VARINT, EIGHT_BYTES, DELIMITED, FOUR_BYTES = 0, 1, 2, 5
TYPES = {
    Field.TYPE_BOOL: ("flag", VARINT),
    Field.TYPE_BYTES: ("blob", DELIMITED),
    Field.TYPE_ENUM: ("uint32", VARINT),
    Field.TYPE_FIXED32: ("fixed32", FOUR_BYTES),
    Field.TYPE_FIXED64: ("fixed64", EIGHT_BYTES),
    Field.TYPE_INT64: ("int64", VARINT),
    Field.TYPE_MESSAGE: ("message", DELIMITED),
    Field.TYPE_SFIXED64: ("sfixed64", EIGHT_BYTES),
    Field.TYPE_SINT32: ("sint32", VARINT),
    Field.TYPE_SINT64: ("sint64", VARINT),
    Field.TYPE_STRING: ("string", DELIMITED),
    Field.TYPE_UINT32: ("uint32", VARINT),
    Field.TYPE_UINT64: ("uint64", VARINT),
}
"""The method of Writer and Reader for each type, and its wire type."""


def methods(schema: Schema, message: DescriptorProto) -> Iterator[str]:
    fields = sorted(message.field, key=lambda field: field.number)
    yield "\n    def encode(self, writer: Writer) -> None:"
    for field in fields:
        yield from (f"        {line}" for line in _encode_field(schema, field))
    if not fields:
        yield "        pass"

    yield f"\n    @staticmethod\n    def decode(reader: Reader) -> {message.name}:"
    for field in fields:
        yield from (f"        {line}" for line in _decode_field(schema, field))
    yield f"        return {message.name}({', '.join(field.name for field in message.field)})"


def union_functions(schema: Schema, union: DescriptorProto) -> Iterator[str]:
    name = union.name
    yield f"\n\ndef encode_{snake(name)}(value: {name}, writer: Writer) -> None:"
    yield "    inner = writer.begin()"
    for index, field in enumerate(union.field):
        yield f"    {'elif' if index else 'if'} isinstance(value, {type_name(field)}):"
        yield f"        value.encode(inner)\n        writer.end({_tag(field)})"

    yield f"\n\ndef decode_{snake(name)}(reader: Reader) -> {name}:"
    for field in union.field:
        yield f"    if reader.has({_tag(field)}):\n        return {_decode(schema, field)}"
    yield "    raise Irregular"


def _is_packed(field: Field) -> bool:
    return is_repeated(field) and TYPES[field.type][1] != DELIMITED


def _tag(field: Field) -> int:
    return field.number << 3 | (DELIMITED if is_repeated(field) else TYPES[field.type][1])


def _method(field: Field) -> str:
    return ("packed_" if _is_packed(field) else "") + TYPES[field.type][0]


def _encode_field(schema: Schema, field: Field) -> list[str]:
    value = f"self.{field.name}"
    if field.proto3_optional:
        opening = f"if {value} is not None:"
    elif is_repeated(field) and not _is_packed(field):
        opening, value = f"for {field.name}_item in {value}:", f"{field.name}_item"
    else:
        return _encode(schema, field, value, keep=False)
    return [opening, *(f"    {line}" for line in _encode(schema, field, value, keep=True))]


def _encode(schema: Schema, field: Field, value: str, keep: bool) -> list[str]:
    kind, tag = type_name(field), _tag(field)
    if kind in schema.unions:
        return [f"encode_{snake(kind)}({value}, writer.begin())", f"writer.end({tag})"]
    if field.type == Field.TYPE_MESSAGE:
        return [f"{value}.encode(writer.begin())", f"writer.end({tag})"]
    if field.type == Field.TYPE_ENUM and is_repeated(field):
        value = f"[int(item) for item in {value}]"
    return [f"writer.{_method(field)}({tag}, {value}{', True' if keep else ''})"]


def _decode_field(schema: Schema, field: Field) -> list[str]:
    name, value, present = field.name, _decode(schema, field), f"reader.has({_tag(field)})"
    if field.proto3_optional:
        return [f"{name} = {value} if {present} else None"]
    if is_repeated(field) and not _is_packed(field):
        return [f"{name} = []", f"while {present}:", f"    {name}.append({value})"]
    return [f"{name} = {value}"]


def _decode(schema: Schema, field: Field) -> str:
    kind, value = type_name(field), f"reader.{_method(field)}({_tag(field)})"
    if kind in schema.unions:
        return f"decode_{snake(kind)}({value})"
    if field.type == Field.TYPE_MESSAGE:
        return f"{kind}.decode({value})"
    if field.type != Field.TYPE_ENUM:
        return value
    if is_repeated(field):
        return f"[decode_{snake(kind)}(item) for item in {value}]"
    return f"decode_{snake(kind)}({value})"
