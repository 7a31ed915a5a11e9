"""Trades agreed away from the book. Business Information 14."""

import pytest

from tests.matching.engine.desk import (
    CALL,
    FIRM_A,
    FIRM_B,
    FIRM_C,
    PUT,
    REPORT_CODES,
    TUESDAY,
    Desk,
    answer,
    code,
    key_of,
    refusal,
)
from tests.support.market import demo_venue
from wattle.v1.commands import Cancel, FinishReport, OrderKey, Report
from wattle.v1.events import ReportUpdate, Reversal, Trade, TradeReversed
from wattle.v1.orders import Reason, Side, Status
from wattle.v1.reports import ReportSide
from wattle.venue.rejects import Reject
from wattle_matching.engine.reports import MAX_WAITING

BUY, SELL = Side.BUY, Side.SELL
BLOCK = 100_000


def told(outcome):
    return [(each.side, each.status, each.reason) for each in outcome.of(ReportUpdate)]


def delete(desk, waiting, user="OIA", side=BUY):
    return desk.transact(Cancel(key=OrderKey(desk.book_id, side, answer(waiting).order_id)), user)


def report_initial(desk):
    return key_of(desk.report("SCXT", BLOCK, initial=True))


def test_a_one_sided_report_waits_in_private_for_its_counterpart(desk):
    """14.1.1."""
    first = desk.report_side(BUY)
    assert (told(first), first.market, first.trades) == (
        [(BUY, Status.RESTING, Reason.ADDED)],
        [],
        [],
    )
    desk.restart()
    second = desk.report_side(SELL)
    assert told(second) == [(SELL, Status.DONE, Reason.ADDED), (BUY, Status.DONE, Reason.ADDED)]
    assert second.deals == [(answer(first).order_id, answer(second).order_id, 100, "3.00")]
    assert second.sources == [3]


def test_neither_firm_learns_the_others_details(desk):
    desk.report_side(BUY, firms=(ReportSide(FIRM_A, b"buyer's client"), FIRM_B))
    paired = desk.report_side(SELL, firms=(FIRM_A, ReportSide(FIRM_B, b"seller's client", 40)))
    sellers, buyers = (each.report for each in paired.of(ReportUpdate))
    assert (sellers.buyer, buyers.seller) == (ReportSide(FIRM_A), ReportSide(FIRM_B))
    (trade,) = paired.of(Trade)
    assert (trade.buyer.text, trade.seller.text) == (b"buyer's client", b"seller's client")
    assert trade.seller.short_quantity == 40


@pytest.mark.parametrize(
    "difference",
    [
        {"on": "BHP"},
        {"quantity": 101},
        {"price": "3.0001"},
        {"kind": "OS"},
        {"as_of_date": 20270226},
        {"settlement_date": 20270305},
        {"basis_of_quotation": "CD"},
        {"firms": (FIRM_C, FIRM_B)},
        {"firms": (FIRM_B, FIRM_A), "side": BUY, "user": "OIB"},
    ],
    ids=str,
)
def test_sides_that_differ_do_not_pair(desk, difference):
    desk.report_side(BUY)
    second = desk.report_side(**{"side": SELL} | difference)
    assert (code(second), second.deals) == (None, [])


def test_sides_pair_whatever_their_times_and_however_they_say_today(desk):
    desk.report_side(BUY, as_of_time=101500)
    assert desk.report_side(SELL, as_of_date=20270301, as_of_time=101700).sources == [3]


def test_the_earliest_of_two_equal_sides_pairs_first(desk):
    first, second = desk.report_side(BUY), desk.report_side(BUY)
    buyers = [desk.report_side(SELL).deals[0][0] for _ in range(2)]
    assert buyers == [answer(first).order_id, answer(second).order_id]


