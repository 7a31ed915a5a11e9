"""Our codecs against the same messages declared for Nasdaq's library."""

import random
import string
from dataclasses import asdict

import pytest
from nasdaq_protocols import soup as their_soup

from tests.support import nasdaq
from tests.support import nasdaq_messages as theirs
from wattle.protocols import itch, ouch, soup

THEIR_NAMES = {itch.OrderExecuted: "ItchOrderExecuted"}
PAIRS = [
    (ours, getattr(theirs, THEIR_NAMES.get(ours, ours.__name__)))
    for ours in ouch.INBOUND + ouch.OUTBOUND + itch.MESSAGES
]


def random_values(their_class, chance):
    """Drawn from their declaration, so that our widths and signs are under test too."""
    values = {}
    for field in their_class.BodyRecord.Fields:
        if field.type.type_cls is int:
            _, values[field.name] = field.type.from_bytes(chance.randbytes(8))
        elif their_class is theirs.EndOfSnapshot:
            values[field.name] = str(chance.getrandbits(60))
        else:
            size = chance.randint(0, field.type.length)
            values[field.name] = "".join(chance.choices(string.ascii_letters + "é", k=size))
    return values


@pytest.mark.parametrize(("our_class", "their_class"), PAIRS, ids=lambda cls: cls.__name__)
def test_messages_agree_byte_for_byte(our_class, their_class):
    chance = random.Random(1)
    for _ in range(25):
        values = random_values(their_class, chance)
        _, wire = nasdaq.build(their_class, **values).to_bytes()
        our_values = values
        if our_class is itch.EndOfSnapshot:
            our_values = {"sequence_number": int(values["sequence_number"])}
        assert our_class(**our_values).encode() == wire
        assert asdict(our_class.decode(wire)) == our_values
        if our_class not in ouch.INBOUND:
            family = theirs.OuchMessage if our_class in ouch.OUTBOUND else theirs.ItchMessage
            _, decoded = family.from_bytes(wire)
            assert (type(decoded), nasdaq.fields_of(decoded)) == (their_class, values)


def test_we_read_their_login():
    _, wire = their_soup.LoginRequest("USER01", "secret", "DAY", "42").to_bytes()
    assert [soup.decode_from_client(packet) for packet in soup.Framer().feed(wire)] == [
        soup.LoginRequest(
            username="USER01",
            password="secret",
            requested_session="DAY",
            requested_sequence_number=42,
        )
    ]


def test_they_read_our_acceptance():
    wire = soup.encode(soup.LoginAccepted(session="DAY", sequence_number=42))
    _, accepted = their_soup.SoupMessage.from_bytes(wire)
    assert (accepted.session_id, accepted.sequence) == ("DAY", 42)
