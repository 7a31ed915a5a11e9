"""Market makers' quotes, and requests for quotes and for crossings."""

import pytest

from tests.matching.engine.desk import CALL, CALL_2, FIRM_A, FIRM_B, PUT, Desk, answer, code
from wattle.v1.commands import RequestQuote
from wattle.v1.events import FailedItem, QuoteRequested
from wattle.v1.orders import Side, Validity
from wattle.venue.rejects import Reject


def ask_to_cross(desk, user="OIA", on=CALL):
    return desk.transact(RequestQuote(desk.id_of(on), Side.NONE, 10, crossing=True), user)


def test_a_quote_replaces_the_users_last_one_in_that_book(desk):
    first = desk.make_market((CALL, "20@0.30", "20@0.32"))
    second = desk.make_market((CALL, "10@0.29", "30@0.33"))
    assert desk.depth(CALL) == (["10@0.29"], ["30@0.33"])
    assert answer(second).order_id == answer(first).order_id


def test_a_side_with_no_quantity_is_taken_away(desk):
    desk.make_market((CALL, "20@0.30", "20@0.32"))
    desk.make_market((CALL, None, "20@0.32"))
    assert desk.depth(CALL) == ([], ["20@0.32"])


def test_each_user_of_a_firm_has_a_quote_of_its_own(desk):
    desk.make_market((CALL, "20@0.30", None))
    desk.make_market((CALL, "5@0.30", None), user=desk.join("OIA2"))
    assert desk.depth(CALL)[0] == ["20@0.30", "5@0.30"]


@pytest.mark.parametrize(
    ("bid", "queue"),
    [
        ("20@0.30", ["20@0.30", "1@0.30"]),
        ("10@0.30", ["10@0.30", "1@0.30"]),
        ("30@0.30", ["1@0.30", "30@0.30"]),
    ],
)
def test_a_side_keeps_its_place_as_an_amended_order_would(desk, bid, queue):
    desk.make_market((CALL, "20@0.30", "20@0.32"))
    desk.buy(1, "0.30", "B", on=CALL)
    desk.make_market((CALL, bid, "20@0.35"))
    assert desk.depth(CALL)[0] == queue


@pytest.mark.parametrize(("bid", "ask"), [("20@0.40", "20@0.42"), ("20@0.20", "20@0.22")])
def test_a_quote_that_jumps_never_trades_with_its_old_self(desk, bid, ask):
    desk.make_market((CALL, "20@0.30", "20@0.32"))
    assert desk.make_market((CALL, bid, ask)).deals == []
    assert desk.depth(CALL) == ([bid], [ask])


def test_a_quote_trades_on_arrival(desk):
    desk.sell(5, "0.29", on=CALL)
    quoted = desk.make_market((CALL, "20@0.30", "20@0.32"))
    assert desk.prints(quoted) == [(CALL, FIRM_A, FIRM_B, "5@0.29")]
    assert desk.depth(CALL) == (["15@0.30"], ["20@0.32"])


def test_a_bad_item_leaves_its_old_quote_and_the_rest_of_the_block_goes_ahead(desk):
    desk.make_market((CALL_2, "5@0.20", "5@0.25"))
    block = desk.make_market(
        (CALL, "20@0.30", "20@0.32"), (CALL_2, "9@0.21", "9@0.251"), (PUT, "20@0.40", None)
    )
    assert (code(block), answer(block).failed) == (None, [FailedItem(1, Reject.PRICE_NOT_ALLOWED)])
    assert [desk.depth(each)[0] for each in (CALL, CALL_2, PUT)] == [
        ["20@0.30"],
        ["5@0.20"],
        ["20@0.40"],
    ]


def test_a_quote_can_be_taken_away_where_none_can_be_entered(desk):
    desk.make_market((CALL, "20@0.30", "20@0.32"))
    desk.set_state_of(CALL, "SUSPEND")
    assert code(desk.make_market((CALL, "20@0.30", "20@0.32"))) is Reject.STATE_FORBIDS
    assert code(desk.make_market((CALL, None, None))) is None
    assert desk.depth(CALL) == ([], [])