def test_a_waiting_side_is_deleted_like_an_order(desk):
    waiting = desk.report_side(BUY)
    junior, elsewhere = desk.join("JUNIOR"), desk.join("OPTIONS", firm_orders=True, markets=[2])
    assert code(delete(desk, waiting, "OIB")) is Reject.ORDER_NOT_FOUND
    assert code(delete(desk, waiting, side=SELL)) is Reject.ORDER_NOT_FOUND
    assert code(delete(desk, waiting, junior)) is Reject.NOT_AUTHORISED
    assert code(delete(desk, waiting, elsewhere)) is Reject.NO_ACCESS_TO_MARKET
    desk.set_state("ENQUIRE")
    assert code(delete(desk, waiting)) is Reject.STATE_FORBIDS
    desk.set_state("NONE")
    deleted = delete(desk, waiting, desk.join("SENIOR", firm_orders=True))
    assert (told(deleted), answer(deleted).previous) == ([(BUY, Status.DONE, Reason.DELETED)], 100)
    assert desk.report_side(SELL).deals == []


def test_a_side_that_is_still_waiting_goes_overnight(desk):
    desk.report_side(BUY)
    assert told(desk.next_day()) == [(BUY, Status.DONE, Reason.DELETED_BY_SYSTEM)]
    assert desk.report_side(SELL, as_of_date=20270301).deals == []


def test_when_too_many_wait_only_a_report_that_would_wait_too_is_refused(desk):
    for _ in range(MAX_WAITING - 1):
        report_initial(desk)
    assert code(desk.report_side(BUY)) is None
    assert code(desk.report_side(BUY)) is Reject.BOOK_FULL
    assert code(desk.report("SCXT", BLOCK, initial=True)) is Reject.BOOK_FULL
    assert desk.report("XT").sources == [5]
    assert desk.report_side(SELL).sources == [3]


def test_a_crossing_is_a_trade_at_once_and_leaves_the_book_alone(desk):
    """14.1.2."""
    desk.sell(10, "2.90")
    crossing = desk.report("XT")
    assert told(crossing) == [(Side.NONE, Status.DONE, Reason.ADDED)]
    assert (desk.prints(crossing), crossing.sources) == (
        [("TST1", FIRM_A, FIRM_A, "100@3.00")],
        [5],
    )
    assert (crossing.feed, desk.depth("TST1")) == ([], ([], ["10@2.90"]))


def test_a_combination_is_reported_leg_by_leg_in_one_match_event(desk):
    """14.1.3."""
    legs = [desk.deal("EQ", 1000, "45.10", "BHP"), desk.deal("EQ", 10, "3.10", CALL)]
    trades = desk.transact(Report(legs)).of(Trade)
    assert [(each.leg, each.quantity, each.match_event) for each in trades] == [
        (1, 1000, 1),
        (2, 10, 1),
    ]


def test_every_type_adds_volume_but_the_accounting_ones_and_none_sets_a_price(desk):
    """14.2, with its codes."""
    listed = (
        "BK 40, BP 41, CX 90, DR 43, EC 44, EP 45, EQ 30, ET 46, FD 47, GL 52, L5 17, LN 50, "
        "LR 51, LT 4, NORM 0, NX 100, OC 35, OR 54, OS 5, P1 66, P2 67, QB 70, SCXT 8, SP 3, "
        "SPCT 9, ST 58, STL1 61, STL2 62, STL3 63, STL4 64, STL5 65, STLT 59, SX 60, TM 31, "
        "WH 53, XT 2, XTTM 32"
    )
    assert ", ".join(f"{name} {number}" for name, number in sorted(REPORT_CODES.items())) == listed
    desk.quote("2.99", "3.01")
    silent = []
    for kind in REPORT_CODES:
        symbol = CALL if kind == "SP" else "TST1"
        before = desk.book_of(symbol).tally.volume
        reported = desk.change(Report([desk.deal(kind, 10**6, on=symbol)]))
        assert len(reported.deals) == 1
        day = desk.statistics(reported, symbol)
        if day is None:
            silent.append(kind)
        else:
            assert day[:5] == (None, None, None, None, before + 10**6)
    assert silent == ["BP", "LN", "LR"]


