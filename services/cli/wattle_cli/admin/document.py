"""Turns the API's messages into plain values, which both the JSON and the tables are made of.

Protobuf's own JSON would quote every 64-bit number, and leave out each field that is zero.
"""

import re
from collections.abc import Sequence
from typing import Any, cast

from google.protobuf.descriptor import EnumDescriptor, FieldDescriptor
from google.protobuf.message import Message
from google.protobuf.timestamp_pb2 import Timestamp

from wattle.venue.calendar import SYDNEY
from wattle.venue.states import STATES

_ASX_STATE_NAMES = {f"SESSION_STATE_{state.name}": rules.name for state, rules in STATES.items()}


def document_of(result: object) -> Any:
    """A message gives every field, by its name. An absent message or an empty text is None."""
    match result:
        case Timestamp():
            return result.ToDatetime(SYDNEY).isoformat(timespec="milliseconds")
        case Message():
            fields = cast(Sequence[FieldDescriptor], result.DESCRIPTOR.fields)
            return {field.name: _field(result, field) for field in fields}
        case dict():
            return {key: document_of(value) for key, value in result.items()}
        case list():
            return [document_of(each) for each in result]
    return None if result == "" else result


def _field(message: Message, field: FieldDescriptor) -> object:
    value = getattr(message, field.name)
    if field.is_repeated:
        return [_value(each, field) for each in value]
    if field.has_presence and not message.HasField(field.name):
        return None
    return _value(value, field)


def _value(value: Any, field: FieldDescriptor) -> object:
    return document_of(value) if field.enum_type is None else _enum_name(field.enum_type, value)


def _enum_name(enum: EnumDescriptor, number: int) -> str:
    if number not in enum.values_by_number:
        return str(number)  # From a newer venue.
    name: str = enum.values_by_number[number].name
    prefix = re.sub(r"(?<=.)(?=[A-Z])", "_", enum.name).upper()
    return _ASX_STATE_NAMES.get(name, name.removeprefix(f"{prefix}_"))
