"""Users who are kept to some markets, and the practice market."""

from tests.matching.engine.desk import CALL, code, key_of
from wattle.v1.commands import Cancel, CancelMany, CancelTrade
from wattle.v1.reference import UserType
from wattle.venue.rejects import Reject

OPTIONS, BHPS_MARKET = 2, 101


def test_a_combination_needs_the_market_of_every_leg(desk):
    buy_write = desk.combine({"BHP": 1, CALL: -1})
    narrow = desk.join("NARROW", markets=[OPTIONS])
    wide = desk.join("WIDE", markets=[OPTIONS, BHPS_MARKET])
    assert desk.buy(1, "42.00", narrow, on=buy_write).reject is Reject.NO_ACCESS_TO_MARKET
    assert desk.buy(1, "42.00", wide, on=buy_write).reject is None


def test_a_colleagues_orders_and_trades_in_another_market_are_out_of_reach(desk):
    trade = desk.trade(10, "3.00")
    share, option = desk.buy(10, "3.00", "OIA"), desk.buy(10, "0.30", "OIA", on=CALL)
    user = desk.join("OPTIONS", firm_orders=True, markets=[OPTIONS])
    attempts = [
        desk.revise(share, user, quantity=5),
        desk.transact(Cancel(key=share.key), user),
        desk.transact(CancelTrade(key_of(trade)), user),
        desk.report("XT", user=user),
    ]
    assert {code(each) for each in attempts} == {Reject.NO_ACCESS_TO_MARKET}
    assert desk.transact(CancelMany(), user).cancellations == [(option.id, 1)]


def test_a_user_who_loses_a_market_can_cancel_its_orders_there_but_not_amend_them(desk):
    order = desk.buy(10, "3.00", "OIA")
    desk.join("OIA", markets=[OPTIONS])
    assert code(desk.revise(order, quantity=20)) is Reject.NO_ACCESS_TO_MARKET
    assert desk.transact(Cancel(key=order.key)).cancellations == [(order.id, 1)]


def test_a_trainee_trades_only_on_the_practice_market_which_has_no_totals(desk):
    trainee = desk.join("TRAINEE", user_type=UserType.TRAINING)
    assert desk.buy(10, "3.00", trainee).reject is Reject.NO_ACCESS_TO_MARKET
    desk.sell(10, "1.00", on="PRC")
    assert desk.statistics(desk.buy(10, "1.00", trainee, on="PRC"), "PRC")[3:] == ("1.00", 0, 0)
