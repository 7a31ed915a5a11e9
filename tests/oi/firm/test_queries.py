"""MQ8, MQ9, MQ92 and MQ151."""

import random
from dataclasses import replace

import pytest

from tests.oi.firm.desk import MONDAY, TUESDAY, USERS, Desk, numbers
from wattle.oi.firm import FirmRecords, history, recovery
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE, Status
from wattle.protocols.oi.order_events import QueryOrderBroadcast
from wattle.protocols.oi.order_queries import QueryOrderPrivateFilter, QueryTotOrder
from wattle.protocols.oi.queries import MQ8, MQ9
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType, TradingCode, Whose
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import CreateCombination, Quote, QuoteItem, QuoteSide
from wattle.v1.orders import Route
from wattle.v1.reference import Leg, Profile
from wattle.venue.client_text import pack
from wattle.venue.prices import DOLLAR

ACTIVE = QueryTotOrder(transaction_type=MQ8.type)
INACTIVE = QueryTotOrder(transaction_type=MQ9.type)
HISTORY = QueryOrderBroadcast(instance_c=1, yyyymmdd_s=MONDAY)


def brief(desk, query=ACTIVE, user="OIA"):
    return [item.order_number_u for item in desk.firm.items(query, user)]


def full(desk, user="OIA", **fields):
    return [
        item[0].order_number_u for item in desk.firm.items(QueryOrderPrivateFilter(**fields), user)
    ]


def test_orders_come_with_their_places_among_every_firm_s(desk):
    desk.buy(10, "2.99", "B")
    iceberg = desk.buy(2000, "2.99", peak=500).id
    best = desk.buy(10, "3.00").id
    desk.sell(110, "2.99")
    desk.quote("2.90", "3.10")
    dark = desk.buy(10, "2.50", route=Route.MID_POINT).id
    behind = desk.buy(10, "2.98", "B").id

    first, second = desk.firm.items(ACTIVE)
    assert best not in brief(desk)
    assert (first.order_number_u, first.ob_position_u) == (iceberg, 1)
    assert (first.order.order_var.mp_quantity_i, first.total_volume_i) == (410, 1910)
    assert (first.display_quantity_i, first.orig_total_volume_i) == (500, 2000)
    assert (second.order_number_u, second.ob_position_u) == (dark, 0)
    (theirs,) = desk.firm.items(ACTIVE, "OIB")
    assert (theirs.order_number_u, theirs.ob_position_u) == (behind, 2)
    reserve, centre_point = desk.firm.items(QueryOrderPrivateFilter())
    assert (reserve[0].quantity_i, reserve[0].original_quantity_i) == (1910, 2000)
    assert (numbers(reserve), numbers(centre_point)) == ([34817, 34812], [34817, 34816, 34949])


def test_a_bait_takes_a_place_ahead_of_later_orders_until_it_goes(options):
    def places():
        return [each.ob_position_u for each in options.firm.items(ACTIVE)]

    first, second = (series.book_id for series in options.venue.series[1:3])
    options.transact(CreateCombination([Leg(first, False, 1), Leg(second, True, 1)]))
    spread = max(options.engine.partition.books)
    source = options.buy(10, "2.75", "B", book_id=second)
    options.buy(10, "0.25", book_id=spread)
    options.buy(1, "3.00", book_id=first)
    assert places() == [1, 2]
    options.cancel(source)
    assert places() == [1, 1]


def test_the_filter_by_kind_of_order(options):
    call = options.venue.series[1].book_id
    inactive = options.buy(10, "2.90").id
    options.set_state("PRE_OPEN", purge=True)
    options.set_state("NONE")
    options.quote("2.95", "3.10")
    lit = options.buy(10, "2.90").id
    dark = options.buy(10, "2.90", route=Route.DARK_LIMIT).id
    both = options.buy(10, "2.90", route=Route.SWEEP, mid_tick=True).id
    quote = options.transact(Quote([QuoteItem(call, QuoteSide(DOLLAR, 5))])).order_id

    assert {bits: full(options, order_filter_i=bits) for bits in (1, 2, 4, 8, 16, 18)} == {
        1: [lit, both],
        2: [quote],
        4: [dark, both],
        8: [],
        16: [inactive],
        18: [inactive, quote],
    }
    everything = [inactive, lit, dark, both, quote]
    assert full(options) == full(options, order_filter_i=-1) == everything
    assert (brief(options, INACTIVE), brief(options)) == (everything[:1], everything[1:])


def test_the_filters_by_series_user_client_and_permitted_market(options):
    call = options.venue.series[1].book_id
    share = options.buy(10, "2.90", text=pack("SMITH", "", "", "", "", "")).id
    option = options.buy(10, "2.90", "A2", book_id=call).id

    assert full(options, search_series=options.series.market) == [share]
    assert full(options, search_series=options.firm.names.series(call)) == [option]
    assert full(options, whose=Whose(TradingCode("AU", "101", "A2"))) == [option]
    assert brief(options, replace(ACTIVE, whose=Whose(ex_client_s="SMITH"))) == [share]
    equities_only = Profile("EQ", 101, markets=[options.series.market_c])
    assert full(options, equities_only) == [share]
    on_shares = options.firm.messages(101)[:1]
    assert options.firm.recovered(equities_only) == on_shares
    assert options.firm.recovered(series=options.series.instrument_type) == on_shares


