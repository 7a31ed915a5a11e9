"""Business Information 13.5. The spread buys CALL and sells CALL_2, and a bait has a star."""

import pytest

from tests.matching.engine.desk import CALL, CALL_2, CALL_3, FIRM_A, FIRM_B
from wattle.v1.events import Executed, OrderAdded
from wattle.v1.orders import Validity
from wattle.venue.prices import parse_price

NOTHING = ([], [])


@pytest.fixture
def spread(desk):
    return desk.combine({CALL: 1, CALL_2: -1})


def source(desk, quantity, price="0.75"):
    return desk.buy(quantity, price, "B", on=CALL_2)


def test_a_bait_shows_under_its_orders_id_at_the_price_that_the_other_leg_allows(desk, spread):
    source(desk, 6)
    order = desk.buy(10, "0.25", on=spread)
    assert [(each.order_id, each.implied) for each in order.of(OrderAdded)] == [
        (order.id, False),
        (order.id, True),
    ]
    assert (desk.depth(CALL), desk.depth(CALL_2)) == ((["6@1.00*"], []), (["6@0.75"], []))


def test_taking_a_bait_trades_every_leg(desk, spread):
    source(desk, 6)
    desk.buy(10, "0.25", on=spread)
    assert desk.prints(desk.sell(4, "0.99", on=CALL)) == [
        (CALL, FIRM_A, FIRM_B, "4@1.00"),
        (CALL_2, FIRM_B, FIRM_A, "4@0.75"),
    ]
    assert (desk.depth(CALL), desk.depth(spread)) == ((["2@1.00*"], []), (["6@0.25"], []))


def test_a_bait_is_rounded_to_a_tick_in_its_orders_favour(desk, spread):
    source(desk, 5)
    desk.sell(5, "1.50", on=CALL)
    desk.buy(5, "0.253", on=spread)
    assert (desk.depth(CALL)[0], desk.depth(CALL_2)[1]) == (["5@1.00*"], ["5@1.25*"])


def test_a_new_source_price_sends_the_bait_to_the_back_of_its_new_queue(desk, spread):
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    desk.buy(1, "1.00", on=CALL)
    better = source(desk, 3, "0.80")
    assert desk.depth(CALL)[0] == ["3@1.05*", "1@1.00"]
    desk.cancel(better)
    assert desk.depth(CALL)[0] == ["1@1.00", "5@1.00*"]


def test_more_source_goes_to_the_last_bait_and_then_to_orders_that_had_none(desk, spread):
    source(desk, 12)
    first, second, third = (desk.buy(10, "0.25", on=spread) for _ in range(3))
    assert desk.depth(CALL)[0] == ["10@1.00*", "2@1.00*"]
    assert source(desk, 11).feed[1:] == [("resize", second.id, 10), ("add", third.id, 3, "1.00")]
    assert [bait.id for bait in desk.book_of(CALL).bids.orders()] == [first.id, second.id, third.id]


def test_less_source_takes_from_the_baits_in_reverse_priority(desk, spread):
    bid = source(desk, 30)
    _, second, third = (desk.buy(10, "0.25", on=spread) for _ in range(3))
    assert desk.amend(bid, 14).feed[1:] == [("remove", third.id), ("resize", second.id, 4)]


def test_baits_of_two_combinations_share_a_source_and_keep_their_time_priority(desk, spread):
    other = desk.combine({CALL: 1, CALL_2: -2})
    source(desk, 10)
    first, second = desk.buy(3, "-0.50", on=other), desk.buy(10, "0.25", on=spread)
    assert desk.depth(CALL)[0] == ["3@1.00*", "4@1.00*"]
    assert [deal[0] for deal in desk.sell(7, "1.00", on=CALL).deals[::2]] == [first.id, second.id]
    assert desk.depth(CALL_2) == NOTHING


def test_a_source_that_backs_baits_in_two_books_is_used_once(desk, spread):
    other = desk.combine({CALL_3: 1, CALL_2: -1})
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    desk.buy(5, "-0.25", on=other)
    assert desk.depth(CALL_3)[0] == ["5@0.50*"]
    desk.sell(5, "1.00", on=CALL)
    assert desk.depth(CALL_3) == NOTHING


