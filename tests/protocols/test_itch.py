from tests.protocols import vectors
from wattle.protocols import itch, mold, soup

ORDER = {"order_id": 9, "order_book_id": 70000, "side": itch.Side.BUY}
MESSAGES = [
    itch.Seconds(second=1700000000),
    itch.AddOrder(nanoseconds=100, order_book_position=1, quantity=1000, price=367600, **ORDER),
    itch.OrderExecuted(
        nanoseconds=200, executed_quantity=400, match_event=5, match_group=1, **ORDER
    ),
]


def test_downstream_packet_vector():
    encoded = [message.encode() for message in MESSAGES]
    assert mold.pack("SESSION001", 7, encoded) == [vectors.DOWNSTREAM_PACKET]
    packet = mold.decode_packet(vectors.DOWNSTREAM_PACKET)
    assert (packet.session, packet.sequence_number) == ("SESSION001", 7)
    assert [itch.decode(message) for message in packet.messages] == MESSAGES


def test_end_of_snapshot_vector():
    end = itch.EndOfSnapshot(sequence_number=10)
    assert soup.sequenced(end.encode()) == vectors.END_OF_SNAPSHOT
    assert itch.decode(vectors.END_OF_SNAPSHOT[3:]) == end


def test_a_bare_equilibrium_update_has_no_prices():
    wire = itch.EquilibriumPriceUpdate(order_book_id=1).encode()
    assert wire[9:] == bytes(16) + bytes.fromhex("80000000") * 3 + bytes(16)