def test_paging_goes_through_the_partitions_and_loses_nothing_to_a_cancellation():
    one, three = Desk("TST1"), Desk("TST3")
    most = {"route": Route.SWEEP, "mid_tick": True, "short_sell": True, "short_quantity": 1}
    text = pack("", "", "", "", "P", "")
    entered = [
        one.sell(1000, "3.00", "A", text=text, crossing_key=1, peak=500, **most) for _ in range(350)
    ]
    last = three.buy(10, "3.00").id
    one.firm.records.apply(3, three.events)

    assert brief(one) == full(one) == [*(each.id for each in entered), last]
    assert len(one.firm.pages(ACTIVE)) == 5
    assert max(map(len, one.firm.pages(QueryOrderPrivateFilter()))) <= MAX_RESPONSE_SIZE
    recovered = one.firm.pages(HISTORY)
    assert len(recovered) > 5
    assert max(map(len, recovered)) <= MAX_RESPONSE_SIZE
    assert one.firm.recovered() == one.firm.messages(101)

    page = MQ8.answer.decode(one.firm.ask(ACTIVE).message)
    one.cancel(entered[0])
    rest = replace(ACTIVE, series=page.series, order_index_u=page.order_index_u)
    assert brief(one, rest) == [*(each.id for each in entered[300:]), last]


def test_a_range_of_bo5s(desk, monkeypatch):
    monkeypatch.setattr(recovery, "MAX_SEARCHED", 2)
    for _ in range(9):
        desk.buy(10, "2.90")
    sent = desk.firm.messages(101)

    assert desk.firm.recovered(sequence_first_u=3, sequence_last_u=7) == sent[2:7]
    assert desk.firm.recovered(sequence_first_u=8) == sent[7:]
    assert desk.firm.recovered(sequence_first_u=2**32 - 1) == []
    assert desk.firm.recovered(sequence_first_u=5, sequence_last_u=2) == []
    assert desk.firm.recovered("OIB") == []


def test_history_lasts_until_the_second_morning(desk):
    desk.buy(10, "2.90")
    desk.set_clock("20:00")
    monday = desk.firm.messages(101)
    desk.set_clock("2027-03-02 10:30")

    assert desk.firm.recovered() == monday
    assert desk.firm.recovered(date=TUESDAY) == desk.firm.messages(101)[len(monday) :]
    desk.set_clock("2027-03-03 10:30")
    assert desk.firm.ask(HISTORY).txstat == TxStat.MP_OHS_DATAPURGED


def test_a_busy_firm_loses_its_oldest_bo5s_and_keeps_its_numbers(desk, monkeypatch):
    monkeypatch.setattr(history, "MAX_KEPT", 20)
    desk.sell(10, "3.10")
    for _ in range(25):
        desk.buy(10, "2.90")

    assert desk.firm.ask(replace(HISTORY, sequence_first_u=6)).txstat == TxStat.MP_OHS_DATAPURGED
    assert desk.firm.recovered(sequence_first_u=7) == desk.firm.messages(101)[6:]
    assert desk.firm.recovered("OIB") == desk.firm.messages(102)


def test_refusals(desk):
    theirs = Whose(TradingCode("AU", "102"))
    for query, txstat in [
        (replace(ACTIVE, whose=theirs), TxStat.MP_QUERY_NOT_OWN),
        (QueryOrderPrivateFilter(whose=theirs), TxStat.MP_QUERY_NOT_OWN),
        (replace(ACTIVE, series=Series(15, commodity_n=1)), TxStat.GEN_SHR_INVSERIES),
        (ACTIVE.encode()[:-1], TxStat.MP_MATCH_INCONSISTENT_VIM),
        (replace(HISTORY, instance_c=0), TxStat.MP_OHS_INVINSTANCE),
        (replace(HISTORY, broadcast_type=MessageType.of("BO2")), TxStat.MP_OHS_INVBDXTYPE),
        (replace(HISTORY, yyyymmdd_s=TUESDAY), TxStat.MP_OHS_DATAINCOMPLETE),
        (replace(HISTORY, yyyymmdd_s="\xb2"), TxStat.MP_OHS_DATAINCOMPLETE),
    ]:
        assert desk.firm.ask(query) == (b"", Status.TX_ABORTED, txstat)

    ask = desk.firm.records.query
    assert ask(USERS["OIA"], 0, HISTORY.encode()).cstatus == Status.INVARG
    as_provider = replace(ACTIVE, transaction_type=MessageType.of("MQ392"), whose=theirs)
    for message in (b"XX\0\0", as_provider.encode()):
        assert ask(USERS["OIA"], 0, message).cstatus == Status.NO_SUCH_ID


@pytest.mark.parametrize("code", sorted(FirmRecords.QUERIES))
def test_any_bytes_get_an_answer_or_a_refusal(desk, code):
    desk.buy(10, "2.90")
    entry, chance = catalogue.QUERIES[code], random.Random(code)
    size = entry.request.top.LAYOUT.size - 4
    for _ in range(200):
        body = bytes(chance.randrange(256) if chance.random() < 0.1 else 0 for _ in range(size))
        answer = desk.firm.ask(entry.type.encode() + body)
        if answer.cstatus:
            assert answer.txstat in set(TxStat)
        else:
            assert answer.message.startswith(entry.answer_type.encode())
