"""The queries about the venue's structure, its rules and the asker."""

import random

import pytest

from tests.marketdata.reference.library import TRADER, Reader, request
from tests.support.market import demo_venue
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import DealSource, YesNo
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import (
    InstrumentGroup,
    InstrumentType,
    Product,
    Profile,
    Protocol,
    UserType,
)
from wattle_marketdata.reference import ReferenceData

YES, NO = YesNo.YES, YesNo.NO
OPTIONS_ONLY = Profile("OPTS", 101, Protocol.OI, markets=[1, 2])


def user(name, kind, participant=101):
    return Profile(name, participant, Protocol.OI, user_type=UserType[kind])


def test_it_answers_every_reference_query_that_no_other_service_does():
    reference = {code for code in catalogue.QUERIES if code.startswith("DQ")}
    assert reference - {"DQ57", "DQ87"} | {"UQ1", "MQ99"} == ReferenceData.QUERIES


def test_the_exchange_and_its_currency(demo):
    [exchange], [currency] = demo.items("DQ24"), demo.items("DQ33")
    assert (exchange.country_c, exchange.name_s) == (15, "Australian Stock Exchange")
    assert (currency.base_cur_s, currency.sec_rel_primary_n) == ("AUD", 100)


def test_partitions(demo):
    servers = [item.server_partition for item in demo.items("UQ1")]
    ranges = [(each.partition_low.commodity_n, each.partition_high.commodity_n) for each in servers]
    assert ranges == [(5000, 19999), (20000, 34999), (35000, 49999), (50000, 62999)]


def test_markets(demo):
    markets = {each.mar_id_s: each for each in demo.items("DQ7")}
    kinds = {
        name: (it.market_c, it.market_type_c, it.index_market_c) for name, it in markets.items()
    }
    assert (kinds["EQTY1"], kinds["IRM"], kinds["INDX"]) == (
        (101, 1, NO),
        (120, 2, NO),
        (110, 7, YES),
    )
    assert demo.items("DQ7", series=Series(15, 120)) == [markets["IRM"]]
    assert demo.items("DQ7", series=Series(16)) == []
    assert [each.market_c for each in demo.items("DQ7", caller=OPTIONS_ONLY)] == [1, 2]


def test_groups(demo):
    groups = {
        each.ing_id_s: (
            each.group_type_c,
            each.option_type_c,
            each.option_style_c,
            each.warrant_c,
            each.future_styled_c,
            each.tailor_made_c,
        )
        for each in demo.items("DQ8")
    }
    assert groups["APO"] == (1, 2, 1, NO, NO, NO)
    assert groups["EFC"] == (1, 1, 2, NO, YES, NO)
    assert groups["EBA"] == (1, 1, 1, YES, NO, NO)
    assert groups["TMC"] == (11, 0, 0, NO, NO, YES)
    assert [each.ing_id_s for each in demo.items("DQ8", series=Series(15, 101))] == ["EQT", "TMC"]


def test_types_give_the_rules_that_the_engine_keeps(demo):
    [shares] = demo.items("DQ17", series=Series(15, 101, 200))
    assert (shares.min_show_vol_u, shares.pub_inf_id_n, shares.max_wait_time_i) == (500, 1, 0)
    [calls] = demo.items("DQ17", series=Series(15, 2, 6))
    assert (calls.hidden_vol_meth_n, calls.pub_inf_id_n) == (0, 2)
    assert (calls.max_wait_time_i, calls.max_time_span_i) == (15, 15)


def test_non_trading_days_are_weekday_holidays_over_several_segments(demo):
    days = [each.date_non_trading_s for each in demo.items("DQ18", series=Series(15, 101))]
    assert {"20270326", "20271227", "20280126"} <= set(days)
    assert "20270425" not in days  # Anzac Day, on a Sunday
    everywhere = [(each.market_c, each.date_non_trading_s) for each in demo.items("DQ18")]
    assert everywhere == [
        (code, day) for code in sorted(demo.names.catalogue.markets) for day in days
    ]
    assert len(everywhere) > catalogue.QUERIES["DQ18"].max_items


def test_central_groups_are_indices_and_sectors(demo):
    groups = {}
    for each in demo.items("DQ28"):
        groups.setdefault(each.central_group_s, []).append((each.leg_number_n, each.long_ins_id_s))
    assert groups["HEALTH"] == [(1, "COCHLEAR"), (2, "CSL")]
    assert groups["XJO"][1] == (2, "BHP GROUP")
    assert demo.items("DQ28", caller=OPTIONS_ONLY) == []


def test_states(demo):
    states = {
        each.state_name_s: (
            each.state_number_n,
            each.state_priority_c,
            each.continues_matching_c,
            each.fill_or_kill_allowed_c,
            each.fill_and_kill_allowed_c,
        )
        for each in demo.items("DQ29")
    }
    assert len(states) == 21
    assert states["OPEN_NIGHT-TRADING"] == (13, 10, YES, YES, YES)
    assert states["PRE_OPEN"] == (5, 41, NO, NO, YES)
    assert states["SUSPEND"] == (3, 100, NO, NO, NO)


def test_report_types(demo):
    kinds = {(each.trc_id_s, each.trr_id_s): each for each in demo.items("DQ45")}
    crossing = kinds["CASH", "NX"]
    assert (crossing.ext_t_state_c, crossing.allow_interbank_c, crossing.authorized_c) == (
        100,
        NO,
        YES,
    )
    assert ("DERIV", "NX") not in kinds
    assert kinds["CASH", "P1"].initial_trr_min_value_u == 1_000_000
    assert kinds["CASH", "CX"].authorized_c == NO
    assert {each.authorized_c for each in demo.items("DQ45", caller=user("E", "ENQUIRY"))} == {NO}


