"""Reference data, on the venue that story.py fills."""

from tests.open_interface.questions import TODAY, pick
from tests.open_interface.story import LIABILITY, A
from wattle.protocols.oi.instruments import (
    NsComboSeriesLeg,
    NsInstClassBasic,
    NsInstSeriesBasic,
    NsPriceTick,
    NsUnderlyingBasic,
)
from wattle.protocols.oi.series import Series

SHARES = ["TST1", "TST2", "H101", "H102", "RPT", "OLD", "AUC", "LIM", "END", "NEW"]
NEW = Series(15, 104, 200, 0, 5050)


def legs(item):
    return pick(item.all(NsComboSeriesLeg), "series ratio_n op_if_buy_c")


def test_dq6_the_firms_users(record):
    users = dict(pick(record.items("DQ6"), "user_id_s program_trader_c"))
    others = ("TR101", "EN101", "LE101", "SP101", "VE101", "IX101", "OU101")
    assert users == {"MM101": 1, **dict.fromkeys(others, 2)}


def test_dq7_markets(record):
    markets = dict(pick(record.items("DQ7"), "market_c mar_id_s"))
    assert list(markets) == [1, 2, 50, 57, 101, 102, 103, 104, 105, 110, 120, 250]
    assert (markets[2], markets[105]) == ("AUS", "EQTY5")


def test_dq8_instrument_groups(record):
    groups = dict(pick(record.items("DQ8"), "instrument_group_c name_s"))
    assert (groups[6], groups[200]) == ("AMERICAN CALL OPTION", "EQUITY SECURITY")


def test_dq17_instrument_types(record, books):
    smallest_peaks = dict(pick(record.items("DQ17"), "series min_show_vol_u"))
    assert smallest_peaks[books.tst1.instrument_type] == 500
    assert smallest_peaks[books.quoted[A].instrument_type] == 0


def test_dq18_non_trading_days(record):
    days = [each.date_non_trading_s for each in record.items("DQ18") if each.market_c == 105]
    assert days[:4] == ["20270101", "20270126", "20270326", "20270329"]


def test_dq24_the_exchange(record):
    assert pick(record.items("DQ24"), "country_c exchange_short_s") == [(15, "ASX")]


def test_dq28_central_groups(record):
    found = pick(record.items("DQ28"), "central_group_s long_ins_id_s")
    assert found == [("UTILITIES", "HAS PRICE LIMITS")]


def test_dq29_session_states(record):
    matching = dict(pick(record.items("DQ29"), "state_name_s continues_matching_c"))
    assert (matching["OPEN"], matching["PRE_OPEN"], matching["SUSPEND"]) == (1, 2, 2)


def test_dq30_what_the_user_may_send_and_receive(record):
    def codes(user):
        return {str(each.transaction_type) for each in record.items("DQ30", user)}

    assert codes("MM101") - codes("TR101") == {
        "MO36",
        "MO37",
        "DC87",
        "DQ87",
        "BO38",
        "BO99",
        "BU87",
    }
    assert codes("IX101") - codes("VE101") == {"IC1"}


def test_dq33_the_currency(record):
    assert pick(record.items("DQ33"), "base_cur_s sec_rel_primary_n") == [("AUD", 100)]


def test_dq45_trade_report_types(record):
    types = pick(record.items("DQ45"), "trc_id_s trr_id_s ext_t_state_c")
    assert {("CASH", "OS", 5), ("CASH", "SCXT", 8), ("CASH", "LN", 50)} <= set(types)


def test_dq46_deal_sources(record):
    sources = dict(pick(record.items("DQ46"), "deal_source_n desc_abbreviated_s"))
    assert (sources[0], sources[1]) == ("PLACEHOLDER", "CONTINUOUS")
    assert {each[0].deal_source_c for each in record.items("CQ110")} < set(sources)


def test_dq53_corporate_actions(record, books):
    assert pick(record.items("DQ53"), "series corp_action_code_s") == [(books.tst1, "XD")]


def test_bu53_a_new_corporate_action(record, books):
    (update,) = record.heard("BU53")
    assert update.chg_type_n == 1
    assert pick(update.item, "series corp_action_code_s") == [(books.tst1, "XD")]


