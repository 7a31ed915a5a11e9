"""What the generators ask of protobuf's descriptors."""

import re

from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    EnumDescriptorProto,
    FileDescriptorProto,
)
from google.protobuf.descriptor_pb2 import FieldDescriptorProto as Field


def snake(name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower()


def type_name(field: Field) -> str:
    """Empty unless it is an enum or a message."""
    return field.type_name.rpartition(".")[2]


def enum_table(name: str) -> str:
    return f"{snake(name).upper()}_OF"


def member_name(enum: EnumDescriptorProto, index: int) -> str:
    return enum.value[index].name.removeprefix(snake(enum.name).upper() + "_")


def is_union(message: DescriptorProto) -> bool:
    return bool(message.field) and all(
        field.HasField("oneof_index") and not field.proto3_optional for field in message.field
    )


def is_repeated(field: Field) -> bool:
    return field.label == Field.LABEL_REPEATED


def is_scalar(field: Field) -> bool:
    return not (is_repeated(field) or field.proto3_optional or field.type == Field.TYPE_MESSAGE)


class Schema:
    def __init__(self, files: list[FileDescriptorProto]) -> None:
        self.files = {file.name: file for file in files}
        self.enums = {enum.name: enum for file in files for enum in file.enum_type}
        self.unions = {m.name for file in files for m in file.message_type if is_union(m)}
