import dataclasses
import random

import pytest

from tests.protocols.oi.samples import sample
from wattle.protocols.errors import EncodeError
from wattle.protocols.oi.announcements import DocumentUrl
from wattle.protocols.oi.errors import ItemOverrun, WrongSize
from wattle.protocols.oi.instruments import AddTmCombo, NsComboSeriesLeg
from wattle.protocols.oi.markets import AnswerMarket, AnswerMarketItem, QueryMarket
from wattle.protocols.oi.orders import (
    BasicOrder,
    ClearingInfo,
    FreeText,
    HvAlterTrans,
    HvOrderTrans,
    OrderVar,
)
from wattle.protocols.oi.participants import AnswerBroker, AnswerBrokerItem, AnswerBrokerItemItem
from wattle.protocols.oi.registry import STRUCTURES
from wattle.protocols.oi.reports import TrdRptCust
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    NO_EXTENDED_PRICE,
    AsxExchangeInfo,
    MessageType,
    Party,
    RegulatoryData,
    TimeSpec,
    TradingCode,
    Whose,
)
from wattle.protocols.oi.status import OmniBroadcast
from wattle.protocols.oi.trades import ClDealTradeReportAsx, ClTradeAsxApi, CorpActionItem

BHP = Series(15, 101, 200, 0, 5080)
LEGS = [NsComboSeriesLeg(series=BHP, ratio_n=1), NsComboSeriesLeg(series=BHP, ratio_n=2)]


@pytest.mark.parametrize("cls", STRUCTURES, ids=lambda cls: cls.LAYOUT.name)
def test_every_structure_survives_a_round_trip(cls):
    rng = random.Random(cls.LAYOUT.name)
    for original in (cls(), *(sample(cls, rng) for _ in range(10))):
        assert cls.decode(original.encode()) == original


def test_a_query_byte_by_byte():
    assert QueryMarket(series=BHP, segment_number_n=1).encode() == bytes.fromhex(
        "4451 0700  0f 65 c8 00 d813 0000 00000000  0100 0000"
    )


def test_an_order_number_is_little_endian():
    encoded = HvAlterTrans(order_number_u=0x0102030405060708).encode()
    assert encoded[16:24] == bytes.fromhex("0807060504030201")


def test_text_is_padded_with_spaces_and_fillers_are_zero():
    assert FreeText(customer_info_s="café").encode() == b"caf\xe9" + b" " * 11 + b"\0"


@pytest.mark.parametrize("padding", [b" " * 13, b"\0" * 13, b"\0 " * 6 + b"?"])
def test_either_padding_is_read(padding):
    assert FreeText.decode(b" ab" + padding) == FreeText(customer_info_s=" ab")


def test_whose_is_padded_with_nuls_though_a_trading_code_is_not():
    code = TradingCode("AU", "101")
    assert Whose(code, "X").encode() == b"AU101" + bytes(7) + b"X" + bytes(11)
    assert code.encode() == b"AU101       "


def test_no_counter_order_capacity_is_a_zero():
    assert ClTradeAsxApi().encode()[-1] == 0


def test_an_amendment_tells_unchanged_from_blank():
    unchanged = HvAlterTrans().encode()
    blanked = HvAlterTrans(give_up_member=Party(), exchange_info_s="").encode()
    assert unchanged[76:116] == bytes(40)
    assert blanked[76:116] == b" " * 7 + b"\0" + b" " * 32
    read = [HvAlterTrans.decode(data) for data in (unchanged, blanked)]
    assert [(it.give_up_member, it.exchange_info_s) for it in read] == [(None, None), (Party(), "")]


@pytest.mark.parametrize("price", [0, 1000, 0x20, 0x2020_0000_0000_0000, NO_EXTENDED_PRICE])
def test_an_extended_price_survives_inside_exchange_info(price):
    info = AsxExchangeInfo(boq_list_s="XD", extended_price_q=price)
    side = TrdRptCust.decode(TrdRptCust(exchange_info_s=info.as_text()).encode())
    assert AsxExchangeInfo.from_text(side.exchange_info_s) == info


def test_regulatory_data_is_plain_text():
    data = RegulatoryData(capacity_of_participant_s="A", intermediary_id_s="42")
    assert data.as_text() == "A     42"
    assert RegulatoryData.from_text("A     42") == data


def test_only_the_items_present_are_sent_and_counted():
    combination = AddTmCombo(item=LEGS)
    encoded = combination.encode()
    assert (len(encoded), encoded[16], combination.no_of_legs_n) == (20 + 2 * 16, 2, 2)


def test_a_whole_c_structure_is_read_as_far_as_its_count():
    encoded = AddTmCombo(item=LEGS).encode().ljust(84, b"\xaa")
    assert AddTmCombo.decode(encoded).item == LEGS


