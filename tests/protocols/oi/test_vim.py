import struct

import pytest

from wattle.protocols.errors import EncodeError
from wattle.protocols.oi import vim
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.errors import (
    ItemOverrun,
    MisplacedSubItem,
    MissingSubItem,
    RepeatedSubItem,
    WrongSize,
)
from wattle.protocols.oi.instruments import NsDeltaHeader, NsPriceTick, NsRemove
from wattle.protocols.oi.order_events import OrderTradeInfo, SegmentInstanceNumber
from wattle.protocols.oi.orders import BasicOrder, Crossing, FreeText, SingleOrderInsert
from wattle.protocols.oi.queries import CQ27, DQ122, MQ151
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AnswerHdr, AnswerSegmentHdr
from wattle.protocols.oi.trades import ClAnswerDealVarHdr, ClDealBase
from wattle.protocols.oi.transactions import MO1
from wattle.protocols.oi.txstat import TxStat

ORDER = BasicOrder(
    premium_i=4500, quantity_i=100, block_n=1, time_validity_n=256, order_type_c=1, bid_or_ask_c=2
)
KEY = Crossing(crossing_key_i=7)
ITEMS_N, SIZE_N, FIRST_SIZE_N = 16, 18, 22


def mo1(*sub_items):
    return vim.encode_flat(SingleOrderInsert(series=Series(15, 101, 200, 0, 5080)), sub_items)


def raw_sub_item(number, body):
    return struct.pack("<HH", number, 4 + len(body)) + body


def patched(data, offset, number):
    return data[:offset] + struct.pack("<H", number) + data[offset + 2 :]


def test_the_smallest_order_byte_by_byte():
    assert mo1(ORDER) == bytes.fromhex(
        "4d4f0100 0f65c800d813000000000000 0100 3000"
        "fa87 1c00"
        "94110000 6400000000000000 01000000 0001 0000 01 02 0000"
    )


def test_sub_items_come_in_any_order():
    header, sub_items = MO1.request.decode(mo1(KEY, ORDER))
    assert (header.items_n, header.size_n) == (2, 56)
    assert (sub_items.require(BasicOrder), sub_items.get(Crossing)) == (ORDER, KEY)
    assert sub_items.get(FreeText) is None


def test_unknown_sub_items_are_skipped_however_often_they_come():
    unknown = raw_sub_item(60000, b"abc")
    assert MO1.request.decode(mo1(unknown, ORDER, unknown)).sub_items == [ORDER]


INCONSISTENT = TxStat.MP_MATCH_INCONSISTENT_VIM
BAD_ORDERS = {
    "no header": (mo1(ORDER)[:19], WrongSize, INCONSISTENT),
    "cut short": (mo1(ORDER)[:-1], WrongSize, INCONSISTENT),
    "too long": (mo1(ORDER) + b"\0", WrongSize, INCONSISTENT),
    "false size": (patched(mo1(ORDER), SIZE_N, 44), WrongSize, INCONSISTENT),
    "count too high": (patched(mo1(ORDER), ITEMS_N, 2), ItemOverrun, INCONSISTENT),
    "count too low": (patched(mo1(ORDER, KEY), ITEMS_N, 1), WrongSize, INCONSISTENT),
    "sub-item of no size": (patched(mo1(ORDER), FIRST_SIZE_N, 0), WrongSize, INCONSISTENT),
    "sub-item past the end": (patched(mo1(ORDER), FIRST_SIZE_N, 29), WrongSize, INCONSISTENT),
    "short structure": (mo1(raw_sub_item(34810, bytes(20))), WrongSize, INCONSISTENT),
    "repeat": (mo1(KEY, ORDER, KEY), RepeatedSubItem, TxStat.MP_MATCH_DUPL_NAMED_STRUCT),
    "no order": (mo1(KEY), MissingSubItem, TxStat.MP_MATCH_MAND_NAMED_STRUCT),
    "stranger": (mo1(ORDER, NsRemove()), MisplacedSubItem, TxStat.MP_MATCH_ILL_NAMED_STRUCTURE),
}


@pytest.mark.parametrize(("data", "error", "txstat"), BAD_ORDERS.values(), ids=BAD_ORDERS)
def test_each_fault_has_its_own_error(data, error, txstat):
    with pytest.raises(error) as raised:
        MO1.request.decode(data)
    assert raised.value.txstat == txstat


def test_items_group_sub_items_which_may_repeat_in_an_answer():
    ticks = [NsPriceTick(dec_in_premium_n=1), NsPriceTick(dec_in_premium_n=2)]
    header = AnswerSegmentHdr(transaction_type=DQ122.answer_type, segment_number_n=3)
    data = vim.encode_grouped(header, [[NsDeltaHeader()], ticks])
    assert data[:16] == b"DA" + struct.pack("<7H", 122, 2, 12 + 28 + 44, 3, 0, 1, 28)
    first, second = DQ122.answer.decode(data).items
    assert (first, second.all(NsPriceTick)) == ([NsDeltaHeader()], ticks)
    assert (header.items_n, header.size_n) == (0, 0)


def test_an_items_count_can_overrun_too():
    data = vim.encode_grouped(AnswerHdr(), [[KEY]])
    with pytest.raises(ItemOverrun, match="an item counts 2 items, but ends after 1"):
        MQ151.answer.decode(patched(data, 8, 2))


def test_a_header_with_no_size_still_counts_its_items():
    data = vim.encode_grouped(ClAnswerDealVarHdr(), [[ClDealBase()]] * 3)
    header, items = CQ27.answer.decode(data)
    assert (header.items_n, items) == (3, [[ClDealBase()]] * 3)


def test_a_broadcast_is_recovered_byte_for_byte():
    sub_items = [
        SegmentInstanceNumber(sequence_number_u=9),
        raw_sub_item(60000, b"new!"),
        OrderTradeInfo(),
    ]
    broadcast = vim.encode_broadcast(BO5.type, sub_items)
    answer = vim.encode_grouped(AnswerHdr(), [vim.broadcast_as_item(broadcast)])
    _, (item,) = vim.split(AnswerHdr, answer)
    assert vim.item_as_broadcast(BO5.type, item) == broadcast


@pytest.mark.parametrize(("limit", "count"), [(19, 0), (31, 1), (32, 2), (1000, 5)])
def test_an_answer_takes_as_many_items_as_fit(limit, count):
    item = vim.encode_item([KEY])
    assert vim.fitting(AnswerHdr, [item] * 5, limit) == [item] * count


def test_what_cannot_be_sent():
    with pytest.raises(EncodeError, match="Series is not a named structure"):
        mo1(Series())
    with pytest.raises(EncodeError, match="holds at most 65535 bytes, not 65540"):
        mo1(*[KEY] * 8190)