def test_deal_sources(demo):
    attributes = {each.deal_source_n: each.ds_attribute_q for each in demo.items("DQ46")}
    assert list(attributes) == list(DealSource)
    assert (attributes[1], attributes[3], attributes[47]) == (0, 0b1001, 0b100000)


def test_the_largest_block_quote(demo):
    assert demo.ask("MQ99").max_block_price_size_i == 14


def test_a_firm_sees_only_its_own_clearers_and_limits(demo):
    clearers = [(each.clearing_customer_s, each.default_customer_c) for each in demo.items("DQ55")]
    assert clearers == [("1", YES), ("2", NO)]
    assert [(it.market_c, it.spec_liab_limit_i) for it in demo.items("DQ56")] == [(250, 1_000_000)]
    other = user("OIB1", "TRADING", 102)
    assert [each.name_s for each in demo.items("DQ55", caller=other)] == ["FIRM B"]
    assert demo.items("DQ56", caller=other) == []


@pytest.mark.parametrize(
    ("kind", "is_trader", "has", "lacks"),
    [
        ("TRADING", YES, "MO1 BO5 DQ124", "MO36"),
        ("MARKET_MAKER", YES, "MO1 MO36", "MQ154"),
        ("ENQUIRY", NO, "MQ92", "MO1"),
        ("SERVICE_PROVIDER", NO, "DQ57", "MO1"),
        ("VENDOR", NO, "BD2", "MO1 BO5 CB15"),
    ],
)
def test_a_user_learns_what_it_may_send_and_receive(demo, kind, is_trader, has, lacks):
    caller = user("ANY", kind)
    assert demo.ask("DQ30", caller).is_trader_c == is_trader
    kinds = {
        str(it.transaction_type): it.trans_or_bdx_c for it in demo.items("DQ30", caller=caller)
    }
    assert set(has.split()) <= kinds.keys()
    assert not kinds.keys() & lacks.split()
    assert (kinds["DQ7"], kinds["BU124"]) == (1, 2)


def test_colleagues_and_what_each_may_trade():
    staff = [
        OPTIONS_ONLY,
        user("LEARN", "TRAINING"),
        user("LOOK", "ENQUIRY"),
        user("MM", "MARKET_MAKER"),
    ]
    reader = Reader(demo_venue(), [*staff, user("RIVAL", "TRADING", 102)])
    markets = {
        each.user_id_s: {kind.series.market_c for kind in each.item} for each in reader.items("DQ6")
    }
    everywhere = {1, 2, 50, 101, 102, 103, 104, 105, 120, 250}
    assert markets == {"OPTS": {1, 2}, "LEARN": {250}, "LOOK": set(), "MM": everywhere}
    assert [each.user_id_s for each in reader.items("DQ6", series=Series(15, 2))] == ["MM", "OPTS"]

    rivals = reader.data.query(TRADER, 0, request("DQ6", country_id_s="AU", ex_customer_s="102"))
    assert (rivals.message, rivals.txstat) == (b"", TxStat.MP_QUERY_NOT_OWN)
    vendor = user("VEND", "VENDOR")
    assert [each.user_id_s for each in reader.items("DQ6", caller=vendor)] == ["VEND"]


def test_more_colleagues_and_types_than_an_answer_holds():
    venue = demo_venue()
    for code in range(10, 160):
        venue.groups.append(InstrumentGroup(code, f"G{code}", product=Product.CASH))
        venue.types.append(InstrumentType(50, code, f"T{code}"))
    reader = Reader(venue, [user(f"U{number}", "TRADING") for number in range(30)])
    kinds = [each.series for each in reader.items("DQ17", series=Series(15, 50))]
    rights = [
        (each.user_id_s, kind.series)
        for each in reader.items("DQ6", series=Series(15, 50))
        for kind in each.item
    ]
    assert len(kinds) > 150
    assert rights == [(name, kind) for name in sorted(f"U{n}" for n in range(30)) for kind in kinds]


def test_bad_requests_are_refused(demo):
    def refusal(message, facility=0):
        return demo.data.query(TRADER, facility, message)[1:]

    assert refusal(request("DQ7"), facility=1) == (Status.INVARG, 0)
    assert refusal(request("DQ57")) == (Status.NO_SUCH_ID, 0)
    assert refusal(request("DQ124")[:-1]) == (Status.TX_ABORTED, TxStat.MP_MATCH_INCONSISTENT_VIM)
    assert refusal(request("DQ124", segment_number_n=0)) == (Status.TX_ABORTED, TxStat.INFO_BADSEG)
    undated = request("DQ127", date_trading_s="20270231")
    assert refusal(undated) == (Status.TX_ABORTED, TxStat.INFO_NOINFO)
    beyond = demo.ask("DQ7", segment_number_n=65_535)
    assert (beyond.segment_number_n, beyond.item) == (0, [])


@pytest.mark.parametrize("code", sorted(ReferenceData.QUERIES))
def test_any_bytes_get_an_answer_or_a_refusal(demo, code):
    chance = random.Random(code)
    for _ in range(25):
        message = bytearray(request(code))
        for _ in range(3):
            message[chance.randrange(4, len(message))] = chance.choice((0, 1, 15, 128, 255))
        answer = demo.data.query(TRADER, 0, bytes(message))
        assert bool(answer.message) == (answer.cstatus == Status.SUCCESS)
