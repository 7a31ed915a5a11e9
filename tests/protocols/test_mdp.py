import os
import struct
from pathlib import Path

import dpkt
import pytest

from wattle.protocols import mdp, mold
from wattle.protocols.errors import EncodeError, ProtocolError

# Each message's size, then the offset of each field after the type letter, as ASX's tables give.
BOOK = [1, 5, 7]
CONTRACT = [*BOOK, 11, 43, 103, 115, 121, 127, 133, 135, 136, 137]
OPTION = [145, 149, 150, 154, 158, 159, 163, 167, 171, 179, 187, 190, 198, 199, 201, 202, 206, 210]
COMBINATION = [*BOOK, 11, 43, 103, 109, 110, 111, 115, 119]
PLACED = [*BOOK, 11, 12, 20, 28, 32]
EXECUTED = [*BOOK, 11, 12, 20, 24, 25, 33, 37, 45]
TRADED = [*BOOK, 11, 12, 20, 24, 32]
TABLES = {
    "T": (5, [1]),
    "S": (8, [1, 5, 7]),
    "f": (180, [*CONTRACT, 141, 145, 149, 157, 160, 168, 169, 171, 172, 176]),
    "h": (220, [*CONTRACT, *OPTION]),
    "M": (222, COMBINATION),
    "m": (460, COMBINATION),
    "O": (12, [*BOOK, 11]),
    "A": (40, PLACED),
    "X": (24, [*BOOK, 11, 12, 20]),
    "D": (20, [*BOOK, 11, 12]),
    "E": (56, [*EXECUTED, 53]),
    "C": (53, EXECUTED),
    "e": (66, [*EXECUTED, 49, 50, 58]),
    "j": (40, PLACED),
    "l": (40, PLACED),
    "k": (20, [*BOOK, 11, 12]),
    "P": (46, [*TRADED, 40, 43]),
    "p": (80, [*TRADED, 36, 37, 45, 53, 56, 60, 61, 69, 77]),
    "B": (19, [*BOOK, 11]),
    "Z": (43, [*BOOK, 11, 19, 27, 35]),
    "t": (55, [*BOOK, 11, 19, 27, 35, 43, 47]),
    "Y": (32, [*BOOK, 11, 19, 27, 31]),
    "x": (113, [1, 5, 7, 13]),
    "q": (16, [*BOOK, 11, 12]),
    "W": (59, [*BOOK, 11, 19, 27, 35, 43, 51]),
    "V": (29, [*BOOK, 11, 19, 27]),
    "G": (9, [1]),
}


def bundle(legs):
    return mdp.BundlesSymbolDirectory(
        trade_date=20878,
        tradeable_instrument_id=9,
        symbol_name="RBZ6",
        cfi_code="MCMXXX",
        price_method=mdp.PriceMethod.AVERAGE_PRICE,
        price_display_decimals=3,
        price_fractional_denominator=1_000_000,
        price_minimum_tick=5000,
        legs=tuple(mdp.Leg(tradeable_instrument_id=n + 1, side="B", ratio=1) for n in range(legs)),
    )


def test_every_field_lies_where_asx_puts_it():
    layouts = [cls.LAYOUT for cls in mdp.MESSAGES]
    assert {
        each.message_type: (each.size, [field.offset for field in each.fields]) for each in layouts
    } == TABLES


@pytest.mark.parametrize("letter", TABLES)
def test_any_bytes_of_the_right_size_decode_and_encode_back(letter):
    wire = letter.encode() + bytes((200 + n) % 256 for n in range(TABLES[letter][0] - 1))
    if letter in "Mm":
        wire = wire[:119] + bytes([(len(wire) - 120) // 17]) + wire[120:]
    assert mdp.decode(wire).encode() == wire
    with pytest.raises(ProtocolError, match="bytes long"):
        mdp.decode(wire + b" ")


def test_a_spread_price_can_be_negative():
    order = {"side": "S", "order_id": 2, "order_book_priority": 3, "quantity": 4}
    added = mdp.OrderAdded(trade_date=1, tradeable_instrument_id=1, price=-5000, **order)
    assert added.encode()[32:] == struct.pack(">q", -5000)


def test_legs_are_counted_and_the_unused_places_are_blank():
    wire = bundle(8).encode()
    assert wire[119:137] == b"\x08" + struct.pack(">IcIq", 1, b"B", 1, 0)
    assert wire[120 + 8 * 17 :] == struct.pack(">IcIq", 0, b" ", 0, 0) * 12
    assert mdp.decode(wire) == bundle(8)


def test_too_many_legs_are_refused_going_out_and_cut_coming_in():
    with pytest.raises(EncodeError, match="has 21 legs, but the message holds 20"):
        bundle(21).encode()
    wire = bundle(20).encode()
    assert mdp.decode(wire[:119] + b"\xff" + wire[120:]) == bundle(20)


def test_a_crossing_has_the_lower_case_code():
    assert [each.crossing for each in mdp.TradeType] == list("tlsrab")


def real_captures():
    folder = os.environ.get("WATTLE_MDP_CAPTURES")
    if not folder:
        pytest.skip("WATTLE_MDP_CAPTURES does not name a folder of real ASX 24 captures")
    paths = sorted(Path(folder).glob("*.pcap"))
    assert paths, f"{folder} holds no captures"
    return paths


def test_real_packets_decode_and_encode_back_to_the_same_bytes():
    for path in real_captures():
        with path.open("rb") as file:
            datagrams = [dpkt.ethernet.Ethernet(f).ip.udp.data for _, f in dpkt.pcap.Reader(file)]
        assert datagrams
        for datagram in datagrams:
            packet = mold.decode_packet(datagram)
            messages = [mdp.decode(each).encode() for each in packet.messages]
            assert mold.pack_one(packet.session, packet.sequence_number, messages)[0] == datagram