def test_dq55_the_firms_clearers(record):
    assert pick(record.items("DQ55"), "clearing_customer_s name_s") == [("1", "SECRET101 BANK")]


def test_dq56_the_firms_liability_limits(record):
    assert pick(record.items("DQ56"), "market_c spec_liab_limit_i") == [(105, LIABILITY + A)]


def test_dq57_a_providers_clients(record):
    found = pick(record.items("DQ57", "FORA"), "series.market_c ex_customer_s")
    assert found == [(each.market_c, "101") for each in record.items("DQ7")]


def test_dq120_underlyings(record):
    found = dict(pick(record.items("DQ120"), "com_id_s commodity_n", NsUnderlyingBasic))
    assert set(found) == {*SHARES, "XWT"}
    assert (found["TST1"], found["NEW"]) == (5001, 5050)


def test_bu120_a_new_underlying(record):
    found = pick(record.heard_items("BU120"), "com_id_s commodity_n", NsUnderlyingBasic)
    assert found == [("NEW", 5050)]


def test_dq122_instrument_classes(record, books):
    classes = {each.require(NsInstClassBasic).series: each for each in record.items("DQ122")}
    share, option = classes[NEW], classes[books.quoted[A].instrument_class]
    assert pick([share, option], "contract_size_i", NsInstClassBasic) == [1, 100]
    assert pick(share.all(NsPriceTick), "tick_size.step_size_i") == [1, 5, 10]


def test_bu122_new_classes(record, books):
    found = pick(record.heard_items("BU122"), "series", NsInstClassBasic)
    assert found == [books.straddle.instrument_class, NEW]


def test_dq124_series(record, books):
    found = dict(pick(record.items("DQ124"), "series ins_id_s", NsInstSeriesBasic))
    options = [found.pop(each) for each in (*books.protected.values(), *books.quoted.values())]
    assert [name.partition(".")[0] for name in options] == [
        "TST127MAR18_300C",
        "TST127MAR18_300P",
        "TST227MAR18_300C",
        "TST227MAR18_300P",
    ]
    assert sorted(found.values()) == sorted([*SHARES, "XWT"])


def test_bu124_a_new_series(record):
    assert pick(record.heard_items("BU124"), "series ins_id_s", NsInstSeriesBasic) == [(NEW, "NEW")]


def test_dq126_combinations(record, books):
    (item,) = record.items("DQ126")
    assert (item[0].series, item[0].ins_id_s) == (books.straddle, "TMC_TST1_D_001")
    assert legs(item) == [(each, 1, "B") for each in books.protected.values()]


def test_bu126_a_new_combination(record, books):
    (item,) = record.heard_items("BU126")
    assert item[0].series == books.straddle
    assert legs(item) == [(each, 1, "B") for each in books.protected.values()]


def test_dq127_expired_series(record, books):
    found = pick(record.items("DQ127"), "series date_last_trading_s", NsInstSeriesBasic)
    assert found == [(each, "20270301") for each in books.expired]


def test_dq128_expired_combinations(record, books):
    (item,) = record.items("DQ128")
    call, put = books.expired
    assert (item[0].ins_id_s, legs(item)) == ("STC_TST1_D_001", [(call, 1, "B"), (put, 1, "S")])


def test_cq112_the_instance_that_has_each_series(record, books):
    instances = dict(pick(record.items("CQ112"), "series instance_c"))
    traded = set(pick(record.items("DQ124"), "series", NsInstSeriesBasic)) - {books.xwt}
    assert instances == dict.fromkeys(traded, 1)


def test_mq99_the_largest_block_quote(record):
    assert record.answer("MQ99").max_block_price_size_i == 14


def test_uq1_partitions(record):
    partitions = pick(record.items("UQ1"), "server_partition")
    assert pick(partitions, "partition_low.commodity_n partition_high.commodity_n") == [
        (5_000, 19_999),
        (20_000, 34_999),
        (35_000, 49_999),
        (50_000, 62_999),
    ]


def test_uq12_the_business_date(record):
    answer = record.answer("UQ12")
    assert (answer.business_date_s, answer.utc_date_s) == (TODAY, "20270301")
    assert answer.utc_offset_i == 11 * 60
