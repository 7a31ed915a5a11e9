"""What underlyings, classes, series and combinations look like, and their updates."""

import pytest

from tests.marketdata.reference.library import Library, Reader, removals, symbols
from tests.support.market import demo_venue
from wattle.protocols.oi import instruments as ns
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.series import Series
from wattle.v1.commands import RemoveCombination
from wattle.v1.events import BookListed, DayOpened
from wattle.v1.reference import Note, Profile
from wattle.venue.calendar import parse_time
from wattle.venue.prices import CENT

CALL, PUT = "BHP27MAR18_4500C.AA6", "BHP27MAR18_4500P.AA7"
AFTER_EXPIRY = "2027-03-19 10:30"


def class_of(library, symbol):
    code = library.code(symbol).instrument_class
    return next(item for item in library.delta("DQ122")[1] if item[0].series == code)


def series_of(reader, code):
    [item] = reader.delta(series=code)[1]
    return item


def history(reader, code, *series, day="20270318"):
    asked = [ns.QueryHistoryItem(series=each) for each in series]
    return reader.items(code, date_trading_s=day, item=asked)


def test_underlyings(demo):
    items = {item[0].com_id_s: item for item in demo.delta("DQ120")[1]}
    assert len(items) == len(demo.venue.underlyings)
    [warrants], [index] = items["BHPW"], items["XJO"]
    assert (warrants.linked_commodity_n, warrants.underlying_issuer_s) == (5080, "WATTLE")
    assert (index.underlying_type_c, index.price_unit_c, index.deliverable_c) == (7, 3, YesNo.NO)

    _, note, *coupons = items["WTLHA"]
    assert (note.coupon_interest_i, note.coupon_frequency_n) == (52_500, 2)
    assert (note.date_dated_s, note.date_termination_s) == ("20270301", "20320301")
    assert note.nominal_value_q == 100 * 10**note.dec_in_nominal_n
    assert [each.date_coupdiv_s for each in coupons[:2]] == ["20270901", "20280301"]
    assert len(coupons) == 10


def test_a_share_class_is_in_cents_with_one_decimal(demo):
    item = class_of(demo, "BHP")
    basic = item[0]
    assert (basic.inc_id_s, basic.trc_id_s, basic.settlement_days_n) == ("BHPQ1EQ", "CASH", 2)
    assert (basic.price_unit_premium_c, basic.trd_cur_unit_c, basic.derivate_level_n) == (1, 2, 0)
    assert item.all(ns.NsPriceTick) == [
        ns.NsPriceTick(
            tick_size=ns.TickSize(step_size_i=step, lower_limit_i=low, upper_limit_i=high),
            dec_in_premium_n=1,
            is_fractions_c="N",
        )
        for step, low, high in ((1, 1, 99), (5, 100, 1999), (10, 2000, 214_748_360))
    ]
    assert item.require(ns.NsInstClassExt1).initial_trr_min_value_u == 1_000_000
    assert class_of(demo, "PRC").require(ns.NsInstClassExt1).practice_sec_c == YesNo.YES


def test_derivative_classes_say_how_to_read_strikes_and_what_they_are_over(demo):
    def terms(symbol):
        basic = class_of(demo, symbol)[0]
        strike = demo.code(symbol).strike_price_i / 10**basic.dec_in_strike_price_n
        return strike, basic.price_unit_strike_c, basic.contract_size_i, basic.upper_level_series

    assert terms(CALL) == (4500, 1, 100, demo.code("BHP"))
    assert terms("BHPWOB.2") == (4749.27, 1, 1, demo.code("BHP"))
    assert terms("XJO27MAR18_8500EC.AA4") == (8500, 3, 10, demo.code("XJO"))
    assert terms("XJOWOA") == (8600, 3, 1, demo.code("XJO"))


def test_series(demo):
    assert sorted(symbols(demo.delta()[1])) == sorted(each.symbol for each in demo.venue.series)
    basic, single = series_of(demo, demo.code(CALL))
    assert basic.long_ins_id_s == "MAR-27 CALL OPT 4500 [BHPAA6]"
    assert (basic.date_last_trading_s, basic.time_last_trading_s) == ("20270318", "093000")
    assert (basic.date_first_trading_s, basic.time_first_trading_s) == ("20270228", "152500")
    assert single.effective_exp_date_s == "20270318"
    assert series_of(demo, demo.code("BHP"))[0].date_last_trading_s == ""


def test_filters_and_permissions(demo):
    assert symbols(demo.delta(series=Series(15, 110, 211))[1]) == ["XWT", "XJO"]
    assert demo.delta(series=Series(15, 99))[1] == []
    notes_only = Profile("IR", 101, markets=[120])
    assert symbols(demo.delta(caller=notes_only)[1]) == ["WTLHA"]
    assert demo.delta(caller=notes_only, series=demo.code("BHP"))[1] == []
    assert [item[0].inc_id_s for item in demo.delta("DQ122", caller=notes_only)[1]] == ["WTLHARFIX"]
    assert [item[0].com_id_s for item in demo.delta("DQ120", caller=notes_only)[1]] == ["WTLHA"]


def test_a_new_share_is_announced_from_the_top_down(library):
    assert library.news() == []
    library.list_share("NEW", 20500)
    (first, underlying), (second, owner), (third, series) = library.news()
    assert (first, second, third) == ("BU120", "BU122", "BU124")
    assert underlying.items[1][0].name_s == "NEW CO"
    assert owner.items[1] == class_of(library, "NEW")
    assert series.items[1] == series_of(library, Series(15, 104, 200, 0, 20500))