@pytest.mark.parametrize(
    ("bid", "ask", "price", "accepted"),
    [
        ("3.00", "3.03", "3.01", True),
        ("3.00", "3.03", "3.02", True),
        ("3.00", "3.03", "3.015", True),
        ("3.00", "3.01", "3.005", True),
        ("3.00", "3.03", "3.005", False),
        ("3.00", "3.03", "3.00", False),
        ("3.00", "3.03", "3.03", False),
        ("3.02", "3.00", "3.01", False),
        ("3.00", "0", "3.01", False),
    ],
)
def test_an_nbbo_crossing_is_a_tick_inside_the_spread_or_at_its_middle(
    desk, bid, ask, price, accepted
):
    desk.buy(10, bid)
    desk.quote("0", ask)
    assert code(desk.report("NX", 100, price)) is (
        None if accepted else Reject.NO_PRICE_IMPROVEMENT
    )


def test_a_late_trade_is_for_derivatives_or_for_shares_after_hours(desk):
    assert code(desk.report("LT", on=CALL)) is None
    desk.set_clock("16:21:29")
    assert code(desk.report("LT")) is Reject.REPORT_TYPE_NOT_IN_THIS_STATE
    desk.set_clock("16:21:30")
    assert code(desk.report("LT")) is None


def test_the_operator_reports_between_any_firms_in_any_state(desk):
    desk.set_state_of(CALL, "SUSPEND")
    legs = [desk.deal("NORM", 5, on=each, firms=(FIRM_B, FIRM_C)) for each in (CALL, PUT)]
    rebooked = desk.change(Report(legs))
    assert desk.prints(rebooked) == [(each, FIRM_B, FIRM_C, "5@3.00") for each in (CALL, PUT)]
    assert [side for side, *_ in told(rebooked)] == [BUY, SELL] * 2
    assert refusal(desk.change(Report(legs[:1], BUY))) == "invalid counterparty (-990011)"


def test_an_initial_report_counts_only_once_it_is_released_as_a_new_trade(desk):
    """14.1.2."""
    initial = desk.report("SCXT", BLOCK, initial=True)
    assert told(initial) == [(Side.NONE, Status.DONE, Reason.ADDED)]
    assert (initial.of(Trade)[0].report.initial, initial.market) == (True, [])

    release = desk.transact(FinishReport(key_of(initial)))
    reversal, real = release.trades
    assert (reversal.key, reversal.cause) == (key_of(initial), Reversal.RELEASED)
    assert (real.quantity, real.report.initial, told(release)) == (BLOCK, False, [])
    assert key_of(release) != key_of(initial)
    assert desk.statistics(release) == (None, None, None, None, BLOCK, 1)
    assert code(desk.transact(FinishReport(key_of(initial)))) is Reject.TRADE_NOT_FOUND


def test_its_own_firm_or_the_operator_withdraws_an_initial_report(desk):
    first, second = (FinishReport(report_initial(desk), withdraw=True) for _ in range(2))
    assert code(desk.transact(first, "OIB")) is Reject.TRADE_NOT_FOUND
    for outcome in desk.transact(first), desk.change(second):
        assert [each.cause for each in outcome.trades] == [Reversal.WITHDRAWN]
    assert desk.next_day(time="14:00").deals == []


def test_in_a_suspension_an_initial_report_can_be_withdrawn_but_not_released(desk):
    key = report_initial(desk)
    desk.set_state("SUSPEND")
    assert code(desk.transact(FinishReport(key))) is Reject.STATE_FORBIDS
    assert code(desk.transact(FinishReport(key, withdraw=True))) is None


@pytest.mark.parametrize(
    ("day", "next_day"), [("2027-03-01", TUESDAY), ("2027-03-05", "2027-03-08")]
)
def test_the_venue_releases_it_at_one_o_clock_on_the_next_business_day(day, next_day):
    desk = Desk(venue=demo_venue(f"{day} 10:30"))
    key = report_initial(desk)
    desk.restart()
    assert desk.next_day(next_day, "12:59:59").deals == []
    cut_off = desk.set_clock(f"{next_day} 13:00")
    assert [(each.key, each.user) for each in cut_off.of(TradeReversed)] == [(key, "")]
    assert desk.statistics(cut_off) == (None, None, None, None, BLOCK, 1)
    assert cut_off.of(Trade)[0].report.as_of_date == int(day.replace("-", ""))