def test_a_leg_that_trades_more_than_one_for_one_gets_no_bait(desk):
    desk.sell(10, "1.00", on=CALL)
    desk.buy(5, "0.20", on=desk.combine({CALL: 1, CALL_2: -2}))
    assert desk.depth(CALL_2) == NOTHING


def test_a_bait_is_no_source_for_another(desk, spread):
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    desk.buy(5, "-0.50", on=desk.combine({CALL_3: 1, CALL: -1}))
    assert desk.depth(CALL_3) == NOTHING


@pytest.mark.parametrize("limit", ["0.50", "0.45"])
def test_baits_that_lock_or_cross_trade_at_the_earlier_ones_price(desk, spread, limit):
    other = desk.combine({CALL: 1, CALL_3: -1})
    source(desk, 10)
    desk.sell(10, "0.50", on=CALL_3)
    earlier = desk.buy(10, "0.25", on=spread)
    later = desk.sell(4, limit, on=other)
    assert desk.prints(later) == [
        (CALL, FIRM_A, FIRM_B, "4@1.00"),
        (CALL_3, FIRM_B, FIRM_B, "4@0.50"),
        (CALL_2, FIRM_B, FIRM_A, "4@0.75"),
    ]
    nets = {each.order_id: each.price for each in later.of(Executed) if not each.leg}
    assert (nets[earlier.id], nets[later.id]) == (parse_price("0.25"), parse_price("0.50"))
    assert len({(each.match_event, each.match_group) for each in later.of(Executed)}) == 1
    assert desk.statistics(later, CALL) == ("1.00", "1.00", "1.00", "1.00", 4, 1)
    assert (desk.depth(CALL), desk.depth(other)) == ((["6@1.00*"], []), NOTHING)


def test_a_repriced_bait_takes_those_that_it_crosses_best_first(desk, spread):
    other = desk.combine({CALL: 1, CALL_3: -1})
    desk.sell(10, "0.50", on=CALL_3)
    source(desk, 10)
    desk.buy(10, "0.25", on=spread)
    desk.sell(3, "0.60", on=other)
    desk.sell(2, "0.55", on=other)
    assert desk.depth(CALL) == (["10@1.00*"], ["2@1.05*", "3@1.10*"])
    moved = source(desk, 10, "0.90")
    assert [row[3] for row in desk.prints(moved) if row[0] == CALL] == ["2@1.05", "3@1.10"]
    assert desk.depth(CALL) == (["5@1.15*"], [])


def test_baits_that_need_the_same_source_trade_only_what_it_can_give_both(desk, spread):
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    both = desk.sell(5, "1.75", on=desk.combine({CALL: 1, CALL_2: 1}))
    assert [(row[0], row[3]) for row in desk.prints(both)] == [
        (CALL, "2@1.00"),
        (CALL_2, "2@0.75"),
        (CALL_2, "2@0.75"),
    ]
    assert (desk.depth(CALL), desk.depth(CALL_2)[0]) == ((["1@1.00*"], []), ["1@0.75"])


def test_a_bait_follows_its_orders_amendment_and_goes_with_it(desk, spread):
    source(desk, 10)
    order = desk.buy(10, "0.25", on=spread)
    desk.amend(order, 4, "0.20")
    assert desk.depth(CALL)[0] == ["4@0.95*"]
    desk.cancel(order)
    assert desk.depth(CALL) == NOTHING


@pytest.mark.parametrize("halted", [CALL, CALL_2, "TMC_BHP_D_001"])
def test_baits_show_only_while_every_book_trades_continuously(desk, spread, halted):
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    desk.set_state_of(halted, "PRE_NR")
    assert desk.depth(CALL) == NOTHING
    desk.set_state_of(halted, "NONE")
    assert desk.depth(CALL)[0] == ["5@1.00*"]


def test_a_bait_keeps_its_place_through_a_restart_and_can_fill_a_fill_or_kill(desk, spread):
    source(desk, 5)
    desk.buy(5, "0.25", on=spread)
    desk.buy(1, "1.00", on=CALL)
    desk.restart()
    assert desk.depth(CALL)[0] == ["5@1.00*", "1@1.00"]
    fill = desk.sell(6, "1.00", on=CALL, validity=Validity.FILL_OR_KILL)
    assert [row[3] for row in desk.prints(fill)] == ["5@1.00", "5@0.75", "1@1.00"]
