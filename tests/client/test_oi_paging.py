from dataclasses import replace

import pytest

from wattle.client.oi.paging import Pager
from wattle.protocols.oi import (
    catalogue,
    depth,
    order_book,
    order_events,
    order_queries,
    prices,
    queries,
    shared,
    trades,
    vim,
)
from wattle.protocols.oi.series import Series

BHP = Series(15, 101, 200, 0, 5080)


def after(entry, request, answer, pager=None):
    data = answer if isinstance(answer, bytes) else answer.encode()
    following = (pager or Pager(entry)).after(request.encode(), data)
    return following and entry.request.decode(following)


@pytest.mark.parametrize("code", sorted(catalogue.QUERIES.keys() - {"IQ18", "IQ19"}))
def test_an_answer_of_zeros_is_the_last(code):
    entry = catalogue.QUERIES[code]
    answer = entry.answer.top()
    if entry.answer.sub_items:
        history = code in ("MQ151", "MQ154")
        answer = vim.encode_grouped(answer, [[order_events.QueryOrderBroadcastNext()]] * history)
    assert after(entry, entry.request.top(), answer) is None


def test_a_coupled_query_goes_on_from_the_order_that_the_answer_names():
    cursor = {"series": BHP, "order_number_u": 7, "bid_or_ask_c": 2}
    answer = order_book.AnswerTotOb(**cursor)
    assert after(queries.MQ7, order_book.QueryTotOb(), answer) == order_book.QueryTotOb(**cursor)

    asked = order_queries.QueryOrderPrivateFilter(order_filter_i=1)
    header = order_queries.AnswerOrderHdr(next_series=BHP, next_order_number_u=7, bid_or_ask_c=2)
    assert after(queries.MQ92, asked, vim.encode_grouped(header, [])) == replace(asked, **cursor)


def test_equilibrium_prices_go_once_round_the_partitions():
    pager, asked = Pager(queries.IQ12), prices.QueryTotEquilPrices(segment_number_n=1)

    def next_segment(segment, instance, next_instance):
        answer = prices.AnswerTotEquilPrices(
            segment_number_n=segment, instance_c=instance, next_instance_c=next_instance
        )
        following = after(queries.IQ12, asked, answer, pager)
        return following and following.segment_number_n

    assert [next_segment(1, 3, 3), next_segment(0, 3, 1), next_segment(0, 1, 3)] == [2, 1, None]


@pytest.mark.parametrize(
    ("last", "instance", "first", "goes_on"),
    [(0, 1, 50, True), (0, 2, 1, True), (60, 1, 50, True), (40, 1, 41, False), (60, 2, 1, False)],
)
def test_order_history_leaves_a_partition_only_if_its_range_is_open(last, instance, first, goes_on):
    asked = order_events.QueryOrderBroadcast(instance_c=1, sequence_last_u=last)
    onward = order_events.QueryOrderBroadcastNext(
        sequence_first_next_u=first, instance_next_c=instance
    )
    expected = replace(asked, instance_c=instance, sequence_first_u=first) if goes_on else None
    answer = vim.encode_grouped(shared.AnswerHdr(), [[onward]])
    assert after(queries.MQ151, asked, answer) == expected


def test_trades_go_on_after_the_last_one_received():
    header = trades.ClAnswerDealVarHdr(instance_next_c=1)
    public = vim.encode_grouped(header, [[trades.ClDealBase(sequence_number_u=n)] for n in (3, 9)])
    assert after(queries.CQ27, trades.ClQueryDealVar(), public).sequence_first_u == 10
    assert after(queries.CQ27, trades.ClQueryDealVar(sequence_last_u=9), public) is None

    header = trades.AnswerDedicatedTrade(instance_next_c=1)
    own = vim.encode_grouped(header, [[trades.ClTradeBaseApi(sequence_number_i=4)]])
    assert after(queries.CQ110, trades.QueryDedicatedTrade(), own).sequence_first_i == 5


def test_depth_goes_on_until_both_segment_and_series_are_zero():
    def request(series, segment):
        header = shared.QueryHdr(transaction_type=queries.IQ18.type, series=series)
        return vim.encode_flat(header, [depth.ObLevelsQueryData(segment_number_n=segment)])

    def following(series, segment):
        onward = depth.ObLevelsNextQuery(segment_number_n=segment, series_next=series)
        answer = vim.encode_flat(shared.AnswerHdr(), [onward])
        return Pager(queries.IQ18).after(request(BHP, 1), answer)

    assert following(BHP, 1) == request(BHP, 2)
    assert following(BHP, 0) == request(BHP, 1)
    assert following(Series(), 0) is None