def test_a_quote_lasts_for_the_day_and_cannot_be_made_to_last_longer(desk):
    bid = desk.make_market((CALL, "20@0.30", None))
    longer = desk.revise(bid, validity=Validity.UNTIL_CANCELLED)
    assert code(longer) is Reject.VALIDITY_NOT_ALLOWED
    assert desk.set_clock("17:00").cancellations == [(bid.id, 24)]


def test_an_order_cannot_pass_itself_off_as_a_quote(desk):
    assert desk.buy(1, "0.30", on=CALL, quote=True).reject is Reject.UNKNOWN_ORDER_TYPE


def test_only_an_issuer_shows_prices_on_the_quote_display_board_and_they_never_match():
    board = Desk("WTLQB")
    assert code(board.make_market(("WTLQB", "10@2.40", None))) is Reject.NO_ACCESS_TO_MARKET
    board.make_market(("WTLQB", "10@2.50", None), user=board.join("ISSUER", markets=[57]))
    rival = board.join("RIVAL", FIRM_B, markets=[57])
    assert board.make_market(("WTLQB", None, "10@2.50"), user=rival).deals == []
    assert board.depth("WTLQB") == (["10@2.50"], ["10@2.50"])
    assert board.report("QB", 10, "2.50").sources == [5]


def test_a_request_for_a_quote_tells_the_market_who_wants_what(desk):
    asked = desk.transact(RequestQuote(desk.id_of(CALL), Side.BUY, 50))
    time = answer(asked).time
    assert asked.market == [QuoteRequested(time, desk.id_of(CALL), Side.BUY, 50, False, "AU101")]


def test_a_firm_that_asks_to_cross_waits_fifteen_seconds(desk):
    assert [each.crossing for each in ask_to_cross(desk).of(QuoteRequested)] == [True]
    desk.buy(10, "0.30", on=CALL)
    desk.restart()
    desk.set_clock("10:30:14")
    assert desk.sell(10, "0.30", "A2", on=CALL).reject is Reject.CROSSING_WAIT_NOT_OVER
    desk.set_clock("10:30:15")
    assert desk.prints(desk.sell(10, "0.30", "A2", on=CALL)) == [(CALL, FIRM_A, FIRM_A, "10@0.30")]


def test_the_wait_also_holds_for_an_amendment_and_in_a_combination(desk):
    spread = desk.combine({CALL: 1, CALL_2: -1})
    ask_to_cross(desk, on=spread)
    desk.buy(10, "0.25", on=spread)
    ask = desk.sell(10, "0.30", "A", on=spread)
    assert desk.amend(ask, price="0.25").reject is Reject.CROSSING_WAIT_NOT_OVER


def test_during_the_wait_the_firm_trades_with_others(desk):
    ask_to_cross(desk)
    desk.buy(10, "0.30", on=CALL)
    assert desk.prints(desk.sell(4, "0.30", on=CALL)) == [(CALL, FIRM_A, FIRM_B, "4@0.30")]


def test_a_firm_that_has_not_asked_is_not_made_to_wait(desk):
    desk.buy(10, "0.30", on=CALL)
    assert desk.sell(10, "0.30", "A", on=CALL).reject is None


def test_a_firm_asks_again_once_its_thirty_seconds_are_over(desk):
    ask_to_cross(desk)
    desk.set_clock("10:30:29")
    assert code(ask_to_cross(desk)) is Reject.CROSSING_IN_PROGRESS
    assert code(ask_to_cross(desk, "OIB")) is code(ask_to_cross(desk, on=PUT)) is None
    desk.set_clock("10:30:30")
    assert code(ask_to_cross(desk)) is None


def test_a_firm_asks_again_as_soon_as_it_has_crossed(desk):
    ask_to_cross(desk)
    desk.set_clock("10:30:15")
    desk.buy(10, "0.30", on=CALL)
    desk.sell(10, "0.30", "A", on=CALL)
    assert code(ask_to_cross(desk)) is None
