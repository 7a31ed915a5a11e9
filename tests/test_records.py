"""Every record against protobuf's own classes, directly and in the way that this build takes."""

import pkgutil
import random
from contextlib import suppress
from importlib import import_module

import pytest
from google.protobuf.descriptor import FieldDescriptor as Field
from google.protobuf.message import DecodeError

from wattle import v1
from wattle.record import RecordError, decode, encode
from wattle.v1 import commands_pb2
from wattle.v1.commands import Cancel, CommandBatch, Enter, Stamp

MESSAGES = {
    kind: message_class
    for module in pkgutil.iter_modules(v1.__path__)
    if module.name.endswith("_convert")
    for kind, (message_class, _, _) in import_module(f"wattle.v1.{module.name}").CONVERSIONS.items()
}
RANGES = {
    Field.CPPTYPE_INT32: (-(2**31), 2**31 - 1),
    Field.CPPTYPE_INT64: (-(2**63), 2**63 - 1),
    Field.CPPTYPE_UINT32: (0, 2**32 - 1),
    Field.CPPTYPE_UINT64: (0, 2**64 - 1),
}


def scalar(field, chance):
    if field.cpp_type in RANGES:
        low, high = RANGES[field.cpp_type]
        edge = chance.choice([-1, 1]) * 2 ** chance.randrange(65) + chance.randint(-1, 1)
        return min(high, max(low, chance.choice([0, edge, edge, chance.randint(low, high)])))
    if field.type == Field.TYPE_ENUM:
        return chance.choice(field.enum_type.values).number
    if field.type == Field.TYPE_BOOL:
        return chance.random() < 0.5
    size = chance.choice([0, 1, 14, 127, 128])
    if field.type == Field.TYPE_BYTES:
        return chance.randbytes(size)
    return chance.choice("a\0é€😀") * size


def filled(message, chance):
    message.SetInParent()
    fields = message.DESCRIPTOR.fields
    if "kind" in message.DESCRIPTOR.oneofs_by_name:
        filled(getattr(message, chance.choice(fields).name), chance)
        return message
    for field in fields:
        value = getattr(message, field.name)
        if field.is_repeated:
            for _ in range(chance.randrange(3)):
                if field.message_type:
                    filled(value.add(), chance)
                else:
                    value.append(scalar(field, chance))
        elif field.containing_oneof and chance.random() < 0.5:
            continue
        elif field.message_type:
            filled(value, chance)
        else:
            setattr(message, field.name, scalar(field, chance))
    return message


def samples(rounds):
    chance = random.Random(1)
    for kind, message_class in MESSAGES.items():
        for _ in range(rounds):
            yield kind, filled(message_class(), chance), chance


def test_records_and_protobuf_read_and_write_the_same_bytes():
    for kind, message, _ in samples(12):
        data, record = message.SerializeToString(), kind.from_proto(message)
        assert decode(kind, data) == kind.from_bytes(data) == record
        assert encode(record) == record.to_bytes() == data
        assert record.to_proto() == message


def test_damage_is_judged_as_protobuf_judges_it():
    refused = accepted = 0
    for kind, message, chance in samples(20):
        damaged = bytearray(message.SerializeToString())
        at = chance.randint(0, len(damaged))
        noise = chance.choice([chance.randbytes(1), b"", b"\0", b"\x80\0", b"\xff" * 10])
        damaged[at : at + chance.choice([0, 1, 1, len(damaged)])] = noise
        data = bytes(damaged)
        try:
            expected = kind.from_proto(MESSAGES[kind].FromString(data))
        except (DecodeError, KeyError):
            refused += 1
            with pytest.raises((LookupError, ValueError)):
                decode(kind, data)
            with pytest.raises(RecordError, match=f"{kind.__name__} is damaged"):
                kind.from_bytes(data)
        else:
            accepted += 1
            assert kind.from_bytes(data) == expected
            with suppress(LookupError, ValueError):
                assert decode(kind, data) == expected
    assert min(refused, accepted) > 500


def test_a_newer_field_is_passed_over_at_any_depth():
    batch = CommandBatch(1, 2, [Cancel(3, "A"), Cancel(4, "B")], Stamp(5))
    field_999 = b"\xb8\x3e\x01"
    for part in (
        lambda message: message,
        lambda message: message.commands[0],
        lambda message: message.commands[0].cancel,
        lambda message: message.commands[1].cancel,
        lambda message: message.stamp,
    ):
        message = batch.to_proto()
        part(message).MergeFromString(field_999)
        data = message.SerializeToString()
        assert field_999 in data
        assert CommandBatch.from_bytes(data) == batch
        with pytest.raises(ValueError):
            decode(CommandBatch, data)


def test_fields_may_come_in_any_order():
    data = Cancel(target="A").to_bytes() + Cancel(epoch=3).to_bytes()
    assert Cancel.from_bytes(data) == Cancel(3, "A")


@pytest.mark.parametrize(
    "command",
    [
        commands_pb2.Command(enter=commands_pb2.Enter(side=9)),
        commands_pb2.Command.FromString(b"\xba\x3e\x00"),
    ],
    ids=["enum value", "kind"],
)
def test_a_newer_command_is_refused(command):
    data = commands_pb2.CommandBatch(format=1, commands=[command]).SerializeToString()
    with pytest.raises(RecordError, match="newer release"):
        CommandBatch.from_bytes(data)


def test_a_number_that_does_not_fit_is_never_written():
    checked = set()
    for kind, message, _ in samples(1):
        for field in message.DESCRIPTOR.fields:
            if field.cpp_type not in RANGES or (field.type, field.is_repeated) in checked:
                continue
            checked.add((field.type, field.is_repeated))
            low, high = RANGES[field.cpp_type]
            for value in (low - 1, high + 1):
                record = kind.from_proto(message)
                setattr(record, field.name, [value] if field.is_repeated else value)
                for write in (encode, kind.to_bytes):
                    with pytest.raises(ValueError, match=r"out of range|too large"):
                        write(record)
    assert (Field.TYPE_SINT64, False) in checked


def test_a_record_may_be_larger_than_the_writer_starts():
    record = CommandBatch(commands=[Enter(text=bytes(size)) for size in (1, 20_000, 3_000_000, 1)])
    data = record.to_proto().SerializeToString()
    assert (encode(record), decode(CommandBatch, data)) == (data, record)