def test_a_combination_comes_and_goes(library):
    symbol = library.combine(CALL, PUT)
    code = library.code(symbol)
    (first, _), (second, update) = library.news()
    assert (first, second) == ("BU122", "BU126")
    [item] = library.items("DQ126")
    assert update.items == [item]
    assert item[1:] == [
        ns.NsComboSeriesLeg(
            series=library.code(CALL), ratio_n=1, op_if_buy_c="B", op_if_sell_c="S"
        ),
        ns.NsComboSeriesLeg(series=library.code(PUT), ratio_n=2, op_if_buy_c="S", op_if_sell_c="B"),
    ]
    assert symbol not in symbols(library.delta()[1])
    assert library.items("DQ126", series=Series(15, 1)) == []

    library.change(RemoveCombination(library.book_id(symbol)))
    [(third, update)] = library.news()
    assert (third, removals(update.items)) == ("BU126", [code])
    assert library.items("DQ126") == []
    [past] = history(library, "DQ128", code)
    assert (past[0].series_status_c, past[0].traded_in_click_c, past[1:]) == (4, YesNo.NO, item[1:])


def test_expired_series_and_their_combinations_are_remembered(library):
    call, combination = library.code(CALL), library.code(library.combine(CALL, PUT))
    [listed] = library.items("DQ126")
    library.news()
    library.set_clock(AFTER_EXPIRY)
    assert library.news() == []
    for reader in (library, library.restarted()):
        assert CALL not in symbols(reader.delta()[1])
        assert reader.items("DQ126") == []
        assert symbols(history(reader, "DQ127", call, combination, Series(15, 2, 6, 0, 9))) == [
            CALL
        ]
        [past] = history(reader, "DQ128", call, combination)
        assert past[1:] == listed[1:]


def test_notes_are_announced_as_they_change_but_not_each_morning(library):
    def told():
        return [
            (update.chg_type_n, [item.corp_action_code_s for item in update.item])
            for _, update in library.news()
        ]

    # The last that its partition lists, so that its notes come straight after it.
    library.set_notes("TST4", Note("NR"))
    last = next(e for e in reversed(library.logs[1]) if isinstance(e, BookListed)).series.symbol
    library.set_notes(last, Note("XD"), Note("NR", ends=2027_03_01))
    assert told() == [(1, ["NR"]), (1, ["XD", "NR"])]
    library.set_notes("TST4", Note("SH"), remove=["NR"])
    assert told() == [(2, ["NR"]), (1, ["SH"])]

    library.set_clock("2027-03-02 10:30")
    assert told() == []
    notes = [
        (it.series, it.corp_action_code_s, it.corp_action_type_c) for it in library.items("DQ53")
    ]
    assert notes == [(library.code(last), "XD", 1), (library.code("TST4"), "SH", 2)]
    assert len(library.items("DQ53", series=Series(15, 105))) == 1


def test_a_share_under_reconstruction_shows_its_asx_code(library):
    library.set_notes("BHP", Note("RD", asx_code="BHPDA"))
    (first, _), (second, update) = library.news()
    renamed = update.items[1][0]
    assert (first, second, renamed.db_operation_c) == ("BU53", "BU124", 2)
    assert (renamed.ins_id_s, renamed.long_ins_id_s) == ("BHP", "BHP GROUP DEF SET [BHPDA]")
    library.set_clock("2027-03-02 10:30")
    assert series_of(library.restarted(), renamed.series)[0].long_ins_id_s == renamed.long_ins_id_s
    library.set_notes("BHP", remove=["RD"])
    assert series_of(library, renamed.series)[0].long_ins_id_s == "BHP GROUP"


def test_extreme_terms_and_odd_text_still_fit():
    venue = demo_venue()
    for each in venue.classes:
        each.name, each.contract_size, each.min_undisclosed_value = "X" * 40, 2**32 - 1, 2**62
    library = Library(venue)
    library.set_notes("BHP", Note("RD", asx_code="€" * 40))
    assert class_of(library, "BHP")[0].contract_size_i == 2**31 - 1
    assert series_of(library, library.code("BHP"))[0].long_ins_id_s == "[" + "?" * 31


def test_a_long_list_is_paged_and_survives_changes_between_segments(library):
    chain = [
        each.symbol
        for each in library.venue.series
        if each.group in (6, 7) and each.commodity == 5080
    ]
    made = [
        library.combine(one, chain[i - step]) for i, one in enumerate(chain) for step in range(1, 9)
    ]
    segments = library.segments("DQ126")
    first = symbols(next(segments).items)
    library.change(RemoveCombination(library.book_id(made[0])))
    made.append(library.combine(chain[0], chain[10]))
    rest = [symbol for answer in segments for symbol in symbols(answer.items)]
    assert rest
    assert first + rest == made


def test_a_segment_of_fifty_thousand_series_describes_only_its_own():
    venue = demo_venue()
    model = next(each for each in venue.series if each.symbol == CALL)
    venue.series = [model.copy() for _ in range(50_000)]
    for number, series in enumerate(venue.series, start=1):
        series.book_id, series.symbol, series.strike = number, f"S{number}", number * CENT
    reader = Reader(venue)
    opened = DayOpened(parse_time("2027-03-01 02:25"), 2027_03_01)
    reader.read(1, [opened, *(BookListed(opened.time, series) for series in venue.series)])

    size = len(reader.ask("DQ124").items) - 1
    assert size > 300
    last = -(-50_000 // size)
    # A series that cannot be described would fail any answer that touched it.
    venue.series[0].expiry = 2027_13_01
    with pytest.raises(ValueError, match="month"):
        reader.ask("DQ124")
    for number in (2, last):
        answer = reader.ask("DQ124", segment_number_n=number)
        wanted = range((number - 1) * size + 1, min(number * size, 50_000) + 1)
        assert symbols(answer.items) == [f"S{each}" for each in wanted]
        assert answer.header.segment_number_n == number % last
