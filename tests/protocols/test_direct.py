"""The generated codecs, against the declarations that they come from."""

from dataclasses import asdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from librt.strings import BytesWriter

from tools.generate.layouts import ECHOED, ITCH, MDP
from tools.generate.schema import snake
from wattle.protocols import fields, ouch
from wattle.protocols.direct import itch as direct_itch
from wattle.protocols.direct import mdp as direct_mdp
from wattle.protocols.direct import ouch as direct_ouch
from wattle.protocols.errors import EncodeError

MODULES = {direct_ouch: ouch.OUTBOUND, direct_itch: ITCH, direct_mdp: MDP}
WRITTEN = [(module, cls) for module, classes in MODULES.items() for cls in classes]


def any_wire(cls):
    size = cls.LAYOUT.size - 1
    awkward = st.lists(st.sampled_from(b" \x00\t\x7f\x80\xa0\xffA"), min_size=size, max_size=size)
    bodies = st.binary(min_size=size, max_size=size) | awkward.map(bytes)
    return bodies.map(lambda body: cls.LAYOUT.message_type.encode() + body)


def values_in(cls, wire):
    layout = cls.LAYOUT.fields
    echoed = {f.name: wire[f.offset : f.offset + f.size] for f in layout if f.name in ECHOED}
    return asdict(cls.decode(wire)) | echoed


@pytest.mark.parametrize(("module", "cls"), WRITTEN)
@settings(max_examples=20, derandomize=True, deadline=None)
@given(data=st.data())
def test_a_writer_gives_the_declared_bytes(module, cls, data):
    wire = data.draw(any_wire(cls))
    assert getattr(module, snake(cls.__name__))(**values_in(cls, wire)) == wire


def test_a_writer_has_the_declared_defaults():
    given = {"timestamp": 1, "order_token": "T", "order_book_id": 2, "side": "B", "order_id": 3}
    given |= {"quantity": 4, "price": -5}
    assert direct_ouch.order_accepted(**given) == ouch.OrderAccepted(**given).encode()


@pytest.mark.parametrize("cls", ouch.INBOUND)
@settings(max_examples=20, derandomize=True, deadline=None)
@given(data=st.data())
def test_a_reader_finds_the_declared_values(cls, data):
    wire = data.draw(any_wire(cls))
    read, expected = direct_ouch.read(wire), values_in(cls, wire)
    assert type(read).__name__ == cls.__name__
    assert {name: getattr(read, name) for name in expected} == expected
    assert [direct_ouch.read(each) for each in (b"", wire[:-1], wire + b" ")] == [None] * 3


@pytest.mark.parametrize(
    ("write", "arguments"),
    [
        (fields.write_u8, [256]),
        (fields.write_u16, [2**16]),
        (fields.write_u32, [2**32]),
        (fields.write_u32, [-1]),
        (fields.write_u64, [2**64]),
        (fields.write_u64, [-1]),
        (fields.write_i32, [2**31]),
        (fields.write_i64, [2**63]),
        (fields.write_letter, ["AB"]),
        (fields.write_letter, ["\u20ac"]),
        (fields.write_text, ["ABC", 2]),
    ],
)
def test_what_does_not_fit_is_never_cut_short(write, arguments):
    with pytest.raises(EncodeError, match="not fit"):
        write(BytesWriter(), *arguments)
