from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wattle.protocols import itch, ouch
from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.wire_types import UNREADABLE

DECODERS = {
    **dict.fromkeys(ouch.INBOUND, ouch.decode_inbound),
    **dict.fromkeys(ouch.OUTBOUND, ouch.decode_outbound),
    **dict.fromkeys(itch.MESSAGES, itch.decode),
}
ORDER = ouch.EnterOrder(order_token="T1", order_book_id=1, side="B", quantity=10, price=451000)


def name_of(cls):
    return f"{cls.__module__.rpartition('.')[2]} {cls.__name__}"


def read_field_tables():
    _, *tables = Path(__file__).with_name("field_tables.txt").read_text().split("\n\n")
    rows = [[line.split() for line in table.splitlines()] for table in tables]
    return {" ".join(heading[:2]): (heading[2:], fields) for heading, *fields in rows}


FIELD_TABLES = read_field_tables()


def test_every_published_message_is_declared():
    assert sorted(map(name_of, DECODERS)) == sorted(FIELD_TABLES)


@pytest.mark.parametrize("cls", DECODERS, ids=name_of)
def test_layout_is_the_published_one(cls):
    heading, fields = FIELD_TABLES[name_of(cls)]
    assert [cls.LAYOUT.message_type, str(cls.LAYOUT.size)] == heading
    assert [
        [field.name, str(field.offset), str(field.size), field.type.name.replace("digits", "alpha")]
        for field in cls.LAYOUT.fields
    ] == fields


@pytest.mark.parametrize("cls", [c for c in DECODERS if c is not itch.EndOfSnapshot], ids=name_of)
@settings(max_examples=20, derandomize=True, deadline=None)
@given(data=st.data())
def test_any_bytes_of_the_right_size_survive_a_round_trip(cls, data):
    size = cls.LAYOUT.size - 1
    awkward = st.lists(st.sampled_from(b" \x00\t\n\xa0\x85A"), min_size=size, max_size=size)
    body = data.draw(st.binary(min_size=size, max_size=size) | awkward.map(bytes))
    wire = cls.LAYOUT.message_type.encode() + body
    decoded = DECODERS[cls](wire)
    assert type(decoded) is cls
    assert decoded.encode() == wire


@pytest.mark.parametrize("cls", DECODERS, ids=name_of)
@pytest.mark.parametrize("error", [-1, 1])
def test_a_wrong_size_is_refused(cls, error):
    wire = cls.LAYOUT.message_type.encode().ljust(cls.LAYOUT.size + error)
    with pytest.raises(ProtocolError, match=f"{cls.__name__} is {cls.LAYOUT.size} bytes long"):
        DECODERS[cls](wire)


@pytest.mark.parametrize(("wire", "reason"), [(b"", "empty"), (b"?", "unknown .* type '\\?'")])
def test_an_unknown_type_is_refused(wire, reason):
    with pytest.raises(ProtocolError, match=reason):
        ouch.decode_inbound(wire)


def test_a_message_does_not_decode_as_another_of_its_size():
    with pytest.raises(ProtocolError, match="has type 'X', not 'Y'"):
        ouch.CancelOrder.decode(b"Y" * 15)


@pytest.mark.parametrize(
    ("field", "value", "reason"),
    [
        ("order_token", "T" * 15, "has 15 characters, but the field holds 14"),
        ("order_token", 7, "must be text"),
        ("order_token", b"T1", "must be text"),
        ("customer_info", "€", "has a character outside Latin-1"),
        ("side", "BUY", "has 3 characters"),
        ("side", "€", "has a character outside Latin-1"),
        ("quantity", -1, "must be a whole number from 0 to"),
        ("price", 2**31, "must be a whole number from -2147483648 to 2147483647"),
        ("price", 45.1, "must be a whole number"),
        ("time_in_force", 256, "must be a whole number from 0 to 255"),
    ],
)
def test_a_value_that_does_not_fit_is_named(field, value, reason):
    with pytest.raises(EncodeError, match=f"^EnterOrder.{field} {reason}"):
        replace(ORDER, **{field: value}).encode()


@pytest.mark.parametrize("number", [-1, 10**20, 1.5])
def test_a_number_that_digits_cannot_hold_is_named(number):
    with pytest.raises(EncodeError, match="sequence_number must be a whole number"):
        itch.EndOfSnapshot(sequence_number=number).encode()


@pytest.mark.parametrize(
    ("text", "number"),
    [(b"12", 12), (b"12".rjust(20), 12), (b"", 0), (b"-3", UNREADABLE), (b"1 2", UNREADABLE)],
)
def test_digits_are_read_from_either_side(text, number):
    assert itch.decode(b"G" + text.ljust(20)).sequence_number == number


def test_messages_of_different_types_differ_even_with_the_same_values():
    assert ouch.CancelOrder(order_token="O") != ("O",)
    assert itch.Seconds(second=5) != itch.EndOfSnapshot(sequence_number=5)