@pytest.mark.parametrize(
    ("count", "size", "error", "words"),
    [
        (5, 84, ItemOverrun, "counts 5 items, but holds at most 4"),
        (5, 100, ItemOverrun, "counts 5 items, but holds at most 4"),
        (3, 52, ItemOverrun, "counts 3 items, which overrun 52 bytes"),
        (1, 52, WrongSize, "with 1 items is 36 bytes long, not 52"),
        (4, 85, WrongSize, "with 4 items is 84 bytes long, not 85"),
        (0, 19, WrongSize, "is at least 20 bytes long, not 19"),
    ],
)
def test_a_count_must_agree_with_the_size(count, size, error, words):
    with pytest.raises(error, match=f"add_tm_combo_t {words}"):
        AddTmCombo.decode((bytes(16) + bytes([count]) + bytes(100))[:size])


@pytest.mark.parametrize("size", [0, 23, 25])
def test_a_fixed_structure_has_one_size(size):
    with pytest.raises(WrongSize, match=f"basic_order_t is 24 bytes long, not {size}"):
        BasicOrder.decode(bytes(size))


def test_an_array_inside_an_array_is_sent_at_its_capacity():
    user = AnswerBrokerItem(user_id_s="A1", item=[AnswerBrokerItemItem(series=BHP)])
    assert len(AnswerBroker(item=[user, user]).encode()) == 16 + 2 * 1212


def test_a_fixed_array_is_filled_with_blanks():
    encoded = ClDealTradeReportAsx(item=(CorpActionItem("XD"),)).encode()
    assert encoded[16:] == b"XD\0\0  \0\0  \0\0"


def test_counted_text_is_not_padded():
    assert DocumentUrl(url_link_s="a b ").encode() == b"\x04a b "
    assert DocumentUrl.decode(b"\x04a b ".ljust(256, b"?")).url_link_s == "a b "
    assert OmniBroadcast(status_u=-1, text="lost").encode() == b"BN\1\0\xff\xff\xff\xff\4\0lost"


@pytest.mark.parametrize(
    ("bad", "complaint"),
    [
        (
            BasicOrder(bid_or_ask_c=256),
            "BasicOrder.bid_or_ask_c must be a whole number from 0 to 255, not 256",
        ),
        (
            BasicOrder(premium_i=1.5),
            "BasicOrder.premium_i must be a whole number from -2147483648 to 2147483647, not 1.5",
        ),
        (
            FreeText(customer_info_s="x" * 16),
            "FreeText.customer_info_s has 16 characters, but the field holds 15",
        ),
        (FreeText(customer_info_s="€"), "FreeText.customer_info_s has a character outside Latin-1"),
        (
            HvOrderTrans(order_var=OrderVar(ex_client_s=None)),
            "HvOrderTrans.order_var.ex_client_s must be text, not NoneType",
        ),
        (ClearingInfo(give_up_member="1"), "ClearingInfo.give_up_member must be Party, not str"),
        (
            HvAlterTrans(exchange_info_s="x" * 33),
            "HvAlterTrans.exchange_info_s has 33 characters, but the field holds 32",
        ),
        (AddTmCombo(item=LEGS * 3), "AddTmCombo.item has 6 items, but the array holds 4"),
        (AddTmCombo(item=None), "AddTmCombo.item must be a list, not NoneType"),
        (
            AnswerMarket(item=LEGS[:1]),
            "AnswerMarket.item[0] must be AnswerMarketItem, not NsComboSeriesLeg",
        ),
        (
            AnswerMarket(item=[AnswerMarketItem(mar_id_s="TOOBIG")]),
            "AnswerMarket.item[0].mar_id_s has 6 characters, but the field holds 5",
        ),
        (
            DocumentUrl(url_link_s="x" * 256),
            "DocumentUrl.url_link_s has 256 characters, but the field holds 255",
        ),
    ],
)
def test_a_value_that_does_not_fit_is_named(bad, complaint):
    with pytest.raises(EncodeError) as raised:
        bad.encode()
    assert str(raised.value) == complaint


def test_defaults_are_not_shared_unless_they_are_frozen():
    first = HvOrderTrans()
    first.order_var.premium_i = 5
    AddTmCombo().item.append(LEGS[0])
    assert (HvOrderTrans().order_var.premium_i, AddTmCombo().item) == (0, [])
    with pytest.raises(dataclasses.FrozenInstanceError):
        first.series.market_c = 1


def test_a_structure_shows_only_what_was_set():
    order = dataclasses.replace(BasicOrder(premium_i=5), quantity_i=7)
    assert repr(order) == "BasicOrder(premium_i=5, quantity_i=7)"


def test_a_message_type_and_its_code():
    assert MessageType.of("CQ1134").encode() == b"CQ\x6e\x04"
    assert str(MessageType.decode(b"BO\5\0")) == "BO5"
    with pytest.raises(EncodeError, match="two capitals and a number"):
        MessageType.of("B5")


def test_a_time_in_nanoseconds():
    assert TimeSpec.from_ns(5_000_000_007) == TimeSpec(5, 7)
    assert TimeSpec(5, 7).ns == 5_000_000_007
