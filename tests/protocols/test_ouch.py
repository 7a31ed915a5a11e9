import pytest

from tests.protocols import vectors
from wattle.protocols import ouch, soup
from wattle.protocols.errors import ProtocolError

TIME = 1700000000000000100


def test_enter_order_vector():
    order = ouch.EnterOrder(
        order_token="T1",
        order_book_id=70000,
        side=ouch.Side.BUY,
        quantity=1000,
        price=367600,
        client_account="ACC",
        clearing_participant="2",
        regulatory_data=ouch.RegulatoryData(capacity_of_participant=ouch.Capacity.AGENCY).to_text(),
    )
    assert soup.unsequenced(order.encode()) == vectors.ENTER_ORDER
    assert ouch.decode_inbound(vectors.ENTER_ORDER[3:]) == order


def test_order_executed_vector():
    fill = ouch.OrderExecuted(
        timestamp=TIME,
        order_token="T1",
        order_book_id=70000,
        traded_quantity=400,
        trade_price=367600,
        match_event=5,
        match_group=1,
        match_attributes=ouch.AGGRESSIVE,
    )
    assert soup.sequenced(fill.encode()) == vectors.ORDER_EXECUTED
    assert ouch.decode_outbound(vectors.ORDER_EXECUTED[3:]) == fill


def test_order_rejected_vector():
    reject = ouch.OrderRejected(timestamp=TIME, order_token="T1", reject_code=-110023)
    assert soup.sequenced(reject.encode()) == vectors.ORDER_REJECTED
    assert ouch.decode_outbound(vectors.ORDER_REJECTED[3:]) == reject


def test_a_bare_replace_keeps_everything():
    wire = ouch.ReplaceOrder(existing_order_token="T1", replacement_order_token="T2").encode()
    texts = b"".join(b"\x00".ljust(size) for size in (10, 15, 32, 44))
    assert wire[29:] == bytes(13) + texts + bytes(16)
    assert ouch.decode_inbound(wire).customer_info == ouch.KEEP


def test_an_unknown_side_is_left_for_the_gateway_to_reject():
    assert ouch.decode_inbound(b"Y" + bytes(4) + b"?" + bytes(8)).side == "?"


def test_an_outbound_message_is_not_an_inbound_one():
    with pytest.raises(ProtocolError, match="unknown inbound OUCH message type 'J'"):
        ouch.decode_inbound(vectors.ORDER_REJECTED[3:])


def test_regulatory_data_has_its_published_parts():
    layout = ouch.RegulatoryData.LAYOUT
    assert ([field.offset for field in layout.fields], layout.size) == ([0, 1, 2, 6, 16, 36], 44)
    assert ouch.RegulatoryData.from_text("PY    123       desk") == ouch.RegulatoryData(
        capacity_of_participant="P",
        directed_wholesale="Y",
        intermediary_id="123",
        order_origin="desk",
    )
